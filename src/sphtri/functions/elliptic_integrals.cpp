// Legendre's elliptic integrals of the first and second kind.
#include "sphtri/functions/arguments.hpp"
#include "sphtri/functions/table.hpp"
#include "sphtri/runtime/errors.hpp"

#include SPHTRI_ARB_HEADER(acb_elliptic.h)

namespace sphtri {
namespace {

enum class Kind { first, second };

Real complete_integral(Kind kind, const Real& m) {
  return Complex::of(kind == Kind::first ? acb_elliptic_k : acb_elliptic_e, Complex(m)).real();
}

Real incomplete_integral(Kind kind, const Real& phi, const Real& m) {
  Complex result;
  (kind == Kind::first ? acb_elliptic_f : acb_elliptic_e_inc)(result.raw(), Complex(phi).raw(),
                                                              Complex(m).raw(), 0, precision());
  return result.real();
}

Number complete_value(Kind kind, const Number& m) {
  const Number margin = 1 - m;
  if (margin.ball().is_negative()) throw DomainError("the parameter m = k^2 exceeds 1");
  if (margin.is_zero()) return kind == Kind::first ? Number(Real::infinity()) : 1;
  if (m.is_zero()) return Number::pi(Rational(1, 2));
  return certainly_less(m.ball(), 1) ? complete_integral(kind, m.ball()) : Real::indeterminate();
}

/// Whether 1 − m sin²θ > 0 from θ = 0 to φ.
bool path_is_regular(const Real& phi, const Real& m) {
  return certainly_less(m, 1) ||
         (certainly_less(abs(phi), half(Real::pi())) && certainly_less(m * square(sin(phi)), 1));
}

Number incomplete_value(Kind kind, const Number& phi, const Number& m) {
  if (phi.is_zero() || m.is_zero()) return phi;
  if (const Number quarter_turns = phi / Number::pi(Rational(1, 2)); is_integer(quarter_turns)) {
    return quarter_turns * complete_value(kind, m);
  }
  if (path_is_regular(phi.ball(), m.ball()) || (kind == Kind::second && (1 - m).is_zero())) {
    return incomplete_integral(kind, phi.ball(), m.ball());
  }
  const bool passes_quarter_turn = certainly_less(half(Real::pi()), abs(phi.ball()));
  const bool is_too_large = kind == Kind::first ? certainly_at_most(1, m.ball()) : certainly_less(1, m.ball());
  if (passes_quarter_turn ? is_too_large : certainly_less(1, m.ball() * square(sin(phi.ball())))) {
    throw DomainError("1 - m*sin(theta)^2 does not stay positive from theta = 0 to phi");
  }
  return Real::indeterminate();
}

// The Taylor terms in m of (1 − m sin²θ)^(±1/2) have one sign, so the rim m + r moves these furthest.
Disc complete_image(Kind kind, const Disc& m) {
  if (!certainly_less(m.diameter(), 1)) return Disc::indeterminate();
  return image_by_rim([&](const Real& x) { return complete_integral(kind, x); }, m.centre(),
                      m.diameter().upper());
}

/// The cut is m ≥ 1.
Complex complete_on_box(Kind kind, const Complex& m) {
  if (!certainly_less(m.real(), 1) && !m.imaginary().is_nonzero()) return Complex(Real::indeterminate());
  return Complex::of(kind == Kind::first ? acb_elliptic_k : acb_elliptic_e, m);
}

/// For m > 1 the domain ends where m sin²φ first reaches 1. There the integrals are complete ones of 1/m
/// (DLMF 19.7.4).
constexpr std::string_view edge_test = "if(abs(x) < pi/2, 1 - y*(1 - cos(2*x))/2, 1)";

Disc incomplete_image(Kind kind, const Disc& phi, const Disc& m) {
  const Disc integrand = pow(Disc(1) - m * pow(sin(phi), 2), Rational(kind == Kind::first ? -1 : 1, 2));
  if (!integrand.is_finite() || !path_is_regular(phi.centre(), m.diameter().upper()))
    return Disc::indeterminate();
  const auto to_centre = [&](const Real& x) { return incomplete_integral(kind, phi.centre(), x); };
  return image_by_rim(to_centre, m.centre(), m.diameter().upper()) +
         Disc(0, phi.radius() * integrand.magnitude());
}

Facts incomplete_facts(std::string_view at_quarter_turn, std::string_view at_half_turn) {
  return {.domain = {"1 - y"},
          .parity = -1,
          .values = {{"0", "0"}, {"pi/2", at_quarter_turn}, {"pi", at_half_turn}, {"0", "x", 1}}};
}

}  // namespace

std::vector<Function> elliptic_functions() {
  return {
      {{.name = "K",
        .definition = "ellipk(x^2)",
        .about = {"The complete elliptic integral of the first kind, of the modulus", "k"}},
       {.value = [](Arguments a) { return complete_value(Kind::first, pow(*a[0], 2)); }}},
      {{.name = "E", .definition = "ellipe(x^2)", .about = {"That of the second kind", "k"}},
       {.value = [](Arguments a) { return complete_value(Kind::second, pow(*a[0], 2)); }}},
      {{.name = "ellipk", .derivatives = {"ellipk_slope(x)"}, .about = {"K of the parameter m = k^2", "m"}},
       {.value = [](Arguments a) { return complete_value(Kind::first, *a[0]); },
        .image = [](Discs a) { return complete_image(Kind::first, a[0]); },
        .on_box = [](const Complex& m) { return complete_on_box(Kind::first, m); },
        .facts = {.domain = {"1 - x"}, .is_positive = true, .values = {{"0", "pi/2"}}},
        // DLMF 19.12.1, whose terms after the first sum to less than (1 − m)/5, and 19.7.2.
        .near = {{"1", "log(4) - log(1 - x)*ellipk(1 - x)/pi + (1 - x)*bounded(1/5, 1 - x)"},
                 {"-inf", "ellipk(1 - 1/(1 - x))/sqrt(1 - x)"}}}},
      {{.name = "ellipe", .derivatives = {"ellipe_slope(x)"}, .about = {"E of the parameter m = k^2", "m"}},
       {.value = [](Arguments a) { return complete_value(Kind::second, *a[0]); },
        .image = [](Discs a) { return complete_image(Kind::second, a[0]); },
        .on_box = [](const Complex& m) { return complete_on_box(Kind::second, m); },
        .facts = {.domain = {"1 - x"}, .is_positive = true, .values = {{"0", "pi/2"}}},
        // DLMF 19.12.2 and 19.7.2
        .near = {{"1",
                  "1 + (1 - x)/4*(log(16) - 1 - log(1 - x)*hyp2f1(1/2, 3/2, 2, 1 - x) + (1 - x)*bounded(1/2, 1 "
                  "- x))"},
                 {"-inf", "ellipe(1 - 1/(1 - x))*sqrt(1 - x)"}}}},
      // Legendre's forms of the derivatives (DLMF 19.4.1, 19.4.2) suit proofs, but are 0/0 at m = 0.
      {{.name = "ellipk_slope", .definition = "pi/8*hyp2f1(3/2, 3/2, 2, x)", .internal = true},
       {.for_proofs = "(ellipe(x) - (1 - x)*ellipk(x))/(2*x*(1 - x))"}},
      {{.name = "ellipe_slope", .definition = "-pi/8*hyp2f1(1/2, 3/2, 2, x)", .internal = true},
       {.for_proofs = "(ellipe(x) - ellipk(x))/(2*x)"}},
      {{.name = "ellipf",
        .arity = 2,
        .derivatives = {"1/sqrt(1 - y*sin(x)^2)", ""},
        .about = {"The incomplete elliptic integral of the first kind", "phi | m", "F"}},
       {.value = [](Arguments a) { return incomplete_value(Kind::first, *a[0], *a[1]); },
        .image = [](Discs a) { return incomplete_image(Kind::first, a[0], a[1]); },
        .facts = incomplete_facts("ellipk(y)", "2*ellipk(y)"),
        .edge = {edge_test, "if(x < 0, -1, 1)*ellipk(1/y)/sqrt(y)"}}},
      {{.name = "ellipe",
        .arity = 2,
        .derivatives = {"sqrt(1 - y*sin(x)^2)", ""},
        .about = {"That of the second kind", "phi | m", "E"}},
       {.value = [](Arguments a) { return incomplete_value(Kind::second, *a[0], *a[1]); },
        .image = [](Discs a) { return incomplete_image(Kind::second, a[0], a[1]); },
        .facts = incomplete_facts("ellipe(y)", "2*ellipe(y)"),
        .edge = {edge_test, "if(x < 0, -1, 1)*sqrt(y)*(ellipe(1/y) - (1 - 1/y)*ellipk(1/y))"}}},
  };
}

}  // namespace sphtri
