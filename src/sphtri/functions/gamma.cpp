// The gamma function and its relatives, and the zeta function.
#include "sphtri/functions/arguments.hpp"
#include "sphtri/functions/table.hpp"
#include "sphtri/runtime/errors.hpp"

#include SPHTRI_ARB_HEADER(acb_poly.h)
#include SPHTRI_ARB_HEADER(bernoulli.h)

namespace sphtri {
namespace {

Number gamma_value(const Number& x) {
  if (is_nonpositive_integer(x)) throw DomainError("the argument is a pole", DomainError::Cause::pole);
  check_exponential_growth(abs(x.ball()));
  if (!x.rational() || x.rational()->height() > 12) return Real::of(arb_gamma, x.ball());
  if (!is_integer(x)) return Real::of(arb_gamma_fmpq, *x.rational());
  Rational factorial;
  fmpz_fac_ui(fmpq_numref(factorial.raw()), static_cast<ulong>(*x.rational()->to_long() - 1));
  return factorial;
}

Number reciprocal_gamma_value(const Number& x) {
  if (is_nonpositive_integer(x)) return 0;
  check_exponential_growth(abs(x.ball()));
  return is_integer(x) ? 1 / gamma_value(x) : Real::of(arb_rgamma, x.ball());
}

Number log_gamma_value(const Number& x) {
  if (x.equals(Exact(1)) || x.equals(Exact(2))) return 0;
  return require_positive(x) ? Real::of(arb_lgamma, x.ball()) : Real::indeterminate();
}

Complex polygamma(const Complex& order, const Complex& z) {
  return z.real().is_positive() ? Complex::of(acb_polygamma, order, z) : Complex(Real::indeterminate());
}

/// Right of 0, the Taylor terms of ψ and its derivatives toward 0 have one sign.
Disc polygamma_image(const Real& order, const Disc& z) {
  if (!z.diameter().is_positive()) return Disc::indeterminate();
  return image_by_rim([&](const Real& x) { return polygamma(Complex(order), Complex(x)).real(); }, z.centre(),
                      z.diameter().lower());
}

Number digamma_value(const Number& x) {
  if (is_nonpositive_integer(x)) throw DomainError("the argument is a pole", DomainError::Cause::pole);
  return x.ball().is_positive() || require_within_reach(x) ? Real::of(arb_digamma, x.ball())
                                                           : Real::indeterminate();
}

/// A product if k or n − k is a natural number; that is also the limit at the poles of Γ.
Number binomial_value(const Number& n, const Number& k) {
  const Number rest = n - k;
  const auto is_natural = [](const Number& x) { return is_integer(x) && x.ball().is_nonnegative(); };
  if (is_natural(rest) && (!is_natural(k) || *rest.rational() < *k.rational())) return binomial_value(n, rest);
  if (is_natural(k) && *k.rational() <= most_parameter) {
    Number product = 1;
    for (long i = 0; i < *k.rational()->to_long(); ++i) product = product * (n - i) / (i + 1);
    return product;
  }
  if (is_nonpositive_integer(n + 1) && is_integer(k))
    return is_natural(k) ? pow(Number(-1), k) * binomial_value(k - n - 1, k) : 0;
  return gamma_value(n + 1) * reciprocal_gamma_value(k + 1) * reciprocal_gamma_value(rest + 1);
}

/// B(a, n) = (n − 1)!/(a)ₙ, also where Γ(a) has a pole.
Number beta_value(const Number& a, const Number& b) {
  const auto is_short_product = [](const Number& n) {
    return is_integer(n) && n.ball().is_positive() && *n.rational() <= most_parameter;
  };
  if (is_short_product(b)) {
    Number product = 1 / a;
    for (long k = 1; k < *b.rational()->to_long(); ++k) product = product * k / (a + k);
    return product;
  }
  return is_short_product(a) ? beta_value(b, a)
                             : gamma_value(a) * gamma_value(b) * reciprocal_gamma_value(a + b);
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

// Arb removes the pole only at s = 1 itself, so a ball near 1 is taken at its midpoint. The function is at most
// 1 in size on |s − 1| ≤ 1, so by Cauchy's estimate its derivative is at most 2 on |s − 1| ≤ 1/2.
void deflated_zeta(acb_ptr result, acb_srcptr s, slong bits) {
  const Complex one(1);
  Complex ball;
  acb_set(ball.raw(), s);
  if (!((ball - one).magnitude() < ldexp(Bound(1), -1)))
    return _acb_poly_zeta_cpx_series(result, s, one.raw(), 1, 1, bits);
  const Complex middle(ball.real().midpoint(), ball.imaginary().midpoint());
  const Bits cancelled = -(middle - one).magnitude().log2();
  const Complex& point = cancelled < bits ? middle : one;
  _acb_poly_zeta_cpx_series(result, point.raw(), one.raw(), 1, 1, bits + std::min(cancelled, bits));
  acb_add_error_mag(result, ldexp((ball - point).magnitude(), 1).raw());
}

/// For a function without cuts: Arb's result is not finite on a box that holds a pole. Wide boxes take it long.
Complex on_moderate_box(void (*f)(acb_ptr, acb_srcptr, slong), const Complex& z) {
  constexpr unsigned long widest_box = 16;
  const bool is_moderate = z.real().radius() < Bound(widest_box) &&
                           z.imaginary().magnitude() < Bound(most_parameter) &&
                           certainly_less(-most_parameter, z.real());
  return is_moderate ? Complex::of(f, z) : Complex(Real::indeterminate());
}

Disc meromorphic_image(void (*f)(acb_ptr, acb_srcptr, slong), const Disc& z) {
  return Disc(on_moderate_box(f, z.box()));
}

/// On a wide disc right of 1, Γ is the exponential of log Γ, whose derivative is at most log |z| + π/2 + 1 in
/// size.
Disc gamma_image(const Disc& z) {
  const bool is_wide = ldexp(Bound(1), -3) < z.radius();
  if (!is_wide || !certainly_less(1, z.diameter())) return meromorphic_image(acb_gamma, z);
  const Real slope = log(Real(z.magnitude())) + 3;
  return exp(Disc(Real::of(arb_lgamma, z.centre()), z.radius() * slope.magnitude()));
}

}  // namespace

std::vector<Function> gamma_functions() {
  return {
      {{.name = "gamma",
        .definition = "prefer(x < 1/2, pi/(sin(pi*x)*plain_gamma(1 - x)), plain_gamma(x))",
        .about = {"Euler's gamma function", "x", "Γ"}},
       {.value = [](Arguments a) { return gamma_value(*a[0]); },
        .facts = {.domain = {"x"}, .is_positive = true, .values = {{"1", "1"}}}}},
      {{.name = "plain_gamma", .internal = true},
       {.value = [](Arguments a) { return gamma_value(*a[0]); },
        .image = [](Discs a) { return gamma_image(a[0]); },
        .on_box = [](const Complex& z) { return on_moderate_box(acb_gamma, z); },
        .series = Series::of<arb_poly_gamma_series>,
        // Stirling's series, with the remainder of DLMF 5.11(ii) for Re x > 0.
        .near = {{"inf", "exp((x - 1/2)*log(x) - x + log(2*pi)/2 + 1/(12*x) + bounded(1/90, exp(-x))/x^3)"}}}},
      {{.name = "rgamma", .about = {"1/gamma(x), which is 0 at the poles of that"}},
       {.value = [](Arguments a) { return reciprocal_gamma_value(*a[0]); },
        .image = [](Discs a) { return meromorphic_image(acb_rgamma, a[0]); },
        .series = Series::of<arb_poly_rgamma_series>,
        .for_proofs = "1/gamma(x)",
        .near = {{"inf", "1/plain_gamma(x)"}, {"-inf", "sin(pi*x)*plain_gamma(1 - x)/pi"}}}},
      {{.name = "loggamma", .derivatives = {"digamma(x)"}, .about = {"log(gamma(x)), for x > 0", "x", "log Γ"}},
       {.value = [](Arguments a) { return log_gamma_value(*a[0]); },
        .image =
            [](Discs a) {
              const Bound slope = polygamma_image(0, a[0]).magnitude();
              return slope.is_finite() ? Disc(Real::of(arb_lgamma, a[0].centre()), a[0].radius() * slope)
                                       : Disc::indeterminate();
            },
        .series = Series::of<arb_poly_lgamma_series>,
        .for_proofs = "log(gamma(x))",
        .near = {{"0", "loggamma(x + 1) - log(x)"},
                 {"inf",
                  "(x - 1/2)*log(x) - x + log(2*pi)/2 + 1/(12*x) - 1/(360*x^3) + 1/(1260*x^5) + bounded(1/100, "
                  "exp(-x))/x^7"}}}},
      {{.name = "lgamma",
        .definition = "if(x > 0, loggamma(x), log(pi/abs(sin(pi*x))) - loggamma(1 - x))",
        .about = {"log(abs(gamma(x)))", "x", "log |Γ|"}},
       {}},
      {{.name = "digamma",
        .definition = "prefer(x < 1/2, plain_digamma(1 - x) - pi*cot(pi*x), plain_digamma(x))",
        .about = {"The derivative of loggamma", "x", "ψ"}},
       {.value = [](Arguments a) { return digamma_value(*a[0]); },
        .facts = {.domain = {"x"}, .values = {{"1", "-euler"}}}}},
      {{.name = "plain_digamma", .derivatives = {"polygamma(1, x)"}, .internal = true},
       {.value = [](Arguments a) { return digamma_value(*a[0]); },
        .image = [](Discs a) { return polygamma_image(0, a[0]); },
        .near = {{"inf",
                  "log(x) - 1/(2*x) - 1/(12*x^2) + 1/(120*x^4) - 1/(252*x^6) + bounded(1/10, exp(-x))/x^8"}}}},
      {{.name = "polygamma", .arity = 2, .derivatives = {"", "polygamma(x + 1, y)"}, .internal = true},
       {.value =
            [](Arguments a) { return Number(polygamma(Complex(a[0]->ball()), Complex(a[1]->ball())).real()); },
        .image = [](Discs a) { return polygamma_image(a[0].diameter(), a[1]); }}},
      {{.name = "factorial", .definition = "gamma(x + 1)", .about = {"gamma(x + 1)"}}, {}},
      {{.name = "beta",
        .arity = 2,
        .definition = "gamma(x)*gamma(y)*rgamma(x + y)",
        .about = {"Euler's beta function", "a, b", "B"}},
       {.value = [](Arguments a) { return beta_value(*a[0], *a[1]); }}},
      {{.name = "binomial",
        .arity = 2,
        .definition = "gamma(x + 1)*rgamma(y + 1)*rgamma(x - y + 1)",
        .about = {"The binomial coefficient, for real n and k", "n, k"}},
       {.value = [](Arguments a) { return binomial_value(*a[0], *a[1]); }}},
      {{.name = "zeta", .about = {"Riemann's zeta function", "s", "ζ"}},
       {.value = [](Arguments a) { return zeta_value(*a[0]); },
        .image = [](Discs a) { return meromorphic_image(acb_zeta, a[0]); },
        .on_box = [](const Complex& z) { return on_moderate_box(acb_zeta, z); },
        .facts = {.domain = {"(x - 1)^2"}},
        // For Re x ≥ 2 the terms from 2^−x on sum to at most 2^−x × 4 (ζ(2) − 1).
        .near = {{"1", "1/(x - 1) + deflated_zeta(x)"}, {"inf", "1 + 2^(-x)*bounded(3, 2^(1 - x))"}}}},
      // ζ(x) − 1/(x − 1), which is entire.
      {{.name = "deflated_zeta", .internal = true},
       {.value = [](Arguments a) { return Number(Complex::of(deflated_zeta, Complex(a[0]->ball())).real()); },
        .image = [](Discs a) { return meromorphic_image(deflated_zeta, a[0]); }}},
  };
}

}  // namespace sphtri
