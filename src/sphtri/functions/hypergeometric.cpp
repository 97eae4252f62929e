// Gauss's ₂F₁, and the one ₃F₂ that the perimeter's law needs.
#include "sphtri/functions/hypergeometric.hpp"

#include <array>
#include <utility>

#include "sphtri/functions/arguments.hpp"
#include "sphtri/functions/gauss_function.hpp"
#include "sphtri/functions/table.hpp"
#include "sphtri/runtime/errors.hpp"

#include SPHTRI_ARB_HEADER(acb_hypgeom.h)

#include SPHTRI_ARB_HEADER(arb_hypgeom.h)

namespace sphtri {
namespace {

/// Left of 1, Euler's transformation to a polynomial is used up to this degree, for the sake of exact results.
constexpr long most_euler_degree = 64;

/// Below this precision, a value that may or may not be real is left to the next rung of the ladder.
constexpr Bits bits_to_tell_reality = 512;

Number terminating_series(const Number& a, const Number& b, const Number& c, const Number& z) {
  Number term = 1;
  Number sum = 1;
  bool may_have_ended = false;
  for (long n = 0; !(a + n).is_zero() && !(b + n).is_zero(); ++n) {
    check_deadline();
    may_have_ended = may_have_ended || !(a + n).ball().is_nonzero() || !(b + n).ball().is_nonzero();
    if (may_have_ended && (c + n).is_zero()) return Real::indeterminate();
    term = term * (a + n) * (b + n) * z / ((c + n) * (n + 1));
    sum = sum + term;
  }
  return sum;
}

/// Euler's transformation F = (1 − z)^(c − a − b) F(c − a, c − b; c; z), where that series terminates.
/// Empty unless the result is certainly real.
std::optional<Number> euler_polynomial(const Number& a, const Number& b, const Number& c, const Number& z) {
  const bool on_cut = (1 - z).ball().is_negative();
  const auto ends = [&](const Number& p) {
    return is_nonpositive_integer(p) && (on_cut || *p.rational() >= -most_euler_degree);
  };
  // Arguments that are one formula are one object.
  const Number first = &c == &a ? 0 : c - a;
  const Number second = &c == &b ? 0 : c - b;
  if (!ends(first) && !ends(second)) return std::nullopt;
  const Number polynomial = terminating_series(first, second, c, z);
  if (on_cut && polynomial.is_zero()) return 0;
  const Number excess = ends(first) ? first - b : second - a;
  if (on_cut && !is_integer(excess)) return std::nullopt;
  return pow(1 - z, excess) * polynomial;
}

Real reciprocal_gamma(const Number& x) { return Real::of(arb_rgamma, x.ball()); }

/// G(c) = F(a, b; c; z)/Γ(c) for z < 1. It is entire in c, and the poles of Γ are passed by DLMF 15.5.18:
///   (1 − z) G(c − 1) = (c − 1 − (2c − a − b − 1) z) G(c) + (c − a)(c − b) z G(c + 1).
Real regularised_value(const Number& a, const Number& b, const Number& c, const Number& z) {
  const auto direct = [&](const Number& r) { return gauss_function(a, b, r, z) * reciprocal_gamma(r); };
  if (!may_be_nonpositive_integer(c.ball())) return direct(c);
  long steps = 1;
  while (!(c + steps).ball().is_positive()) ++steps;
  Number above = direct(c + steps + 1);
  Number value = direct(c + steps);
  for (; steps > 0; --steps) {
    check_deadline();
    const Number r = c + steps;
    above = std::exchange(
        value, ((r - 1 - (2 * r - a - b - 1) * z) * value + (r - a) * (r - b) * z * above) / (1 - z));
  }
  return value.ball();
}

/// For z > 1, where no polynomial gives the value. By DLMF 15.2.3, the imaginary part on either side of the cut
/// is a nonzero multiple of F(c − a, c − b; s + 1; 1 − z)/(Γ(s + 1) Γ(a) Γ(b)), where s = c − a − b.
Number value_on_cut(const Number& a, const Number& b, const Number& c, const Number& z) {
  const Real jump =
      reciprocal_gamma(a) * reciprocal_gamma(b) * regularised_value(c - a, c - b, c - a - b + 1, 1 - z);
  if (jump.is_finite() && jump.is_nonzero()) throw DomainError("it is not real there");
  const bool may_sharpen = precision() < bits_to_tell_reality || z.ball().accuracy() < precision() / 2;
  if (may_sharpen) return Real::indeterminate();
  throw Unsupported("hyp2f1 at z > 1, where it cannot be told whether the value is real");
}

/// Gauss's sum, for c − a − b > 0.
Real value_at_one(const Number& a, const Number& b, const Number& c) {
  return reciprocal_gamma(c - a) * reciprocal_gamma(c - b) /
         (reciprocal_gamma(c) * reciprocal_gamma(c - a - b));
}

Number hypergeometric_value(const Number& a, const Number& b, const Number& c, const Number& z) {
  for (const Number* parameter : {&a, &b, &c}) {
    if (is_moderate(parameter->ball())) continue;
    if (!certainly_less(most_parameter, abs(parameter->ball()))) return Real::indeterminate();
    throw InputError("a parameter of hyp2f1 exceeds the limit of " + std::to_string(most_parameter));
  }
  if (is_nonpositive_integer(a) || is_nonpositive_integer(b)) return terminating_series(a, b, c, z);
  const Number margin = 1 - z;
  const Real excess = (c - a - b).ball();
  const bool diverges = margin.is_zero() && excess.is_nonpositive();
  if (is_nonpositive_integer(c) || diverges) {
    if (may_be_nonpositive_integer(a.ball()) || may_be_nonpositive_integer(b.ball()))
      return Real::indeterminate();
    throw DomainError(diverges ? "it has no finite value there" : "the third parameter is a pole");
  }
  if (may_be_nonpositive_integer(c.ball())) return Real::indeterminate();
  if (z.is_zero()) return 1;
  if (margin.is_zero()) return excess.is_positive() ? value_at_one(a, b, c) : Real::indeterminate();
  if (!margin.ball().is_nonzero()) return Real::indeterminate();
  if (std::optional<Number> value = euler_polynomial(a, b, c, z)) return std::move(*value);
  return margin.ball().is_positive() ? gauss_function(a, b, c, z) : value_on_cut(a, b, c, z);
}

/// For c > 0 and |z| < 1 the series in |a|, |b|, 1/c and |z| majorises that of ₂F₁, and its variation too.
Disc majorised_image(const Disc& a, const Disc& b, const Disc& c, const Disc& z) {
  const Real reach = abs(z.centre()) + Real(z.radius());
  if (!c.diameter().is_positive() || !certainly_less(reach, 1)) {
    return Disc(gauss_function(a.box(), b.box(), c.box(), z.box()));
  }
  const ScopedPrecision scope(3 * precision());  // parameters nearly an integer apart cancel
  const auto at = [](const Real& p, const Real& q, const Real& r, const Real& x) {
    return gauss_function(p, q, r, x);
  };
  const Real value = at(a.centre(), b.centre(), c.centre(), z.centre());
  const bool positive =
      a.centre().is_nonnegative() && b.centre().is_nonnegative() && z.centre().is_nonnegative();
  const Real inner = positive ? value : at(abs(a.centre()), abs(b.centre()), c.centre(), abs(z.centre()));
  const auto outermost = [](const Disc& p) { return abs(p.centre()) + Real(p.radius()); };
  return {value, (at(outermost(a), outermost(b), c.diameter().lower(), outermost(z)) - inner).magnitude()};
}

bool ends_series(const Disc& x) { return arb_is_int(x.diameter().raw()) != 0 && x.diameter().is_nonpositive(); }

Disc terminating_image(const Disc& a, const Disc& b, const Disc& c, const Disc& z) {
  Disc term(1);
  Disc sum(1);
  for (long n = 0; !(a.diameter() + n).is_zero() && !(b.diameter() + n).is_zero(); ++n) {
    check_deadline();
    term = term * (a + Disc(n)) * (b + Disc(n)) * z / ((c + Disc(n)) * Disc(n + 1));
    sum = sum + term;
  }
  return sum;
}

/// Where Euler's transformation shows F to be a rational function, it has no cut.
Disc rational_image(const Disc& a, const Disc& b, const Disc& c, const Disc& z) {
  const Real excess = (c - a - b).diameter();
  if (arb_is_int(excess.raw()) == 0 || may_be_nonpositive_integer(c.diameter()) ||
      !(ends_series(c - a) || ends_series(c - b))) {
    return Disc::indeterminate();
  }
  return pow(Disc(1) - z, arf_get_si(arb_midref(excess.raw()), ARF_RND_NEAR)) *
         terminating_image(c - a, c - b, c, z);
}

Disc hypergeometric_image(const Disc& a, const Disc& b, const Disc& c, const Disc& z) {
  if (!is_moderate(a.diameter()) || !is_moderate(b.diameter()) || !is_moderate(c.diameter()))
    return Disc::indeterminate();
  if (ends_series(a) || ends_series(b)) return terminating_image(a, b, c, z);
  if (!certainly_less(z.diameter(), 1)) return rational_image(a, b, c, z);
  const Disc one(1);
  const Disc mirrored = one + inverse(z - one);  // Pfaff's transformation takes z to z/(z − 1)
  const bool helps = !(z.magnitude() < ldexp(Bound(1), -1)) && mirrored.magnitude() < z.magnitude();
  // At a pole of c only a terminating series has a value, and the transformation fails for it.
  if (!helps || may_be_nonpositive_integer(c.diameter())) return majorised_image(a, b, c, z);
  return exp(-a * log(one - z)) * majorised_image(a, c - b, c, mirrored);
}

/// ₃F₂(a, a, a; b, c; z) for |z| < 1.
Real cubed_series(const Real& a, const Real& b, const Real& c, const Real& z) {
  if (!(z.magnitude() < Bound(1))) return Real::indeterminate();
  const std::array<Complex, 3> upper = {Complex(a), Complex(a), Complex(a)};
  const std::array<Complex, 3> lower = {Complex(b), Complex(c), Complex(1)};
  static_assert(sizeof(Complex) == sizeof(acb_struct));
  Complex sum;
  acb_hypgeom_pfq_direct(sum.raw(), upper[0].raw(), 3, lower[0].raw(), 3, Complex(z).raw(), -1, precision());
  return sum.real();
}

/// Its parameters are positive constants.
Disc cubed_series_image(Discs p) {
  const auto f = [&](const Real& z) {
    return cubed_series(p[0].diameter(), p[1].diameter(), p[2].diameter(), z);
  };
  const Real size = abs(p[3].centre());
  return {f(p[3].centre()), image_by_rim(f, size, size + Real(p[3].radius())).radius()};
}

Expr near_one(const Expr& call, const IntegerTest& integer_value) {
  const std::optional<long> excess = integer_value(call[2] - call[0] - call[1]);
  return excess && std::abs(*excess) > most_integer_excess ? Expr() : hyp2f1_near_one(call, excess);
}

/// Legendre's or Chebyshev's function of degree n. Integer degrees go by the recurrence, which is exact where x
/// is.
Number orthogonal_value(bool is_legendre, const Number& n, const Number& x) {
  constexpr long highest_exact_degree = 500;
  if (!require_moderate(n)) return Real::indeterminate();
  if (!is_integer(n))
    return hypergeometric_value(-n, is_legendre ? n + 1 : n, Rational(is_legendre ? 2 : 1, 2), (1 - x) / 2);
  long degree = *n.rational()->to_long();
  if (degree < 0) degree = is_legendre ? -1 - degree : -degree;
  if (x.is_zero() && degree % 2 == 1) return 0;
  if (!x.rational() || degree > highest_exact_degree) {
    const auto whole = static_cast<ulong>(degree);
    Real value;
    is_legendre ? arb_hypgeom_legendre_p_ui(value.raw(), nullptr, whole, x.ball().raw(), precision())
                : arb_chebyshev_t_ui(value.raw(), whole, x.ball().raw(), precision());
    return value;
  }
  Number previous = x;
  Number value = 1;
  for (long k = 0; k < degree; ++k) {
    previous = std::exchange(
        value, is_legendre ? ((2 * k + 1) * x * value - k * previous) / (k + 1) : 2 * x * value - previous);
  }
  return value;
}

}  // namespace

std::vector<Function> hypergeometric_functions() {
  return {
      {{.name = "hyp2f1",
        .arity = 4,
        .derivatives = {"", "", "", "x*y/z*hyp2f1(x + 1, y + 1, z + 1, w)"},
        .about = {"Gauss's hypergeometric function", "a, b; c; z", "₂F₁"}},
       {.value = [](Arguments a) { return hypergeometric_value(*a[0], *a[1], *a[2], *a[3]); },
        .image = [](Discs a) { return hypergeometric_image(a[0], a[1], a[2], a[3]); },
        .facts = {.domain = {"z", "1 - w"}, .values = {{"0", "1", 3}}},
        // Pfaff's transformation fails at a pole of the third parameter, and so does the gamma function beside
        // it.
        .near = {{.place = "1", .argument = 3, .make = near_one},
                 {"-inf", "(1 - w)^(-x)*hyp2f1(x, z - y, z, 1 - 1/(1 - w)) + 0*plain_gamma(z)", 3}}}},
      {{.name = "legendre",
        .arity = 2,
        .definition = "hyp2f1(-x, x + 1, 1, (1 - y)/2)",
        .about = {"Legendre's polynomial, or function", "n, x", "P_"}},
       {.value = [](Arguments a) { return orthogonal_value(true, *a[0], *a[1]); }}},
      {{.name = "chebyt",
        .arity = 2,
        .definition = "hyp2f1(-x, x, 1/2, (1 - y)/2)",
        .about = {"Chebyshev's polynomial of the first kind", "n, x", "T_"}},
       {.value = [](Arguments a) { return orthogonal_value(false, *a[0], *a[1]); }}},
      // ₂F₁, where it is known to be a polynomial and so needs no rewriting near z = 1.
      {{.name = "hyp2f1_polynomial", .arity = 4, .internal = true},
       {.value = [](Arguments a) { return hypergeometric_value(*a[0], *a[1], *a[2], *a[3]); },
        .image = [](Discs a) { return hypergeometric_image(a[0], a[1], a[2], a[3]); }}},
      {{.name = "hyp2f1_log_sum", .arity = 4, .internal = true},
       {.value =
            [](Arguments a) {
              return Number(logarithmic_sum(a[0]->ball(), a[1]->ball(), a[2]->ball(), a[3]->ball()));
            },
        .image = [](Discs a) { return logarithmic_sum(a[0], a[1], a[2].diameter(), a[3]); }}},
      {{.name = "hyp3f2",
        .arity = 4,
        .derivatives = {"", "", "", "x^3/(y*z)*hyp3f2(x + 1, y + 1, z + 1, w)"},
        .internal = true},
       {.value =
            [](Arguments a) {
              return Number(cubed_series(a[0]->ball(), a[1]->ball(), a[2]->ball(), a[3]->ball()));
            },
        .image = cubed_series_image}},
  };
}

}  // namespace sphtri
