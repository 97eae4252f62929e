#include "support/discs.hpp"

namespace sphtri::testing {
namespace {

/// A ball of any width, from a point to one far wider than its midpoint.
Real random_ball(Random& random) {
  Real middle = ldexp(random_point(random, -4, 4), random.between(-3, 3));
  if (random.between(0, 9) == 0) return middle;
  return middle.widened(
      ldexp(random_point(random, 1, 2), random.between(0, 1) * -random.between(0, 40)).magnitude());
}

/// The exact ends of a ball, and 0 if it lies between them: where a power or |x| has its extremes.
std::vector<Real> extreme_points(const Real& ball) {
  const ScopedPrecision exact(1000);
  std::vector<Real> points = {ball.midpoint() - Real(ball.radius()), ball.midpoint() + Real(ball.radius())};
  if (ball.contains(0)) points.emplace_back(0);
  return points;
}

/// The result holds f at all points, and is at most twice as wide as those values, but for rounding.
template <class Function>
::testing::AssertionResult is_range(const Real& result, const std::vector<Real>& points, Function f) {
  const Bound rounding = ldexp(result.magnitude(), 8 - precision());
  const ScopedPrecision exact(1000);
  Real least = f(points.front());
  Real most = least;
  for (const Real& point : points) {
    if (!result.overlaps(f(point)))
      return ::testing::AssertionFailure() << show(result) << " misses " << show(f(point));
    least = min(least, f(point));
    most = max(most, f(point));
  }
  if (result.is_finite() && !((most - least).magnitude() + rounding < result.radius()))
    return ::testing::AssertionSuccess();
  return ::testing::AssertionFailure()
         << show(result) << " is too wide for " << show(least) << " to " << show(most);
}

TEST(RealBall, EndsLieJustOutside) {
  Random random(31);
  for (int round = 0; round < 1000; ++round) {
    const ScopedPrecision scope(random.between(10, 200));
    const Real x = random_ball(random);
    const std::vector<Real> ends = extreme_points(x);
    const Real rounding(ldexp(x.magnitude(), -precision()));
    ASSERT_TRUE(x.lower().is_point() && x.upper().is_point());
    ASSERT_TRUE(certainly_at_most(x.lower(), ends[0]) && certainly_at_most(ends[0] - x.lower(), rounding));
    ASSERT_TRUE(certainly_at_most(ends[1], x.upper()) && certainly_at_most(x.upper() - ends[1], rounding));
    ASSERT_TRUE(certainly_at_most(-ends[0], Real(x.magnitude())) &&
                certainly_at_most(ends[1], Real(x.magnitude())));
  }
}

TEST(RealBall, HullsAndAbsoluteValuesAreRanges) {
  Random random(32);
  for (int round = 0; round < 1000; ++round) {
    const ScopedPrecision scope(random.between(30, 200));
    const Real x = random_ball(random);
    const Real y = random_ball(random);
    std::vector<Real> both = extreme_points(x);
    for (const Real& point : extreme_points(y)) both.push_back(point);
    ASSERT_TRUE(is_range(hull(x, y), both, [](const Real& t) { return t; }));
    ASSERT_TRUE(is_range(abs(x), extreme_points(x), [](const Real& t) { return t.is_negative() ? -t : t; }));
    ASSERT_TRUE(abs(x).is_nonnegative() && hull(abs(x), abs(y)).is_nonnegative());
  }
}

TEST(RealBall, PowersAreRanges) {
  Random random(33);
  for (int round = 0; round < 1000; ++round) {
    const ScopedPrecision scope(random.between(30, 200));
    const Real x = random_ball(random);
    const auto n = static_cast<ulong>(random.between(1, 12));
    ASSERT_TRUE(is_range(pow(x, static_cast<long>(n)), extreme_points(x),
                         [&](const Real& t) { return Real::of(arb_pow_ui, t, n); }));
    const Real size = abs(x);
    const Real exponent = random_point(random, 0.1, 3);
    const auto power = [&](const Real& t) { return t.is_zero() ? t : exp(exponent * log(t)); };
    if (size.contains(0) || size.accuracy() > 4) {
      ASSERT_TRUE(is_range(pow(size, exponent), extreme_points(size), power));
    }
  }
}

TEST(RealBall, WhatIsUnknownOrUndefinedIsNotFinite) {
  const Real around_zero = Real::within(Bound(1));
  EXPECT_FALSE(pow(around_zero, -3).is_finite());
  EXPECT_FALSE(pow(around_zero, half(1)).is_finite());
  EXPECT_FALSE(pow(abs(around_zero), -half(1)).is_finite());
  EXPECT_FALSE(pow(Real::indeterminate(), 0).is_finite());
  EXPECT_FALSE(hull(1, Real::indeterminate()).is_finite());
  EXPECT_FALSE(Real::infinity().radius().is_finite());
}

}  // namespace
}  // namespace sphtri::testing
