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
  /// Whether balls have failed so often that exact algebra is worth its cost.
  [[nodiscard]] bool is_high() const { return guard_bits_ >= std::min<Bits>(256, most_guard_bits_); }

  /// Moves up a rung, and by at least the bits known to be missing. False at the top.
  bool climb(Bits missing = 0) {
    if (guard_bits_ >= most_guard_bits_) return false;
    check_deadline();
    const Bits wanted = guard_bits_ + std::min(missing, most_guard_bits_) + spare_bits;
    guard_bits_ = std::min(most_guard_bits_, std::max(2 * guard_bits_ + least_step, wanted));
    return true;
  }

 private:
  /// Enough for the rounding errors of a short formula, so that most values need one rung.
  static constexpr Bits first_guard_bits = 24;
  /// Each rung doubles the guard bits and adds a machine word, as a smaller step would cost as much.
  static constexpr Bits least_step = 64;
  /// Added to the bits known to be missing, so that the next rung does not fall just short.
  static constexpr Bits spare_bits = 32;

  Bits target_;
  Bits most_guard_bits_;
  Bits guard_bits_ = first_guard_bits;
};

}  // namespace sphtri
