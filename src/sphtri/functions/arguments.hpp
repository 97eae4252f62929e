// Questions that the special functions ask of their arguments.
#pragma once

#include "sphtri/ball/number.hpp"

namespace sphtri {

/// Arb's work grows with the parameters of a special function, and cannot be interrupted.
constexpr long most_parameter = 10'000;

inline bool is_integer(const Number& x) { return x.rational() && x.rational()->is_integer(); }
inline bool is_nonpositive_integer(const Number& x) { return is_integer(x) && x.ball().is_nonpositive(); }
inline bool is_moderate(const Real& x) { return x.magnitude() < Bound(most_parameter + 1); }
inline bool may_be_nonpositive_integer(const Real& x) {
  return !x.is_positive() && arb_contains_int(x.raw()) != 0;
}

}  // namespace sphtri
