// What a formula costs. It steers choices, and enters no bound.
#pragma once

#include <optional>

#include "sphtri/formula/expr.hpp"

namespace sphtri {

/// The work of evaluating the formula afresh after this variable, or any, has changed, in multiplications.
long work_of(const Expr& formula, std::optional<Symbol> changed = std::nullopt);

}  // namespace sphtri
