#include "sphtri/runtime/parallel.hpp"

#include <gtest/gtest.h>

#include "sphtri/runtime/errors.hpp"
#include "sphtri/runtime/ladder.hpp"

namespace sphtri {
namespace {

TEST(Parallel, TasksInheritThePrecision) {
  const ScopedPrecision scope(777);
  std::vector<Bits> seen(200);
  parallel_for(seen.size(), [&](std::size_t i) { seen[i] = precision(); });
  EXPECT_EQ(seen, std::vector<Bits>(200, 777));
}

TEST(Parallel, RethrowsTheFirstFailure) {
  try {
    parallel_for(500, [](std::size_t i) {
      if (i >= 123) throw InputError(std::to_string(i));
    });
    FAIL();
  } catch (const InputError& error) {
    EXPECT_STREQ(error.what(), "123");
  }
}

TEST(Ladder, RisesToItsLimitAndStopsAtADeadline) {
  Ladder ladder(100, 1000);
  while (ladder.climb()) EXPECT_LE(ladder.precision(), 1100);
  EXPECT_EQ(ladder.precision(), 1100);
  const ScopedTimeout expired(-1);
  EXPECT_THROW(Ladder(100, 1000).climb(), Undecided);
}

}  // namespace
}  // namespace sphtri
