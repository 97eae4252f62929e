// Assertions on balls. Containment is always tested with tightness: an infinite ball contains everything.
#pragma once

#include <gtest/gtest.h>

#include "sphtri/ball/decimal.hpp"

namespace sphtri::testing {

inline std::string show(const Real& ball) {
  const DecimalInterval ends = round_outward(ball, 40);
  return "[" + ends.lower + ", " + ends.upper + "]";
}

/// `truth` is a ball known to be far narrower than `bits`. For a truth of 0, the accuracy is absolute.
inline ::testing::AssertionResult encloses(const Real& ball, const Real& truth, Bits bits) {
  const Bits accuracy = truth.is_zero() ? -ball.radius().log2() : ball.accuracy();
  if (truth.is_finite() && ball.overlaps(truth) && accuracy >= bits) return ::testing::AssertionSuccess();
  return ::testing::AssertionFailure()
         << show(ball) << " has " << accuracy << " bits; wanted " << bits << " bits of " << show(truth);
}

}  // namespace sphtri::testing
