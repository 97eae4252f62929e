#include "laws/cases.hpp"
#include "sphtri/laws/law.hpp"
#include "sphtri/runtime/errors.hpp"
#include "support/balls.hpp"

namespace sphtri::testing {
namespace {

TEST(Quantile, InvertsTheTextbookForms) {
  Random random(3);
  for (int trial = 0; trial < 200; ++trial) {
    const LawCase c(random);
    SCOPED_TRACE(c.name());
    const ScopedPrecision scope(c.bits);
    const Real p = c.truth(c.x).cdf;
    EXPECT_TRUE(encloses(law_quantile(c.law(), p).ball(), c.x.enclose(), c.bits - 26));
    EXPECT_TRUE(encloses(law_upper_quantile(c.law(), complement_of(p)).ball(), c.x.enclose(), c.bits - 26));
  }
}

// The truth lies at the edge of the ball. Narrow balls take the interval Newton step, wide ones monotonicity.
TEST(Quantile, HoldsTheEdgesOfABallOfProbabilities) {
  Random random(9);
  for (int trial = 0; trial < 200; ++trial) {
    const LawCase c(random, 1);
    SCOPED_TRACE(c.name());
    const ScopedPrecision scope(128);
    const textbook::Values truth = c.truth(c.x);
    const Real shift =
        ldexp(truth.cdf * complement_of(truth.cdf), -random.between(trial % 2 == 0 ? 98 : 10, 100));
    const Real p = hull(truth.cdf, truth.cdf + (trial % 4 < 2 ? shift : -shift));
    const Real place = law_quantile(c.law(), p).ball();
    ASSERT_TRUE(place.overlaps(c.x.enclose()));
    ASSERT_TRUE(place.radius() < (2 * Real(p.radius()) / truth.pdf).magnitude());
  }
}

TEST(Quantile, IsTightAtExtremeProbabilities) {
  const ScopedPrecision scope(150);
  for (const Quantity quantity : all_quantities) {
    for (const std::optional<Number>& kappa :
         {std::optional<Number>(), std::optional<Number>(power_of_ten(-100)),
          std::optional(Number::pi() - power_of_ten(-100))}) {
      for (const Rational& p :
           {power_of_ten(-1000), power_of_ten(-50), Rational(1, 3), 1 - power_of_ten(-50)}) {
        EXPECT_GE(law_quantile({quantity, kappa}, p).ball().accuracy(), 124)
            << static_cast<int>(quantity) << " " << show(kappa.value_or(0).ball()) << " " << show(Real(p));
      }
    }
  }
}

TEST(Quantile, WideProbabilitiesGiveTheWholeImage) {
  const Law law{Quantity::perimeter, {}};
  // The quantiles of 0.05 and 0.5 are 2.48925… and 4.90069… (reference-values.tsv).
  const Real image = law_quantile(law, hull(Real(Rational(1, 20)), half(1))).ball();
  EXPECT_TRUE(image.contains(hull(Real(Rational(24'893, 10'000)), Real(Rational(49'006, 10'000)))));
  EXPECT_TRUE(hull(Real(Rational(2'489, 1'000)), Real(Rational(4'901, 1'000))).contains(image));
  EXPECT_FALSE(law_quantile(law, Real::within(Bound(1))).ball().is_finite());
}

TEST(Quantile, ReachesTheEndsExactlyAndNoFurther) {
  EXPECT_TRUE(law_quantile({Quantity::perimeter, Number(1)}, 0).equals(Exact(2)));
  EXPECT_TRUE(law_quantile({Quantity::dual_area, Number(1)}, 1).equals(Exact(2)));
  EXPECT_TRUE(law_quantile({Quantity::area, {}}, 1).equals(Exact::pi(2)));
  EXPECT_THROW(law_quantile({Quantity::area, {}}, 1 + power_of_ten(-99)), DomainError);
  EXPECT_THROW(law_quantile({Quantity::area, {}}, -power_of_ten(-99)), DomainError);
}

}  // namespace
}  // namespace sphtri::testing
