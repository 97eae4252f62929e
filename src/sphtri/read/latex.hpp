// The rows of LaTeX's tables and matrices.
#pragma once

#include <string>
#include <string_view>

#include "sphtri/read/lines.hpp"
#include "sphtri/read/record.hpp"

namespace sphtri {

class LatexRows {
 public:
  /// Empty unless the lines hold a table, or rows of one.
  static std::optional<LatexRows> detect(const std::deque<Line>& sample);

  /// Appends what the line completes.
  void feed(const Line& line, Records& records);
  /// Appends a last row that has no end. Throws InputError if the file ends inside it.
  void finish(Records& records);

 private:
  explicit LatexRows(bool in_table) : open_tables_(in_table ? 1 : 0), is_fragment_(in_table) {}

  bool take_structure(std::string_view& text, std::size_t line, Records& records);
  void end_cell();
  void end_row(Records& records);

  long open_tables_;
  /// The rows stand in no environment.
  bool is_fragment_;
  long open_braces_ = 0;
  std::string cell_;
  std::size_t cell_line_ = 0;
  Record row_;
  bool has_span_ = false;
};

// In latex_text.cpp.

/// Takes the name after a backslash: letters, or one other character.
std::string_view take_latex_command(std::string_view& text);

/// Takes "{…}" or one token, and any "[…]" before it. Gives what the braces hold.
std::string_view take_latex_argument(std::string_view& text);

/// A cell as a number or a formula: $1.5\times10^{-3}$ is 1.5*10^-3, and \frac{\pi}{2} is (pi/2).
std::string latex_to_text(std::string_view cell);

}  // namespace sphtri
