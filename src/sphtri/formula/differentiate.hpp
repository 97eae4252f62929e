// Exact derivatives.
#pragma once

#include "sphtri/formula/expr.hpp"

namespace sphtri {

/// d formula / d variable, wherever both the formula and the result are defined.
/// Where no rule applies (an integral, gamma) a derivative node remains, to be enclosed by Cauchy's bound.
Expr differentiate(const Expr& formula, Symbol variable);

/// The formula for a derivative node. It is the node itself where no rule applies.
Expr resolve_derivative(const Expr& node);

/// The derivative of a derivative node's function, in primitives and still in the node's variable.
Expr derivative_in_primitives(const Expr& node);

}  // namespace sphtri
