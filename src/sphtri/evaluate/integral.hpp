// An integral is a value and contains values. This is all that the evaluators know of integrate/ and plane/,
// which define these functions.
#pragma once

#include "sphtri/evaluate/disc_scope.hpp"

namespace sphtri {

Number integral_value(const Expr& integral, Scope& scope);

/// Holds the integral's values over the region. A finite result shows that it is analytic there.
Disc integral_image(const Expr& integral, Region& region);

}  // namespace sphtri
