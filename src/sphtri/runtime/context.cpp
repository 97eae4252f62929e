#include "sphtri/runtime/context.hpp"

#include <flint/flint.h>

#include <algorithm>

#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

Clock::time_point deadline_after(double seconds) {
  constexpr double century = 3.2e9;  // keeps the sum inside the clock's range
  const std::chrono::duration<double> span(std::min(seconds, century));
  return std::min(current_context().deadline, Clock::now() + std::chrono::duration_cast<Clock::duration>(span));
}

struct CacheOwner {
  ~CacheOwner() { flint_cleanup(); }
};

}  // namespace

ScopedPrecision::ScopedPrecision(Bits bits)
    : ScopedContext({bits, current_context().deadline, current_context().notes}) {
  if (bits > Bits{1} << 26) throw Undecided("the working precision would exceed the limit of 2^26 bits");
}

ScopedTimeout::ScopedTimeout(double seconds)
    : ScopedContext({precision(), deadline_after(seconds), current_context().notes}) {}

void check_deadline() {
  const Clock::time_point deadline = current_context().deadline;
  if (deadline != Clock::time_point::max() && Clock::now() > deadline) {
    throw TimeLimit("time limit reached; raise --timeout");
  }
}

void free_caches_at_thread_exit() { thread_local const CacheOwner owner; }

}  // namespace sphtri
