// The confluent hypergeometric functions ₀F₁ and ₁F₁.
#include <array>

#include "sphtri/ball/complex_series.hpp"
#include "sphtri/functions/arguments.hpp"
#include "sphtri/functions/asymptotic_series.hpp"

#include SPHTRI_ARB_HEADER(acb_hypgeom.h)

namespace sphtri {
namespace {

/// ₀F₁(a; z)/Γ(a), which is entire in both.
Complex regularised_0f1(const Complex& a, const Complex& z) {
  if (!is_moderate(a.real()) || !is_within_reach(z.real())) return Complex(Real::indeterminate());
  const auto by_arb = [&](const Complex& order) {
    Complex result;
    acb_hypgeom_0f1(result.raw(), order.raw(), z.raw(), 1, precision());
    return result;
  };
  return across_integers(a, 1, by_arb, [&](const Complex& v, const Complex& next, const Complex& after) {
    return v * next + z * after;
  });
}

/// Its derivative in a, for small z.
Complex order_slope_of_0f1(const Complex& a, const Complex& z) {
  if (!is_moderate(a.real()) || !is_moderate(Real(z.magnitude()))) return Complex(Real::indeterminate());
  std::array<ComplexSeries, 2> lower = {ComplexSeries(a, Complex(1)), ComplexSeries(Complex(1))};
  ComplexSeries sum;
  acb_hypgeom_pfq_series_direct(sum.raw(), nullptr, 0, lower[0].raw(), 2, ComplexSeries(z).raw(), 1, -1, 2,
                                precision());
  return sum[1];
}

Number regularised_0f1_value(const Number& a, const Number& z) {
  if (!require_moderate(a) || !require_within_reach(z)) return Real::indeterminate();
  if (z.is_zero()) return entry_of(call("rgamma", {0})).value(std::array{&a});
  if (z.ball().is_positive()) check_exponential_growth(2 * sqrt(z.ball()));
  const ScopedPrecision guarded(precision() +
                                (z.ball().is_negative() ? cancelled_bits(2 * sqrt(-z.ball())) : 0));
  return regularised_0f1(Complex(afresh(a)), Complex(afresh(z))).real();
}

Complex kummer(const Complex& a, const Complex& b, const Complex& z) {
  if (!is_moderate(a.real()) || !is_moderate(b.real()) || !is_within_reach(z.real()))
    return Complex(Real::indeterminate());
  const auto by = [&](auto method) {
    Complex result;
    method(result.raw(), a.raw(), b.raw(), z.raw(), 0, precision());
    return result;
  };
  return by_better_method(
      abs(z.real()), [&] { return by(acb_hypgeom_m_asymp); }, [&] { return by(acb_hypgeom_m_1f1); });
}

/// The series ends before a pole of b only if b ≤ a ≤ 0 are integers.
Number kummer_value(const Number& a, const Number& b, const Number& z) {
  constexpr long highest_exact_degree = 200;
  if (!require_moderate(a) || !require_moderate(b) || !require_within_reach(z)) return Real::indeterminate();
  const bool is_polynomial = is_nonpositive_integer(a);
  if (is_nonpositive_integer(b) && !(is_polynomial && *b.rational() <= *a.rational())) {
    if (!a.exact() && may_be_nonpositive_integer(a.ball())) return Real::indeterminate();
    throw DomainError("the second parameter is a pole", DomainError::Cause::pole);
  }
  if (is_polynomial && (is_nonpositive_integer(b) || *a.rational() >= -highest_exact_degree)) {
    Number sum = 1;
    for (long k = -*a.rational()->to_long(); k > 0; --k)
      sum = 1 + sum * (a + (k - 1)) * z / ((b + (k - 1)) * k);
    return sum;
  }
  if (may_be_nonpositive_integer(b.ball())) return Real::indeterminate();
  if (z.is_zero()) return 1;
  check_exponential_growth(z.ball());
  return kummer(Complex(a.ball()), Complex(b.ball()), Complex(z.ball())).real();
}

Disc kummer_image(Discs z) {
  const bool ends_before_pole = is_whole_point(z[0].diameter()) && z[0].diameter().is_nonpositive() &&
                                is_whole_point(z[1].diameter()) &&
                                certainly_at_most(z[1].diameter(), z[0].diameter());
  if (!ends_before_pole && may_be_nonpositive_integer(z[1].diameter())) return Disc::indeterminate();
  if (!ends_before_pole || !is_moderate(z[0].diameter()))
    return Disc(kummer(z[0].box(), z[1].box(), z[2].box()));
  Disc sum(1);
  for (long k = -arf_get_si(arb_midref(z[0].centre().raw()), ARF_RND_NEAR); k > 0; --k)
    sum = Disc(1) + sum * z[2] * Disc((z[0].centre() + (k - 1)) / ((z[1].centre() + (k - 1)) * k));
  return sum;
}

}  // namespace

std::vector<Function> confluent_functions() {
  std::vector<Function> table = {
      {{.name = "hyp0f1",
        .arity = 2,
        .definition = "gamma(x)*regularised_0f1(x, y)",
        .about = {"The confluent limit function", "a; z", "₀F₁"}},
       {}},
      {{.name = "regularised_0f1",
        .arity = 2,
        .derivatives = {"", "regularised_0f1(x + 1, y)"},
        .internal = true},
       {.value = [](Arguments a) { return regularised_0f1_value(*a[0], *a[1]); },
        .image = [](Discs a) { return Disc(regularised_0f1(a[0].box(), a[1].box())); },
        .facts = {.domain = {"1"}},
        .near = {{"inf", "y^((1 - x)/2)*besseli(x - 1, 2*sqrt(y))", 1},
                 {"-inf", "(-y)^((1 - x)/2)*besselj(x - 1, 2*sqrt(-y))", 1}}}},
      {{.name = "order_slope_of_0f1",
        .arity = 2,
        .derivatives = {"", "order_slope_of_0f1(x + 1, y)"},
        .internal = true},
       {.value =
            [](Arguments a) {
              return Number(order_slope_of_0f1(Complex(a[0]->ball()), Complex(a[1]->ball())).real());
            },
        .image = [](Discs a) { return Disc(order_slope_of_0f1(a[0].box(), a[1].box())); }}},
      // DLMF 13.2.41, where the phase of the second term is at most 3 in size; and Kummer's transformation,
      // which is false at the poles of Γ(b), and so is written to have no value there.
      {{.name = "hyp1f1",
        .arity = 3,
        .notation = R"(
          growing = rgamma(x)*exp(z)*z^(x - y)*tricomi_reflected(1 - x, y - x, z)
          algebraic = rgamma(y - x)*z^(-x)*tricomi(x, x - y + 1, z)*bounded(3, exp(-z)))",
        .derivatives = {"", "", "x/y*hyp1f1(x + 1, y + 1, z)"},
        .about = {"Kummer's confluent hypergeometric function", "a; b; z", "₁F₁"}},
       {.value = [](Arguments a) { return kummer_value(*a[0], *a[1], *a[2]); },
        .image = kummer_image,
        .facts = {.domain = {"y"}, .values = {{"0", "1", 2}}},
        .near = {{"inf", "gamma(y)*(growing + algebraic)", 2},
                 {"-inf", "gamma(y)*rgamma(y)*exp(z)*hyp1f1(y - x, y, -z)", 2}}}},
  };
  for (Function& function : asymptotic_series_functions()) table.push_back(std::move(function));
  return table;
}

}  // namespace sphtri
