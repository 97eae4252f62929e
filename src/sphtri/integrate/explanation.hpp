// How one integral was computed, in words: for `eval --explain`.
#pragma once

#include <string>
#include <vector>

#include "sphtri/formula/expr.hpp"
#include "sphtri/quad/adaptive.hpp"

namespace sphtri {

/// One line for each panel, in the order of the user's variable. The ends of each report are values of it.
std::string explanation_of(const Expr& integral, std::vector<PanelReport> panels);

}  // namespace sphtri
