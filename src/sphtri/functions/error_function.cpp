// The error function, its inverse, and Fresnel's integrals.
#include <cmath>

#include "sphtri/functions/arguments.hpp"
#include "sphtri/functions/table.hpp"

#include SPHTRI_ARB_HEADER(acb_hypgeom.h)
#include SPHTRI_ARB_HEADER(arb_hypgeom.h)

namespace sphtri {
namespace {

/// |erf′ z| = (2/√π) exp(y² − x²), and on a disc y² − x² is at most r² − c²/2, or −(|c| − r)² if |c| ≥ 2r.
template <auto Function>
Disc error_image(Discs z) {
  const Real c = abs(z[0].centre());
  const Real r(z[0].radius());
  const Real exponent = certainly_at_most(2 * r, c) ? -square(c - r) : square(r) - half(square(c));
  return {Real::of(Function, z[0].centre()), (2 / sqrt(Real::pi()) * r * exp(exponent)).magnitude()};
}

/// From 1 − x, so that an exact x near 1 loses nothing.
Number inverse_error_value(const Number& x) {
  if (x.is_zero()) return 0;
  if (x.ball().is_negative()) return -inverse_error_value(-x);
  const Number gap = 1 - x;
  if (gap.is_zero()) throw DomainError("the argument is a pole", DomainError::Cause::pole);
  if (gap.ball().is_negative()) throw DomainError("the argument lies outside (-1, 1)");
  if (!gap.ball().is_positive() || !certainly_less(-1, x.ball())) return Real::indeterminate();
  return certainly_less(gap.ball(), half(1)) ? Real::of(arb_hypgeom_erfcinv, gap.ball())
                                             : Real::of(arb_hypgeom_erfinv, x.ball());
}

template <bool IsSine>
void fresnel(acb_ptr result, acb_srcptr z, slong bits) {
  acb_hypgeom_fresnel(IsSine ? result : nullptr, IsSine ? nullptr : result, z, 1, bits);
}

/// Both derivatives are at most cosh(π x y) in size.
template <bool IsSine>
Disc fresnel_image(Discs z) {
  if (!is_within_reach(z[0].diameter())) return Disc::indeterminate();
  const Real r(z[0].radius());
  return {Complex::of(fresnel<IsSine>, Complex(z[0].centre())).real(),
          (r * cosh(Real::pi() * r * Real(z[0].magnitude()))).magnitude()};
}

template <bool IsSine>
Number fresnel_value(Arguments a) {
  if (a[0]->is_zero()) return 0;
  return require_within_reach(*a[0]) ? Complex::of(fresnel<IsSine>, Complex(a[0]->ball())).real()
                                     : Real::indeterminate();
}

/// DLMF 7.5.3 and 7.5.4
constexpr std::string_view fresnel_notation = R"(
  phase = pi*x^2/2
  f = wave_even(1/2, 1, phase)/(pi*x)
  g = wave_odd(1/2, 1, phase)/(pi*x)
)";

}  // namespace

std::vector<Function> error_functions() {
  return {
      {{.name = "erf", .derivatives = {"2/sqrt(pi)*exp(-x^2)"}, .about = {"The error function"}},
       {.value =
            [](Arguments a) { return a[0]->is_zero() ? Number(0) : Real::of(arb_hypgeom_erf, a[0]->ball()); },
        .image = error_image<arb_hypgeom_erf>,
        .on_box = entire_on_box<acb_hypgeom_erf>,
        .series = Series::of<arb_hypgeom_erf_series>,
        .in_doubles = [](double u, double) { return std::erf(u); },
        .facts = {.domain = {"1"}, .parity = -1, .values = {{"0", "0"}}},
        .near = {{"inf", "1 - erfc(x)"}, {"-inf", "erfc(-x) - 1"}}}},
      {{.name = "erfc", .derivatives = {"-2/sqrt(pi)*exp(-x^2)"}, .about = {"1 - erf(x)"}},
       {.value =
            [](Arguments a) { return a[0]->is_zero() ? Number(1) : Real::of(arb_hypgeom_erfc, a[0]->ball()); },
        .image = error_image<arb_hypgeom_erfc>,
        .on_box = entire_on_box<acb_hypgeom_erfc>,
        .series = Series::of<arb_hypgeom_erfc_series>,
        .for_proofs = "1 - erf(x)",
        .near = {{"inf", "exp(-x^2)/(x*sqrt(pi))*tricomi(1/2, 1, x^2)"}, {"-inf", "2 - erfc(-x)"}}}},
      // From erfc y ≤ exp(−y²) for y ≥ 0.
      {{.name = "erfinv",
        .derivatives = {"sqrt(pi)/2*exp(erfinv(x)^2)"},
        .about = {"The inverse of erf, for -1 < x < 1", "x", "erf⁻¹"}},
       {.value = [](Arguments a) { return inverse_error_value(*a[0]); },
        .facts = {.domain = {"1 - x", "1 + x"}, .parity = -1, .values = {{"0", "0"}}},
        .near = {{"1", "sqrt(-log(1 - x))*between(0, 1, sqrt(x))"}, {"-1", "-erfinv(-x)"}},
        .distribution = "erf(x)",
        .density = "2/sqrt(pi)*exp(-x^2)"}},
      {{.name = "fresnels",
        .notation = fresnel_notation,
        .derivatives = {"sin(phase)"},
        .about = {"The integral of sin(pi*t^2/2) from 0", "x", "S"}},
       {.value = fresnel_value<true>,
        .image = fresnel_image<true>,
        .facts = {.domain = {"1"}, .parity = -1, .values = {{"0", "0"}}},
        .near = {{"inf", "1/2 - f*cos(phase) - g*sin(phase)"}, {"-inf", "-fresnels(-x)"}}}},
      {{.name = "fresnelc",
        .notation = fresnel_notation,
        .derivatives = {"cos(phase)"},
        .about = {"The integral of cos(pi*t^2/2) from 0", "x", "C"}},
       {.value = fresnel_value<false>,
        .image = fresnel_image<false>,
        .facts = {.domain = {"1"}, .parity = -1, .values = {{"0", "0"}}},
        .near = {{"inf", "1/2 + f*sin(phase) - g*cos(phase)"}, {"-inf", "-fresnelc(-x)"}}}},
  };
}

}  // namespace sphtri
