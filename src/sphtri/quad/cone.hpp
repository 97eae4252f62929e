// The complex points next to an end of a range (docs/theory/single-integrals.md).
#pragma once

#include <functional>

#include "sphtri/ball/real.hpp"

namespace sphtri {

/// The distances t = exp(−L) from an end with Re L ≥ depth and |Im L| ≤ angle + slope (Re L − depth).
/// With a slope, t winds about the end without limit. Without one it stays in a sector, and without an angle
/// too it is real. All three are points.
struct Cone {
  Real depth;
  Real angle{};
  Real slope{};

  [[nodiscard]] bool is_real() const { return angle.is_zero() && slope.is_zero(); }
  /// The part from a greater depth on.
  [[nodiscard]] Cone from(const Real& deeper) const {
    return {deeper, (angle + slope * (deeper - depth)).upper(), slope};
  }
};

/// Says that f is analytic on a cone. For any cone inside that one it gives ∫ m(ℓ) dℓ from the depth on, where
/// m is some falling function with |t f| ≤ m(Re L) there.
using Envelope = std::function<Bound(const Cone&)>;

}  // namespace sphtri
