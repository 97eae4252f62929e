// Tells ThreadSanitizer of an order that oneTBB keeps between threads. In other builds it does nothing.
//
// The packaged oneTBB is not instrumented, so its synchronisation is invisible. The files that use it are
// compiled without instrumentation too (src/CMakeLists.txt), and state here just the order that they promise
// their callers.
#pragma once

#ifdef SPHTRI_THREAD_SANITIZER
#include <sanitizer/tsan_interface.h>
#endif

namespace sphtri {

/// What a thread did before `give` happens before what any thread does after a later `take`.
class Handover {
 public:
#ifdef SPHTRI_THREAD_SANITIZER
  void give() { __tsan_release(this); }
  void take() { __tsan_acquire(this); }
#else
  void give() {}
  void take() {}
#endif
};

/// A task that follows one hand-over and precedes another.
class ScopedHandover {
 public:
  ScopedHandover(Handover& before, Handover& after) : after_(after) { before.take(); }
  ~ScopedHandover() { after_.give(); }
  ScopedHandover(const ScopedHandover&) = delete;
  ScopedHandover& operator=(const ScopedHandover&) = delete;

 private:
  Handover& after_;
};

}  // namespace sphtri
