// Proved lower and upper bounds for the functions of <sphtri/distributions.hpp>. The bounds are at most two
// units in the last place apart. See docs/library.md.
#pragma once

#include "sphtri/distributions.hpp"
#include "sphtri/library/enclosure.hpp"

namespace sphtri {

namespace detail {

template <class T>
enclosure<T> outward(Roundings<T> value) {
  return {std::move(value.lower), std::move(value.upper)};
}

}  // namespace detail

template <Quantity Q, class T, class X>
enclosure<T> enclose_pdf(const triangle_distribution<Q, T>& d, const X& x) {
  return detail::outward(detail::compute(d, detail::Statistic::pdf, x));
}

template <Quantity Q, class T, class X>
enclosure<T> enclose_cdf(const triangle_distribution<Q, T>& d, const X& x) {
  return detail::outward(detail::compute(d, detail::Statistic::cdf, x));
}

/// The upper tail, 1 − cdf.
template <Quantity Q, class T, class X>
enclosure<T> enclose_sf(const triangle_distribution<Q, T>& d, const X& x) {
  return detail::outward(detail::compute(d, detail::Statistic::sf, x));
}

template <Quantity Q, class T, class X>
enclosure<T> enclose_quantile(const triangle_distribution<Q, T>& d, const X& probability) {
  return detail::outward(detail::compute(d, detail::Statistic::quantile, probability));
}

template <Quantity Q, class T>
enclosure<T> enclose_moment(const triangle_distribution<Q, T>& d, int n) {
  return detail::outward(detail::compute_moment(d, n));
}

}  // namespace sphtri
