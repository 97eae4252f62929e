// What every kind of text is cut into, before it is known which part is the header and which a row.
#pragma once

#include <deque>
#include <string>
#include <vector>

namespace sphtri {

using Cells = std::vector<std::string>;

struct Record {
  enum class Kind {
    delimited,  // its cells depend on the file's delimiter
    listed,     // its cells are marked out by brackets or by LaTeX
    comment,
    prose,    // it stands outside the table, or is a printer's own remark
    elision,  // "...", for rows that were not printed
  };

  std::size_t line = 0;
  Kind kind = Kind::delimited;
  std::string text{};
  Cells cells{};
  /// The name of each cell, if the record names them itself.
  Cells keys{};
  /// The line of each cell, if the record is listed and has several.
  std::vector<std::size_t> cell_lines{};
  /// Its last cell is the label that pandas gives a row.
  bool ends_in_label = false;

  [[nodiscard]] bool has_cells() const { return kind == Kind::delimited || kind == Kind::listed; }
  [[nodiscard]] std::size_t line_of(std::size_t cell) const {
    return cell < cell_lines.size() ? cell_lines[cell] : line;
  }
};

using Records = std::deque<Record>;

}  // namespace sphtri
