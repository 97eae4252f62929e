// The promise of a Taylor model, at complex points of the unit disc.
#include "sphtri/quad/taylor_model.hpp"
#include "support/discs.hpp"

namespace sphtri::testing {
namespace {

using Analytic = std::function<Complex(const Complex&)>;

/// A function of ζ both ways: as a model, and by Arb at points.
struct Modelled {
  TaylorModel model;
  Analytic at;
};

Modelled modelled_line(const Real& centre, const Real& slope, long terms) {
  Series p(centre);
  p.set(1, slope);
  return {TaylorModel::of(p, terms), [=](const Complex& zeta) { return Complex(centre) + zeta * slope; }};
}

Modelled operator+(const Modelled& f, const Modelled& g) {
  return {f.model + g.model, [f = f.at, g = g.at](const Complex& zeta) { return f(zeta) + g(zeta); }};
}

Modelled operator*(const Modelled& f, const Modelled& g) {
  return {f.model * g.model, [f = f.at, g = g.at](const Complex& zeta) { return f(zeta) * g(zeta); }};
}

Modelled modelled_power(const Modelled& f, const Rational& exponent) {
  return {pow(f.model, exponent), [=, f = f.at](const Complex& zeta) {
            return Complex::of(acb_pow, f(zeta), Complex(Real(exponent)));
          }};
}

Modelled modelled_exp(const Modelled& f, bool with_series = true) {
  const Composition series = with_series ? Series::of<arb_poly_exp_series> : Composition();
  return {compose([](const Disc& z) { return exp(z); }, series, f.model),
          [f = f.at](const Complex& zeta) { return Complex::of(acb_exp, f(zeta)); }};
}

/// For an integer order. Tries points on the unit circle and on circles down to the radius `innermost`.
/// The remainder must be at most `slack` times the largest error seen.
::testing::AssertionResult keeps_promise(const Modelled& f, long slack, Random& random) {
  constexpr double innermost = 0.01;
  const TaylorModel& model = f.model;
  const Bound rounding = ldexp(model.range.magnitude(), 24 - precision());
  const ScopedPrecision scope(2 * precision());
  Bound largest;
  for (int sample = 0; sample < 8; ++sample) {
    const Real size = sample < 4   ? Real(1)
                      : sample < 6 ? random_point(random, innermost, 1)
                                   : Real::chosen(innermost);
    const Complex zeta = on_unit_circle(sample < 2 ? Real(sample) : random_point(random, 0, 2)) * size;
    const Complex value = f.at(zeta) / Complex::of(acb_pow, zeta, Complex(Real(model.order)));
    Complex polynomial;
    for (long k = model.polynomial.length() - 1; k >= 0; --k)
      polynomial = polynomial * zeta + Complex(model.polynomial[k]);
    const Real error = modulus(value - polynomial);
    if (!error.is_finite() || certainly_less(Real(model.remainder) * pow(size, model.remainder_order), error)) {
      return ::testing::AssertionFailure() << "the error " << show(error) << " at |ζ| = " << show(size);
    }
    if (certainly_less(Real(model.range.radius()), modulus(value - Complex(model.range.centre())))) {
      return ::testing::AssertionFailure() << "a value outside the range " << show(model.range.diameter());
    }
    largest = std::max(largest, error.magnitude());
  }
  if (model.remainder < largest * Bound(static_cast<unsigned long>(slack)) + rounding)
    return ::testing::AssertionSuccess();
  return ::testing::AssertionFailure()
         << "a remainder " << (Real(model.remainder) / Real(largest)).approximate() << " times too large";
}

Modelled random_line(Random& random, long terms) {
  return modelled_line(random_point(random, 1, 2), random_point(random, 0.01, 0.2), terms);
}

// All coefficients are positive, so the bounds of sums and products are reached at ζ = 1.
TEST(TaylorRemainder, IsSharpForPolynomials) {
  Random random(16);
  const ScopedPrecision scope(128);
  for (int round = 0; round < 300; ++round) {
    const long terms = random.between(1, 6);
    const Modelled f = modelled_power(random_line(random, terms), random.between(2, 7));
    const Modelled g = modelled_power(random_line(random, terms), random.between(2, 7));
    ASSERT_TRUE(keeps_promise(f * g + f, 2, random)) << round;
  }
}

TEST(TaylorRemainder, BoundsTheTailOfAComposition) {
  Random random(17);
  const ScopedPrecision scope(128);
  for (int round = 0; round < 300; ++round) {
    const Modelled x = random_line(random, random.between(2, 6));
    ASSERT_TRUE(keeps_promise(modelled_exp(x), 128, random)) << round;
    ASSERT_TRUE(keeps_promise(modelled_exp(x * x, false), 2, random)) << round;
    ASSERT_TRUE(keeps_promise(modelled_power(x, Rational(-random.between(1, 5), 2)), 4096, random)) << round;
  }
}

// The bump lies beyond the polynomial, so it is all in the argument's remainder.
TEST(TaylorRemainder, CarriesTheRemainderOfAnArgument) {
  Random random(18);
  const ScopedPrecision scope(128);
  for (int round = 0; round < 300; ++round) {
    const long terms = random.between(4, 8);
    const Modelled bump = modelled_power(modelled_line(0, random_point(random, 0.3, 0.6), terms), terms);
    const Modelled x = modelled_line(random_point(random, -1, 1), random_point(random, 0.01, 0.2), terms);
    ASSERT_TRUE(keeps_promise(modelled_exp(x + bump), 64, random)) << round;
  }
}

TEST(TaylorRemainder, SurvivesFactoringZerosOutAndIn) {
  Random random(19);
  const ScopedPrecision scope(128);
  for (int round = 0; round < 300; ++round) {
    const long terms = random.between(4, 7);
    const long zeros = random.between(1, 3);
    const Modelled growth = modelled_exp(random_line(random, terms));
    Modelled f = modelled_power(modelled_line(0, 1, terms), zeros) * growth;
    f.model.factor_exact_zeros();
    ASSERT_EQ(f.model.order, zeros);
    ASSERT_TRUE(keeps_promise(f, 2, random)) << round;
    ASSERT_TRUE(keeps_promise(f + growth, 3, random)) << round;
  }
}

}  // namespace
}  // namespace sphtri::testing
