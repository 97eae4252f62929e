// The prover's work is counted, not timed, so that a verdict does not depend on the machine.
#pragma once

#include <exception>

namespace sphtri::proof {

/// Ends an attempt: the formula is beyond the prover's rules or its limits.
class NoProof : public std::exception {};

inline void require(bool condition) {
  if (!condition) throw NoProof();
}

/// False also where the test runs out of rules.
template <class Test>
bool shown(Test test) {
  try {
    return test();
  } catch (const NoProof&) {
    return false;
  }
}

/// The work that this thread may do within a scope. A unit is about one product of two small terms.
class Budget {
 public:
  explicit Budget(long units) : saved_(remaining_) { remaining_ = units; }
  ~Budget() { remaining_ = saved_; }
  Budget(const Budget&) = delete;
  Budget& operator=(const Budget&) = delete;

  /// Called before the work is done. Throws NoProof if it cannot be afforded.
  static void spend(long units) {
    require(units <= remaining_);
    remaining_ -= units;
  }

 private:
  static inline thread_local constinit long remaining_ = 0;
  long saved_;
};

}  // namespace sphtri::proof
