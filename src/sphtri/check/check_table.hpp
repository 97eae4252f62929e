// A whole file against certified values.
#pragma once

#include <functional>
#include <set>
#include <string>
#include <vector>

#include "sphtri/check/finding.hpp"
#include "sphtri/read/row_source.hpp"

namespace sphtri {

struct CheckRequest {
  /// Standard input for "-".
  std::string path;
  SoughtColumns sought{};
  Layout layout{};
  Tolerance tolerance{};
  /// Takes the place of the mode that a table states, and of the tolerance's.
  std::optional<Rounding> rounding{};
  std::optional<double> timeout{};
  bool quiet = true;
};

struct CheckTally {
  std::size_t checked = 0;
  std::size_t failed = 0;
  std::size_t undecided = 0;
  /// The worst of each measure over all decided values.
  Deviation error{};
  /// The value with the largest relative error; a failed one if there is any.
  std::optional<Finding> worst{};

  void add(const Finding& finding);
};

struct CheckSummary {
  std::string file;
  Tolerance tolerance;
  CheckTally total{};
  std::vector<std::pair<std::string, CheckTally>> columns{};
  /// The columns that were neither checked nor used.
  std::vector<std::string> ignored{};
  /// The lines that hold numbers and were not checked.
  Omissions omissions{};
  /// What does not fail, but may not be what the user takes it for.
  std::vector<std::string> warnings{};
  /// What the true values rest on without proof, as sentences.
  std::set<std::string> assumes{};
  /// After failures: a mode in which all the values seem to be rounded.
  std::optional<Rounding> likely_mode{};
};

/// Calls `report` for each value that failed or stayed undecided, in the file's order.
/// Throws InputError if the file cannot be read, is ambiguous, or holds nothing to check.
CheckSummary check_table(const CheckRequest& request, const std::function<void(const Finding&)>& report);

}  // namespace sphtri
