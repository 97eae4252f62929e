// Roots, exponentials, logarithms and hyperbolic functions, and the helpers of other entries.
#include <cmath>

#include "sphtri/functions/table.hpp"
#include "sphtri/runtime/errors.hpp"

#include SPHTRI_ARB_HEADER(arb_hypgeom.h)

namespace sphtri {
namespace {

Number square_root(const Number& x) {
  if (x.ball().is_negative()) throw DomainError("the argument is negative");
  if (!x.ball().is_nonnegative()) return Real::indeterminate();
  if (const auto root = x.rational() ? exact_root(*x.rational(), 2) : std::nullopt) return *root;
  return sqrt(x.ball());
}

Number logarithm(const Number& x) {
  if (x.is_zero()) throw DomainError("the argument is not positive", DomainError::Cause::pole);
  if (x.ball().is_nonpositive()) throw DomainError("the argument is not positive");
  if (!x.exact()) return log(x.ball());
  if (x.equals(Exact(1))) return 0;
  return certainly_less(x.ball(), half(1)) ? log(x.ball()) : Real::of(arb_log1p, (x - 1).ball());
}

/// f(x) for an f that grows like e^|x|, or like e^x if `one_sided`.
Number exponential(Real (*f)(const Real&), const Number& x, long at_zero, bool one_sided) {
  if (x.is_zero()) return at_zero;
  check_exponential_growth(one_sided ? x.ball() : abs(x.ball()));
  return f(x.ball());
}

Complex logarithm_on_box(const Complex& z) {
  Complex result;
  acb_log_analytic(result.raw(), z.raw(), 1, precision());
  return result;
}

Disc bounded_image(const Disc& size, const Disc& argument) {
  return ldexp(Bound(1), -1) < argument.magnitude() ? Disc::indeterminate() : Disc(0, size.magnitude());
}

/// |erfc′ z| = (2/√π) exp(y² − x²), and on a disc y² − x² is at most r² − c²/2, or −(|c| − r)² if |c| ≥ 2r.
Disc erfc_image(const Disc& z) {
  const Real c = abs(z.centre());
  const Real r(z.radius());
  const Real exponent = certainly_at_most(2 * r, c) ? -square(c - r) : square(r) - half(square(c));
  return {Real::of(arb_hypgeom_erfc, z.centre()), (2 / sqrt(Real::pi()) * r * exp(exponent)).magnitude()};
}

}  // namespace

std::vector<Function> elementary_functions() {
  return {

      {{.name = "sqrt", .definition = "x^(1/2)", .derivatives = {"1/(2*sqrt(x))"}},
       {.value = [](Arguments a) { return square_root(*a[0]); },
        .in_doubles = [](double u, double) { return std::sqrt(u); }}},
      {{.name = "abs", .derivatives = {"x/abs(x)"}},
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
      {{.name = "inf", .arity = 0, .internal = true},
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
      {{.name = "erfc", .derivatives = {"-2/sqrt(pi)*exp(-x^2)"}, .internal = true},
       {.value = [](Arguments a) { return Number(Real::of(arb_hypgeom_erfc, a[0]->ball())); },
        .image = [](Discs a) { return erfc_image(a[0]); }}},
      {{.name = "exp", .derivatives = {"exp(x)"}},
       {.value = [](Arguments a) { return exponential(exp, *a[0], 1, true); },
        .image = [](Discs a) { return exp(a[0]); },
        .on_box = [](const Complex& z) { return Complex::of(acb_exp, z); },
        .series = Series::of<arb_poly_exp_series>,
        .in_doubles = [](double u, double) { return std::exp(u); },
        .primitive = Primitive::exponential}},
      {{.name = "log", .derivatives = {"1/x"}},
       {.value = [](Arguments a) { return logarithm(*a[0]); },
        .image = [](Discs a) { return log(a[0]); },
        .on_box = logarithm_on_box,
        .series = Series::of<arb_poly_log_series>,
        .in_doubles = [](double u, double) { return std::log(u); },
        .primitive = Primitive::logarithm}},
      {{.name = "sinh", .definition = "(exp(x) - exp(-x))/2", .derivatives = {"cosh(x)"}},
       {.value = [](Arguments a) { return exponential(sinh, *a[0], 0, false); }}},
      {{.name = "cosh", .definition = "(exp(x) + exp(-x))/2", .derivatives = {"sinh(x)"}},
       {.value = [](Arguments a) { return exponential(cosh, *a[0], 1, false); }}},
      {{.name = "tanh",
        .definition = "prefer(x < 0, 2/(1 + exp(-2*x)) - 1, 1 - 2/(1 + exp(2*x)))",
        .derivatives = {"1/cosh(x)^2"}},
       {.value =
            [](Arguments a) { return a[0]->is_zero() ? Number(0) : Number(Real::of(arb_tanh, a[0]->ball())); },
        .for_proofs = "sinh(x)/cosh(x)"}},
  };
}

}  // namespace sphtri
