// A crude enclosure of an integral whose limits or parameters are wide: Σ width × f(panel).
#pragma once

#include <utility>
#include <vector>

#include "sphtri/ball/disc.hpp"

namespace sphtri {

namespace coarse {

/// Panels allowed beyond the even subdivision. Closing in on one difficult point takes two for each bit.
constexpr long most_extra_panels = 300;
/// Halving stops this many bits short of the precision, where rounding outweighs a panel's width.
constexpr Bits rounding_bits = 4;
/// A panel is halved, too, if its bound lies this many bits above 1 and above the value at its middle.
constexpr Bits inflation_bits = 48;
/// Each refinement has 8 times the panels of the last, up to 512.
constexpr Bits depth_step = 3;
constexpr Bits most_depth = 9;

/// Whether the radius exceeds a third of the centre, so that a root or a quotient of the value may fail.
template <class T>
bool is_near_zero(const T& value) {
  return value.is_finite() && value.magnitude() < ldexp(value.radius(), 2);
}

}  // namespace coarse

inline Real convex_hull(Real a) { return a; }

/// With x = (1 − v) lower + v upper, panels of 0 ≤ v ≤ 1 are halved `least_depth` times, and then until f is
/// finite on each.
template <class T, class Function>
T panel_sum(const T& lower, const T& upper, Function f, Bits least_depth) {
  const long most_panels = coarse::most_extra_panels + (2L << least_depth);
  const T length = upper - lower;
  const auto values = [&](const Real& v, const Bound& spread) {
    return f(lower * T(1 - v) + upper * T(v) + length * T(Real::within(spread)));
  };
  const auto is_inflated = [&](const T& value, const Real& middle) {
    const Bits size = value.magnitude().log2();
    return size > coarse::inflation_bits &&
           size > values(middle, Bound()).magnitude().log2() + coarse::inflation_bits;
  };
  T sum;
  std::vector<std::pair<Real, Bits>> open = {{half(1), 0}};  // a panel's middle and depth
  for (long count = 0; !open.empty(); ++count) {
    check_deadline();
    const auto [middle, depth] = std::move(open.back());
    open.pop_back();
    if (depth >= least_depth) {
      const T value = values(middle, ldexp(Bound(1), -depth - 1));
      const bool is_last = count >= most_panels || depth + coarse::rounding_bits > precision();
      if (value.is_finite() && (is_last || !is_inflated(value, middle))) {
        sum = sum + convex_hull(value) * T(ldexp(Real(1), -depth));
        continue;
      }
      if (is_last || !values(middle, Bound()).is_finite()) return value;
    }
    for (const int direction : {-1, 1})
      open.emplace_back(middle + ldexp(Real(direction), -depth - 2), depth + 1);
  }
  return sum * length;
}

/// T is Real or Disc. For discs a finite result shows that the integral is analytic in the limits and the
/// parameters. A result near 0 is refined for as long as each refinement halves its radius.
template <class T, class Function>
T coarse_integral(const T& lower, const T& upper, Function f) {
  T sum = panel_sum(lower, upper, f, 0);
  for (Bits depth = coarse::depth_step; depth <= coarse::most_depth && coarse::is_near_zero(sum);
       depth += coarse::depth_step) {
    T finer = panel_sum(lower, upper, f, depth);
    if (!(ldexp(finer.radius(), 1) < sum.radius())) return finer.radius() < sum.radius() ? finer : sum;
    sum = std::move(finer);
  }
  return sum;
}

}  // namespace sphtri
