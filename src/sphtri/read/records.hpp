// Lines of delimited text as cells, and which delimiter a file has.
#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace sphtri {

/// A line or, where a quoted cell holds line ends, several.
struct Record {
  std::size_t line = 0;
  /// Without the mark, if it is a comment.
  std::string text;
  bool is_comment = false;
};

Record make_record(std::size_t line, std::string_view text);

/// Whether the text ends inside a quoted cell.
bool has_open_quote(std::string_view text);

/// The cells, unquoted and trimmed, without empty ones at the end. Blank rows and rules have none.
/// The delimiter ' ' stands for any run of blanks, and '|' reads Markdown. Throws InputError for too many.
std::vector<std::string> split_cells(std::string_view text, char delimiter);

/// The pieces between runs of two or more blanks.
std::vector<std::string> split_at_gaps(std::string_view text);

/// The delimiter under which the most digits belong to numbers.
char detect_delimiter(const std::deque<Record>& sample);

}  // namespace sphtri
