// Nested lists, as JSON, Python, NumPy, PARI/GP, Mathematica and C write them. Numbers stay text.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "sphtri/read/lines.hpp"

namespace sphtri {

/// A scalar or a list. A list whose items have keys is an object.
struct ListItem {
  std::size_t line = 0;
  /// Of a scalar: its text, and the place in the line where that ends.
  std::string text{};
  std::size_t end = 0;
  bool quoted = false;
  /// The bracket that opens a list; 0 for a scalar.
  char bracket = 0;
  std::vector<ListItem> items{};
  std::optional<std::string> key{};
  /// What parts it from the item before: ',', ';', or 0 for mere blanks.
  char separator = 0;

  [[nodiscard]] bool is_list() const { return bracket != 0; }
};

/// What a line has completed.
struct ParsedLine {
  /// Outermost lists. A long list of rows comes in parts, so that memory stays constant.
  std::vector<ListItem> lists{};
  /// The line's comments, and what stands outside all brackets.
  std::string aside{};
  bool has_items = false;
};

/// Throws InputError for brackets that do not match.
class ListParser {
 public:
  /// Commas part items, unless they are decimal marks.
  explicit ListParser(bool commas_part) : commas_part_(commas_part) {}

  ParsedLine feed(const Line& line, std::size_t offset);
  [[nodiscard]] bool is_open() const { return !frames_.empty() || !comment_end_.empty(); }
  /// What is left open at the end of the file. Throws InputError unless it was cut between rows.
  ParsedLine finish();

 private:
  struct Frame {
    ListItem list;
    /// For the next item.
    char separator = 0;
    std::optional<std::string> key{};
  };

  [[nodiscard]] bool is_in_one_line_row(std::string_view rest) const;
  bool take_comment(std::string_view& text);
  bool take_punctuation(std::string_view& text);
  void take_word(std::string_view& text);
  [[nodiscard]] std::size_t word_size(std::string_view text) const;
  void add(ListItem item);
  void open(char bracket);
  void close();
  void release_rows();

  bool commas_part_;
  std::vector<Frame> frames_;
  /// What ends the comment that is open.
  std::string_view comment_end_;
  /// Mathematica breaks a long number with a backslash.
  bool word_continues_ = false;
  std::size_t line_ = 0;
  std::size_t line_size_ = 0;
  ParsedLine parsed_;
};

}  // namespace sphtri
