#include "laws/cases.hpp"
#include "sphtri/laws/elliptic.hpp"
#include "sphtri/laws/stumpff.hpp"
#include "support/balls.hpp"

namespace sphtri::testing {
namespace {

/// The defining series, for |x| < 10.
Real stumpff_definition(long k, const Real& x) {
  const ScopedPrecision scope(700);
  Real term = 1 / Real::of(arb_fac_ui, static_cast<ulong>(k));
  Real sum;
  for (long n = k; n < k + 300; n += 2) {
    sum += term;
    term = -(term * x * x) / ((n + 1) * (n + 2));
  }
  return sum.widened(term.magnitude());
}

TEST(Stumpff, EnclosesItsSeries) {
  Random random(4);
  for (int trial = 0; trial < 200; ++trial) {
    const long k = random.between(3, 20);
    const Real x = ldexp(Real(random.between(-999, 999)), -random.between(7, 40));
    const ScopedPrecision scope(random.between(30, 400));
    const Real truth = stumpff_definition(k, x);
    EXPECT_TRUE(encloses(stumpff(k, x), truth, precision() - 10)) << k << " " << show(x);
    const Real wide = stumpff(k, hull(x, x + ldexp(Real(1), random.between(-30, 3))));
    EXPECT_TRUE(wide.is_finite() && wide.overlaps(truth));
  }
  EXPECT_TRUE(encloses(stumpff(1, 2), half(sin(2)), 55));
  EXPECT_TRUE(encloses(stumpff(2, 2), (1 - cos(2)) / 4, 55));
}

TEST(CompleteElliptic, AgreesWithArb) {
  Random random(5);
  for (int trial = 0; trial < 200; ++trial) {
    const Bits bits = random.between(30, 1000);
    const ScopedPrecision high(bits + 400);
    const Complex m(Real(random_fraction(random, 30)), trial % 2 * Real(random_fraction(random, 30)));
    const Complex k = Complex::of(acb_elliptic_k, m);
    const Complex deficit = Complex(1) - Complex::of(acb_elliptic_e, m) / k;
    const Complex scaled_k = k * (2 / Real::pi());
    const Complex complementary_modulus = sqrt(Complex(1) - m);

    const ScopedPrecision scope(bits);
    const CompleteElliptic result = complete_elliptic(m, complementary_modulus);
    EXPECT_TRUE(acb_overlaps(result.scaled_k.raw(), scaled_k.raw()));
    EXPECT_TRUE(acb_overlaps(result.deficit.raw(), deficit.raw()));
    EXPECT_GE(acb_rel_accuracy_bits(result.scaled_k.raw()), bits - 12);
    EXPECT_GE(acb_rel_accuracy_bits(result.deficit.raw()), bits - 14);
  }
}

TEST(CompleteElliptic, IsNotFiniteOnTheCut) {
  EXPECT_FALSE(complete_elliptic(Complex(1), Complex(0)).scaled_k.is_finite());
  EXPECT_FALSE(complete_elliptic(Complex(2), Complex(0, 1)).deficit.is_finite());
}

}  // namespace
}  // namespace sphtri::testing
