// The function table's entries for gamma, zeta, hypergeometric and elliptic functions.
#include <array>

#include "sphtri/ball/disc.hpp"
#include "sphtri/ball/errors.hpp"
#include "sphtri/ball/series.hpp"
#include "sphtri/formula/functions.hpp"

#include SPHTRI_ARB_HEADER(acb_elliptic.h)
#include SPHTRI_ARB_HEADER(acb_hypgeom.h)
#include SPHTRI_ARB_HEADER(bernoulli.h)

namespace sphtri {
namespace {

using Discs = std::span<const Disc>;

/// Arb's work grows with the parameters of hyp2f1, and cannot be interrupted.
constexpr long most_parameter = 10'000;

bool is_integer(const Number& x) { return x.rational() && x.rational()->is_integer(); }
bool is_nonpositive_integer(const Number& x) { return is_integer(x) && x.ball().is_nonpositive(); }
bool is_moderate(const Real& x) { return x.magnitude() < Bound(most_parameter + 1); }
bool may_be_nonpositive_integer(const Real& x) { return !x.is_positive() && arb_contains_int(x.raw()) != 0; }

Number gamma_value(const Number& x) {
  if (is_nonpositive_integer(x)) throw DomainError("the argument is a pole", DomainError::Cause::pole);
  check_exponential_growth(abs(x.ball()));
  if (!x.rational() || x.rational()->height() > 12) return Real::of(arb_gamma, x.ball());
  if (!is_integer(x)) return Real::of(arb_gamma_fmpq, *x.rational());
  Rational factorial;
  fmpz_fac_ui(fmpq_numref(factorial.raw()), static_cast<ulong>(*x.rational()->to_long() - 1));
  return factorial;
}

Number zeta_value(const Number& x) {
  if (x.equals(Exact(1))) throw DomainError("the argument is a pole", DomainError::Cause::pole);
  if (certainly_less(x.ball(), -most_parameter)) {
    throw InputError("the argument of zeta is below the limit of -" + std::to_string(most_parameter));
  }
  if (!x.ball().is_positive() && !is_moderate(x.ball())) return Real::indeterminate();
  if (!is_nonpositive_integer(x)) return Real::of(arb_zeta, x.ball());
  const long n = 1 - *x.rational()->to_long();  // ζ(1 − n) = (−1)^(n+1) B_n/n
  Rational bernoulli;
  bernoulli_fmpq_ui(bernoulli.raw(), static_cast<ulong>(n));
  return bernoulli / (n % 2 == 0 ? -n : n);
}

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

bool is_nonpositive_integer(const Disc& x) {
  return arb_is_int(x.diameter().raw()) != 0 && x.diameter().is_nonpositive();
}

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
  if (is_nonpositive_integer(a) || is_nonpositive_integer(b)) return terminating_image(a, b, c, z);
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

Disc incomplete_image(Kind kind, const Disc& phi, const Disc& m) {
  const Disc integrand = pow(Disc(1) - m * pow(sin(phi), 2), Rational(kind == Kind::first ? -1 : 1, 2));
  if (!integrand.is_finite() || !path_is_regular(phi.centre(), m.diameter().upper()))
    return Disc::indeterminate();
  const auto to_centre = [&](const Real& x) { return incomplete_integral(kind, phi.centre(), x); };
  return image_by_rim(to_centre, m.centre(), m.diameter().upper()) +
         Disc(0, phi.radius() * integrand.magnitude());
}

/// For a function without cuts: Arb's result is not finite on a box that holds a pole.
Disc meromorphic_image(void (*f)(acb_ptr, acb_srcptr, slong), const Disc& z) {
  if (!(z.radius() < Bound(16)) || !certainly_less(-most_parameter, z.diameter())) return Disc::indeterminate();
  return Disc(Complex::of(f, z.box()));
}

}  // namespace

std::vector<Function> special_functions() {
  return {
      {.name = "gamma",
       .value = [](Arguments a) { return gamma_value(*a[0]); },
       .definition = "prefer(x < 1/2, plain_gamma(x + 1)/x, plain_gamma(x))"},
      {.name = "plain_gamma",
       .value = [](Arguments a) { return gamma_value(*a[0]); },
       .image = [](Discs a) { return meromorphic_image(acb_gamma, a[0]); },
       .series = Series::of<arb_poly_gamma_series>,
       .internal = true},
      {.name = "zeta",
       .value = [](Arguments a) { return zeta_value(*a[0]); },
       .image = [](Discs a) { return meromorphic_image(acb_zeta, a[0]); }},
      {.name = "hyp2f1",
       .arity = 4,
       .value = [](Arguments a) { return hypergeometric_value(*a[0], *a[1], *a[2], *a[3]); },
       .derivatives = {"", "", "", "x*y/z*hyp2f1(x + 1, y + 1, z + 1, w)"},
       .image = [](Discs a) { return hypergeometric_image(a[0], a[1], a[2], a[3]); }},
      {.name = "hyp3f2",
       .arity = 4,
       .value =
           [](Arguments a) {
             return Number(cubed_series(a[0]->ball(), a[1]->ball(), a[2]->ball(), a[3]->ball()));
           },
       .derivatives = {"", "", "", "x^3/(y*z)*hyp3f2(x + 1, y + 1, z + 1, w)"},
       .image = cubed_series_image,
       .internal = true},
      {.name = "K",
       .value = [](Arguments a) { return complete_value(Kind::first, pow(*a[0], 2)); },
       .definition = "ellipk(x^2)"},
      {.name = "E",
       .value = [](Arguments a) { return complete_value(Kind::second, pow(*a[0], 2)); },
       .definition = "ellipe(x^2)"},
      {.name = "ellipk",
       .value = [](Arguments a) { return complete_value(Kind::first, *a[0]); },
       .derivatives = {"pi/8*hyp2f1(3/2, 3/2, 2, x)"},
       .image = [](Discs a) { return complete_image(Kind::first, a[0]); },
       .up_to_one = "between(log(4), pi/2) - log(1 - x)/2"},  // DLMF 19.9.1
      {.name = "ellipe",
       .value = [](Arguments a) { return complete_value(Kind::second, *a[0]); },
       .derivatives = {"-pi/8*hyp2f1(1/2, 3/2, 2, x)"},
       .image = [](Discs a) { return complete_image(Kind::second, a[0]); },
       .up_to_one = "between(1, pi/2)"},
      {.name = "ellipf",
       .arity = 2,
       .value = [](Arguments a) { return incomplete_value(Kind::first, *a[0], *a[1]); },
       .derivatives = {"1/sqrt(1 - y*sin(x)^2)", ""},
       .image = [](Discs a) { return incomplete_image(Kind::first, a[0], a[1]); }},
      {.name = "ellipe",
       .arity = 2,
       .value = [](Arguments a) { return incomplete_value(Kind::second, *a[0], *a[1]); },
       .derivatives = {"sqrt(1 - y*sin(x)^2)", ""},
       .image = [](Discs a) { return incomplete_image(Kind::second, a[0], a[1]); }},
  };
}

}  // namespace sphtri
