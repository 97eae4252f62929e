// Which columns of a table are checked, against which formulas, and where their variables stand.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "sphtri/evaluate/definitions.hpp"
#include "sphtri/read/header.hpp"

namespace sphtri {

/// "pdf=area_pdf(x)"
struct ColumnRequest {
  /// Throws InputError.
  static ColumnRequest parse(const std::string& text, const Definitions& definitions = {});

  std::string name;
  Expr formula;
};

/// The requested columns or, without requests, all that are headed by a formula.
struct SoughtColumns {
  std::vector<ColumnRequest> requests{};
  Definitions definitions{};
};

struct InputColumn {
  Symbol variable;
  std::size_t index = 0;
  /// It is an x_exact column: its cells are formulas, never doubles.
  bool exact = false;
};

struct CheckedColumn {
  std::string name;
  std::size_t index = 0;
  Expr formula;
  std::vector<InputColumn> inputs{};
};

struct ColumnPlan {
  std::vector<CheckedColumn> checked{};
  /// Each column x that shows the value of an x_exact or of a constant x, with that for its formula.
  std::vector<CheckedColumn> rounded_variables{};
  /// For each column of the table: whether it is checked, or stands for a variable.
  std::vector<bool> used{};
};

/// Whether a row is the header: it names a requested column or, without requests, holds an x_exact or a
/// formula in its other cells.
bool is_header(const Cells& cells, const SoughtColumns& sought);

/// Whether the names include a checked column and all its variables.
bool names_a_whole_row(const Cells& names, const SoughtColumns& sought);

/// Throws InputError.
ColumnPlan choose_columns(const Header& header, const SoughtColumns& sought);

}  // namespace sphtri
