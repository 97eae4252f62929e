// Sums of integrals that cancel without being evaluated: equal integrands, linearity and adjoining ranges.
#pragma once

#include "sphtri/calculus/statement.hpp"

namespace sphtri {

/// True only if the formula is a linear combination of integrals that exist, and is 0 wherever it is defined.
bool integrals_cancel(const Expr& formula, const Domain& domain);

}  // namespace sphtri
