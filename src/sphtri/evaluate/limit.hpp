// What a formula does next to a point.
#pragma once

#include "sphtri/evaluate/scope.hpp"

namespace sphtri {

/// True only if the whole formula tends to sign × ∞ as its variables approach their values from some side.
/// A pole of a part is not enough: atan(1/x), x log x and 1/Γ(x) have none at 0.
bool has_pole(const Expr& formula, const Bindings& bindings, int sign);

/// False if no fractional power of 0, nor another edge of a domain, stands at the point of a derivative node.
bool may_be_isolated(const Expr& derivative, Scope& scope);

/// True only if the function of a derivative node is defined on one side of the point at least.
/// Throws DomainError if it is certainly defined on neither.
bool is_defined_beside(const Expr& derivative, Scope& scope);

}  // namespace sphtri
