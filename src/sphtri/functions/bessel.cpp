// Bessel's functions, and Airy's.
#include <array>

#include "sphtri/functions/arguments.hpp"
#include "sphtri/functions/asymptotic_series.hpp"

#include SPHTRI_ARB_HEADER(acb_hypgeom.h)
#include SPHTRI_ARB_HEADER(arb_hypgeom.h)

namespace sphtri {
namespace {

/// J or I, with the recurrences DLMF 10.6.1 and 10.29.1.
template <bool IsModified>
Complex first_kind(const Complex& order, const Complex& z) {
  const auto by_arb = [&](const Complex& v) {
    const auto by = [&](auto method) {
      Complex result;
      method(result.raw(), v.raw(), z.raw(), 0, precision());
      return result;
    };
    if (!IsModified) return Complex::of(acb_hypgeom_bessel_j, v, z);
    return by_better_method(
        z.real(), [&] { return by(acb_hypgeom_bessel_i_asymp); }, [&] { return by(acb_hypgeom_bessel_i_0f1); });
  };
  return across_integers(order, 0, by_arb, [&](const Complex& v, const Complex& next, const Complex& after) {
    return ldexp(v + Complex(1), 1) / z * next + after * (IsModified ? 1 : -1);
  });
}

/// J and I are x^ν times an even function.
Number first_kind_value(bool is_modified, const Number& order, const Number& x) {
  if (!require_moderate(order) || !require_within_reach(x)) return Real::indeterminate();
  if (x.is_zero()) {
    if (order.is_zero()) return 1;
    if (order.ball().is_positive() || is_integer(order)) return 0;
    if (!order.exact() && may_be_nonpositive_integer(order.ball())) return Real::indeterminate();
    throw DomainError("the argument is a pole", DomainError::Cause::pole);
  }
  if (x.ball().is_negative() && is_integer(order))
    return pow(Number(-1), order) * first_kind_value(is_modified, order, -x);
  if (x.ball().is_negative() && (order.exact() || arb_contains_int(order.ball().raw()) == 0))
    throw DomainError("a negative argument needs an integer order");
  if (!x.ball().is_positive() && !is_integer(order)) return Real::indeterminate();
  if (is_modified) {
    check_exponential_growth(x.ball());
    return first_kind<true>(Complex(order.ball()), Complex(x.ball())).real();
  }
  const ScopedPrecision guarded(precision() + cancelled_bits(x.ball()));
  return first_kind<false>(Complex(afresh(order)), Complex(afresh(x))).real();
}

Number second_kind_value(const Number& order, const Number& x) {
  if (!require_moderate(order) || !require_within_reach(x)) return Real::indeterminate();
  // Y of a negative half-integer order is ±J.
  if (x.is_zero() && order.ball().is_negative() && is_integer(order + Rational(1, 2))) return 0;
  if (x.is_zero() && !order.exact() && !order.ball().is_positive()) return Real::indeterminate();
  if (!require_positive(x)) return Real::indeterminate();
  const ScopedPrecision guarded(precision() + cancelled_bits(x.ball()));
  return Real::of(arb_hypgeom_bessel_y, afresh(order), afresh(x));
}

Real macdonald(const Number& order, const Number& x) {
  const Number half_one = Rational(1, 2);
  // The convergent series magnifies the rounding of its parameters.
  const ScopedPrecision guarded(precision() + cancelled_bits(2 * x.ball()));
  return sqrt(Real::pi() / (2 * x.ball())) * exp(-x.ball()) *
         scaled_tricomi(half_one + order, half_one - order, 2 * x);
}

/// Their cut is x ≤ 0.
Disc image_off_cut(const std::function<Complex(const Complex&, const Complex&)>& f, Discs z) {
  const bool is_tractable =
      is_moderate(z[0].diameter()) && is_within_reach(z[1].diameter()) && z[1].diameter().is_positive();
  return is_tractable ? Disc(f(z[0].box(), z[1].box())) : Disc::indeterminate();
}

/// For an integer order, Bessel's integral gives |J′(z)| ≤ cosh Im z.
Disc first_kind_image(Discs z) {
  Disc by_arb = image_off_cut(first_kind<false>, z);
  if (!is_whole_point(z[0].diameter()) || !is_moderate(z[0].diameter()) || !is_within_reach(z[1].diameter()))
    return by_arb;
  const Real at_centre = Real::of(arb_hypgeom_bessel_j, z[0].centre(), z[1].centre());
  return tighter(Disc(at_centre, sinh(Real(z[1].radius())).magnitude()), by_arb);
}

/// For an integer order, the Taylor terms of I about x ≥ 0 are positive.
Disc modified_image(Discs z) {
  if (!is_whole_point(z[0].diameter())) return image_off_cut(first_kind<true>, z);
  if (!is_moderate(z[0].diameter()) || !is_within_reach(z[1].diameter())) return Disc::indeterminate();
  const Complex order(abs(z[0].centre()));
  const auto f = [&](const Real& x) { return first_kind<true>(order, Complex(x)).real(); };
  const Real size = abs(z[1].centre());
  const Disc image = image_by_rim(f, size, size + Real(z[1].radius()));
  return z[1].centre().is_negative() && !is_whole_point(half(z[0].centre())) ? -image : image;
}

/// K = ∫ exp(−x cosh t) cosh νt dt, so its Taylor terms toward smaller x and larger |ν| are positive.
Disc macdonald_image(Discs z) {
  if (!z[1].diameter().is_positive() || !is_within_reach(z[1].diameter())) return Disc::indeterminate();
  const Real order = abs(z[0].centre());
  const Real value = macdonald(order, z[1].centre());
  const Real rim_order = z[0].radius().is_zero() ? order : (order + Real(z[0].radius())).upper();
  return {value, (macdonald(rim_order, z[1].diameter().lower()) - value).magnitude()};
}

/// DLMF 10.2.3, 10.2.4, 10.27.4 and 10.27.5, with each of J and I as a power times its regularised series.
Expr second_kind_near_zero(bool is_modified, const Expr& call, const IntegerTest& integer_value) {
  if (!integer_value(call[0]))
    return instantiate(
        is_modified ? "pi/2*(first(-x) - first(x))/sin(pi*x)" : "(first(x)*cos(pi*x) - first(-x))/sin(pi*x)",
        call);
  return instantiate(
      is_modified ? "-cos(pi*x)/2*(slope(x) + slope(-x))" : "(slope(x) + cos(pi*x)*slope(-x))/pi", call);
}

constexpr std::string_view ordinary_notation = R"(
  first(v) = (y/2)^v*regularised_0f1(v + 1, -y^2/4)
  slope(v) = log(y/2)*first(v) + (y/2)^v*order_slope_of_0f1(v + 1, -y^2/4)
  # DLMF 10.17.3 and 10.17.4, as equations.
  phase = y - x*pi/2 - pi/4
  P = sqrt(2/(pi*y))*wave_even(1/2 + x, 1/2 - x, 2*y)
  Q = sqrt(2/(pi*y))*wave_odd(1/2 + x, 1/2 - x, 2*y)
)";

constexpr std::string_view modified_notation = R"(
  first(v) = (y/2)^v*regularised_0f1(v + 1, y^2/4)
  slope(v) = log(y/2)*first(v) + (y/2)^v*order_slope_of_0f1(v + 1, y^2/4)
  # DLMF 10.34.3, where the phase of the falling term is at most 3 in size.
  rising = exp(y)*tricomi_reflected(1/2 + x, 1/2 - x, 2*y)
  falling = exp(-y)*tricomi(1/2 + x, 1/2 - x, 2*y)
)";

