// The gamma and zeta functions.
#include "sphtri/functions/arguments.hpp"
#include "sphtri/functions/table.hpp"
#include "sphtri/runtime/errors.hpp"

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

/// For a function without cuts: Arb's result is not finite on a box that holds a pole.
Disc meromorphic_image(void (*f)(acb_ptr, acb_srcptr, slong), const Disc& z) {
  if (!(z.radius() < Bound(16)) || !certainly_less(-most_parameter, z.diameter())) return Disc::indeterminate();
  return Disc(Complex::of(f, z.box()));
}

}  // namespace

std::vector<Function> gamma_functions() {
  return {
      {{.name = "gamma", .definition = "prefer(x < 1/2, plain_gamma(x + 1)/x, plain_gamma(x))"},
       {.value = [](Arguments a) { return gamma_value(*a[0]); }}},
      {{.name = "plain_gamma", .internal = true},
       {.value = [](Arguments a) { return gamma_value(*a[0]); },
        .image = [](Discs a) { return meromorphic_image(acb_gamma, a[0]); },
        .series = Series::of<arb_poly_gamma_series>}},
      {{.name = "reciprocal_gamma", .internal = true},
       {.value = [](Arguments a) { return reciprocal_gamma_value(*a[0]); },
        .image = [](Discs a) { return meromorphic_image(acb_rgamma, a[0]); },
        .series = Series::of<arb_poly_rgamma_series>}},
      {{.name = "zeta"},
       {.value = [](Arguments a) { return zeta_value(*a[0]); },
        .image = [](Discs a) { return meromorphic_image(acb_zeta, a[0]); }}},
  };
}

}  // namespace sphtri
