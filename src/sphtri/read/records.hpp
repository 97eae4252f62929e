// A file as records: delimited lines, rows of lists, or rows of LaTeX.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "sphtri/read/latex.hpp"
#include "sphtri/read/list_rows.hpp"
#include "sphtri/read/omissions.hpp"

namespace sphtri {

/// A comment without its marks; empty if the line is none.
std::optional<std::string> comment_text(std::string_view line);

class RecordReader {
 public:
  /// Lines before the layout's header, and those that it skips, go to `omissions`.
  RecordReader(Lines lines, const Layout& layout, const SoughtColumns& sought, Omissions& omissions);
  RecordReader(const RecordReader&) = delete;
  RecordReader& operator=(const RecordReader&) = delete;

  std::optional<Record> next();

 private:
  bool read_line();
  bool may_be_matrix(std::string_view text);
  void read_text_line(Line line);
  void read_delimited_line(const Line& line);
  void take_lists(ParsedLine parsed, std::size_t line);
  void release_vectors(Record::Kind kind);
  void release_last_vectors();
  [[nodiscard]] bool is_skipped(std::size_t line) const;

  Lines lines_;
  Layout layout_;
  Omissions& omissions_;
  Records ready_;
  bool finished_ = false;
  std::optional<LatexRows> latex_;
  ListParser parser_;
  ListRows rows_;
  /// The line on which the open list began, and the variable that it is assigned to.
  std::size_t list_line_ = 0;
  std::string list_name_;
  bool has_lists_ = false;
  bool has_delimited_rows_ = false;
  /// A list of rows has been closed, so what follows it is no broken row.
  bool after_table_ = false;
  /// "x = […]" and "y = […]" are columns if the file has no other rows.
  std::vector<ListItem> named_vectors_;
};

}  // namespace sphtri
