// What a formula does next to a point.
#pragma once

#include "sphtri/evaluate/expansion_scope.hpp"

namespace sphtri {

/// True only if the whole formula tends to sign × ∞ as its variables approach their values from some side.
/// A pole of a part is not enough: atan(1/x), x log x and 1/Γ(x) have none at 0.
bool has_pole(const Expr& formula, const Bindings& bindings, int sign);

/// The exact limit of a formula in one variable; null unless it is shown to be finite.
Expr limit_beside(const Expr& formula, const Approach& approach);

/// The sign of a formula in one variable for all t up to `reach`, or 0 if it vanishes there. Empty says
/// nothing.
std::optional<int> sign_beside(const Expr& formula, const Approach& approach, const Bound& reach);

/// False if no fractional power of 0, nor another edge of a domain, stands at the point of a derivative node.
bool may_be_isolated(const Expr& derivative, Scope& scope);

/// True only if the function of a derivative node is defined on one side of the point at least.
/// Throws DomainError if it is certainly defined on neither.
bool is_defined_beside(const Expr& derivative, Scope& scope);

}  // namespace sphtri