/// Ai, Ai′, Bi and Bi′, by Arb's order.
template <std::size_t Which>
void airy(acb_ptr result, acb_srcptr z, slong bits) {
  std::array<acb_ptr, 4> wanted{};
  wanted[Which] = result;
  acb_hypgeom_airy(wanted[0], wanted[1], wanted[2], wanted[3], z, bits);
}

template <std::size_t Which>
Number airy_value(Arguments a) {
  if (!require_within_reach(*a[0])) return Real::indeterminate();
  if (Which >= 2 && a[0]->ball().is_positive())
    check_exponential_growth(a[0]->ball() * sqrt(a[0]->ball()) * 2 / 3);
  return Complex::of(airy<Which>, Complex(a[0]->ball())).real();
}

/// The formulas at the two infinities are those of DLMF 9.6.
template <std::size_t Which>
Function airy_entry(const char* name, std::string_view slope, std::string_view right, std::string_view left,
                    const Description& about) {
  return {{.name = name,
           .notation = "r = 2/3*x^(3/2)\nl = 2/3*(-x)^(3/2)",
           .derivatives = {slope},
           .internal = Which % 2 == 1,
           .about = about},
          {.value = airy_value<Which>,
           .image = [](Discs a) { return Disc(entire_on_box<airy<Which>>(a[0].box())); },
           .on_box = entire_on_box<airy<Which>>,
           .facts = {.domain = {"1"}},
           .near = {{"inf", right}, {"-inf", left}}}};
}

}  // namespace

