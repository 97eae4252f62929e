#include "sphtri/read/lines.hpp"

#include <algorithm>

#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

using LineIterator = std::deque<Line>::iterator;

/// gp colours its results even in a pipe.
void remove_colours(std::string& text) {
  constexpr std::string_view introducer = "\033[";
  if (text.find(introducer) == std::string::npos) return;
  std::string plain;
  for (std::string_view rest = text; !rest.empty();) {
    const std::size_t end = rest.starts_with(introducer) ? rest.find_first_not_of("0123456789;", 2) : 0;
    const bool is_colour = end != 0 && end != std::string_view::npos && rest[end] == 'm';
    if (!is_colour) plain += rest.front();
    rest.remove_prefix(is_colour ? end + 1 : 1);
  }
  text = std::move(plain);
}

/// The "```" or "```json" around text that was copied from Markdown.
bool is_code_fence(std::string_view text) {
  return take_prefix(text, "```") && std::ranges::none_of(text, is_digit);
}

bool is_blank_line(const Line& line) { return trimmed(line.text).empty(); }
bool is_continued(const Line& line) { return trimmed(line.text).ends_with("  \\"); }

/// The width of the row labels that two blocks of lines both start with; 0 if there are none.
std::size_t shared_label_width(const LineIterator& left, const LineIterator& right, std::ptrdiff_t rows) {
  std::size_t width = std::string::npos;
  for (std::ptrdiff_t i = 0; i < rows; ++i) {
    const std::string& text = left[i].text;
    const auto differs = std::ranges::mismatch(text, right[i].text).in1;
    width = std::min(width, static_cast<std::size_t>(differs - text.begin()));
  }
  const auto ends_word = [&](const Line& line) { return line.text[width - 1] == ' '; };
  while (width > 0 && !std::all_of(left, left + rows, ends_word)) --width;
  return width;
}

/// pandas prints the columns that do not fit in a further block below, and ends the header with a backslash.
void join_wrapped_columns(std::deque<Line>& lines) {
  for (;;) {
    const auto first = std::ranges::find_if(lines, is_continued);
    const auto gap = std::find_if(first, lines.end(), is_blank_line);
    if (gap == lines.end()) return;
    const auto second = gap + 1;
    const std::ptrdiff_t rows = gap - first;
    if (std::find_if(second, lines.end(), is_blank_line) - second != rows) return;
    const std::size_t labels = shared_label_width(first, second, rows);
    if (labels == 0) return;
    first->text[first->text.rfind('\\')] = ' ';
    for (std::ptrdiff_t i = 0; i < rows; ++i) first[i].text += second[i].text.substr(labels - 1);
    lines.erase(gap, second + rows);
  }
}

}  // namespace

bool is_sample_full(std::size_t rows, std::size_t bytes) {
  constexpr std::size_t least_rows = 8;
  constexpr std::size_t sample_bytes = std::size_t{1} << 20;
  return rows >= sample_rows || (rows >= least_rows && bytes >= sample_bytes);
}

std::optional<Line> Lines::read() {
  Line line;
  if (!reader_.next(line.text)) return std::nullopt;
  line.number = reader_.line_number();
  remove_colours(line.text);
  if (is_code_fence(trimmed(line.text))) line.text.clear();
  return line;
}

std::optional<Line> Lines::next() {
  if (ahead_.empty()) return read();
  Line line = std::move(ahead_.front());
  ahead_.pop_front();
  return line;
}

const std::deque<Line>& Lines::ahead() {
  std::size_t bytes = 0;
  for (const Line& line : ahead_) bytes += line.text.size();
  for (std::optional<Line> line; !is_sample_full(ahead_.size(), bytes) && (line = read());) {
    bytes += line->text.size();
    ahead_.push_back(std::move(*line));
  }
  join_wrapped_columns(ahead_);
  return ahead_;
}

bool Lines::at_end() {
  for (;;) {
    while (!ahead_.empty() && is_blank_line(ahead_.front())) ahead_.pop_front();
    if (!ahead_.empty()) return false;
    std::optional<Line> line = read();
    if (!line) return true;
    ahead_.push_back(std::move(*line));
  }
}

}  // namespace sphtri
