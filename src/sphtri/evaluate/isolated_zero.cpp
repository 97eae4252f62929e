#include "sphtri/evaluate/isolated_zero.hpp"

#include "sphtri/evaluate/disc_scope.hpp"
#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/formula/differentiate.hpp"
#include "sphtri/formula/rewrite.hpp"

namespace sphtri {

std::optional<IsolatedZero> isolate_zero(const Expr& formula, Symbol variable, const Real& range,
                                         Scope& scope) {
  Scope points(scope, variable);
  const auto at = [&](const Expr& f, const Real& x) {
    points.assign(x);
    return ball_of(f, points);
  };
  // An analytic function that changes sign, and whose derivative does not, has exactly one zero.
  const Real ends = at(formula, range.lower()) * at(formula, range.upper());
  if (!ends.is_negative()) return std::nullopt;
  const Real closed_range = hull(range.lower(), range.upper());
  DiscScope discs(scope, variable);
  discs.assign(Disc(closed_range));
  if (!discs.disc(formula).is_finite() || !at(differentiate(formula, variable), closed_range).is_nonzero()) {
    return std::nullopt;
  }
  IsolatedZero zero{variable, formula, closed_range};
  zero.ball = narrowed(zero, scope);
  return zero;
}

// By the mean value theorem the zero lies in m − g(m)/g′(X), for any point m of a ball X that holds it.
Real narrowed(const IsolatedZero& zero, Scope& scope) {
  constexpr int most_stalls = 4;
  const Expr slope = differentiate(zero.formula, zero.variable);
  const Bits wanted = precision();
  Scope points(scope, zero.variable);
  Real ball = zero.ball;
  Bits guard_bits = 32;
  const Bits size = ball.magnitude().log2();
  for (int stalls = 0;
       stalls < most_stalls && !ball.radius().is_zero() && size - ball.radius().log2() < wanted;) {
    check_deadline();
    const ScopedPrecision enough(std::min(wanted, 2 * (size - ball.radius().log2()) + 64) + guard_bits);
    points.assign(ball);
    const Real steepness = ball_of(slope, points);
    points.assign(ball.midpoint());
    const Real step = ball.midpoint() - ball_of(zero.formula, points) / steepness;
    const Bound before = ball.radius();
    Real common;
    if (step.is_finite() && arb_intersection(common.raw(), ball.raw(), step.raw(), precision()) != 0)
      ball = common;
    if (before * Bound(3) < ldexp(ball.radius(), 2)) {
      ++stalls;
      guard_bits *= 4;
    }
  }
  return ball;
}

}  // namespace sphtri
