// Watches one long computation from another thread: shows its progress, and ends the program if a single call
// into Arb, which no deadline can interrupt, overruns the time limit.
#pragma once

#include <atomic>
#include <functional>
#include <string>
#include <thread>

namespace sphtri {

class Watchdog {
 public:
  /// `last_words` runs on the watching thread before the program ends, and returns the exit code.
  Watchdog(std::string activity, double limit_seconds, bool quiet, std::function<int()> last_words);

  /// From any thread: the fraction of the current step that is done.
  void advance(double fraction) { fraction_ = fraction; }

 private:
  std::atomic<double> fraction_ = 0;
  std::jthread thread_;
};

}  // namespace sphtri
