#include "sphtri/read/records.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "sphtri/compare/numeral.hpp"
#include "sphtri/read/cells.hpp"
#include "sphtri/read/list_start.hpp"
#include "sphtri/runtime/errors.hpp"
#include "sphtri/text/utf8.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

constexpr std::size_t most_lines_in_a_cell = 100;

/// East Asian keyboards type ASCII in a wide form.
std::string narrowed(std::string_view text) {
  if (text.find('\xEF') == std::string_view::npos) return std::string(text);
  std::string result;
  while (!text.empty()) {
    const char32_t c = take_character(text).value_or(replacement_character);
    append_utf8(result, c >= U'！' && c <= U'～' ? c - U'！' + U'!' : c);
  }
  return result;
}

/// Whether a line starts with #NUM!, #NAME?, #NV, their like in another language, or a cell too narrow to show.
bool starts_with_spreadsheet_error(std::string_view text) {
  const std::string_view word = text.substr(0, text.find_first_of(",;\t \""));
  if (word.size() < 3 || !word.starts_with('#')) return false;
  const std::string_view rest = text.substr(word.size());
  if (word.find_first_not_of('#') == std::string_view::npos) {
    return !rest.starts_with(' ') && rest.find_first_of("0123456789") != std::string_view::npos;
  }
  if (read_numeral(word).kind != Numeral::Kind::text || word == "#NV") return true;
  const bool shouts = std::ranges::none_of(word, [](char c) { return c >= 'a' && c <= 'z'; });
  return shouts && (word.ends_with('!') || word.ends_with('?'));
}

bool has_open_quote(std::string_view text) {
  bool open = false;
  for (std::size_t at = text.find('"'); at != std::string_view::npos; at = text.find('"', at + 1)) {
    open = !open && (at == 0 || std::string_view(",;\t\"").find(text[at - 1]) != std::string_view::npos);
  }
  return open;
}

/// What pandas prints below a DataFrame or a Series, Julia above a matrix, and gp at its end.
bool is_printers_remark(std::string_view text) {
  if (text.ends_with("}:"))
    return text.find(" Matrix{") != std::string_view::npos || text.find(" Vector{") != std::string_view::npos;
  if (text.starts_with('['))
    return text.ends_with(" columns]") && text.find(" rows x ") != std::string_view::npos;
  const bool of_series =
      text.starts_with("Name: ") || text.starts_with("Length: ") || text.starts_with("dtype: ");
  return of_series ? text.find("dtype: ") != std::string_view::npos : text == "Goodbye!";
}

/// gp's "%1 = "
bool starts_with_history_label(std::string_view text) {
  const std::size_t end = text.find_first_not_of("0123456789", 1);
  return text.starts_with('%') && end > 1 && end != std::string_view::npos &&
         text.substr(end).starts_with(" =");
}

/// "4,2;9,3", which may be a matrix of gp.
bool has_even_rows_of_commas(std::string_view text) {
  const Cells rows = split_cells(text, ';');
  return std::ranges::all_of(rows, [&](const std::string& row) {
    return std::ranges::count(row, ',') == std::ranges::count(rows.front(), ',');
  });
}

/// The cells of "{1|2}", or of "[0,5; 1,25]", whose commas mark decimals. Empty for any other line.
std::optional<std::string_view> delimited_in_brackets(std::string_view text, bool may_be_matrix) {
  if (!text.starts_with('[') && !text.starts_with('{')) return std::nullopt;
  const std::size_t first = text.find_first_not_of("{[");
  const std::size_t end = text.find_last_not_of("}],") + 1;
  if (first >= end) return std::nullopt;
  const std::string_view inside = trimmed(text.substr(first, end - first));
  const auto has = [&](std::string_view part) { return inside.find(part) != std::string_view::npos; };
  if (has("|") && inside.find_first_not_of("0123456789.,|eE+- \t") == std::string_view::npos) return inside;
  if (inside.find_first_not_of("0123456789,;eE+- \t") != std::string_view::npos || !has(",") || has(", ") ||
      has(" ,"))
    return std::nullopt;
  if (has(" ") || has("\t") || (has(";") && !(may_be_matrix && has_even_rows_of_commas(inside)))) return inside;
  return std::nullopt;
}

