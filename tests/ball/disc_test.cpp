#include "sphtri/ball/disc.hpp"

#include <gtest/gtest.h>

#include "sphtri/runtime/random.hpp"

namespace sphtri {
namespace {

TEST(Disc, ImagesContainArbsValuesOnTheRim) {
  using Reference = Complex (*)(const Complex&);
  struct Case {
    Disc (*image)(const Disc&);
    Reference reference;
  };
  const Case functions[] = {
      {[](const Disc& z) { return exp(z); }, [](const Complex& z) { return Complex::of(acb_exp, z); }},
      {log, [](const Complex& z) { return Complex::of(acb_log, z); }},
      {sin, [](const Complex& z) { return Complex::of(acb_sin, z); }},
      {cos, [](const Complex& z) { return Complex::of(acb_cos, z); }},
      {atan, [](const Complex& z) { return Complex::of(acb_atan, z); }},
      {[](const Disc& z) { return pow(z, Rational(-7, 3)); },
       [](const Complex& z) { return Complex::of(acb_pow, z, Complex(Real(Rational(-7, 3)))); }},
      {[](const Disc& z) { return pow(z, 5); },
       [](const Complex& z) { return Complex::of(acb_pow, z, Complex(5)); }},
      {[](const Disc& z) { return inverse(Disc(1) + exp(z * z)); },
       [](const Complex& z) { return Complex(1) / (Complex(1) + Complex::of(acb_exp, z * z)); }}};
  Random random(2);
  for (const auto& [image, reference] : functions) {
    int finite = 0;
    for (int trial = 0; trial < 600; ++trial) {
      const Real centre = Real::chosen(8 * random.uniform() - 3);
      const Bound radius = Real::chosen(3 * random.uniform() * random.uniform()).magnitude();
      const Disc values = image(Disc(centre, radius));
      if (!values.is_finite()) continue;
      ++finite;
      const SineCosine direction = sin_cos(Real::pi() * random.between(0, 15) / 8);
      const Complex z = Complex(centre) + Complex(direction.cos, direction.sin) * Real(radius);
      const Complex offset = reference(z) - Complex(values.centre());
      ASSERT_FALSE(
          certainly_less(square(Real(values.radius())), square(offset.real()) + square(offset.imaginary())));
    }
    EXPECT_GT(finite, 150);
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
}  // namespace sphtri
