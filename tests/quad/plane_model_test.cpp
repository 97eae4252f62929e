#include "sphtri/quad/plane_model.hpp"

#include "support/discs.hpp"

namespace sphtri {
namespace {

/// A function as a model, and as its values in Arb's complex arithmetic.
struct Modelled {
  PlaneModel model;
  std::function<Complex(const Both<Complex>&)> at;
};

Modelled random_line(Random& random, long degree, double most_slope) {
  const Real centre = testing::random_point(random, 1, 2);
  const Both<Real> slopes = {testing::random_point(random, -most_slope, most_slope),
                             testing::random_point(random, -most_slope, most_slope)};
  return {PlaneModel::linear(0, centre, slopes[0], degree) + PlaneModel::linear(1, 0, slopes[1], degree),
          [=](const Both<Complex>& z) { return Complex(centre) + z[0] * slopes[0] + z[1] * slopes[1]; }};
}

/// A random function of a, whose values stay near the positive axis, so that principal branches serve.
Modelled random_step(Random& random, const Modelled& a, const Modelled& b) {
  const Rational exponent(random.between(-7, 7), 3);
  const auto with = [&](PlaneModel model, const auto& function) {
    return Modelled{std::move(model), [=](const Both<Complex>& z) { return function(a.at(z), b.at(z)); }};
  };
  const Complex two(2);
  switch (random.between(0, 5)) {
    case 0:
      return with(a.model + b.model, [](const Complex& u, const Complex& v) { return u + v; });
    case 1:
      return with(a.model * b.model, [](const Complex& u, const Complex& v) { return u * v; });
    case 2:
      return with(a.model.inverse(), [](const Complex& u, const Complex&) { return Complex(1) / u; });
    case 3:
      return with(a.model.power(exponent), [=](const Complex& u, const Complex&) {
        return Complex::of(acb_pow_arb, u, Real(exponent));
      });
    case 4:
      return with((a.model + PlaneModel(2)).logarithm(),
                  [=](const Complex& u, const Complex&) { return Complex::of(acb_log, u + two); });
    default:
      return with(a.model.composed([](const Disc& z) { return sin(z); }, Series::of<arb_poly_sin_series>) +
                      PlaneModel(2),
                  [=](const Complex& u, const Complex&) { return Complex::of(acb_sin, u) + two; });
  }
}

/// The model holds the values at real points, and its range and least size hold those on the rims of the discs.
::testing::AssertionResult holds_values(const Modelled& f, Random& random) {
  const Real least = f.model.least_size();
  const ScopedPrecision scope(256);
  for (int sample = 0; sample < 6; ++sample) {
    const Both<Real> point = {sample < 4 ? Real(sample % 2 * 2 - 1) : testing::random_point(random, -1, 1),
                              sample < 4 ? Real(sample / 2 * 2 - 1) : testing::random_point(random, -1, 1)};
    const Real value = f.at({Complex(point[0]), Complex(point[1])}).real();
    if (!value.is_finite() || !f.model.at(point).overlaps(value))
      return ::testing::AssertionFailure()
             << testing::show(f.model.at(point)) << " misses " << testing::show(value);
    const Complex on_rims = f.at({testing::on_unit_circle(testing::random_point(random, 0, 2)),
                                  testing::on_unit_circle(testing::random_point(random, 0, 2))});
    const Disc& range = f.model.range();
    if (certainly_less(Real(range.radius()), testing::modulus(on_rims - Complex(range.centre()))) ||
        certainly_less(testing::modulus(on_rims), least)) {
      return ::testing::AssertionFailure()
             << "the range " << testing::show(range.diameter()) << " misses a value";
    }
  }
  return ::testing::AssertionSuccess();
}

Modelled random_function(Random& random, long degree, double most_slope) {
  Modelled f = random_line(random, degree, most_slope);
  for (int step = 0; step < 3; ++step) f = random_step(random, f, random_line(random, degree, most_slope));
  return f;
}

TEST(PlaneModel, HoldsTheValuesAtAnyDegree) {
  Random random(1);
  int finite = 0;
  for (int round = 0; round < 600; ++round) {
    const ScopedPrecision scope(random.between(40, 120));
    const Modelled f = random_function(random, random.between(1, 7), 0.25);
    if (!f.model.is_finite()) continue;
    ++finite;
    ASSERT_TRUE(holds_values(f, random)) << round;
  }
  EXPECT_GT(finite, 550);
}

TEST(PlaneModel, HasATinyRemainderOnSmallDiscs) {
  Random random(2);
  const ScopedPrecision scope(160);
  for (int round = 0; round < 100; ++round) {
    const Modelled f = random_function(random, 8, 0x1p-10);
    ASSERT_TRUE(holds_values(f, random)) << round;
    ASSERT_LT(f.model.remainder().log2(), -60) << round;
  }
}

TEST(PlaneModel, DividesByAZeroOffTheCentre) {
  Random random(3);
  for (int round = 0; round < 300; ++round) {
    const ScopedPrecision scope(random.between(60, 120));
    const long degree = random.between(1, 8);
    const auto direction = static_cast<std::size_t>(round % 2);
    const Real root = testing::random_point(random, -0.8, 0.8);
    const Modelled f = random_function(random, degree, 0.125);
    const PlaneModel multiple = f.model * PlaneModel::linear(direction, -root, 1, degree);
    const Modelled quotient{multiple.divided(direction, root), f.at};
    ASSERT_TRUE(holds_values(quotient, random)) << round;
    ASSERT_FALSE(multiple.remainder() * Bound(11) < quotient.model.remainder()) << round;
  }
}

TEST(PlaneModel, KeepsFromZeroWhatNoDiscDoes) {
  const ScopedPrecision scope(100);
  const auto square_of_line = [](double slope) {
    return pow(PlaneModel::linear(0, 1, Real::chosen(slope), 14), 2) *
           PlaneModel::linear(1, 1, half(half(1)), 14);
  };
  const PlaneModel clear = square_of_line(0.5);
  EXPECT_FALSE(clear.range().diameter().is_nonzero());
  EXPECT_EQ(clear.sign(), 1);
  EXPECT_EQ((-clear).sign(), -1);
  // The root is (1 + z/2) √(1 + w/4).
  EXPECT_TRUE(testing::encloses(clear.power(Rational(1, 2)).at({1, 1}), 3 * sqrt(Real(5)) / 4, 8));
  EXPECT_FALSE((-clear).power(Rational(1, 2)).is_finite());
  EXPECT_FALSE((-clear).logarithm().is_finite());

  const PlaneModel with_zero = square_of_line(1.0001);
  EXPECT_EQ(with_zero.sign(), std::nullopt);
  EXPECT_FALSE(with_zero.inverse().is_finite());
  EXPECT_FALSE(with_zero.power(Rational(1, 2)).is_finite());
  EXPECT_FALSE(with_zero.logarithm().is_finite());
}

}  // namespace
}  // namespace sphtri
