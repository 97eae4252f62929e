#include "sphtri/ball/disc.hpp"

#include "support/discs.hpp"

namespace sphtri::testing {
namespace {

template <auto Function>
Complex arbs(const Points& z) {
  return Complex::of(Function, z[0]);
}

Disc reciprocal(const Disc& z) { return inverse(z); }

struct DiscCase {
  Disc (*image)(const Disc&);
  Complex (*reference)(const Points&);
  /// Centres lie in (low, high).
  double low;
  double high;
  double most_radius;
  long slack;
};

TEST(Disc, FunctionsHoldArbsValuesTightly) {
  const DiscCase cases[] = {{[](const Disc& z) { return exp(z); }, arbs<acb_exp>, -9, 9, 8, 2},
                            {log, arbs<acb_log>, 1, 3, 0.999, 2},
                            {reciprocal, arbs<acb_inv>, 1, 3, 0.999, 2},
                            {reciprocal, arbs<acb_inv>, -3, -1, 0.999, 2},
                            {sin, arbs<acb_sin>, -9, 9, 1.5, 3},
                            {cos, arbs<acb_cos>, -9, 9, 1.5, 3},
                            {atan, arbs<acb_atan>, -3, 3, 0.8, 8},
                            {abs, [](const Points& z) { return Complex() - z[0]; }, -3, -1, 0.999, 2}};
  Random random(2);
  for (const DiscCase& c : cases) {
    for (int round = 0; round < 300; ++round) {
      const ScopedPrecision scope(random.between(40, 120));
      const Disc z = random_disc(random, c.low, c.high, c.most_radius);
      ASSERT_TRUE(is_image(c.image(z), {z}, c.reference, c.slack, random)) << &c - cases;
    }
  }
}

TEST(Disc, PowersHoldArbsValuesTightly) {
  Random random(3);
  for (int round = 0; round < 600; ++round) {
    const bool is_large = round % 5 == 0;
    const Rational exponent(random.between(-9, 9) * (is_large ? 101 : 1), random.between(1, 4));
    const Disc positive = random_disc(random, 1, 3, is_large ? 0.001 : 0.5);
    const Disc z = exponent.is_integer() && round % 2 == 0 ? -positive : positive;
    const auto reference = [&](const Points& p) { return Complex::of(acb_pow, p[0], Complex(Real(exponent))); };
    ASSERT_TRUE(is_image(pow(z, exponent), {z}, reference, 8, random)) << exponent.to_string();
  }
}

TEST(Disc, ArithmeticHoldsArbsValuesTightly) {
  Random random(4);
  for (int round = 0; round < 500; ++round) {
    const Disc a = random_disc(random, -3, 3, 4);
    const Disc b = random_disc(random, 1, 3, 0.9);
    ASSERT_TRUE(is_image(a + b, {a, b}, [](const Points& z) { return z[0] + z[1]; }, 2, random));
    ASSERT_TRUE(is_image(a - b, {a, -b}, [](const Points& z) { return z[0] + z[1]; }, 2, random));
    const Disc signed_b = a.centre().is_negative() ? -b : b;  // so that the real ends reach the extreme
    ASSERT_TRUE(is_image(a * signed_b, {a, signed_b}, [](const Points& z) { return z[0] * z[1]; }, 2, random));
    ASSERT_TRUE(is_image(
        a / signed_b, {a, -signed_b}, [](const Points& z) { return (Complex() - z[0]) / z[1]; }, 3, random));
    const Disc around_box(a.box());
    ASSERT_TRUE(is_image(around_box, {a}, [](const Points& z) { return z[0]; }, 2, random));
    ASSERT_TRUE(certainly_at_most(sqrt(Real(2)) * Real(a.radius()), Real(around_box.radius())));
  }
}

// These divisors have discs that contain 0, so only their lower bounds keep the quotients finite.
TEST(Disc, LowerBoundsSurviveSumsAndProducts) {
  Random random(5);
  for (int round = 0; round < 300; ++round) {
    const Disc z(random_point(random, 4, 6), random_point(random, 1, 3).magnitude());
    const Disc growth = exp(z);
    ASSERT_TRUE(growth.diameter().contains(0));
    const auto reference = [](const Points& p) {
      const Complex e = Complex::of(acb_exp, p[0]);
      return Complex(1) / ((e - Complex(2)) * e);
    };
    ASSERT_TRUE(is_image(inverse((growth - Disc(2)) * growth), {z}, reference, 2, random));
    ASSERT_TRUE(is_image(inverse(inverse(growth)), {z}, arbs<acb_exp>, 2, random));
    ASSERT_FALSE(inverse(convex_hull(growth)).is_finite());
  }
}

TEST(Disc, IsNotFiniteOnACutOrAPole) {
  const Disc across_zero(1, Bound(2));
  EXPECT_FALSE(log(across_zero).is_finite());
  EXPECT_FALSE(pow(across_zero, Rational(1, 2)).is_finite());
  EXPECT_FALSE(inverse(across_zero).is_finite());
  EXPECT_FALSE(abs(across_zero).is_finite());
  EXPECT_FALSE(atan(across_zero).is_finite());
  EXPECT_FALSE((Disc(0) * log(across_zero)).is_finite());
}

}  // namespace
}  // namespace sphtri::testing
