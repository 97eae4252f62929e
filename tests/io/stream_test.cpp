#include "sphtri/io/stream.hpp"

#include <gtest/gtest.h>

#include <atomic>
#include <stdexcept>

#include "sphtri/runtime/parallel.hpp"

namespace sphtri {
namespace {

TEST(Stream, DeliversInOrderUpToAFailureAndHoldsFewBatches) {
  std::size_t taken = 0;
  std::atomic<std::size_t> delivered = 0;
  const auto next = [&](std::size_t /*rows*/) -> Batch {
    EXPECT_LE(taken - delivered, 8U * static_cast<std::size_t>(job_count()));
    return [&, index = taken++]() -> Delivery {
      if (index >= 5000) throw std::range_error("the end");
      return [&, index] { EXPECT_EQ(delivered++, index); };
    };
  };
  EXPECT_THROW(stream_in_order(next), std::range_error);
  EXPECT_EQ(delivered, 5000U);
}

}  // namespace
}  // namespace sphtri
