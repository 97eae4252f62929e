// What a formula does as one variable approaches a point.
#pragma once

#include "sphtri/evaluate/scope.hpp"

namespace sphtri {

/// True only if the formula tends to sign × ∞ as the variable approaches its value from above (side 1) or from
/// below (side −1). The other variables keep their values.
bool tends_to_infinity(const Expr& formula, const Bindings& bindings, Symbol variable, int side, int sign);

/// False if no fractional power of 0, nor another edge of a domain, stands at the point of a derivative node.
bool may_be_isolated(const Expr& derivative, Scope& scope);

/// True only if the function of a derivative node is defined on one side of the point at least.
/// Throws DomainError if it is certainly defined on neither.
bool is_defined_beside(const Expr& derivative, Scope& scope);

}  // namespace sphtri
