// Chooses between the plane and one variable at a time.
#include "sphtri/integrate/integrate.hpp"
#include "sphtri/plane/double_integral.hpp"

namespace sphtri {
namespace {

Number in_one_variable(const Expr& integral, Scope& scope) {
  QuadratureOptions options;
  if (const Notes* notes = current_context().notes; notes && !scope.is_nested()) {
    options.single_use = notes->wishes().single_value && integral->quadrature_depth == 1;
    options.progress = notes->wishes().progress;
  }
  return integral_value(integral, scope, options);
}

}  // namespace

Number integral_value(const Expr& integral, Scope& scope) {
  if (integral->quadrature_depth > 1 && !scope.is_nested()) {
    const auto nested = [&](const Expr& other) { return in_one_variable(other, scope).ball(); };
    if (const std::optional<Real> value = double_integral_value(integral, scope, nested))
      return value->is_zero() ? Number(0) : Number(*value);
  }
  return in_one_variable(integral, scope);
}

}  // namespace sphtri
