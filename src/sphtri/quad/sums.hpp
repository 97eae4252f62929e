// The sums of the rules of one integral, on all cores if they are long.
#pragma once

#include <functional>
#include <vector>

#include "sphtri/quad/integrand.hpp"

namespace sphtri {

/// A rule's sum, which can be taken in parts.
struct RuleSum {
  /// How many pairs of nodes it has.
  long pairs = 0;
  /// The share of the pairs from `first` up to `end`.
  std::function<Real(Integrand&, long first, long end)> part;
};

/// The total. How it is cut into parts depends on the work alone, so the ball does not depend on the number of
/// threads. `progress`, if set, hears the fraction that is done.
Real total_of(const std::vector<RuleSum>& sums, Integrand& f, const std::function<void(double)>& progress);

}  // namespace sphtri
