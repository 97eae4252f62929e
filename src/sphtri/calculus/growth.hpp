// Leading terms at an end of a range, with exponents that may hold other variables. They decide forms such as 0
// × ∞.
#pragma once

#include "sphtri/calculus/ends.hpp"

namespace sphtri {

/// The variable tends to the point, which may be infinite, from above if `inward` is 1 and from below if it is
/// −1.
struct EndOfRange {
  Domain others;
  Symbol variable;
  Expr point;
  int inward = 1;
};

/// `limit_of` gives the limits of the formula's parts.
EndValue limit_by_growth(const Expr& form, const EndOfRange& end,
                         const std::function<EndValue(const Expr&)>& limit_of);

}  // namespace sphtri
