// A derivative for which there is no rule, by a central difference with Cauchy's bound on its error.
#pragma once

#include "sphtri/evaluate/scope.hpp"

namespace sphtri {

/// Not finite unless the function can be shown to be analytic around the point.
Real cauchy_derivative(const Expr& derivative, Scope& scope);

}  // namespace sphtri
