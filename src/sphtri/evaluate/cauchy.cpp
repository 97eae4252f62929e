#include "sphtri/evaluate/cauchy.hpp"

#include <algorithm>

#include "sphtri/evaluate/disc_scope.hpp"
#include "sphtri/formula/rewrite.hpp"

namespace sphtri {
namespace {

/// f is analytic on the disc of radius R = 2^−depth about the point, and its Taylor coefficients there
/// are at most slope × R^(1 − k).
struct AnalyticDisc {
  Bits depth = 0;
  Bound slope = Bound::infinity();
};

AnalyticDisc find_analytic_disc(const Expr& derivative, Scope& scope) {
  const Expr& f = scope.rewritten(derivative[0], lower);
  DiscScope discs(scope, derivative->symbol);
  const Bits most = precision();
  for (Bits depth = 6; depth < 2 * most; depth *= 3) {
    const ScopedPrecision enough(2 * depth + 64);
    discs.assign(Disc(scope.value(derivative[1]).ball(), ldexp(Bound(1), -depth)));
    if (const Bound size = discs.disc(f).radius(); size.is_finite()) return {depth, ldexp(size, depth)};
  }
  return {};
}

}  // namespace

Real cauchy_derivative(const Expr& derivative, Scope& scope) {
  const Real point = scope.value(derivative[1]).ball();
  if (!point.is_finite()) return Real::indeterminate();
  const AnalyticDisc around = find_analytic_disc(derivative, scope);
  Scope inner(scope, derivative->symbol);
  if (!around.slope.is_finite()) {
    require_images(scope.rewritten(derivative[0], lower), derivative->symbol);
    inner.assign(point, Scope::Width::range);
    inner.value(derivative[0]);  // throws if the function itself is undefined
    return Real::indeterminate();
  }
  if (scope.is_wide()) return Real::within(around.slope);

  // With the step h = q R, the central difference errs by at most slope × q²/(1 − q²).
  const Bits ratio_bits = (precision() + std::clamp<Bits>(around.slope.log2(), 0, precision())) / 2 + 2;
  const Bits step_bits = around.depth + ratio_bits;
  const ScopedPrecision cancelling(precision() + step_bits + 8);
  const Real centre = scope.value(derivative[1]).ball();
  // Moving it to the ball's midpoint, by s R with s + q ≤ 1/2, changes it by at most slope × s × max 2/(1 − s −
  // q)³.
  const Bound uncertainty = ldexp(centre.radius(), around.depth);
  if (!(uncertainty < ldexp(Bound(1), -2))) return Real::within(around.slope);

  const auto at = [&](long direction) {
    inner.assign(centre.midpoint() + ldexp(Real(direction), -step_bits));
    return inner.value(derivative[0]).ball();
  };
  const Real ahead = at(1);
  const Real difference = ldexp(ahead - at(-1), step_bits - 1);
  return difference.widened(around.slope * (ldexp(Bound(2), -2 * ratio_bits) + Bound(16) * uncertainty));
}

}  // namespace sphtri
