// Watches one long computation from another thread: shows the time that has passed, and ends the program
// if a single call into Arb, which no deadline can interrupt, overruns the time limit by far.
#pragma once

#include <string>
#include <thread>

namespace sphtri {

class Watchdog {
 public:
  Watchdog(std::string activity, double limit_seconds, int exit_code, bool quiet);

 private:
  std::jthread thread_;
};

}  // namespace sphtri
