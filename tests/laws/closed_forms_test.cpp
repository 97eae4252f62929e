// The closed forms without the passes at higher precision that law.cpp adds, so that their own bounds show.
#include "sphtri/laws/closed_forms.hpp"

#include "laws/cases.hpp"
#include "sphtri/laws/elliptic.hpp"
#include "sphtri/laws/stumpff.hpp"
#include "support/discs.hpp"

namespace sphtri::testing {
namespace {

constexpr Bits reference_bits = 900;

/// The point at a distance from one end of (0, 2π).
Position from_end(const Real& distance, bool upper) {
  const ScopedPrecision scope(reference_bits);
  const Position x{distance, 2 * Real::pi() - distance};
  return upper ? x.mirrored() : x;
}

void expect_values(const LawValues& values, const textbook::Values& truth, Bits bits) {
  EXPECT_TRUE(encloses(values.density, truth.pdf, bits));
  EXPECT_TRUE(encloses(values.below, truth.cdf, bits));
  EXPECT_TRUE(encloses(values.above, complement_of(truth.cdf), bits));
}

textbook::Values textbook_at(Quantity quantity, const Real& x, const std::optional<Real>& kappa = {}) {
  const ScopedPrecision scope(reference_bits);
  return textbook::values(quantity, x, kappa);
}

TEST(ClosedForms, ThePerimetersSeriesLoseNothingAtEitherEnd) {
  Random random(43);
  for (int round = 0; round < 300 && !HasFailure(); ++round) {
    const bool upper = round % 2 == 0;
    const Position tau =
        from_end(ldexp(random_point(random, 1, 2), -random.between(upper ? 18 : 4, 50)), upper);
    const ScopedPrecision scope(random.between(30, 190));
    expect_values(perimeter_values(tau, Wanted::everything), textbook_at(Quantity::perimeter, tau.from_lower),
                  precision() - 10);
  }
}

TEST(ClosedForms, ThePerimetersSeriesHoldBothEdgesOfABall) {
  Random random(44);
  for (int round = 0; round < 200 && !HasFailure(); ++round) {
    const ScopedPrecision scope(random.between(40, 300));
    const Real centre = ldexp(random_point(random, 1, 2), -random.between(3, 12));
    const Bits accuracy = random.between(10, 28);
    const Real ball = centre.widened(ldexp(centre.magnitude(), -accuracy));
    const LawValues values = perimeter_values(from_end(ball, round % 2 == 0), Wanted::everything);
    const Real edge = from_end(round % 4 < 2 ? ball.lower() : ball.upper(), round % 2 == 0).from_lower;
    expect_values(values, textbook_at(Quantity::perimeter, edge), accuracy - 6);
  }
}

TEST(ClosedForms, TheAreaLosesNothingAtItsRemovableSingularity) {
  Random random(45);
  for (int round = 0; round < 300 && !HasFailure(); ++round) {
    const Real gap = ldexp(random_point(random, 1, 2), -random.between(0, 60));
    const Position sigma = [&] {
      const ScopedPrecision scope(reference_bits);
      return from_end(Real::pi() - gap, round % 2 == 0);
    }();
    const ScopedPrecision scope(random.between(30, 300));
    expect_values(area_values(sigma, Wanted::everything), textbook_at(Quantity::area, sigma.from_lower),
                  precision() - 14);
  }
}

// Balls that hold the median τ = π + κ, where a bound of the slope stands in for Carlson's integrals.
TEST(ClosedForms, ThePerimeterGivenASideHoldsBallsAroundItsMedian) {
  Random random(46);
  const ScopedPrecision scope(128);
  for (int round = 0; round < 200; ++round) {
    const Real kappa = random_point(random, 0.1, 3);
    const Real supplement = Real::pi() - kappa;
    const Bits bits = random.between(10, 60);
    const Real distance = supplement.widened(ldexp(supplement.magnitude(), -bits));
    const LawValues values = perimeter_values({distance, distance}, {kappa, supplement}, Wanted::everything);
    const Real edge = 2 * kappa + (round % 2 == 0 ? distance.lower() : distance.upper());
    ASSERT_TRUE(encloses(values.below, textbook_at(Quantity::perimeter, edge, kappa).cdf, bits - 5)) << round;
  }
}

TEST(Stumpff, HoldsBothEdgesOfABall) {
  Random random(47);
  for (int round = 0; round < 300; ++round) {
    const Real x = random_disc(random, -4, 4, 0.5).diameter();
    const Real value = stumpff(3, x);
    const ScopedPrecision scope(200);
    for (const Real& edge : {x.lower(), x.upper()})
      ASSERT_TRUE(value.contains((edge - sin(edge)) / pow(edge, 3)));
    ASSERT_TRUE(value.radius() * Bound(23) < x.radius());  // |c₃′| ≤ 1/24
  }
}

// On a wide ball the iteration ends early, and the remainder of the Taylor polynomials counts.
TEST(CompleteElliptic, HoldsTheCornersOfABox) {
  Random random(48);
  for (int round = 0; round < 300; ++round) {
    const ScopedPrecision scope(random.between(40, 200));
    const Bits bits = random.between(8, 30);
    Complex m(random_point(random, -0.9, 0.9), random_point(random, -0.5, 0.5));
    const Complex corner = m + ldexp(Complex(round % 2 == 0 ? 1 : -1, round % 4 < 2 ? 1 : -1), -bits);
    m.widen(ldexp(Bound(1), -bits));
    const CompleteElliptic result = complete_elliptic(m, sqrt(Complex(1) - m));
    const ScopedPrecision high(400);
    const Complex k = Complex::of(acb_elliptic_k, corner);
    ASSERT_TRUE(acb_overlaps(result.scaled_k.raw(), (k * (2 / Real::pi())).raw()));
    ASSERT_TRUE(
        acb_overlaps(result.deficit.raw(), (Complex(1) - Complex::of(acb_elliptic_e, corner) / k).raw()));
    ASSERT_LT((result.scaled_k.real().radius() + result.deficit.real().radius()).log2(), 8 - bits);
  }
}

}  // namespace
}  // namespace sphtri::testing
