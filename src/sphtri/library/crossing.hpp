// Numbers on their way between a user's MPFR values and balls.
#pragma once

#include "sphtri/ball/number.hpp"
#include "sphtri/library/bridge.hpp"

namespace sphtri::detail {

/// 0 for null. Throws DomainError unless x is finite.
Number finite_argument(mpfr_srcptr x);

/// Offers the ends of a ball, rounded outward, if they are known.
bool offer(const Real& value, const Acceptance& accept);

}  // namespace sphtri::detail
