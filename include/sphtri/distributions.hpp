// The laws of the area and the perimeter of a random spherical triangle, in the manner of Boost.Math.
//
// Every result is correctly rounded to nearest. A bad argument throws std::domain_error.
// All of it may be called from several threads. See docs/library.md.
#pragma once

#include <boost/math/distributions/complement.hpp>
#include <boost/math/policies/policy.hpp>
#include <limits>
#include <optional>
#include <stdexcept>
#include <utility>

#include "sphtri/library/bridge.hpp"

namespace sphtri {

using boost::math::complement;

/// RealType is float, double, long double or a Boost.Multiprecision mpfr_float type.
template <Quantity Q, detail::Floating RealType>
class triangle_distribution {
 public:
  using value_type = RealType;
  using policy_type = boost::math::policies::policy<>;  // as Boost's generic code expects

  triangle_distribution() = default;
  /// The law given the side c = κ of a primal triangle, or the angle α = κ of a dual one; 0 < κ < π.
  explicit triangle_distribution(RealType kappa) : kappa_(std::move(kappa)) {
    std::optional<detail::BigFloat> storage;
    detail::check_kappa(detail::as_mpfr(kappa_, storage));
  }

  [[nodiscard]] const std::optional<RealType>& kappa() const { return kappa_; }

 private:
  std::optional<RealType> kappa_;
};

template <class RealType = double>
using area_distribution = triangle_distribution<Quantity::area, RealType>;
template <class RealType = double>
using perimeter_distribution = triangle_distribution<Quantity::perimeter, RealType>;
template <class RealType = double>
using dual_area_distribution = triangle_distribution<Quantity::dual_area, RealType>;
template <class RealType = double>
using dual_perimeter_distribution = triangle_distribution<Quantity::dual_perimeter, RealType>;

namespace detail {

/// As in Boost.Math, an argument is first converted to the distribution's type.
template <Quantity Q, class T, class... Argument>
Roundings<T> compute(const triangle_distribution<Q, T>& d, Statistic statistic, const Argument&... argument) {
  return compute<T>(Q, statistic, d.kappa(), std::optional<T>(static_cast<T>(argument)...));
}

template <Quantity Q, class T>
Roundings<T> compute_moment(const triangle_distribution<Q, T>& d, int n) {
  if (static_cast<long long>(static_cast<T>(n)) != n) {
    throw std::domain_error("sphtri: the type cannot hold this order of a moment");
  }
  return compute(d, Statistic::moment, n);
}

}  // namespace detail

/// 0 outside the support, and infinite at a pole.
template <Quantity Q, class T, class X>
T pdf(const triangle_distribution<Q, T>& d, const X& x) {
  return detail::compute(d, detail::Statistic::pdf, x).nearest;
}

template <Quantity Q, class T, class X>
T cdf(const triangle_distribution<Q, T>& d, const X& x) {
  return detail::compute(d, detail::Statistic::cdf, x).nearest;
}

template <Quantity Q, class T, class X>
T cdf(const boost::math::complemented2_type<triangle_distribution<Q, T>, X>& c) {
  return detail::compute(c.dist, detail::Statistic::sf, c.param).nearest;
}

template <Quantity Q, class T, class X>
T quantile(const triangle_distribution<Q, T>& d, const X& probability) {
  return detail::compute(d, detail::Statistic::quantile, probability).nearest;
}

template <Quantity Q, class T, class X>
T quantile(const boost::math::complemented2_type<triangle_distribution<Q, T>, X>& c) {
  return detail::compute(c.dist, detail::Statistic::upper_quantile, c.param).nearest;
}

template <Quantity Q, class T>
T median(const triangle_distribution<Q, T>& d) {
  return quantile(d, 0.5);
}

/// The density over the upper tail; 0 where the density is 0.
template <Quantity Q, class T, class X>
T hazard(const triangle_distribution<Q, T>& d, const X& x) {
  return detail::compute(d, detail::Statistic::hazard, x).nearest;
}

/// The cumulative hazard, −log of the upper tail; infinite from the end of the support on.
template <Quantity Q, class T, class X>
T chf(const triangle_distribution<Q, T>& d, const X& x) {
  return detail::compute(d, detail::Statistic::chf, x).nearest;
}

/// E Xⁿ, for n = 0, 1, 2, …
template <Quantity Q, class T>
T moment(const triangle_distribution<Q, T>& d, int n) {
  return detail::compute_moment(d, n).nearest;
}

template <Quantity Q, class T>
T mean(const triangle_distribution<Q, T>& d) {
  return detail::compute(d, detail::Statistic::mean).nearest;
}

template <Quantity Q, class T>
T variance(const triangle_distribution<Q, T>& d) {
  return detail::compute(d, detail::Statistic::variance).nearest;
}

template <Quantity Q, class T>
T standard_deviation(const triangle_distribution<Q, T>& d) {
  return detail::compute(d, detail::Statistic::standard_deviation).nearest;
}

template <Quantity Q, class T>
T coefficient_of_variation(const triangle_distribution<Q, T>& d) {
  return detail::compute(d, detail::Statistic::coefficient_of_variation).nearest;
}

template <Quantity Q, class T>
T skewness(const triangle_distribution<Q, T>& d) {
  return detail::compute(d, detail::Statistic::skewness).nearest;
}

template <Quantity Q, class T>
T kurtosis(const triangle_distribution<Q, T>& d) {
  return detail::compute(d, detail::Statistic::kurtosis).nearest;
}

template <Quantity Q, class T>
T kurtosis_excess(const triangle_distribution<Q, T>& d) {
  return detail::compute(d, detail::Statistic::kurtosis_excess).nearest;
}

/// The ends of the support, each rounded to nearest.
template <Quantity Q, class T>
std::pair<T, T> support(const triangle_distribution<Q, T>& d) {
  return {detail::compute(d, detail::Statistic::lower_end).nearest,
          detail::compute(d, detail::Statistic::upper_end).nearest};
}

/// The arguments that pdf and cdf accept: all finite numbers.
template <Quantity Q, class T>
std::pair<T, T> range(const triangle_distribution<Q, T>& /*d*/) {
  return {std::numeric_limits<T>::lowest(), std::numeric_limits<T>::max()};
}

}  // namespace sphtri

// A qualified call, such as boost::math::chf(d, x), then finds the functions above. Boost's generic versions
// would round several times, and lose the small tails.
namespace boost::math {
using sphtri::cdf;
using sphtri::chf;
using sphtri::coefficient_of_variation;
using sphtri::hazard;
using sphtri::kurtosis;
using sphtri::kurtosis_excess;
using sphtri::mean;
using sphtri::median;
using sphtri::pdf;
using sphtri::quantile;
using sphtri::range;
using sphtri::skewness;
using sphtri::standard_deviation;
using sphtri::support;
using sphtri::variance;
}  // namespace boost::math
