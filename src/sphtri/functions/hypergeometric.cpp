// Gauss's ₂F₁, and the one ₃F₂ that the perimeter's law needs.
#include <array>

#include "sphtri/functions/arguments.hpp"
#include "sphtri/functions/table.hpp"
#include "sphtri/runtime/errors.hpp"

#include SPHTRI_ARB_HEADER(acb_hypgeom.h)

namespace sphtri {
namespace {

Complex gauss_series(const Complex& a, const Complex& b, const Complex& c, const Complex& z, int flags = 0) {
  Complex result;
  acb_hypgeom_2f1(result.raw(), a.raw(), b.raw(), c.raw(), z.raw(), flags, precision());
  return result;
}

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

Number hypergeometric_value(const Number& a, const Number& b, const Number& c, const Number& z) {
  for (const Number* parameter : {&a, &b, &c}) {
    if (is_moderate(parameter->ball())) continue;
    if (!certainly_less(most_parameter, abs(parameter->ball()))) return Real::indeterminate();
    throw InputError("a parameter of hyp2f1 exceeds the limit of " + std::to_string(most_parameter));
  }
  if (is_nonpositive_integer(a) || is_nonpositive_integer(b)) return terminating_series(a, b, c, z);
  const Number margin = 1 - z;
  const bool diverges =
      margin.ball().is_negative() || (margin.is_zero() && (c - a - b).ball().is_nonpositive());
  if (is_nonpositive_integer(c) || diverges) {
    if (may_be_nonpositive_integer(a.ball()) || may_be_nonpositive_integer(b.ball()))
      return Real::indeterminate();
    throw DomainError(diverges ? "it has no real, finite value there" : "the third parameter is a pole");
  }
  if (z.is_zero() && !may_be_nonpositive_integer(c.ball())) return 1;
  if (!margin.ball().is_positive() && !(margin.is_zero() && (c - a - b).ball().is_positive())) {
    return Real::indeterminate();
  }
  // Arb cannot tell from balls that a difference of parameters is an integer.
  const int flags =
      (is_integer(a - b) ? ACB_HYPGEOM_2F1_AB : 0) | (is_integer(a - c) ? ACB_HYPGEOM_2F1_AC : 0) |
      (is_integer(b - c) ? ACB_HYPGEOM_2F1_BC : 0) | (is_integer(a + b - c) ? ACB_HYPGEOM_2F1_ABC : 0);
  return gauss_series(Complex(a.ball()), Complex(b.ball()), Complex(c.ball()), Complex(z.ball()), flags).real();
}

/// For c > 0 and |z| < 1 the series in |a|, |b|, 1/c and |z| majorises that of ₂F₁, and its variation too.
Disc majorised_image(const Disc& a, const Disc& b, const Disc& c, const Disc& z) {
  const Real reach = abs(z.centre()) + Real(z.radius());
  if (!c.diameter().is_positive() || !certainly_less(reach, 1)) {
    return Disc(gauss_series(a.box(), b.box(), c.box(), z.box()));
  }
  const ScopedPrecision scope(3 * precision());  // parameters nearly an integer apart cancel
  const auto at = [](const Real& p, const Real& q, const Real& r, const Real& x) {
    return gauss_series(Complex(p), Complex(q), Complex(r), Complex(x)).real();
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

Disc hypergeometric_image(const Disc& a, const Disc& b, const Disc& c, const Disc& z) {
  if (!is_moderate(a.diameter()) || !is_moderate(b.diameter()) || !is_moderate(c.diameter()))
    return Disc::indeterminate();
  if (ends_series(a) || ends_series(b)) return terminating_image(a, b, c, z);
  if (!certainly_less(z.diameter(), 1)) return Disc::indeterminate();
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

}  // namespace

std::vector<Function> hypergeometric_functions() {
  return {
      {{.name = "hyp2f1", .arity = 4, .derivatives = {"", "", "", "x*y/z*hyp2f1(x + 1, y + 1, z + 1, w)"}},
       {.value = [](Arguments a) { return hypergeometric_value(*a[0], *a[1], *a[2], *a[3]); },
        .image = [](Discs a) { return hypergeometric_image(a[0], a[1], a[2], a[3]); }}},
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