bool has_several_numbers(std::string_view text) {
  return std::ranges::count_if(split_cells(text, delimiter_of_line(text)), is_number_cell) > 1;
}

}  // namespace

std::optional<std::string> comment_text(std::string_view line) {
  std::string_view text = trimmed(line);
  const bool quoted = take_prefix(text, "\"");  // a spreadsheet quotes a comment that holds a comma
  if (starts_with_spreadsheet_error(text)) return std::nullopt;
  for (const std::string_view mark : {"#", "%", "!", "//", "/*", "(*", "\\\\"}) {
    if (!take_prefix(text, mark)) continue;
    if (text.ends_with("*/") || text.ends_with("*)")) text.remove_suffix(2);
    return (quoted ? "\"" : "") + std::string(trimmed(text));
  }
  return std::nullopt;
}

RecordReader::RecordReader(Lines lines, const Layout& layout, const SoughtColumns& sought, Omissions& omissions)
    : lines_(std::move(lines)),
      layout_(layout),
      omissions_(omissions),
      parser_(layout.decimal_mark != ',' && layout.delimiter.value_or(',') == ','),
      rows_(ready_, layout.orient, sought) {
  while (!lines_.at_end() && lines_.next_number() < layout.header_line.value_or(0)) {
    const Line line = *lines_.next();
    omissions_.skip(line.number, line.text);
  }
  latex_ = LatexRows::detect(lines_.ahead());
}

bool RecordReader::is_skipped(std::size_t line) const {
  return std::ranges::any_of(layout_.skip,
                             [&](const auto& run) { return run.first <= line && line <= run.second; });
}

std::optional<Record> RecordReader::next() {
  for (;;) {
    while (ready_.empty()) {
      if (!read_line()) return std::nullopt;
    }
    Record record = std::move(ready_.front());
    ready_.pop_front();
    if (record.kind == Record::Kind::listed) record.text = joined(record.cells, ", ");
    if (!is_skipped(record.line)) return record;
    omissions_.skip(record.line, record.text);
  }
}

/// False once nothing is left.
bool RecordReader::read_line() {
  if (finished_) return false;
  std::optional<Line> line = lines_.next();
  finished_ = !line;
  if (latex_) {
    line ? latex_->feed(*line, ready_) : latex_->finish(ready_);
  } else if (!line) {
    if (parser_.is_open())
      omissions_.warn(list_line_, "what opens here is not closed; the file may be cut short");
    take_lists(parser_.finish(), list_line_);
    release_last_vectors();
  } else if (parser_.is_open()) {
    take_lists(parser_.feed(*line, 0), line->number);
  } else if (!trimmed(line->text).empty()) {
    read_text_line(std::move(*line));
  }
  return true;
}

/// A matrix on one line has no rows beside it.
bool RecordReader::may_be_matrix(std::string_view text) {
  if (layout_.decimal_mark == '.') return true;
  return text.starts_with('[') && text.find(';') != std::string_view::npos && !has_delimited_rows_ &&
         (lines_.at_end() || !trimmed(lines_.next_text()).starts_with('['));
}

void RecordReader::read_text_line(Line line) {
  if (const std::size_t end = line.text.find("*/");
      trimmed(line.text).starts_with("/*") && end != std::string::npos && holds_numbers(line.text.substr(end)))
    line.text.erase(0, end + 2);  // a row after a comment
  const std::string_view text = trimmed(line.text);
  const bool is_comment = comment_text(text).has_value();
  std::optional<ListStart> start;
  if (text.starts_with("/*")) {
    start.emplace();
  } else if (is_printers_remark(text)) {
    return ready_.push_back({line.number, Record::Kind::prose, std::move(line.text)});
  } else if (const auto cells = delimited_in_brackets(text, may_be_matrix(text))) {
    return read_delimited_line({line.number, std::string(*cells)});
  } else if (!is_comment || starts_with_history_label(text)) {
    start = list_start(line.text);
  }
  if (start) {
    list_line_ = line.number;
    list_name_ = start->name;
    take_lists(parser_.feed(line, start->offset), line.number);
  } else if (is_comment) {
    ready_.push_back({line.number, Record::Kind::comment, std::move(line.text)});
  } else if (after_table_ && !is_digit(text.front()) && !has_several_numbers(text)) {
    ready_.push_back({line.number, Record::Kind::prose, std::move(line.text)});
  } else {
    read_delimited_line(line);
  }
}

