// Constants, roots, exponentials and logarithms, and the helpers of other entries.
#include <cmath>

#include "sphtri/functions/arguments.hpp"
#include "sphtri/functions/table.hpp"

namespace sphtri {
namespace {

Number square_root(const Number& x) {
  if (x.ball().is_negative()) throw DomainError("the argument is negative");
  if (!x.ball().is_nonnegative()) return Real::indeterminate();
  if (const auto root = x.rational() ? exact_root(*x.rational(), 2) : std::nullopt) return *root;
  return sqrt(x.ball());
}

Number logarithm(const Number& x) {
  if (!require_positive(x)) return Real::indeterminate();
  if (!x.exact()) return log(x.ball());
  if (x.equals(Exact(1))) return 0;
  return certainly_less(x.ball(), half(1)) ? log(x.ball()) : Real::of(arb_log1p, (x - 1).ball());
}

Number exponential(void (*f)(arb_ptr, arb_srcptr, slong), const Number& x, long at_zero) {
  if (x.is_zero()) return at_zero;
  check_exponential_growth(x.ball());
  return Real::of(f, x.ball());
}

Complex logarithm_on_box(const Complex& z) {
  Complex result;
  acb_log_analytic(result.raw(), z.raw(), 1, precision());
  return result;
}

Disc bounded_image(const Disc& size, const Disc& argument) {
  return ldexp(Bound(1), -1) < argument.magnitude() ? Disc::indeterminate() : Disc(0, size.magnitude());
}

/// log x/log base, which is exact at the powers of the base.
Number logarithm_to_base(const Number& x, const Number& base) {
  Number quotient = logarithm(x) / logarithm(base);
  if (!x.rational() || !base.rational() || !is_moderate(quotient.ball() / 100)) return quotient;
  const long nearest = arf_get_si(arb_midref(quotient.ball().raw()), ARF_RND_NEAR);
  const bool may_be_power = quotient.ball().contains(nearest) &&
                            std::abs(nearest) * (base.rational()->height() - 1) <= x.rational()->height();
  return may_be_power && pow(*base.rational(), nearest) == *x.rational() ? Number(nearest) : quotient;
}

Number logarithm_of_one_plus(const Number& x) {
  return x.exact() || !certainly_less(-1, x.ball()) ? logarithm(1 + x) : Real::of(arb_log1p, x.ball());
}

}  // namespace

std::vector<Function> elementary_functions() {
  return {

      {{.name = "e", .arity = 0, .definition = "exp(1)", .about = {"The base of natural logarithms"}}, {}},
      {{.name = "euler", .arity = 0, .about = {"Euler's constant", "", "γ"}},
       {.value = [](Arguments) { return Number(Real::of(arb_const_euler)); }, .facts = {.domain = {"1"}}}},
      {{.name = "catalan", .arity = 0, .about = {"Catalan's constant", "", "G"}},
       {.value = [](Arguments) { return Number(Real::of(arb_const_catalan)); }, .facts = {.domain = {"1"}}}},
      {{.name = "cbrt", .definition = "if(x < 0, -(-x)^(1/3), x^(1/3))", .about = {"The real cube root"}}, {}},
      {{.name = "hypot", .arity = 2, .definition = "sqrt(x^2 + y^2)", .about = {"sqrt(x^2 + y^2)", "x, y"}},
       {.in_doubles = [](double u, double v) { return std::hypot(u, v); }}},
      {{.name = "sqrt",
        .definition = "x^(1/2)",
        .derivatives = {"1/(2*sqrt(x))"},
        .about = {"The square root"}},
       {.value = [](Arguments a) { return square_root(*a[0]); },
        .in_doubles = [](double u, double) { return std::sqrt(u); }}},
      {{.name = "abs", .derivatives = {"x/abs(x)"}, .about = {"The absolute value"}},
       {.value =
            [](Arguments a) {
              return a[0]->ball().is_negative() ? -*a[0] : a[0]->exact() ? *a[0] : abs(a[0]->ball());
            },
        .image = [](Discs a) { return abs(a[0]); },
        .on_box =
            [](const Complex& z) {
              return z.real().is_nonzero() ? z * (z.real().is_positive() ? 1 : -1)
                                           : Complex(Real::indeterminate());
            },
        .in_doubles = [](double u, double) { return std::abs(u); },
        .primitive = Primitive::absolute_value}},
      {{.name = "inf", .arity = 0, .internal = true, .about = {"", "", "∞"}},
       {.value = [](Arguments) { return Number(Real::infinity()); }}},
      // Some function with values from x to y, defined where z is.
      {{.name = "between", .arity = 3, .internal = true},
       {.value = [](Arguments a) { return Number(hull(a[0]->ball(), a[1]->ball())); },
        .primitive = Primitive::remainder}},
      // Some function that is analytic, and at most x in size, where |y| ≤ 1/2.
      {{.name = "bounded", .arity = 2, .internal = true},
       {.value =
            [](Arguments a) {
              return Number(bounded_image(Disc(a[0]->ball()), Disc(a[1]->ball())).diameter());
            },
        .image = [](Discs a) { return bounded_image(a[0], a[1]); },
        .primitive = Primitive::remainder}},
      {{.name = "exp", .derivatives = {"exp(x)"}, .about = {"The exponential"}},
       {.value = [](Arguments a) { return exponential(arb_exp, *a[0], 1); },
        .image = [](Discs a) { return exp(a[0]); },
        .on_box = [](const Complex& z) { return Complex::of(acb_exp, z); },
        .series = Series::of<arb_poly_exp_series>,
        .in_doubles = [](double u, double) { return std::exp(u); },
        .primitive = Primitive::exponential}},
      {{.name = "log", .derivatives = {"1/x"}, .about = {"The natural logarithm"}},
       {.value = [](Arguments a) { return logarithm(*a[0]); },
        .image = [](Discs a) { return log(a[0]); },
        .on_box = logarithm_on_box,
        .series = Series::of<arb_poly_log_series>,
        .in_doubles = [](double u, double) { return std::log(u); },
        .primitive = Primitive::logarithm}},
      {{.name = "log",
        .arity = 2,
        .definition = "log(x)/log(y)",
        .about = {"The logarithm to the base b", "x, b"}},
       {.value = [](Arguments a) { return logarithm_to_base(*a[0], *a[1]); }}},
      {{.name = "log10", .definition = "log(x, 10)", .about = {"The common logarithm", "x", "log₁₀"}},
       {.in_doubles = [](double u, double) { return std::log10(u); }}},
      {{.name = "log2", .definition = "log(x, 2)", .about = {"The binary logarithm", "x", "log₂"}},
       {.in_doubles = [](double u, double) { return std::log2(u); }}},
      {{.name = "log1p", .definition = "log(1 + x)", .about = {"log(1 + x)"}},
       {.value = [](Arguments a) { return logarithm_of_one_plus(*a[0]); },
        .in_doubles = [](double u, double) { return std::log1p(u); }}},
      {{.name = "expm1", .definition = "exp(x) - 1", .about = {"exp(x) - 1"}},
       {.value = [](Arguments a) { return exponential(arb_expm1, *a[0], 0); },
        .in_doubles = [](double u, double) { return std::expm1(u); }}},
  };
}

}  // namespace sphtri
