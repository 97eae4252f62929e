#include "sphtri/read/records.hpp"

#include <algorithm>

#include "sphtri/io/utf8.hpp"
#include "sphtri/io/words.hpp"
#include "sphtri/read/numeral.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

constexpr std::size_t most_cells_in_a_row = 100'000;

void skip_padding(std::string_view& text, char delimiter) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(delimiter == '\t' ? " " : " \t")));
}

/// Takes a quoted cell from after its opening quote.
std::string take_quoted(std::string_view& text) {
  std::string cell;
  for (;;) {
    const std::size_t quote = std::min(text.find('"'), text.size());
    cell += text.substr(0, quote);
    text.remove_prefix(std::min(quote + 1, text.size()));
    if (!take_prefix(text, "\"")) return cell;
    cell += '"';
  }
}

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

/// A row of a Mathematica list or of a NumPy array, without its brackets.
std::string_view without_brackets(std::string_view text) {
  const std::string_view row = trimmed(text);
  const std::size_t first = row.find_first_not_of("{[");
  const std::size_t end = row.find_last_not_of("}],") + 1;
  if (first == 0 || first >= end || row.find_first_of("}]") != end) return text;
  const std::string_view inside = trimmed(row.substr(first, end - first));
  return inside.find_first_of("0123456789") < 2 ? inside : text;
}

std::size_t digits_in_numbers(const std::vector<std::string>& cells) {
  std::size_t count = 0;
  for (const std::string& cell : cells) {
    if (cell.empty() || read_numeral(cell).kind == Numeral::Kind::text) continue;
    count += static_cast<std::size_t>(
        std::ranges::count_if(cell, [](char c) { return (c >= '0' && c <= '9') || c >= 'A'; }));
  }
  return count;
}

}  // namespace

Record make_record(std::size_t line, std::string_view text) {
  std::string_view start = trimmed(text);
  const bool quoted = take_prefix(start, "\"");  // a spreadsheet quotes a comment that holds a comma
  if (!starts_with_spreadsheet_error(start)) {
    for (const std::string_view mark : {"#", "%", "!", "//", "(*", "```"}) {
      if (take_prefix(start, mark)) return {line, (quoted ? "\"" : "") + std::string(trimmed(start)), true};
    }
  }
  return {line, narrowed(without_brackets(text)), false};
}

bool has_open_quote(std::string_view text) {
  bool open = false;
  for (std::size_t at = text.find('"'); at != std::string_view::npos; at = text.find('"', at + 1)) {
    open = !open && (at == 0 || std::string_view(",;\t\"").find(text[at - 1]) != std::string_view::npos);
  }
  return open;
}

std::vector<std::string> split_cells(std::string_view text, char delimiter) {
  std::vector<std::string> cells;
  if (text.find_first_not_of("-=:|+ \t") == std::string_view::npos) return cells;
  if (const std::size_t remark = text.find(" # ");
      remark != std::string_view::npos && text.find('"') == std::string_view::npos) {
    text = text.substr(0, remark);
  }
  skip_padding(text, delimiter);
  if (delimiter == '|') take_prefix(text, "|");
  while (!text.empty()) {
    std::string cell = take_prefix(text, "\"") ? take_quoted(text) : "";
    const std::size_t end =
        std::min(delimiter == ' ' ? text.find_first_of(" \t") : text.find(delimiter), text.size());
    cell += text.substr(0, end);
    if (delimiter == '|') std::erase(cell, '\\');
    cells.emplace_back(trimmed(cell));
    if (cells.size() > most_cells_in_a_row) throw InputError("a row exceeds the limit of 100,000 cells");
    text.remove_prefix(std::min(end + 1, text.size()));
    skip_padding(text, delimiter);
  }
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

std::vector<std::string> split_at_gaps(std::string_view text) {
  std::vector<std::string> pieces;
  while (!(text = trimmed(text)).empty()) {
    pieces.emplace_back(text.substr(0, text.find("  ")));
    text.remove_prefix(pieces.back().size());
  }
  return pieces;
}

char detect_delimiter(const std::deque<Record>& sample) {
  char best = ',';
  std::size_t best_digits = 0;
  for (const char delimiter : {'\t', ';', '|', ',', ' '}) {
    std::size_t digits = 0;
    for (const Record& record : sample) {
      if (record.is_comment) continue;
      const std::vector<std::string> cells = split_cells(record.text, delimiter);
      const bool delimited = cells.size() > 1 || (delimiter != ' ' && record.text.ends_with(delimiter));
      if (delimited) digits += digits_in_numbers(cells);
    }
    // Blanks also part what the other delimiters part, and a label such as "case 1" besides.
    if (digits > (delimiter == ' ' && best != ',' ? 2 : 1) * best_digits) {
      best = delimiter;
      best_digits = digits;
    }
  }
  return best;
}

}  // namespace sphtri
