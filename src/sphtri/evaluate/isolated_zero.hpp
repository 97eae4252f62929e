// Simple zeros of a formula, by the interval Newton method.
#pragma once

#include "sphtri/evaluate/scope.hpp"

namespace sphtri {

/// The zero of the formula in the range, if it is shown to have exactly one, and a simple one.
std::optional<IsolatedZero> isolate_zero(const Expr& formula, Symbol variable, const Real& range, Scope& scope);

/// A ball around the zero, as narrow as the working precision and the scope's variables allow.
Real narrowed(const IsolatedZero& zero, Scope& scope);

}  // namespace sphtri
