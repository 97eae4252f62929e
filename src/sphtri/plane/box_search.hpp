// Covers the region of a double integral with boxes that each have a rule, or are too small to matter.
#pragma once

#include "sphtri/plane/box_sums.hpp"
#include "sphtri/plane/strip.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {

/// The integrand certainly is not absolutely integrable. The iterated integral may still exist.
class NotAbsolutelyIntegrable : public Undecided {
 public:
  using Undecided::Undecided;
};

/// The integrand is analytic as far as was seen, but needs more boxes than are allowed.
class TooManyBoxes : public Undecided {
 public:
  using Undecided::Undecided;
};

struct Cover {
  struct Part {
    Strip strip;
    std::vector<PlannedBox> boxes;
  };
  std::vector<Part> parts;
  /// About the integral of |f| over the largest box.
  Bound scale;
};

/// For the working precision. Throws Undecided, naming the place, where the integrand cannot be bounded, and
/// DomainError where it certainly is undefined or an inner integral diverges.
Cover cover_with_boxes(const DoubleIntegral& integral, StripCutter& cutter);

}  // namespace sphtri
