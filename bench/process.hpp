// Other programs under measurement.
#pragma once

#include <string>

#include "suite.hpp"

namespace sphtri::bench {

struct Finished {
  Cost cost;
  std::string output;
};

/// Runs a bash command in a scratch directory that lasts for the whole run, with the built program in
/// $SPHTRI and this one in $BENCH. Throws unless it succeeds. The memory is that of its largest process.
Finished run_command(const std::string& command);

bool has_pari();

/// The seconds that `expression` takes in PARI/GP, on average, once `setup` has run.
/// Throws unless its value agrees with `truth` to nearly all the digits.
Cost time_pari(long digits, const std::string& setup, const std::string& expression, const std::string& truth,
               int repetitions);

}  // namespace sphtri::bench
