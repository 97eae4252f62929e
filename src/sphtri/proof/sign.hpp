// What is known of a function's sign on the whole domain.
#pragma once

#include <optional>

#include "sphtri/ball/real.hpp"

namespace sphtri::proof {

struct Sign {
  /// 1 for ≥ 0, −1 for ≤ 0.
  int direction = 1;
  /// Nowhere 0.
  bool strict = false;
};

/// Empty if the sign varies or was not found.
using KnownSign = std::optional<Sign>;

inline KnownSign sign_of_ball(const Real& ball) {
  if (!ball.is_finite() || !ball.is_nonzero()) return std::nullopt;
  return Sign{ball.is_positive() ? 1 : -1, true};
}

inline bool is_nonnegative(KnownSign sign) { return sign && sign->direction > 0; }
inline bool is_strict(KnownSign sign) { return sign && sign->strict; }

inline KnownSign negated(KnownSign sign) {
  if (sign) sign->direction = -sign->direction;
  return sign;
}

inline KnownSign sign_of_product(KnownSign a, KnownSign b) {
  if (!a || !b) return std::nullopt;
  return Sign{a->direction * b->direction, a->strict && b->strict};
}

inline KnownSign sign_of_sum(KnownSign a, KnownSign b) {
  if (!a || !b || a->direction != b->direction) return std::nullopt;
  return Sign{a->direction, a->strict || b->strict};
}

}  // namespace sphtri::proof
