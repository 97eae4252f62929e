// The lines of a file, without a terminal's colours or Markdown's fences, and with a view of those to come.
#pragma once

#include <deque>
#include <optional>
#include <string>

#include "sphtri/io/text_reader.hpp"

namespace sphtri {

/// A file's layout is found from so many of its first lines or rows, or from fewer if they are long.
constexpr std::size_t sample_rows = 1000;
bool is_sample_full(std::size_t rows, std::size_t bytes);

struct Line {
  std::size_t number = 0;
  std::string text{};
};

class Lines {
 public:
  explicit Lines(TextReader reader) : reader_(std::move(reader)) {}

  std::optional<Line> next();
  /// The sample of lines that come next. A DataFrame that pandas has wrapped is whole again in it.
  const std::deque<Line>& ahead();
  /// Whether no line is left but blank ones.
  bool at_end();
  /// Of the next line that is not blank, once at_end() has found one.
  [[nodiscard]] std::size_t next_number() const { return ahead_.front().number; }
  [[nodiscard]] const std::string& next_text() const { return ahead_.front().text; }

 private:
  std::optional<Line> read();

  TextReader reader_;
  std::deque<Line> ahead_;
};

}  // namespace sphtri
