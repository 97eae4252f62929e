// An integral of an integral, as one integral over a region of the plane (docs/theory/double-integrals.md).
#pragma once

#include <functional>
#include <optional>

#include "sphtri/evaluate/scope.hpp"

namespace sphtri {

/// Empty unless the outer integrand is a sum of inner integrals with factors. `nested` gives the value of any
/// integral by quadrature in one variable at a time. It is tried where the plane has no bound.
std::optional<Real> double_integral_value(const Expr& integral, Scope& scope,
                                          const std::function<Real(const Expr&)>& nested);

}  // namespace sphtri
