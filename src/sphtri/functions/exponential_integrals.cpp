// The exponential, sine and cosine integrals, and the incomplete gamma and beta functions.
#include <array>

#include "sphtri/functions/arguments.hpp"
#include "sphtri/functions/asymptotic_series.hpp"

#include SPHTRI_ARB_HEADER(acb_hypgeom.h)
#include SPHTRI_ARB_HEADER(arb_hypgeom.h)

namespace sphtri {
namespace {

/// E_s(x) = ∫ exp(−xt) t^−s dt from 1 on, for x > 0.
Real exponential_integral(const Number& s, const Number& x) {
  return exp(-x.ball()) / x.ball() * scaled_tricomi(1, s, x);
}

Number exponential_integral_value(const Number& s, const Number& x) {
  if (!require_moderate(s) || !require_within_reach(x)) return Real::indeterminate();
  if (x.is_zero() && (s - 1).ball().is_positive()) return 1 / (s - 1);
  if (x.is_zero() && !(s - 1).ball().is_nonpositive()) return Real::indeterminate();
  if (x.ball().is_negative() && is_nonpositive_integer(s)) {  // exp(−x) times a polynomial in 1/x
    check_exponential_growth(-x.ball());
    Number sum = 1 / x;
    for (long k = 1; k <= -*s.rational()->to_long(); ++k) sum = (1 + k * sum) / x;
    return sum * exp(-x.ball());
  }
  if (!x.ball().is_positive() && !x.is_zero() && may_be_nonpositive_integer(s.ball()) &&
      (!s.exact() || is_integer(s)))
    return Real::indeterminate();
  return require_positive(x) ? exponential_integral(s, x) : Real::indeterminate();
}

/// The Taylor terms of that integral toward smaller s and x are positive.
Disc exponential_integral_image(Discs z) {
  if (!z[1].diameter().is_positive() || !is_within_reach(z[1].diameter())) return Disc::indeterminate();
  const Real value = exponential_integral(z[0].centre(), z[1].centre());
  return {value, (exponential_integral(z[0].diameter().lower(), z[1].diameter().lower()) - value).magnitude()};
}

/// DLMF 8.19.10; for a natural order, 6.6.2 and the recurrence 8.19.12.
Expr exponential_integral_near_zero(const Expr& call, const IntegerTest& integer_value) {
  constexpr long highest_order = 64;
  const std::optional<long> n = integer_value(call[0]);
  if (!n || *n <= 0) return instantiate("y^(x - 1)*gamma(1 - x) - hyp1f1(1 - x, 2 - x, -y)/(1 - x)", call);
  if (*n > highest_order) return {};
  Expr lower_order = instantiate("entire_ei(y) - euler - log(y)", call);
  for (int k = 1; k < *n; ++k) lower_order = (instantiate("exp(-y)", call) - call[1] * lower_order) / k;
  return lower_order;
}

/// Ein z = ∫ (1 − e^−t)/t dt from 0, or Cin z = ∫ (1 − cos t)/t dt.
template <bool IsCosine>
Complex entire_part(const Complex& z) {
  if (!is_moderate(Real(z.magnitude()))) return Complex(Real::indeterminate());
  const std::array upper = {Complex(1), Complex(1)};
  const std::array lower = {Complex(2), Complex(2), Complex(IsCosine ? half(3) : 1), Complex(1)};
  const Complex factor = IsCosine ? ldexp(z * z, -2) : z;
  Complex sum;
  acb_hypgeom_pfq_direct(sum.raw(), upper[0].raw(), 2, lower[0].raw(), IsCosine ? 4 : 3,
                         (Complex() - factor).raw(), -1, precision());
  return factor * sum;
}

template <bool IsCosine>
Function entire_part_entry(const char* name, std::string_view slope) {
  return {{.name = name, .derivatives = {slope}, .internal = true},
          {.value =
               [](Arguments a) {
                 return a[0]->is_zero() ? Number(0) : entire_part<IsCosine>(Complex(a[0]->ball())).real();
               },
           .image = [](Discs a) { return Disc(entire_part<IsCosine>(a[0].box())); }}};
}

/// From the value at the centre, and a disc that holds the derivative.
template <auto Function>
Disc image_by_slope(const Disc& z, const Disc& slope) {
  if (!slope.is_finite() || !is_within_reach(z.diameter())) return Disc::indeterminate();
  return {Real::of(Function, z.centre()), z.radius() * slope.magnitude()};
}

Number ei_value(const Number& x) {
  if (x.is_zero()) throw DomainError("the argument is 0", DomainError::Cause::pole);
  if (!require_within_reach(x) || !x.ball().is_nonzero()) return Real::indeterminate();
  check_exponential_growth(x.ball());
  return x.ball().is_negative() ? -exponential_integral(1, -x) : Real::of(arb_hypgeom_ei, x.ball());
}

/// DLMF 6.2.19 and 6.2.20
constexpr std::string_view sine_integral_notation = "f = wave_even(1, 1, x)/x\ng = wave_odd(1, 1, x)/x";

constexpr std::string_view incomplete_gamma_notation = R"(
  upper(t) = t^x*expint(1 - x, t)
  lower(t) = t^x/x*hyp1f1(x, x + 1, -t)
  # The integral from 0 has a value only for x > 0.
  checked(t, value) = if(t < 0, sqrt(-1), if(x > 0, value, 1/0))
  to_infinity(t) = if(t > 0, prefer(x < 1/2, upper(t), prefer(t < x, gamma(x) - lower(t), upper(t))), if(t < 0, upper(t), checked(t, gamma(x))))
  from_zero(t) = checked(t, prefer(t < x + 1, lower(t), gamma(x) - upper(t)))
  below_zero = integral(t^(x - 1)*exp(-t), t, y, z)
  between_both = if(y > 0, if(z > 0, prefer(x < 1/2, upper(y) - upper(z), prefer(y < x, from_zero(z) - from_zero(y), upper(y) - upper(z))), -from_zero(y) + from_zero(z)), from_zero(z) - from_zero(y))
)";

/// DLMF 8.17.7. The second form is the integral from t to 1.
constexpr std::string_view incomplete_beta_notation = R"(
  checked(t, value) = if(t < 0, sqrt(-1), if(t > 1, sqrt(-1), value))
  from_zero(t) = checked(t, t^x/x*hyp2f1(x, 1 - y, x + 1, t))
  to_one(t) = checked(t, (1 - t)^y/y*hyp2f1(y, 1 - x, y + 1, 1 - t))
  inside = checked(z, checked(w, integral(t^(x - 1)*(1 - t)^(y - 1), t, z, w)))
)";

}  // namespace

