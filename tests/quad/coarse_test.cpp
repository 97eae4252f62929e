#include "sphtri/quad/coarse.hpp"

#include "support/discs.hpp"

namespace sphtri::testing {
namespace {

TEST(Coarse, PanelSumsHoldTheIntegralAndShrinkWithDepth) {
  Random random(13);
  for (int round = 0; round < 300; ++round) {
    const Real lower = random_point(random, -3, 3);
    const Real upper = random_point(random, -3, 3);
    const Bits depth = random.between(0, 5);
    const Real sum = panel_sum(lower, upper, [](const Real& x) { return sin(x); }, depth);
    ASSERT_TRUE(sum.contains(cos(lower) - cos(upper))) << round;
    // As |sin′| ≤ 1, each panel is off by at most half its squared width.
    ASSERT_TRUE(sum.radius() < ldexp(square(upper - lower) * 9 / 8, -depth - 1).magnitude()) << round;
  }
}

TEST(Coarse, HoldsTheIntegralForComplexLimitsAndParameters) {
  Random random(14);
  for (int round = 0; round < 200; ++round) {
    const Disc lower = random_disc(random, -1, 0, 0.2);
    const Disc upper = random_disc(random, 1, 2, 0.2);
    const Disc rate = random_disc(random, 0.5, 1, 0.1);
    const Disc sum = panel_sum(lower, upper, [&](const Disc& x) { return exp(rate * x); }, 4);
    const auto integral = [](const Points& p) {
      return (Complex::of(acb_exp, p[2] * p[1]) - Complex::of(acb_exp, p[2] * p[0])) / p[2];
    };
    // The panels alone leave a radius of less than an eighth of the value.
    const Disc allowance(0, ldexp(sum.magnitude(), -3));
    ASSERT_TRUE(is_image(sum, {lower, upper, rate}, integral, 1L << 20, random));
    ASSERT_TRUE(sum.radius() <
                allowance.radius() + Bound(24) * (lower.radius() + upper.radius() + rate.radius()));
  }
}

TEST(Coarse, RefinesUntilTheResultAvoidsZero) {
  Random random(15);
  for (int round = 0; round < 200; ++round) {
    const Real width = random_point(random, 0.05, 1);
    const Real end = random_point(random, 1, 3);
    const auto peak = [&](const Disc& x) { return inverse(x * x + Disc(square(width))); };
    const Real sum = coarse_integral(Disc(-end), Disc(end), peak).diameter();
    ASSERT_TRUE(sum.is_positive() && sum.contains(2 * atan(end / width) / width)) << round << show(sum);
  }
}

TEST(Coarse, IsNotFiniteAcrossAPole) {
  EXPECT_FALSE(coarse_integral(Real(-1), Real(2), [](const Real& x) { return 1 / x; }).is_finite());
  EXPECT_FALSE(
      coarse_integral(Disc(1, Bound(2)), Disc(5), [](const Disc& x) { return inverse(x); }).is_finite());
}

}  // namespace
}  // namespace sphtri::testing
