// What a thread computes under: a working precision, a deadline and a listener, each set for a scope.
#pragma once

#include <chrono>

namespace sphtri {

using Bits = long;
using Clock = std::chrono::steady_clock;

class Notes;

struct Context {
  Bits precision = 64;
  Clock::time_point deadline = Clock::time_point::max();
  /// Null where nobody listens.
  Notes* notes = nullptr;
};

namespace detail {
inline thread_local constinit Context context;
}

/// The precision to which every ball operation of this thread rounds.
inline Bits precision() { return detail::context.precision; }
inline Context current_context() { return detail::context; }

/// Restores the thread's context when the scope ends.
class ScopedContext {
 public:
  explicit ScopedContext(const Context& context) : saved_(detail::context) { detail::context = context; }
  ~ScopedContext() { detail::context = saved_; }
  ScopedContext(const ScopedContext&) = delete;
  ScopedContext& operator=(const ScopedContext&) = delete;

 private:
  Context saved_;
};

/// Throws Undecided for a precision at which FLINT might abort for want of memory.
class ScopedPrecision : ScopedContext {
 public:
  explicit ScopedPrecision(Bits bits);
};

/// Never extends a deadline already in force.
class ScopedTimeout : ScopedContext {
 public:
  explicit ScopedTimeout(double seconds);
};

/// Throws TimeLimit once the deadline has passed. Every long loop calls it.
void check_deadline();

/// Has FLINT's caches of the calling thread freed when that thread ends.
void free_caches_at_thread_exit();

}  // namespace sphtri
