// The circular functions and their inverses.
#include <cmath>

#include "sphtri/functions/table.hpp"
#include "sphtri/laws/stumpff.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

/// sin(x + quarter_turns π/2). Multiples of π/2 leave an exact x first, so sin(π − 1e-100) loses nothing.
Number turned_sine(const Number& x, long quarter_turns) {
  if (!x.exact() || x.rational()) {
    if (x.is_zero()) return quarter_turns;
    return quarter_turns == 0 ? sin(x.ball()) : cos(x.ball());
  }
  const Rational turns = (2 * x.exact()->pi_multiple + Rational(1, 2)).floor();
  const Exact rest = *x.exact() - Exact::pi(turns / 2);
  const long quadrant = (*(turns - 4 * (turns / 4).floor()).to_long() + quarter_turns) % 4;
  Number value;
  if (quadrant % 2 == 1) {
    value = rest.is_zero() ? Number(1) : Number(cos(rest.enclose()));
  } else if (rest.rational.is_zero() && (rest.is_zero() || abs(rest.pi_multiple) == Rational(1, 6))) {
    value = Rational(rest.pi_multiple.sign(), 2);
  } else {
    value = sin(rest.enclose());
  }
  return quadrant >= 2 ? -value : value;
}

/// sin x/cos x, or its inverse.
Number tangent(const Number& x, bool inverted) {
  if (!x.exact()) return Real::of(inverted ? arb_cot : arb_tan, x.ball());
  const Number sine = turned_sine(x, 0);
  const Number cosine = turned_sine(x, 1);
  if (x.exact()->rational.is_zero() && x.exact()->pi_multiple.denominator() == 4) {
    return sine.ball().is_positive() == cosine.ball().is_positive() ? 1 : -1;
  }
  return inverted ? cosine / sine : sine / cosine;
}

/// Whether x ≥ 0 is certain. Throws DomainError if x < 0 is.
bool require_nonnegative(const Number& x, const char* requirement) {
  if (x.ball().is_negative()) throw DomainError(requirement);
  return x.ball().is_nonnegative();
}

Number angle_of(const Number& y, const Number& x) {
  if (y.is_zero() && x.is_zero()) throw DomainError("the point (0, 0) has no angle");
  if (!y.ball().is_nonzero() && !x.ball().is_nonzero()) return Real::indeterminate();
  const Rational side = y.ball().is_negative() ? -1 : 1;
  if (y.is_zero()) return x.ball().is_positive() ? 0 : Number::pi();
  if (x.is_zero()) return Number::pi(side / 2);
  if (x.exact() && (y.equals(*x.exact()) || y.equals(-*x.exact()))) {
    return Number::pi(side * Rational(x.ball().is_positive() ? 1 : 3, 4));
  }
  return atan2(y.ball(), x.ball());
}

/// asin x or acos x, from 1 − x and 1 + x so that an exact x near ±1 loses nothing.
Number inverse_sine(const Number& x, bool complementary) {
  const char* requirement = "the argument lies outside [-1, 1]";
  const Number below_one = 1 - x;
  const Number above_minus_one = 1 + x;
  const bool inside = require_nonnegative(below_one, requirement);
  if (!require_nonnegative(above_minus_one, requirement) || !inside) return Real::indeterminate();
  if (x.rational() && abs(*x.rational()) == Rational(1, 2)) {
    const Number angle = Number::pi(*x.rational() / 3);
    return complementary ? Number::pi(Rational(1, 2)) - angle : angle;
  }
  if (!x.exact()) return Real::of(complementary ? arb_acos : arb_asin, x.ball());
  const Number other = pow(below_one * above_minus_one, Rational(1, 2));
  return complementary ? angle_of(other, x) : angle_of(x, other);
}

/// The cuts are the imaginary axis beyond ±i.
Complex arctangent_on_box(const Complex& z) {
  const bool is_off_cuts = z.real().is_nonzero() || z.imaginary().magnitude() < Bound(1);
  return is_off_cuts ? Complex::of(acb_atan, z) : Complex(Real::indeterminate());
}

Disc angle_image(Discs a) {
  const Disc& y = a[0];
  const Disc& x = a[1];
  const Disc quarter_turn(half(Real::pi()));
  Disc angle = x.diameter().is_positive() ? atan(y / x) : Disc::indeterminate();
  if (angle.is_finite() || !y.diameter().is_nonzero()) return angle;
  return (y.diameter().is_positive() ? quarter_turn : -quarter_turn) - atan(x / y);
}

/// c_k(z) = ∫₀¹ (1 − u)^(k−1) cos(z u) du/(k − 1)!, so |c_k′(z)| ≤ min(cosh Im z, sinh |z|)/(k + 1)!.
Disc stumpff_image(long k, const Disc& z) {
  const Real slope = min(cosh(Real(z.radius())), sinh(min(Real(z.magnitude()), Real(z.radius()) + 1)));
  const Real factorial = Real::of(arb_fac_ui, static_cast<ulong>(k + 1));
  return {stumpff(k, z.centre()), z.radius() * (slope / factorial).magnitude()};
}

long integer_in(const Real& ball) { return arf_get_si(arb_midref(ball.raw()), ARF_RND_NEAR); }

}  // namespace

