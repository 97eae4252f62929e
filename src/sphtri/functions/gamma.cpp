// The gamma and zeta functions.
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
      {{.name = "gamma", .definition = "prefer(x < 1/2, pi/(sin(pi*x)*plain_gamma(1 - x)), plain_gamma(x))"},
       {.value = [](Arguments a) { return gamma_value(*a[0]); },
        .facts = {.domain = {"x"}, .is_positive = true, .values = {{"1", "1"}}}}},
      {{.name = "plain_gamma", .internal = true},
       {.value = [](Arguments a) { return gamma_value(*a[0]); },
        .image = [](Discs a) { return gamma_image(a[0]); },
        .on_box = [](const Complex& z) { return on_moderate_box(acb_gamma, z); },
        .series = Series::of<arb_poly_gamma_series>,
        // Stirling's series, with the remainder of DLMF 5.11(ii) for Re x > 0.
        .near = {{"inf", "exp((x - 1/2)*log(x) - x + log(2*pi)/2 + 1/(12*x) + bounded(1/90, exp(-x))/x^3)"}}}},
      {{.name = "reciprocal_gamma", .internal = true},
       {.value = [](Arguments a) { return reciprocal_gamma_value(*a[0]); },
        .image = [](Discs a) { return meromorphic_image(acb_rgamma, a[0]); },
        .series = Series::of<arb_poly_rgamma_series>}},
      {{.name = "zeta"},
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
