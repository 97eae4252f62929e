#include "sphtri/functions/hypergeometric.hpp"

#include <array>

#include "sphtri/evaluate/disc_scope.hpp"
#include "sphtri/formula/print.hpp"
#include "sphtri/runtime/errors.hpp"
#include "support/discs.hpp"
#include "support/values.hpp"

#include SPHTRI_ARB_HEADER(acb_hypgeom.h)

namespace sphtri::testing {
namespace {

const Function& internal_entry(std::string_view name, std::size_t arity) {
  return static_cast<const Function&>(*find_signature(name, arity));
}

Real hyp2f1_of(const Number& a, const Number& b, const Number& c, const Number& z) {
  const std::array arguments = {&a, &b, &c, &z};
  return internal_entry("hyp2f1", 4).value(arguments).ball();
}

/// Arb's own function, at a precision so high that it needs no quadrature.
Complex arbs_hyp2f1(const Real& a, const Real& b, const Real& c, const Real& z) {
  const ScopedPrecision scope(1200);
  Complex result;
  acb_hypgeom_2f1(result.raw(), Complex(a).raw(), Complex(b).raw(), Complex(c).raw(), Complex(z).raw(), 0,
                  precision());
  return result;
}

// The balls hold an integer difference, and the truth lies at their edge.
TEST(Hyp2f1, EnclosesTightlyWhereADifferenceIsNearlyAnInteger) {
  Random random(21);
  for (int round = 0; round < 200; ++round) {
    const ScopedPrecision exact(1200);
    const Bits bits = random.between(80, 250);
    const Bits far = random.between(3, round % 4 == 0 ? 60 : 8);
    const bool near_one = round % 2 == 0;
    const Real z =
        near_one ? 1 - ldexp(random_point(random, 1, 2), -far) : -ldexp(random_point(random, 1, 2), far);
    const Real b = random_point(random, -3, 3);
    const Real c = random_point(random, -2, 5);
    const Real degenerate = (near_one ? c - b : b) + random.between(-3, 3);
    const Bound offset = ldexp(Bound(1), -bits + (round % 3 == 0 ? 40 : 0));
    const Real truth = arbs_hyp2f1(degenerate + Real(offset), b, c, z).real();

    const ScopedPrecision scope(bits);
    const Real value = hyp2f1_of(degenerate.widened(offset), b, c, z);
    ASSERT_TRUE(encloses(value, truth, -offset.log2() - 32)) << round;
    ASSERT_TRUE(value.contains(truth)) << round;
  }
}

TEST(Hyp2f1, NeedsNoExtraPrecisionForParametersAnIntegerApart) {
  for (const Equality& equality : std::initializer_list<Equality>{
           {"hyp2f1(sqrt(2), sqrt(2) + 1, sqrt(2) + 1, -30)", "31^-sqrt(2)"},
           {"hyp2f1(sqrt(2), sqrt(2) + 1, 5, -30)", "31^-sqrt(2)*hyp2f1(sqrt(2), 4 - sqrt(2), 5, 30/31)"},
           {"hyp2f1(sqrt(2)^2/2, 1, 2, -1e100)", "log(1 + 1e100)/1e100"},
           {"hyp2f1(sqrt(2)^2/2, 1, 2, 1 - 1e-5)", "log(1e5)/(1 - 1e-5)"},
           {"hyp2f1(sqrt(2)^2/4, 1/2, 1, 0.99)", "2/pi*ellipk(0.99)"}}) {
    EXPECT_TRUE(holds(equality, 1000, 40));
  }
}

TEST(Hyp2f1, TakesLargeParametersAnIntegerApart) {
  // The digits are those of release 1.0, which integrates Euler's integral.
  EXPECT_EQ(digits_of("hyp2f1(1000*sqrt(2), 1000*sqrt(2) + 50, 5000, -30)", 12), "5.76682467513e-1165");
}

TEST(Hyp2f1, SumsAtOne) {
  EXPECT_TRUE(holds({"hyp2f1(1/2, 1/2, 3/2, 1)", "pi/2"}, 200));
  EXPECT_EQ(digits_of("hyp2f1(3, -5/2, 1, 1)", 3), "0");
  EXPECT_THROW(digits_of("hyp2f1(1, 1, 1, 1)", 5), DomainError);
}

TEST(Hyp2f1, BeyondOneIsRealOrUndefinedAsArbsComplexValueIs) {
  Random random(22);
  int real = 0;
  for (int round = 0; round < 300; ++round) {
    const auto parameter = [&] {
      return Rational(random.between(1, 12) - (round % 3 == 0 ? 6 : 0), round % 2 + 1);
    };
    const Rational a = parameter();
    const Rational b = parameter();
    const Rational c(random.between(1, 8), 2);
    const Real z = random_point(random, 1, 6);
    const ScopedPrecision scope(200);
    const Complex truth = arbs_hyp2f1(Real(a), Real(b), Real(c), z);
    if (truth.imaginary().is_nonzero()) {
      ASSERT_THROW(hyp2f1_of(a, b, c, z), DomainError) << round;
    } else {
      ASSERT_TRUE(encloses(hyp2f1_of(a, b, c, z), truth.real(), 150)) << round;
      ++real;
    }
  }
  EXPECT_GT(real, 50);
  EXPECT_LT(real, 250);
}

TEST(Hyp2f1, BeyondOneKeepsUndefinedAndUnsupportedApart) {
  EXPECT_EQ(digits_of("hyp2f1(1, 1, 1, 2)", 3), "-1.00");
  EXPECT_EQ(digits_of("hyp2f1(1/3, 2, 1/3, 3)", 3), "0.250");
  EXPECT_EQ(digits_of("hyp2f1(2, 1/2, 1, 2)", 3), "0");  // (1 − z/2)/(1 − z)^(3/2)
  EXPECT_TRUE(holds({"integral(hyp2f1(1, 1, 1, x), x, 2, 3)", "-log(2)"}, 100));
  EXPECT_THROW(digits_of("hyp2f1(sqrt(2), sqrt(2), 2*sqrt(2) - 2, 2)", 5), DomainError);
  EXPECT_THROW(digits_of("hyp2f1(1 + 1e-60*sqrt(2), 1, 1, 2)", 5), DomainError);
  try {
    value_at("hyp2f1(sqrt(2), 1, sqrt(8)/2, 2)", 600);
    FAIL();
  } catch (const Undecided& error) {
    EXPECT_TRUE(std::string(error.what()).starts_with("unsupported: "));
  }
}

/// The definition, term by term, for |w| ≤ 1/2 and small parameters.
Complex log_sum_definition(const Complex& a, const Complex& b, long n, const Complex& w) {
  const Complex one(1);
  const auto digamma = [](const Complex& x) { return Complex::of(acb_digamma, x); };
  Complex term(1 / Real::of(arb_fac_ui, static_cast<ulong>(n)));
  Complex bracket = digamma(a) + digamma(b) - digamma(one) - digamma(Complex(n + 1));
  Complex sum;
  for (long k = 0; k < 20 || -precision() < term.magnitude().log2(); ++k) {
    sum = sum + term * bracket;
    const Complex p = a + Complex(k);
    const Complex q = b + Complex(k);
    term = term * p * q * w * (Real(1) / ((k + 1) * (k + n + 1)));
    acb_get_mid(term.raw(), term.raw());  // boxes would grow with each rotation
    bracket = bracket + one / p + one / q - Complex(Real(1) / (k + 1) + Real(1) / (k + n + 1));
  }
  return sum;
}

TEST(Hyp2f1, TheLogarithmicSumHoldsItsSeriesOnDiscs) {
  Random random(23);
  const Function& entry = internal_entry("hyp2f1_log_sum", 4);
  for (int round = 0; round < 100; ++round) {
    const ScopedPrecision scope(40);
    const long n = random.between(0, 4);
    const Disc a = random_disc(random, 1, 3, round % 2 == 0 ? 0 : 0.01);
    const Disc b(random_point(random, -2, 3));
    const Disc w = random_disc(random, -0.1, 0.25, 0.25);
    const auto reference = [&](const Points& p) { return log_sum_definition(p[0], p[1], n, p[2]); };
    ASSERT_TRUE(is_image(entry.image(std::array{a, b, Disc(n), w}), {a, b, w}, reference, 100, random));
  }
  const Disc one(1);
  EXPECT_TRUE(logarithmic_sum(one, one, 0, Disc(0, ldexp(Bound(1), -1))).is_finite());
  EXPECT_FALSE(logarithmic_sum(one, one, 0, Disc(half(1), ldexp(Bound(1), -8))).is_finite());
  EXPECT_FALSE(logarithmic_sum(Disc(-2), one, 0, Disc()).is_finite());
  EXPECT_FALSE(logarithmic_sum(one, one, half(1), Disc()).is_finite());
}

// Whole and half-whole parameters reach every degenerate case.
TEST(Hyp2f1, TheFormulaNearOneEqualsTheCall) {
  Random random(24);
  int checked = 0;
  for (int round = 0; round < 400; ++round) {
    const auto parameter = [&] { return Rational(random.between(-6, 9), random.between(1, 3)); };
    const Rational a = parameter();
    const Rational b = parameter();
    const long whole = round < 2 ? (2 * round - 1) * most_integer_excess : random.between(-5, 5);
    const Rational excess = whole + Rational(round % 3 == 2 ? random.between(1, 5) : 0, 6);
    const Rational w =
        round % 7 == 0 ? Rational(1, 2) : Rational(1, random.between(2, 9)) / (1L << random.between(0, 12));
    const Expr whole_call = call("hyp2f1", {a, b, a + b + excess, 1 - w});
    const Expr formula = hyp2f1_near_one(whole_call, excess.to_long());
    Real truth;
    try {
      const ScopedPrecision scope(600);
      truth = evaluate(whole_call).ball();
    } catch (const DomainError&) {
      continue;
    }
    const ScopedPrecision scope(200);
    ASSERT_TRUE(encloses(evaluate(formula).ball(), truth, round < 2 ? 50 : 150)) << to_text(whole_call, 100);
    ++checked;
  }
  EXPECT_GT(checked, 300);
  EXPECT_THROW(hyp2f1_near_one(parse("hyp2f1(1, 1, 67, 1/2)"), 65), Undecided);
}

TEST(Hyp2f1, TheFormulaNearOneIsInPrimitives) {
  const Symbol x("x");
  const Bindings none;
  for (const auto& [text, excess] : {std::pair<const char*, std::optional<long>>{"hyp2f1(1, 1, 2, x)", 0},
                                     {"hyp2f1(3/2, 3/2, 2, x)", -1},
                                     {"hyp2f1(-2, 1, -3, x)", -2},
                                     {"hyp2f1(1/3, 1/2, 1, x)", std::nullopt}}) {
    const Expr whole_call = parse(text, {.any_variable = true});
    Scope constants(none);
    DiscScope discs(constants, x);
    discs.assign(Disc(Real(Rational(7, 8)), ldexp(Bound(1), -30)));
    const Real truth = evaluate(whole_call, {{x, Exact(Rational(7, 8))}}).ball();
    EXPECT_TRUE(encloses(discs.disc(hyp2f1_near_one(whole_call, excess)).diameter(), truth, 20)) << text;
  }
}

}  // namespace
}  // namespace sphtri::testing
