// Gauss rules for the weight t^power on (0, 1), with power > −1 (docs/theory/double-integrals.md).
#pragma once

#include <functional>

#include "sphtri/ball/number.hpp"
#include "sphtri/quad/gauss_legendre.hpp"

namespace sphtri {

/// A real number, to the working precision of the moment.
using AnyPrecision = std::function<Number()>;

/// The rule with an even number of nodes, all of them listed and falling, to at least the working precision.
/// Throws Undecided if the nodes cannot be told apart.
GaussRule gauss_jacobi_rule(const AnyPrecision& power, long degree);

}  // namespace sphtri
