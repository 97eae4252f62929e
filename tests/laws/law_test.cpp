#include "sphtri/laws/law.hpp"

#include "laws/cases.hpp"
#include "sphtri/runtime/errors.hpp"
#include "support/balls.hpp"

namespace sphtri::testing {
namespace {

TEST(Law, EnclosesTheTextbookFormsTightly) {
  Random random(1);
  for (int trial = 0; trial < 300; ++trial) {
    const LawCase c(random);
    SCOPED_TRACE(c.name());
    const ScopedPrecision scope(c.bits);
    const textbook::Values truth = c.truth(c.x);
    ASSERT_GT(std::min(truth.pdf.accuracy(), truth.cdf.accuracy()), c.bits + 20);
    EXPECT_TRUE(encloses(law_pdf(c.law(), c.x).ball(), truth.pdf, c.bits - 20));
    EXPECT_TRUE(encloses(law_cdf(c.law(), c.x).ball(), truth.cdf, c.bits - 20));
    EXPECT_TRUE(encloses(law_sf(c.law(), c.x).ball(), complement_of(truth.cdf), c.bits - 20));
  }
}

TEST(Law, WideBallsHoldTheValuesAtTheirPoints) {
  Random random(2);
  for (int trial = 0; trial < 300; ++trial) {
    const LawCase c(random, 4);
    SCOPED_TRACE(c.name());
    const ScopedPrecision scope(c.bits);
    const Real x =
        hull(c.x.enclose(), c.x.enclose() + ldexp(Real(random.between(-99, 99)), -random.between(4, 40)));
    Law law = c.law();
    if (law.kappa && trial % 2 == 0) {
      law.kappa = hull(law.kappa->ball(), law.kappa->ball() * (1 - ldexp(Real(1), -random.between(2, 30))));
    }
    const textbook::Values truth = c.truth(c.x);
    const Real density = law_pdf(law, x).ball();
    const Real below = law_cdf(law, x).ball();
    EXPECT_TRUE(density.overlaps(truth.pdf));
    EXPECT_TRUE(below.overlaps(truth.cdf));
    EXPECT_TRUE(law_sf(law, x).ball().overlaps(complement_of(truth.cdf)));
    if (!law.kappa || law.kappa->exact()) {
      EXPECT_TRUE(certainly_less(Real(below.radius()), Real(Rational(501, 1000))));
      EXPECT_TRUE(density.is_finite() || c.quantity == Quantity::perimeter ||
                  c.quantity == Quantity::dual_area);
    }
  }
}

// The tails are monotone, so the values at the two edges are the whole range.
TEST(Law, TheTailsOfWideBallsAreTheirRanges) {
  Random random(8);
  for (int trial = 0; trial < 200; ++trial) {
    const LawCase c(random, 2);
    SCOPED_TRACE(c.name());
    const ScopedPrecision scope(c.bits + 40);
    const Real room = min((c.x - c.lower).enclose(), (c.upper - c.x).enclose());
    const Real x = c.x.enclose().widened(ldexp(room.magnitude(), -random.between(1, 12)));
    const Real least = c.truth(x.midpoint() - Real(x.radius())).cdf;
    const Real most = c.truth(x.midpoint() + Real(x.radius())).cdf;
    const Real below = law_cdf(c.law(), x).ball();
    const Real above = law_sf(c.law(), x).ball();
    ASSERT_TRUE(below.overlaps(least) && below.overlaps(most));
    ASSERT_TRUE(above.overlaps(complement_of(least)) && above.overlaps(complement_of(most)));
    ASSERT_TRUE(below.radius() + above.radius() < ((most - least) * 101 / 100).magnitude());
  }
}

TEST(Law, BallsAcrossAnEndHoldBothSides) {
  const Real around_zero = Real::within(ldexp(Bound(1), -10));
  const Real area = law_pdf({Quantity::area, {}}, around_zero).ball();
  const Real pi = Real::pi();
  EXPECT_TRUE(area.contains(0) && area.contains((3 * pi * pi + 12) / (16 * pi)) && certainly_less(area, 1));
  const Real perimeter = law_pdf({Quantity::perimeter, {}}, around_zero).ball();
  EXPECT_TRUE(perimeter.contains(0) && perimeter.contains(ldexp(Real(1), -30) / 169));
  EXPECT_LT(perimeter.magnitude().log2(), -34);
  EXPECT_FALSE(law_pdf({Quantity::dual_area, {}}, around_zero).ball().is_finite());
  EXPECT_TRUE(encloses(law_cdf({Quantity::perimeter, {}}, 2 * pi).ball(), 1, 28));
}

TEST(Law, KeepsRelativeAccuracyFarIntoTheTails) {
  const ScopedPrecision scope(200);
  const Law perimeter{Quantity::perimeter, {}};
  // The leading terms τ⁴/672 and 3π Γ(¾) √ε/Γ(¼)³; the next ones are smaller by 1e-600 and 1e-100.
  EXPECT_TRUE(encloses(law_cdf(perimeter, power_of_ten(-300)).ball(), Real(power_of_ten(-1200) / 672), 180));
  const Real factor = 3 * Real::pi() * Real::of(arb_gamma_fmpq, Rational(3, 4)) /
                      pow(Real::of(arb_gamma_fmpq, Rational(1, 4)), 3);
  EXPECT_TRUE(encloses(law_sf(perimeter, Number::pi(2) - power_of_ten(-100)).ball(),
                       factor * Real(power_of_ten(-50)), 180));
  EXPECT_GE(law_sf({Quantity::area, Number(power_of_ten(-300))}, 1).ball().accuracy(), 180);
}

TEST(Law, CrossesTheRemovableSingularityOfTheArea) {
  const ScopedPrecision scope(200);
  const Law area{Quantity::area, {}};
  for (const Rational& offset : {Rational(0), power_of_ten(-100), -power_of_ten(-3000)}) {
    EXPECT_TRUE(encloses(law_pdf(area, Number::pi() + offset).ball(), 1 / (4 * Real::pi()), 190));
    EXPECT_TRUE(encloses(law_cdf(area, Number::pi() + offset).ball(), Real(Rational(5, 6)), 190));
  }
  EXPECT_TRUE(encloses(law_pdf(area, Real::pi()).ball(), 1 / (4 * Real::pi()), 190));
}

TEST(Law, IsExactOutsideTheSupportAndAtItsEnds) {
  for (const Quantity quantity : all_quantities) {
    for (const Law& law : {Law{quantity, {}}, Law{quantity, Number(1)}}) {
      for (const Number& x : {Number(-1), Number(-Real::infinity())}) {
        EXPECT_TRUE(law_pdf(law, x).equals(Exact(0)) && law_cdf(law, x).equals(Exact(0)));
      }
      for (const Number& x : {Number(7), Number(Real::infinity())}) {
        EXPECT_TRUE(law_pdf(law, x).equals(Exact(0)) && law_sf(law, x).equals(Exact(0)));
      }
      EXPECT_TRUE(law_sf(law, 0).equals(Exact(1)) && law_cdf(law, Number::pi(2)).equals(Exact(1)));
      EXPECT_FALSE(law_cdf(law, Real::indeterminate()).ball().is_finite());
    }
  }
  EXPECT_TRUE(law_pdf({Quantity::perimeter, {}}, 0).equals(Exact(0)));
  EXPECT_TRUE(law_pdf({Quantity::perimeter, {}}, Number::pi(2)).ball().is_infinite());
  EXPECT_TRUE(law_pdf({Quantity::perimeter, Number(1)}, 2).ball().is_infinite());
  EXPECT_TRUE(law_pdf({Quantity::dual_area, Number(1)}, 2).ball().is_infinite());
  const Real pi = Real::pi();
  EXPECT_TRUE(encloses(law_pdf({Quantity::area, {}}, Number::pi(2)).ball(), (12 - pi * pi) / (16 * pi), 50));
}

TEST(Law, LandmarksAreExactAndAgreeWithTheFormulas) {
  const ScopedPrecision scope(128);
  const std::array<std::tuple<Law, Number, Rational>, 6> landmarks{{
      {{Quantity::area, {}}, Number::pi(), {5, 6}},
      {{Quantity::dual_perimeter, {}}, Number::pi(), {1, 6}},
      {{Quantity::area, Number::pi({2, 3})}, Number::pi(), {3, 4}},
      {{Quantity::dual_perimeter, Number::pi({1, 3})}, Number::pi(), {1, 4}},
      {{Quantity::perimeter, Number(1)}, Number::pi() + 1, {1, 2}},
      {{Quantity::dual_area, Number(2)}, 2, {1, 2}},
  }};
  for (const auto& [law, x, probability] : landmarks) {
    EXPECT_TRUE(law_cdf(law, x).equals(probability));
    EXPECT_TRUE(law_quantile(law, probability).equals(*x.exact()));
    EXPECT_TRUE(law_upper_quantile(law, 1 - probability).equals(*x.exact()));
    EXPECT_TRUE(encloses(law_cdf(law, x.ball()).ball(), Real(probability), 110));
  }
}

TEST(Law, RefusesKappaOutsideItsRange) {
  for (const Number& kappa : {Number(0), Number(-1), Number::pi(), Number(4)}) {
    EXPECT_THROW(law_pdf({Quantity::area, kappa}, 1), DomainError);
    EXPECT_THROW(law_quantile({Quantity::dual_area, kappa}, 0), DomainError);
  }
  EXPECT_FALSE(law_cdf({Quantity::area, Number(Real::pi())}, -1).ball().is_finite());
}

}  // namespace
}  // namespace sphtri::testing
