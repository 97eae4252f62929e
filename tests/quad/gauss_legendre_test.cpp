#include "sphtri/quad/gauss_legendre.hpp"

#include "support/balls.hpp"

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

TEST(GaussLegendre, TheChosenDegreeMeetsTheTolerance) {
  for (const Bits bits : {10, 100, 3000}) {
    const Bound tolerance = ldexp(Bound(1), -bits);
    const long degree = gauss_degree(3, Bound(1000), tolerance);
    EXPECT_TRUE(gauss_error(degree, 3, Bound(1000)) < tolerance);
    EXPECT_TRUE(tolerance < gauss_error(degree - 4, 3, Bound(1000)));
  }
}

}  // namespace
}  // namespace sphtri
