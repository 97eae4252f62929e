// Formulas over a grid, and their correctly rounded values row by row.
#pragma once

#include <string>
#include <vector>

#include "sphtri/tabulate/grid.hpp"

namespace sphtri {

struct TableCell {
  enum class Status { certified, undefined, undecided };

  Status status = Status::certified;
  /// The rounded value, or the mark of a cell without one.
  std::string text;
  Number value = Real::indeterminate();
  /// Why there is no value.
  std::string reason{};
  /// What the value rests on without proof, as sentences.
  std::vector<std::string> assumes{};
};

struct TableRow {
  /// For each variable: its value as a closed formula, and rounded.
  std::vector<std::string> exact;
  std::vector<TableCell> at;
  /// For each formula.
  std::vector<TableCell> values;
};

struct Table {
  /// Throws InputError. `seconds` limits each value.
  Table(const std::vector<std::string>& expressions, const std::vector<std::string>& axes,
        long significant_digits, Rounding rounding, double seconds, Definitions lets = {});

  [[nodiscard]] TableRow row(std::size_t index) const;

  Definitions definitions;
  Grid grid;
  /// The formulas as typed, each on one line.
  std::vector<std::string> headings;
  std::vector<Expr> formulas;
  long digits;
  Rounding mode;
  double timeout;
};

}  // namespace sphtri
