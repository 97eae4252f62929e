// The sums of the product rules on the boxes of one double integral, on all cores if they are long.
#pragma once

#include <functional>
#include <vector>

#include "sphtri/plane/box_bound.hpp"

namespace sphtri {

struct PlannedBox {
  Box box;
  BoxBound bound;
  /// About how many bits cancel in one value.
  Bits loss = 0;
};

struct BoxTotal {
  /// With the error.
  Real integral;
  Bound error;
  long nodes = 0;
};

/// The integral over the boxes, to about `tolerance`. The ball does not depend on the number of threads.
/// `scope` binds all that the patches' scopes do. `progress`, if set, hears the fraction that is done.
BoxTotal total_of_boxes(const std::vector<PlannedBox>& boxes, Scope& scope, const Bound& tolerance,
                        const std::function<void(double)>& progress);

}  // namespace sphtri
