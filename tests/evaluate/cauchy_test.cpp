// The difference quotient is made to work on functions whose derivatives are known.
#include "sphtri/evaluate/cauchy.hpp"

#include "support/discs.hpp"
#include "support/values.hpp"

namespace sphtri::testing {
namespace {

struct Slope {
  const char* function;
  const char* derivative;
};

constexpr Slope known_slopes[] = {{"exp(5*x)", "5*exp(5*x)"},
                                  {"log(x)", "1/x"},
                                  {"1/x^3", "-3/x^4"},
                                  {"sqrt(x)*exp(x)", "(x + 1/2)*exp(x)/sqrt(x)"},
                                  {"gamma(x + 1)/gamma(x) + x^3", "1 + 3*x^2"}};

/// The derivative at a ball of points, and its true value at the ball's upper edge.
std::pair<Real, Real> slope_and_truth(const Slope& slope, const Real& point, Scope::Width width) {
  const Symbol x("x");
  const Bindings none;
  Scope root(none);
  Scope scope(root, x);
  scope.assign(point, width);
  const Real result =
      cauchy_derivative(derivative(parse(slope.function, {.any_variable = true}), x, variable(x)), scope);
  const ScopedPrecision high(2 * precision() + 100);
  scope.assign(point.upper());
  return {result, scope.value(parse(slope.derivative, {.any_variable = true})).ball()};
}

TEST(Cauchy, EnclosesDerivativesToNearlyFullPrecision) {
  Random random(62);
  for (int round = 0; round < 300; ++round) {
    const ScopedPrecision scope(random.between(64, 300));
    const Real point = ldexp(random_point(random, 1, 2), -random.between(0, 8));
    const auto [slope, truth] = slope_and_truth(known_slopes[round % 5], point, Scope::Width::point);
    ASSERT_TRUE(slope.contains(truth)) << round;
    ASSERT_TRUE(encloses(slope, truth, precision() - 10)) << round;
  }
}

TEST(Cauchy, HoldsTheEdgeOfAnUncertainPoint) {
  Random random(63);
  for (int round = 0; round < 300; ++round) {
    const ScopedPrecision scope(128);
    const Bits accuracy = random.between(24, 100);
    const Real point = random_point(random, 0.1, 2).widened(ldexp(Bound(1), -accuracy));
    const auto [slope, truth] = slope_and_truth(known_slopes[round % 5], point, Scope::Width::point);
    ASSERT_TRUE(slope.contains(truth)) << round;
    ASSERT_TRUE(encloses(slope, truth, accuracy - 20)) << round;
  }
}

TEST(Cauchy, BoundsTheDerivativeOverARange) {
  Random random(64);
  for (int round = 0; round < 200; ++round) {
    const Real range = random_disc(random, 0.5, 2, 0.02).diameter();
    const auto [slope, truth] = slope_and_truth(known_slopes[round % 4], range, Scope::Width::range);
    ASSERT_TRUE(slope.contains(truth) && slope.radius() < ldexp(truth.magnitude(), 2)) << round;
  }
}

// The integral is 2 log((1 + √(1 + a))/√a), and a singularity lies as near to the end as a to 0.
TEST(Cauchy, DifferentiatesAnIntegralNextToASingularParameter) {
  EXPECT_TRUE(holds({"diff(integral(1/sqrt(t*(t + a)), t, 0, 1), a, 1e-10)", "-1e10/sqrt(1 + 1e-10)"}, 60));
}

}  // namespace
}  // namespace sphtri::testing