void RecordReader::read_delimited_line(const Line& line) {
  has_delimited_rows_ = has_delimited_rows_ || has_several_numbers(line.text);
  if (has_delimited_rows_) release_vectors(Record::Kind::prose);
  Record record{line.number, Record::Kind::delimited, narrowed(line.text)};
  std::optional<std::size_t> swallowed;
  for (std::size_t lines = 1; !is_skipped(record.line) && has_open_quote(record.text); ++lines) {
    const std::optional<Line> more = lines_.next();
    if (lines == most_lines_in_a_cell || record.text.size() > TextReader::most_line_bytes || !more)
      throw InputError(fmt::format("line {} opens a quote that is not closed", record.line));
    // A ditto mark opens a quote too, which would swallow the next row.
    const std::string_view quoted = trimmed(std::string_view(more->text).substr(0, more->text.find('"')));
    if (has_several_numbers(quoted) && delimiter_of_line(quoted) == delimiter_of_line(line.text)) {
      if (!swallowed && !is_skipped(more->number)) swallowed = more->number;
      omissions_.skip(more->number, more->text);
    }
    record.text.append(" ").append(more->text);
  }
  if (swallowed) {
    throw InputError(
        fmt::format("line {0} is shaped like a row, but stands in the quote that line {1} opens; if it is "
                    "text, give --skip {0}",
                    *swallowed, record.line));
  }
  ready_.push_back(std::move(record));
}

void RecordReader::take_lists(ParsedLine parsed, std::size_t line) {
  if (!parsed.has_items && !parsed.aside.empty()) {
    const Record::Kind kind = comment_text(parsed.aside) ? Record::Kind::comment : Record::Kind::prose;
    ready_.push_back({line, kind, std::move(parsed.aside)});
  } else if (holds_numbers(parsed.aside)) {
    omissions_.warn(line, "the remark beside the row holds numbers, which were not checked");
  }
  for (ListItem& list : parsed.lists) {
    const bool is_vector = ListRows::is_vector(list);
    if (is_vector && !list_name_.empty() && !parser_.is_open()) {
      if (!list.items.empty()) named_vectors_.emplace_back(std::move(list)).key = list_name_;
      continue;
    }
    release_vectors(is_vector ? Record::Kind::listed : Record::Kind::prose);
    const bool alone = !std::exchange(has_lists_, true) && parsed.lists.size() == 1;
    // An object on one line may be the first of JSON lines.
    after_table_ = !is_vector && (!is_object(list) || list.line != line);
    rows_.add(std::move(list), alone && (after_table_ || lines_.at_end()));
  }
}

/// As rows, or as prose: "range = [0, 1]" beside a table is a setting.
void RecordReader::release_vectors(Record::Kind kind) {
  for (ListItem& vector : std::exchange(named_vectors_, {})) {
    const std::size_t first = ready_.size();
    const std::string name = *std::exchange(vector.key, std::nullopt);
    rows_.add(std::move(vector), false);
    if (kind != Record::Kind::prose || ready_.size() != first + 1) continue;
    Record& setting = ready_.back();
    setting = {setting.line, kind, name + " = " + joined(setting.cells, ", ")};
  }
}

void RecordReader::release_last_vectors() {
  if (has_delimited_rows_ || after_table_) return release_vectors(Record::Kind::prose);
  if (has_lists_ || named_vectors_.size() < 2 || named_vectors_[0].key == named_vectors_[1].key)
    return release_vectors(Record::Kind::listed);
  const std::size_t line = named_vectors_.front().line;
  rows_.add({.line = line, .bracket = '{', .items = std::exchange(named_vectors_, {})}, true);
}

}  // namespace sphtri
