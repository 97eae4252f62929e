// What became of one value.
#pragma once

#include <string>
#include <vector>

#include "sphtri/compare/compare.hpp"

namespace sphtri {

/// A value in the file, and how it fared.
struct Finding {
  std::size_t line = 0;
  /// Its position among the checked columns and then the rounded variables, and its name.
  std::size_t position = 0;
  std::string column;
  /// Each variable's name and cell.
  std::vector<std::pair<std::string, std::string>> at;
  std::string found;
  CellCheck comparison;
};

}  // namespace sphtri
