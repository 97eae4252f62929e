// What a reader did not pass on. Nothing that holds a number is left out without a trace here.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace sphtri {

/// Whether the text has a digit that is no part of a name: "Table 1" has, "float64" has not.
bool holds_numbers(std::string_view text);

class Omissions {
 public:
  static constexpr std::size_t most_lines_kept = 1000;

  /// Counts the line, if it holds numbers.
  void skip(std::size_t line, std::string_view text);
  /// Of the warnings with one `text`, the first is kept, and the others are counted.
  void warn(std::size_t line, const std::string& text);

  [[nodiscard]] std::size_t skipped() const { return skipped_; }
  /// The start of each of the first skipped lines.
  [[nodiscard]] const std::map<std::size_t, std::string>& skipped_lines() const { return lines_; }
  [[nodiscard]] std::vector<std::string> warnings() const;

 private:
  struct Occurrences {
    std::size_t first_line = 0;
    std::size_t count = 0;
  };

  std::size_t skipped_ = 0;
  std::size_t last_skipped_ = 0;
  std::map<std::size_t, std::string> lines_;
  std::map<std::string, Occurrences> warnings_;
};

}  // namespace sphtri
