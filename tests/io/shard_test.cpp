#include "sphtri/io/shard.hpp"

#include <gtest/gtest.h>

#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

TEST(Shard, PartsAdjoinAndDifferByAtMostOne) {
  for (const std::size_t count : {0U, 1U, 6U, 7U, 100U}) {
    std::size_t next = 0;
    for (std::size_t part = 1; part <= 7; ++part) {
      const Shard shard{part, 7};
      EXPECT_EQ(shard.begin(count), next);
      EXPECT_LE(shard.end(count) - next - count / 7, 1U);
      next = shard.end(count);
    }
    EXPECT_EQ(next, count);
  }
}

TEST(Shard, ReadsOnlyAPartOfAWhole) {
  EXPECT_EQ(Shard::parse("2/8").begin(80), 10U);
  for (const char* text : {"", "2", "0/3", "4/3", "-1/3", "1/0", "1/2/3", "1/99999999999999999999"}) {
    EXPECT_THROW(Shard::parse(text), InputError) << text;
  }
}

}  // namespace
}  // namespace sphtri
