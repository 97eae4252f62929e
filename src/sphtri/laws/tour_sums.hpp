// The sums into which the law of a closed tour factors. The notation and the proofs are in
// docs/theory/tours.md.
#pragma once

#include <vector>

#include "sphtri/ball/complex_series.hpp"

namespace sphtri {

struct TourSums {
  /// n. Every series in δ has so many terms.
  long steps;
  /// A, which is at least n + 3: the terms that are summed directly, and those kept of the factorial series.
  /// The error is roughly 4^−A.
  long terms;

  /// The precision at which to give ξ. The recurrence for the tails loses most of it.
  [[nodiscard]] Bits recurrence_bits() const { return precision() + 7 * terms / 2; }

  /// Σ αʲ u(α)ⁿ e^(−i(a − ½)ξ) over a ≥ 0, with α = a − ½ + δ, for j = 0 … highest ≤ n + 1.
  /// |ξ| ≤ 3.2, and ξ is either exactly 0 or certainly not. At 0 the sums must converge: highest < 3n/2 − 1.
  [[nodiscard]] std::vector<ComplexSeries> at(const Real& xi, long highest) const;
};

/// e^(i angle)
Complex unit_phase(const Real& angle);
/// e^(i rate δ), to a length.
ComplexSeries phase_series(const Real& rate, long length);

}  // namespace sphtri
