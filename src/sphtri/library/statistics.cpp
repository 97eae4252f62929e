#include "sphtri/library/statistics.hpp"

#include "sphtri/evaluate/evaluate.hpp"
#include "sphtri/laws/distribution.hpp"
#include "sphtri/laws/elliptic.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

bool is_an_area(const Law& law) {
  return law.quantity == Quantity::area || law.quantity == Quantity::dual_area;
}

bool is_symmetric(const Law& law) {
  return law.kappa && (law.quantity == Quantity::perimeter || law.quantity == Quantity::dual_area);
}

/// Given κ, the mean area is κ and the mean perimeter π + κ; and κ has the mean π/2
/// (docs/theory/closed-forms.md).
Number law_mean(const Law& law) {
  const Number kappa = law.kappa.value_or(Number::pi(Rational(1, 2)));
  return is_an_area(law) ? kappa : kappa + Number::pi();
}

Expr formula_of(const Number& x) {
  if (!x.exact()) throw Undecided("this kappa is too extreme for a moment");
  return exact_formula(*x.exact());
}

/// The perimeter given a side is its mean ± 2A, where sin A = k′ cos θ, cos A = Δ = √(k² + k′² sin²θ), and
/// θ in (0, π/2) has the density (2K/π)(E/K − k′² + k′² sin²θ)/Δ. No pole is left, however narrow the support.
Number symmetric_moment_about(const Law& law, const Number& centre, const Rational& n) {
  const Number side = law.quantity == Quantity::perimeter ? *law.kappa : Number::pi() - *law.kappa;
  const Number supplement = Number::pi() - side;
  const Expr k = call("sin", {formula_of(side / 2)});
  const Expr k_prime = call("sin", {formula_of(supplement / 2)});
  const Symbol theta("theta");
  const Expr rise = pow(k_prime * call("sin", {variable(theta)}), 2);
  const Expr delta = call("sqrt", {pow(k, 2) + rise});
  const Expr spread = Expr(2) * call("atan2", {k_prime * call("cos", {variable(theta)}), delta});
  const Expr offset = formula_of(law_mean(law) - centre);
  const Expr powers = (pow(offset + spread, Expr(n)) + pow(offset - spread, Expr(n))) / delta;
  const auto integral_of = [&](const Expr& f) {
    return evaluate(integral(f, theta, 0, exact_formula(Exact::pi(Rational(1, 2))))).ball();
  };

  const Real m = square(evaluate(k).ball());
  const CompleteElliptic elliptic = complete_elliptic(Complex(m), Complex(evaluate(k_prime).ball()));
  return half(elliptic.scaled_k.real()) *
         ((m - elliptic.deficit.real()) * integral_of(powers) + integral_of(powers * rise));
}

/// E (X − centre)ⁿ
Number moment_about(const Law& law, const Number& centre, const Rational& n) {
  if (is_symmetric(law)) return symmetric_moment_about(law, centre, n);
  const Symbol x("x");
  std::vector<Expr> arguments{variable(x)};
  if (law.kappa) arguments.push_back(formula_of(*law.kappa));
  const Expr density = call(name_of(law.quantity) + "_pdf", std::move(arguments));
  return evaluate(
      integral(pow(variable(x) - formula_of(centre), Expr(n)) * density, x, 0, exact_formula(Exact::pi(2))));
}

Number raw_moment(const Law& law, const Number& order) {
  const Rational* n = order.rational();
  if (!n || !n->is_integer() || n->sign() < 0) throw DomainError("the order of a moment must be 0, 1, 2, …");
  if (n->is_zero()) return 1;
  return *n == 1 ? law_mean(law) : moment_about(law, 0, *n);
}

Number law_variance(const Law& law) {
  if (law.kappa) return moment_about(law, law_mean(law), 2);
  const Real quarter = square(half(Real::pi()));
  return law.quantity == Quantity::area || law.quantity == Quantity::dual_perimeter ? quarter : 3 * quarter - 6;
}

Number standardised_moment(const Law& law, int n) {
  if (n % 2 == 1 && is_symmetric(law)) return 0;
  return moment_about(law, law_mean(law), n).ball() / pow(sqrt(law_variance(law).ball()), n);
}

Number law_hazard(const Law& law, const Number& x) {
  Number density = law_pdf(law, x);
  if (density.is_zero() || density.ball().is_infinite()) return density;
  const Number tail = law_sf(law, x);
  return tail.is_zero() && density.ball().is_positive() ? Real::infinity() : density.ball() / tail.ball();
}

/// The smaller tail is the one that has its full relative accuracy.
Number cumulative_hazard(const Law& law, const Number& x) {
  const Real upper = law_sf(law, x).ball();
  if (upper.is_zero()) return Real::infinity();
  return certainly_less(upper, half(Real(1))) ? -log(upper) : -Real::of(arb_log1p, -law_cdf(law, x).ball());
}

}  // namespace

Number law_statistic(const Law& law, detail::Statistic statistic, const Number& argument) {
  using enum detail::Statistic;
  switch (statistic) {
    case pdf:
      return law_pdf(law, argument);
    case cdf:
      return law_cdf(law, argument);
    case sf:
      return law_sf(law, argument);
    case quantile:
      return law_quantile(law, argument);
    case upper_quantile:
      return law_upper_quantile(law, argument);
    case moment:
      return raw_moment(law, argument);
    case hazard:
      return law_hazard(law, argument);
    case chf:
      return cumulative_hazard(law, argument);
    case lower_end:
      return Distribution(law).lower();
    case upper_end:
      return Distribution(law).upper();
    case mean:
      return law_mean(law);
    case variance:
      return law_variance(law);
    case standard_deviation:
      return sqrt(law_variance(law).ball());
    case coefficient_of_variation:
      return sqrt(law_variance(law).ball()) / law_mean(law).ball();
    case skewness:
      return standardised_moment(law, 3);
    case kurtosis:
      return standardised_moment(law, 4);
    case kurtosis_excess:
      return standardised_moment(law, 4) - 3;
  }
  return Real::indeterminate();
}

}  // namespace sphtri
