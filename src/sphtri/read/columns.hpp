// Which columns of a table are checked, against which formulas, and where their variables stand.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "sphtri/formula/expr.hpp"

namespace sphtri {

using Header = std::vector<std::string>;

/// "pdf=area_pdf(x)"
struct ColumnRequest {
  /// Throws InputError.
  static ColumnRequest parse(const std::string& text);

  std::string name;
  Expr formula;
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

/// Whether a row is the header: it names a requested column or, without requests, holds an x_exact or a
/// formula in its other cells.
bool is_header(const Header& cells, const std::vector<ColumnRequest>& requests);

/// The requested columns or, without requests, all that are headed by a formula. Case, spaces and underscores
/// in names matter only between columns that differ in nothing else; c1, c2, … name columns by position.
/// Throws InputError.
std::vector<CheckedColumn> choose_columns(const Header& header, const std::vector<ColumnRequest>& requests);

}  // namespace sphtri
