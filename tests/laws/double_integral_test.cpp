#include "sphtri/laws/double_integral.hpp"

#include "laws/cases.hpp"
#include "sphtri/runtime/errors.hpp"
#include "sphtri/runtime/parallel.hpp"
#include "support/balls.hpp"

namespace sphtri::testing {
namespace {

Real true_density(const Exact& tau) {
  const ScopedPrecision scope(1600);
  return textbook::perimeter(tau.enclose()).pdf;
}

TEST(DoubleIntegral, GivesThreeRootTwoOverThirtyTwoAtPi) {
  const ScopedPrecision scope(700);
  EXPECT_TRUE(encloses(perimeter_double_integral(Number::pi()), 3 * sqrt(Real(2)) / 32, 698));
}

TEST(DoubleIntegral, WorksNearBothEnds) {
  const ScopedPrecision scope(70);
  for (const Exact& tau : {Exact(power_of_ten(-100)), Exact(power_of_ten(-12)), Exact(Rational(628, 100)),
                           Exact(-power_of_ten(-20), 2), Exact(-power_of_ten(-100), 2)}) {
    EXPECT_TRUE(encloses(perimeter_double_integral(tau), true_density(tau), 66)) << tau.to_string();
  }
}

TEST(DoubleIntegral, EnclosesTightlyAtRandomPrecisions) {
  Random random(6);
  for (int trial = 0; trial < 40; ++trial) {
    const Exact tau = Exact::pi(2 * random_fraction(random, 4));
    const ScopedPrecision scope(random.between(20, 200));
    EXPECT_TRUE(encloses(perimeter_double_integral(tau), true_density(tau), precision() - 4))
        << tau.to_string();
  }
}

// Rounding errors are negligible here: the radius is the error bound alone, and the midpoint is visibly off.
TEST(DoubleIntegral, LowDegreeRulesStillEncloseTheTruth) {
  Random random(7);
  const ScopedPrecision scope(200);
  for (int trial = 0; trial < 200; ++trial) {
    const Exact tau = Exact::pi(2 * random_fraction(random, 12));
    const Bits target = random.between(-12, 24);
    const Real ball = perimeter_double_integral(tau, target);
    const Real truth = true_density(tau);
    EXPECT_TRUE(ball.is_finite() && ball.contains(truth)) << tau.to_string() << " to " << target;
    EXPECT_LE(ball.radius().log2(), truth.magnitude().log2() - target + 4);
    EXPECT_FALSE(ball.midpoint().overlaps(truth));
  }
}

TEST(DoubleIntegral, HoldsEveryPointOfAWideBall) {
  for (const Rational& tau : {Rational(1), Rational(6), Rational(628, 100)}) {
    const Real ball = perimeter_double_integral(hull(Real(tau), Real(tau - power_of_ten(-10))));
    EXPECT_TRUE(encloses(ball, true_density(tau), 8));
    EXPECT_TRUE(ball.contains(true_density(tau - power_of_ten(-10))));
  }
  const Exact near_pole(-power_of_ten(-7), 2);
  EXPECT_TRUE(perimeter_double_integral(hull(5, near_pole.enclose())).overlaps(true_density(near_pole)));
  EXPECT_FALSE(perimeter_double_integral(2 * Real::pi()).is_finite());
  EXPECT_TRUE(perimeter_double_integral(7).is_zero());
}

TEST(DoubleIntegral, DoesNotDependOnTheThreadCount) {
  const ScopedPrecision scope(120);
  Real alone;
  with_jobs(1, [&] { alone = perimeter_double_integral(Rational(628, 100)); });
  EXPECT_TRUE(arb_equal(alone.raw(), perimeter_double_integral(Rational(628, 100)).raw()));
}

TEST(DoubleIntegral, StopsAtTheDeadline) {
  const ScopedContext scope({3000, Clock::now()});
  EXPECT_THROW(perimeter_double_integral(6), Undecided);
}

TEST(DoubleIntegral, KernelIsTheProductOfThreeFactors) {
  const ScopedPrecision scope(200);
  const Real s = Real(5) / 2;
  const Real w = Real(2) / 7;
  const Real z = s * w * w;
  const auto g = [&](const Real& t) { return sin(s - t) / sqrt(sinc(t)); };
  const Real product = g(half((s - z) * (1 + cos(1)))) * g(half((s - z) * (1 - cos(1)))) * g(z);
  EXPECT_TRUE(encloses(perimeter_kernel(5, w, 1), product / (2 * Real::pi() * sqrt(sinc(s))), 185));
}

}  // namespace
}  // namespace sphtri::testing