std::vector<Function> bessel_functions() {
  return {
      {{.name = "besselj",
        .arity = 2,
        .notation = ordinary_notation,
        .derivatives = {"", "(besselj(x - 1, y) - besselj(x + 1, y))/2"},
        .about = {"Bessel function of the first kind", "nu, x", "J_"}},
       {.value = [](Arguments a) { return first_kind_value(false, *a[0], *a[1]); },
        .image = first_kind_image,
        .facts = {.domain = {"y"}},
        .near = {{"0", "first(x)", 1},
                 {"inf", "P*cos(phase) + Q*sin(phase)", 1},
                 {"-inf", "(-1)^x*besselj(x, -y)", 1}}}},
      {{.name = "bessely",
        .arity = 2,
        .notation = ordinary_notation,
        .derivatives = {"", "(bessely(x - 1, y) - bessely(x + 1, y))/2"},
        .about = {"Bessel function of the second kind", "nu, x", "Y_"}},
       {.value = [](Arguments a) { return second_kind_value(*a[0], *a[1]); },
        .image =
            [](Discs a) {
              return image_off_cut([](const Complex& order,
                                      const Complex& x) { return Complex::of(acb_hypgeom_bessel_y, order, x); },
                                   a);
            },
        .facts = {.domain = {"y"}},
        .near = {{.place = "0",
                  .argument = 1,
                  .make = [](const Expr& f,
                             const IntegerTest& test) { return second_kind_near_zero(false, f, test); }},
                 {"inf", "P*sin(phase) - Q*cos(phase)", 1}}}},
      {{.name = "besseli",
        .arity = 2,
        .notation = modified_notation,
        .derivatives = {"", "(besseli(x - 1, y) + besseli(x + 1, y))/2"},
        .about = {"Modified Bessel function of the first kind", "nu, x", "I_"}},
       {.value = [](Arguments a) { return first_kind_value(true, *a[0], *a[1]); },
        .image = modified_image,
        .facts = {.domain = {"y"}},
        .near = {{"0", "first(x)", 1},
                 {"inf", "(rising + falling*bounded(3, exp(-y)))/sqrt(2*pi*y)", 1},
                 {"-inf", "(-1)^x*besseli(x, -y)", 1}}}},
      {{.name = "besselk",
        .arity = 2,
        .notation = modified_notation,
        .derivatives = {"", "-(besselk(x - 1, y) + besselk(x + 1, y))/2"},
        .about = {"Modified Bessel function of the second kind", "nu, x", "K_"}},
       {.value =
            [](Arguments a) {
              const bool is_known =
                  require_moderate(*a[0]) && require_within_reach(*a[1]) && require_positive(*a[1]);
              return Number(is_known ? macdonald(*a[0], *a[1]) : Real::indeterminate());
            },
        .image = macdonald_image,
        .facts = {.domain = {"y"}, .is_positive = true, .parity = 1},
        .near = {{.place = "0",
                  .argument = 1,
                  .make = [](const Expr& f,
                             const IntegerTest& test) { return second_kind_near_zero(true, f, test); }},
                 {"inf", "sqrt(pi/(2*y))*falling", 1}}}},
      airy_entry<0>("airyai", "airyai_slope(x)", "sqrt(x/3)/pi*besselk(1/3, r)",
                    "sqrt(-x)/3*(besselj(1/3, l) + besselj(-1/3, l))",
                    {"Airy function of the first kind", "x", "Ai"}),
      airy_entry<1>("airyai_slope", "x*airyai(x)", "-x/sqrt(3)/pi*besselk(2/3, r)",
                    "-x/3*(besselj(2/3, l) - besselj(-2/3, l))", {}),
      airy_entry<2>("airybi", "airybi_slope(x)", "sqrt(x/3)*(besseli(1/3, r) + besseli(-1/3, r))",
                    "sqrt(-x/3)*(besselj(-1/3, l) - besselj(1/3, l))",
                    {"Airy function of the second kind", "x", "Bi"}),
      airy_entry<3>("airybi_slope", "x*airybi(x)", "x/sqrt(3)*(besseli(2/3, r) + besseli(-2/3, r))",
                    "-x/sqrt(3)*(besselj(-2/3, l) + besselj(2/3, l))", {}),
  };
}

}  // namespace sphtri
