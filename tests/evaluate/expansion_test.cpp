// Scales and expansions at complex points of their cones, against Arb's functions of L = log(1/t).
#include <fmt/format.h>

#include "sphtri/evaluate/box_scope.hpp"
#include "sphtri/evaluate/expansion_scope.hpp"
#include "sphtri/evaluate/isolated_zero.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/runtime/random.hpp"
#include "support/values.hpp"

#include SPHTRI_ARB_HEADER(acb_elliptic.h)

namespace sphtri::testing {
namespace {

Complex c_exp(const Complex& z) { return Complex::of(acb_exp, z); }
Complex c_log(const Complex& z) { return Complex::of(acb_log, z); }
Complex c_sin(const Complex& z) { return Complex::of(acb_sin, z); }
Complex c_pow(const Complex& z, const Rational& p) { return Complex::of(acb_pow, z, Complex(Real(p))); }

Complex scale_at(const Scale& scale, const Complex& l) {
  Complex logarithm = l * scale.powers[0].value().diameter() + c_log(l) * scale.powers[1].value().diameter();
  if (!scale.powers[2].is_zero()) logarithm = logarithm + c_log(c_log(l)) * scale.powers[2].value().diameter();
  for (const Term& term : scale.exponent)
    logarithm = logarithm + scale_at(term.scale, l) * term.coefficient.value().diameter();
  return c_exp(logarithm);
}

Cone random_cone(Random& random, bool may_wind) {
  const long shape = random.between(0, may_wind ? 2 : 1);
  const Real depth = Real::chosen(1.5 + 2 * random.uniform());
  if (shape == 0) return {depth};
  return {depth, Real::chosen((shape == 1 ? 0.6 : 4) * random.uniform()),
          Real::chosen(shape == 1 ? 0 : 2 * random.uniform())};
}

/// On the border or inside, so far beyond the depth.
Complex point_of(const Cone& cone, const Real& beyond, Random& random) {
  const Real across = Real::chosen(random.between(0, 1) == 0 ? 1 : 2 * random.uniform() - 1);
  return Complex(cone.depth + beyond, (cone.angle + cone.slope * beyond) * across);
}

TEST(Scales, StayBelowTheirBoundsAndComeNearThem) {
  Random random(51);
  const ScopedPrecision bits(128);
  int sharp = 0;
  for (int round = 0; round < 400; ++round) {
    const auto fraction = [&](long least, long most) {
      return Rational(random.between(4 * least, 4 * most), 4);
    };
    const bool has_exponent = round % 2 == 0;
    const Cone cone = random_cone(random, !has_exponent);
    Scale scale{
        {has_exponent ? fraction(-3, 5) : fraction(-2, 0) - Rational(1, 8), fraction(-3, 3), fraction(-1, 1)}};
    if (has_exponent) {
      scale.exponent = {{-fraction(1, 2), Scale{{1, fraction(0, 1)}}},
                        {fraction(1, 2), Scale::of_level(0, Rational(1, 2))}};
    }
    const Bound size = size_on(scale, cone);
    const Bound mass = mass_on(scale, cone);
    ASSERT_TRUE(size.is_finite() && mass.is_finite()) << round;
    Bound largest;
    Real lower_sum;  // of a falling majorant, which is at least the size at the far end of each step
    const Real step = ldexp(Real(1), has_exponent ? -3 : -1);
    for (int k = 0; k < 60; ++k) {
      const Bound value = scale_at(scale, point_of(cone, step * k, random)).magnitude();
      largest = std::max(largest, value);
      if (k > 0) lower_sum += Real(value) * step;
    }
    ASSERT_FALSE(certainly_less(Real(size) * 1001, Real(largest) * 1000)) << round;
    ASSERT_TRUE(certainly_less(lower_sum, Real(mass))) << round;
    if (size < ldexp(largest, 10)) ++sharp;
  }
  EXPECT_GT(sharp, 300);
}

struct Expanded {
  const char* formula;
  bool may_wind;
  /// From t and L.
  Complex (*truth)(const Complex&, const Complex&);
};

TEST(Expansions, HoldTheFunctionOnTheirConesWithARestOfTheRightSize) {
  const std::array<Expanded, 9> cases = {{
      {"(1 - sin(x)/x)/x^2", true,
       [](const Complex& t, const Complex&) { return (Complex(1) - c_sin(t) / t) / (t * t); }},
      {"x^x", true, [](const Complex& t, const Complex& l) { return c_exp(Complex() - t * l); }},
      {"log(sin(x))*x^(1/3)", true,
       [](const Complex& t, const Complex& l) {
         return (c_log(c_sin(t) / t) - l) * c_exp(l * Real(Rational(-1, 3)));
       }},
      {"sqrt(1/4 - log(x))/(1 + x)", true,
       [](const Complex& t, const Complex& l) {
         return c_pow(l + Complex(Real(Rational(1, 4))), Rational(1, 2)) / (Complex(1) + t);
       }},
      {"log(-log(x))*atan(1/x)", true,
       [](const Complex& t, const Complex& l) {
         return c_log(l) * (Complex(half(Real::pi())) - Complex::of(acb_atan, t));
       }},
      {"1/(exp(1/x) - 1)", false,
       [](const Complex& t, const Complex&) { return Complex(1) / (c_exp(Complex(1) / t) - Complex(1)); }},
      {"gamma(1/x)*x^(1/x)", false,
       [](const Complex& t, const Complex& l) {
         return Complex::of(acb_gamma, Complex(1) / t) * c_exp(Complex() - l / t);
       }},
      {"ellipk(1 - x) + 3*ellipe(1 - x)", false,
       [](const Complex& t, const Complex&) {
         return Complex::of(acb_elliptic_k, Complex(1) - t) + Complex::of(acb_elliptic_e, Complex(1) - t) * 3;
       }},
      {"sin(1/x + 1)*exp(-2/x)", false,
       [](const Complex& t, const Complex&) {
         return c_sin(Complex(1) / t + Complex(1)) * c_exp(Complex(-2) / t);
       }},
  }};
  Random random(52);
  const ScopedPrecision bits(256);
  const Bindings none;
  int expanded = 0;
  int sharp = 0;
  for (std::size_t round = 0; round < 450; ++round) {
    const Expanded& chosen = cases.at(round % cases.size());
    const Cone cone = random_cone(random, chosen.may_wind);
    Scope scope(none);
    Constants constants(scope, nullptr);
    ExpansionScope near(scope, nullptr, constants, {Symbol("x"), 0, 1}, cone,
                        static_cast<std::size_t>(random.between(2, 6)));
    Expansion whole;
    try {
      whole = near.expansion(lower(parse(chosen.formula, {.any_variable = true})));
    } catch (const NoExpansion&) {
      continue;
    }
    ++expanded;
    Bound largest;
    for (int sample = 0; sample < 6; ++sample) {
      const Complex l = point_of(cone, half(Real(sample / 2)), random);
      // The rest can be exp(−1/t) of the function.
      const ScopedPrecision enough(2048);
      Complex rest = chosen.truth(c_exp(Complex() - l), l);
      for (const Term& term : whole.terms)
        rest = rest - scale_at(term.scale, l) * term.coefficient.value().diameter();
      const Complex factor = rest / scale_at(whole.rest.scale, l);
      ASSERT_TRUE((factor - Complex(whole.rest.factor.centre())).magnitude() < whole.rest.factor.radius())
          << chosen.formula << " in round " << round;
      largest = std::max(largest, factor.magnitude());
    }
    if (whole.rest.factor.magnitude() < ldexp(largest, 10)) ++sharp;
  }
  EXPECT_GT(expanded, 400);
  EXPECT_GT(sharp, 300);
}

TEST(Boxes, HoldThePrincipalValuesAndFailOnCuts) {
  Random random(53);
  const ScopedPrecision bits(128);
  const Bindings none;
  Scope constants(none);
  const auto on_box = [&](const char* text, const Complex& x) {
    return BoxScope(constants, Symbol("x")).value(lower(parse(text, {.any_variable = true})), x);
  };
  const Real spread = Real::within(ldexp(Bound(1), -12));
  for (int round = 0; round < 300; ++round) {
    const Complex z(Real::chosen(4 * random.uniform() - 2), Real::chosen(0.1 + 0.8 * random.uniform()));
    const Complex box = on_box("log(x)*atan(x)/sqrt(x) + ellipk(x)*x^pi",
                               z + Complex(spread + spread.upper(), spread + spread.lower()));
    const Complex truth = c_log(z) * Complex::of(acb_atan, z) / c_pow(z, Rational(1, 2)) +
                          Complex::of(acb_elliptic_k, z) * Complex::of(acb_pow, z, Complex(Real::pi()));
    ASSERT_TRUE(acb_overlaps(box.raw(), truth.raw()) != 0 && (box - truth).magnitude() < Bound(1)) << round;
  }
  for (const char* text :
       {"log(x - 3)", "(x - 3)^(1/3)", "ellipk(x)", "0*(1/(x - 2))", "abs(x - 2)", "if(x < 2, 1, 2)"}) {
    EXPECT_FALSE(on_box(text, Complex(2 + spread, spread)).is_finite()) << text;
  }
  EXPECT_FALSE(on_box("atan(x)", Complex(spread, 2 + spread)).is_finite());
}

TEST(IsolatedZeros, AreEnclosedAsCloselyAsAsked) {
  Random random(54);
  const Bindings none;
  const Symbol x("x");
  for (int round = 0; round < 300; ++round) {
    const std::string c = fmt::format("{}/100", random.between(101, 700));
    const ScopedPrecision bits(64);
    Scope constants(none);
    const std::optional<IsolatedZero> zero =
        isolate_zero(parse("exp(x) - " + c, {.any_variable = true}), x, Real(1).widened(Bound(1)), constants);
    ASSERT_TRUE(zero);
    const Bits wanted = random.between(64, 2000);
    const ScopedPrecision more(wanted);
    ASSERT_TRUE(encloses(Scope(constants, *zero).value(variable(x)).ball(),
                         value_at("log(" + c + ")", 2 * wanted), wanted - 10));
  }
  for (const char* text : {"x^2 - 1/4", "1/x", "x^3 - x/4", "if(x < 0, x - 1, x + 1)"}) {
    Scope constants(none);
    EXPECT_FALSE(isolate_zero(parse(text, {.any_variable = true}), x, Real::within(Bound(1)), constants))
        << text;
  }
}

}  // namespace
}  // namespace sphtri::testing