std::vector<Function> circular_functions() {
  return {

      {{.name = "sin", .derivatives = {"cos(x)"}, .about = {"Sine"}},
       {.value = [](Arguments a) { return turned_sine(*a[0], 0); },
        .image = [](Discs a) { return sin(a[0]); },
        .on_box = [](const Complex& z) { return Complex::of(acb_sin, z); },
        .series = Series::of<arb_poly_sin_series>,
        .in_doubles = [](double u, double) { return std::sin(u); },
        .primitive = Primitive::sine}},
      {{.name = "cos", .derivatives = {"-sin(x)"}, .about = {"Cosine"}},
       {.value = [](Arguments a) { return turned_sine(*a[0], 1); },
        .image = [](Discs a) { return cos(a[0]); },
        .on_box = [](const Complex& z) { return Complex::of(acb_cos, z); },
        .series = Series::of<arb_poly_cos_series>,
        .in_doubles = [](double u, double) { return std::cos(u); },
        .primitive = Primitive::cosine}},
      {{.name = "tan", .definition = "sin(x)/cos(x)", .about = {"Tangent"}},
       {.value = [](Arguments a) { return tangent(*a[0], false); },
        .in_doubles = [](double u, double) { return std::tan(u); }}},
      {{.name = "cot", .definition = "cos(x)/sin(x)", .about = {"Cotangent"}},
       {.value = [](Arguments a) { return tangent(*a[0], true); },
        .in_doubles = [](double u, double) { return 1 / std::tan(u); }}},
      {{.name = "sec", .definition = "1/cos(x)", .about = {"Secant"}},
       {.value = [](Arguments a) { return 1 / turned_sine(*a[0], 1); },
        .in_doubles = [](double u, double) { return 1 / std::cos(u); }}},
      {{.name = "csc", .definition = "1/sin(x)", .about = {"Cosecant"}},
       {.value = [](Arguments a) { return 1 / turned_sine(*a[0], 0); },
        .in_doubles = [](double u, double) { return 1 / std::sin(u); }}},
      {{.name = "sinc", .derivatives = {"x*(stumpff(3, x) - stumpff(2, x))"}, .about = {"sin(x)/x"}},
       {.value =
            [](Arguments a) {
              return a[0]->is_zero() ? 1 : a[0]->exact() ? turned_sine(*a[0], 0) / *a[0] : sinc(a[0]->ball());
            },
        .image = [](Discs a) { return tighter(stumpff_image(1, a[0]), sin(a[0]) / a[0]); },
        .on_box = [](const Complex& z) { return Complex::of(acb_sinc, z); },
        .series = Series::of<arb_poly_sinc_series>,
        .for_proofs = "sin(x)/x",
        .facts = {.values = {{"0", "1"}}},
        .near = {{"inf", "sin(x)/x"}, {"-inf", "sin(x)/x"}}}},
      {{.name = "stumpff",
        .arity = 2,
        .derivatives = {"", "y*(x*stumpff(x + 2, y) - stumpff(x + 1, y))"},
        .internal = true},
       {.value = [](Arguments a) { return Number(stumpff(integer_in(a[0]->ball()), a[1]->ball())); },
        .image = [](Discs a) { return stumpff_image(integer_in(a[0].diameter()), a[1]); },
        .for_proofs = "if(x <= 0, cos(y), if(x <= 1, sinc(y), (stumpff(x - 2, 0) - stumpff(x - 2, y))/y^2))",
        .facts = {.values = {{"0", "if(x <= 1, 1, stumpff(x - 1, 0)/x)", 1}}}}},
      {{.name = "atan", .derivatives = {"1/(1 + x^2)"}, .about = {"Inverse tangent", "x", "arctan"}},
       {.value = [](Arguments a) { return angle_of(*a[0], 1); },
        .image = [](Discs a) { return atan(a[0]); },
        .on_box = arctangent_on_box,
        .series = Series::of<arb_poly_atan_series>,
        .in_doubles = [](double u, double) { return std::atan(u); },
        .for_proofs = "atan2(x, 1)",
        .near = {{"inf", "pi/2 - atan(1/x)"}, {"-inf", "-pi/2 - atan(1/x)"}}}},
      {{.name = "asin",
        .definition = "2*atan(x/(1 + sqrt(1 - x)*sqrt(1 + x)))",
        .derivatives = {"1/sqrt(1 - x^2)"},
        .about = {"Inverse sine", "x", "arcsin"}},
       {.value = [](Arguments a) { return inverse_sine(*a[0], false); },
        .in_doubles = [](double u, double) { return std::asin(u); },
        .for_proofs = "atan2(x, sqrt((1 - x)*(1 + x)))"}},
      {{.name = "acos",
        .definition = "prefer(x < 0, pi - 2*atan(sqrt(1 + x)/sqrt(1 - x)), 2*atan(sqrt(1 - x)/sqrt(1 + x)))",
        .derivatives = {"-1/sqrt(1 - x^2)"},
        .about = {"Inverse cosine", "x", "arccos"}},
       {.value = [](Arguments a) { return inverse_sine(*a[0], true); },
        .in_doubles = [](double u, double) { return std::acos(u); },
        .for_proofs = "atan2(sqrt((1 - x)*(1 + x)), x)"}},
      // The `if` leaves the derivatives undefined on the cut.
      {{.name = "atan2",
        .arity = 2,
        .derivatives = {"if(y < 0, x/x, 1)*y/(x^2 + y^2)", "-x/(x^2 + y^2)"},
        .about = {"The angle of (x, y), in (-pi, pi]", "y, x"}},
       {.value = [](Arguments a) { return angle_of(*a[0], *a[1]); },
        .image = angle_image,
        .in_doubles = [](double u, double v) { return std::atan2(u, v); },
        .primitive = Primitive::angle}},
  };
}

}  // namespace sphtri
