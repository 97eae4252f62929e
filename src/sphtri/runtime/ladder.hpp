// The precision ladder: the working precisions at which a computation is tried until it succeeds.
#pragma once

#include <algorithm>

#include "sphtri/runtime/context.hpp"

namespace sphtri {

/// At least digits × log2(10).
constexpr Bits bits_for_digits(long digits) { return digits * 33220 / 10000 + 1; }

/// Use: `do { ScopedPrecision scope(ladder.precision()); … } while (ladder.climb());`
class Ladder {
 public:
  Ladder(Bits target, Bits most_guard_bits) : target_(target), most_guard_bits_(most_guard_bits) {}

  [[nodiscard]] Bits precision() const { return target_ + guard_bits_; }

  /// Moves up a rung, and by at least the bits known to be missing. False at the top.
  bool climb(Bits missing = 0) {
    if (guard_bits_ >= most_guard_bits_) return false;
    check_deadline();
    const Bits wanted = guard_bits_ + std::min(missing, most_guard_bits_) + 32;
    guard_bits_ = std::min(most_guard_bits_, std::max(2 * guard_bits_ + 64, wanted));
    return true;
  }

 private:
  Bits target_;
  Bits most_guard_bits_;
  Bits guard_bits_ = 24;
};

}  // namespace sphtri
