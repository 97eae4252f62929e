#include "sphtri/quad/gauss_legendre.hpp"

#include "support/discs.hpp"

namespace sphtri {
namespace {

template <class Function>
Real gauss_sum(long degree, Function f) {
  const auto rule = gauss_rule(degree);
  Real sum;
  for (std::size_t k = 0; k < rule->nodes.size(); ++k)
    sum += rule->weights[k] * (f(rule->nodes[k]) + f(-rule->nodes[k]));
  return sum;
}

TEST(GaussLegendre, IsExactUpToTwiceItsDegree) {
  const ScopedPrecision scope(200);
  EXPECT_TRUE(
      testing::encloses(gauss_sum(10, [](const Real& x) { return pow(x, 18); }), Real(Rational(2, 19)), 180));
  EXPECT_FALSE(gauss_sum(10, [](const Real& x) { return pow(x, 20); }).overlaps(Real(Rational(2, 21))));
}

// 1/(2 − x) is at most 2 inside the ellipse with semi-major axis 3/2.
TEST(GaussLegendre, EveryDegreeEnclosesTheTruthWithinItsBound) {
  const ScopedPrecision scope(300);
  const Real rho = ellipse_parameter(Real(Rational(3, 2)));
  for (long degree = 2; degree <= 60; degree += 2) {
    const Real sum = gauss_sum(degree, [](const Real& x) { return 1 / (2 - x); });
    EXPECT_FALSE(sum.overlaps(log(Real(3))));
    EXPECT_TRUE(
        testing::encloses(sum.widened(gauss_error(degree, rho, Bound(2))), log(Real(3)), 2 * degree - 6));
  }
}

// Chebyshev's T₂ₙ is the first polynomial that the rule misses, and nearly the worst function for the bound.
// On the ellipse it is at most (ρ²ⁿ + ρ⁻²ⁿ)/2, and its integral is 2/(1 − 4n²).
TEST(GaussLegendre, TheBoundIsNearlyReached) {
  Random random(11);
  for (int round = 0; round < 300; ++round) {
    const ScopedPrecision scope(random.between(150, 300));
    const long degree = 2 * random.between(1, 15);
    const Real rho = ellipse_parameter(testing::random_point(random, 1.1, 20));
    const auto order = static_cast<ulong>(2 * degree);
    const Real sum = gauss_sum(degree, [&](const Real& x) { return Real::of(arb_chebyshev_t_ui, order, x); });
    const Real error = abs(sum - Real(2) / (1 - 4 * degree * degree));
    const Real size = half(pow(rho, 2 * degree) + pow(rho, -2 * degree));
    const Real bound(gauss_error(degree, rho, size.magnitude()));
    ASSERT_TRUE(certainly_less(error, bound) && certainly_less(bound, 3 * error)) << round;
  }
  EXPECT_FALSE(gauss_error(10, 1, Bound(1)).is_finite());
}

TEST(GaussLegendre, TheChosenDegreeMeetsTheTolerance) {
  Random random(12);
  for (int round = 0; round < 300; ++round) {
    const Bound tolerance = ldexp(Bound(1), -random.between(30, 3000));
    const Real rho = testing::random_point(random, 1.5, 9);
    const long degree = gauss_degree(rho, Bound(1000), tolerance);
    ASSERT_TRUE(gauss_error(degree, rho, Bound(1000)) < tolerance);
    ASSERT_TRUE(tolerance < gauss_error(degree - 4, rho, Bound(1000)));
    const long shared = shared_degree(degree);
    ASSERT_TRUE(shared % 2 == 0 && degree <= shared && shared <= degree + degree / 8);
  }
}

}  // namespace
}  // namespace sphtri
