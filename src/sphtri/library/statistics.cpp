#include "sphtri/library/statistics.hpp"

#include <array>

#include "sphtri/ball/errors.hpp"
#include "sphtri/formula/evaluate.hpp"
#include "sphtri/laws/distribution.hpp"

namespace sphtri {
namespace {

bool is_an_area(const Law& law) {
  return law.quantity == Quantity::area || law.quantity == Quantity::dual_area;
}

bool is_symmetric(const Law& law) {
  return law.kappa && (law.quantity == Quantity::perimeter || law.quantity == Quantity::dual_area);
}

/// Given κ, the mean area is κ and the mean perimeter π + κ; and κ has the mean π/2 (docs/mathematics.md).
Number law_mean(const Law& law) {
  const Number kappa = law.kappa.value_or(Number::pi(Rational(1, 2)));
  return is_an_area(law) ? kappa : kappa + Number::pi();
}

Expr formula_of(const Number& x) {
  if (!x.exact()) throw Undecided("this kappa is too extreme for a moment");
  return exact_formula(*x.exact());
}

/// E (X − centre)ⁿ
Number moment_about(const Law& law, const Number& centre, const Rational& n) {
  static constexpr std::array names{"area_pdf", "perimeter_pdf", "dual_area_pdf", "dual_perimeter_pdf"};
  const Symbol x("x");
  std::vector<Expr> arguments{variable(x)};
  if (law.kappa) arguments.push_back(formula_of(*law.kappa));
  const Expr density = call(names.at(static_cast<std::size_t>(law.quantity)), std::move(arguments));
  const Distribution distribution(law);
  return evaluate(integral(pow(variable(x) - formula_of(centre), Expr(n)) * density, x,
                           formula_of(distribution.lower()), formula_of(distribution.upper())));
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
