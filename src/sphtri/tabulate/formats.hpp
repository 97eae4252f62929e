// A table as text. In every format a row is one line, which is what lets a table be split and resumed.
#pragma once

#include <string>
#include <string_view>

#include "sphtri/tabulate/table.hpp"

namespace sphtri {

struct TableFormat {
  std::string_view name;
  std::string (*head)(const Table&);
  /// Appends a row without its line end.
  void (*append_row)(std::string&, const Table&, const TableRow&);
  /// Ends every row but the last.
  std::string_view between_rows;
  std::string_view tail;
  /// What stands before the mark of a cell without a value.
  std::string_view before_mark;
};

/// csv, json, markdown or latex. Throws InputError for another name.
const TableFormat& table_format(std::string_view name);

}  // namespace sphtri
