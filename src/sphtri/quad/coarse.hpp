// A crude enclosure of an integral whose limits or parameters are wide: Σ width × f(panel).
#pragma once

#include <utility>
#include <vector>

#include "sphtri/ball/real.hpp"

namespace sphtri {

/// T is Real or Disc. With x = (1 − v) lower + v upper, panels of 0 ≤ v ≤ 1 are halved until f is finite on
/// each. For discs a finite result shows that the integral is analytic in the limits and the parameters.
template <class T, class Function>
T coarse_integral(const T& lower, const T& upper, Function f) {
  constexpr int most_panels = 300;
  const T length = upper - lower;
  const auto values = [&](const Real& v, const Bound& spread) {
    return f(lower * T(1 - v) + upper * T(v) + length * T(Real::within(spread)));
  };
  T sum;
  std::vector<std::pair<Real, Bits>> open = {{half(1), 0}};  // a panel's middle and depth
  for (int count = 0; !open.empty(); ++count) {
    check_deadline();
    const auto [middle, depth] = std::move(open.back());
    open.pop_back();
    const T value = values(middle, ldexp(Bound(1), -depth - 1));
    if (value.is_finite()) {
      sum = sum + value * T(ldexp(Real(1), -depth));
      continue;
    }
    if (count >= most_panels || depth + 4 > precision() || !values(middle, Bound()).is_finite()) return value;
    for (const int direction : {-1, 1})
      open.emplace_back(middle + ldexp(Real(direction), -depth - 2), depth + 1);
  }
  return sum * length;
}

}  // namespace sphtri
