// A crude enclosure of an integral whose limits or parameters are wide: Σ width × f(panel).
#pragma once

#include <utility>
#include <vector>

#include "sphtri/ball/disc.hpp"

namespace sphtri {

inline Real convex_hull(Real a) { return a; }

/// With x = (1 − v) lower + v upper, panels of 0 ≤ v ≤ 1 are halved `least_depth` times, and then until f is
/// finite on each.
template <class T, class Function>
T panel_sum(const T& lower, const T& upper, Function f, Bits least_depth) {
  const long most_panels = 300 + (2L << least_depth);
  const T length = upper - lower;
  const auto values = [&](const Real& v, const Bound& spread) {
    return f(lower * T(1 - v) + upper * T(v) + length * T(Real::within(spread)));
  };
  T sum;
  std::vector<std::pair<Real, Bits>> open = {{half(1), 0}};  // a panel's middle and depth
  for (long count = 0; !open.empty(); ++count) {
    check_deadline();
    const auto [middle, depth] = std::move(open.back());
    open.pop_back();
    if (depth >= least_depth) {
      const T value = values(middle, ldexp(Bound(1), -depth - 1));
      if (value.is_finite()) {
        sum = sum + convex_hull(value) * T(ldexp(Real(1), -depth));
        continue;
      }
      if (count >= most_panels || depth + 4 > precision() || !values(middle, Bound()).is_finite()) return value;
    }
    for (const int direction : {-1, 1})
      open.emplace_back(middle + ldexp(Real(direction), -depth - 2), depth + 1);
  }
  return sum * length;
}

/// T is Real or Disc. For discs a finite result shows that the integral is analytic in the limits and the
/// parameters. Panels shrink while that helps to keep the result from 0, as a root or a quotient of it needs.
template <class T, class Function>
T coarse_integral(const T& lower, const T& upper, Function f) {
  T sum = panel_sum(lower, upper, f, 0);
  for (Bits depth = 3; depth <= 9 && sum.is_finite() && sum.magnitude() < ldexp(sum.radius(), 2); depth += 3) {
    T finer = panel_sum(lower, upper, f, depth);
    if (!(ldexp(finer.radius(), 1) < sum.radius())) return finer.radius() < sum.radius() ? finer : sum;
    sum = std::move(finer);
  }
  return sum;
}

}  // namespace sphtri