std::vector<Function> exponential_integral_functions() {
  return {
      {{.name = "ei",
        .derivatives = {"exp(x)/x"},
        .about = {"The principal value of the integral of exp(t)/t up to x", "x", "Ei"}},
       {.value = [](Arguments a) { return ei_value(*a[0]); },
        .image =
            [](Discs a) {
              return image_by_slope<arb_hypgeom_ei>(
                  a[0], a[0].diameter().is_nonzero() ? exp(a[0]) / a[0] : Disc::indeterminate());
            },
        .facts = {.domain = {"x^2"}},
        // Off the real axis it differs from −E₁(−x) by ±iπ.
        .near = {{"0", "euler + log(abs(x)) - entire_ei(-x)"},
                 {"inf", "exp(x)/x*tricomi_reflected(1, 1, x) + bounded(4, exp(-x))"},
                 {"-inf", "-expint(1, -x)"}}}},
      {{.name = "e1",
        .definition = "expint(1, x)",
        .derivatives = {"-exp(-x)/x"},
        .about = {"The integral of exp(-t)/t from x > 0 on", "x", "E₁"}},
       {}},
      {{.name = "expint",
        .arity = 2,
        .derivatives = {"", "-expint(x - 1, y)"},
        .about = {"The integral of exp(-x*t)/t^s from 1 on", "s, x", "E_"}},
       {.value = [](Arguments a) { return exponential_integral_value(*a[0], *a[1]); },
        .image = exponential_integral_image,
        .facts = {.domain = {"y"}, .is_positive = true, .values = {{"0", "exp(-y)/y"}}},
        .near = {{.place = "0", .argument = 1, .make = exponential_integral_near_zero},
                 {"inf", "exp(-y)/y*tricomi(1, x, y)", 1}}}},
      entire_part_entry<false>("entire_ei", "hyp1f1(1, 2, -x)"),
      entire_part_entry<true>("entire_ci", "x*stumpff(2, x)"),
      {{.name = "si",
        .notation = sine_integral_notation,
        .derivatives = {"sinc(x)"},
        .about = {"The integral of sin(t)/t from 0", "x", "Si"}},
       {.value =
            [](Arguments a) {
              if (a[0]->is_zero()) return Number(0);
              return Number(require_within_reach(*a[0]) ? Real::of(arb_hypgeom_si, a[0]->ball())
                                                        : Real::indeterminate());
            },
        .image =
            [](Discs a) {
              return image_by_slope<arb_hypgeom_si>(
                  a[0],
                  Disc(0, std::min(cosh(Real(a[0].radius())).magnitude(), (sin(a[0]) / a[0]).magnitude())));
            },
        .series = Series::of<arb_hypgeom_si_series>,
        .facts = {.domain = {"1"}, .parity = -1, .values = {{"0", "0"}}},
        .near = {{"inf", "pi/2 - f*cos(x) - g*sin(x)"}, {"-inf", "-si(-x)"}}}},
      {{.name = "ci",
        .notation = sine_integral_notation,
        .derivatives = {"cos(x)/x"},
        .about = {"Minus the integral of cos(t)/t from x > 0 on", "x", "Ci"}},
       {.value =
            [](Arguments a) {
              return Number(require_within_reach(*a[0]) && require_positive(*a[0])
                                ? Real::of(arb_hypgeom_ci, a[0]->ball())
                                : Real::indeterminate());
            },
        .image =
            [](Discs a) {
              return image_by_slope<arb_hypgeom_ci>(
                  a[0], a[0].diameter().is_positive() ? cos(a[0]) / a[0] : Disc::indeterminate());
            },
        .facts = {.domain = {"x"}},
        .near = {{"0", "euler + log(x) - entire_ci(x)"}, {"inf", "f*sin(x) - g*cos(x)"}}}},
      {{.name = "gammainc",
        .arity = 2,
        .notation = incomplete_gamma_notation,
        .definition = "to_infinity(y)",
        .derivatives = {"", "-y^(x - 1)*exp(-y)"},
        .about = {"The integral of t^(s - 1)*exp(-t) from a on; not regularised", "s, a", "Γ"}},
       {.facts = {.domain = {"y"}, .is_positive = true}}},
      {{.name = "gammainc",
        .arity = 3,
        .notation = incomplete_gamma_notation,
        .definition = "if(y < 0, below_zero, if(z < 0, below_zero, between_both))",
        .about = {"The same from a to b", "s, a, b", "Γ"}},
       {.for_proofs = "gammainc(x, y) - gammainc(x, z)"}},
      {{.name = "betainc",
        .arity = 3,
        .notation = incomplete_beta_notation,
        .definition = "if(y > 0, to_one(z), 1/0)",
        .about = {"The integral of t^(a - 1)*(1 - t)^(b - 1) from x to 1; not regularised", "a, b; x", "B"}},
       {}},
      {{.name = "betainc",
        .arity = 4,
        .notation = incomplete_beta_notation,
        .definition = "if(x > 0, from_zero(w) - from_zero(z), if(y > 0, to_one(z) - to_one(w), inside))",
        .about = {"The same from x to y", "a, b; x, y", "B"}},
       {}},
  };
}

}  // namespace sphtri
