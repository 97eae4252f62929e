#include "sphtri/read/cells.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "sphtri/compare/numeral.hpp"
#include "sphtri/formula/parse.hpp"
#include "sphtri/read/omissions.hpp"
#include "sphtri/text/utf8.hpp"
#include "sphtri/text/words.hpp"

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

/// Also one of box-drawing characters. Asterisks are none, for Fortran prints them for a number.
bool is_rule(std::string_view text) {
  while (!text.empty()) {
    const char32_t c = take_character(text).value_or(replacement_character);
    if (std::u32string_view(U"-=:|+_~ \t").find(c) == std::u32string_view::npos && (c < U'─' || c > U'╿'))
      return false;
  }
  return true;
}

std::size_t digits_in_numbers(const Cells& cells) {
  std::size_t count = 0;
  for (const std::string& cell : cells) {
    if (!is_number_cell(cell)) continue;
    count += static_cast<std::size_t>(
        std::ranges::count_if(cell, [](char c) { return (c >= '0' && c <= '9') || c >= 'A'; }));
  }
  return count;
}

std::size_t count_numbers(std::string_view text, char delimiter) {
  std::size_t count = 0;
  for (std::size_t start = 0, end = 0; end != std::string_view::npos; start = end + 1) {
    end = text.find(delimiter, start);
    if (is_finite_cell(std::string(text.substr(start, end - start)))) ++count;
  }
  return count;
}

/// "E-7", "e12" or "D+03"
bool starts_with_exponent(std::string_view word) {
  const bool is_signed = word.size() > 1 && (word[1] == '-' || word[1] == '+');
  if (word.empty() || word.find_first_of(is_signed ? "EeDd" : "Ee") != 0) return false;
  word.remove_prefix(is_signed ? 2 : 1);
  return !word.empty() && is_digit(word.front()) &&
         (std::ranges::all_of(word, is_digit) || word.ends_with("*I"));
}

bool is_imaginary(std::string_view word) {
  return word == "I" || word.ends_with("*I") ||
         (is_digit(word.front()) && (word.ends_with('i') || word.ends_with('j') || word.ends_with("im")));
}

/// Fortran's fields touch where a minus takes the last blank: 2.0E+00-1.5E-01. Without exponents such a word
/// may as well be a range or a difference. Gives the word itself if it is not made of numbers.
Cells touching_fields(const std::string& word, bool need_exponent) {
  if (std::ranges::count(word, '.') < 2) return {word};
  Cells fields;
  for (std::size_t start = 0, end = 0; start < word.size(); start = end) {
    const std::size_t point = word.find('.', word.find('.', start) + 1);
    end = point == std::string::npos ? word.size() : word.find_last_of("+-", point);
    if (end == std::string::npos || end <= start) return {word};
    fields.push_back(word.substr(start, end - start));
    const Numeral field = read_numeral(fields.back(), '.');
    if (!field.is_finite() || (need_exponent && start == 0 && !field.has_exponent)) return {word};
  }
  return fields;
}

/// Blanks alone do not show where a number ends.
Cells numbers_of_words(const Cells& words) {
  Cells cells;
  for (std::size_t i = 0; i < words.size();) {
    const std::size_t end = i + words_of_number(words, i);
    std::string cell = words[i];
    while (++i < end) cell.append(" ").append(words[i]);
    for (std::string& field : touching_fields(cell, words.size() > 1)) cells.push_back(std::move(field));
  }
  return cells;
}

/// What a cell holds if the row has too few: fields that touch, a label such as E1 after a number, or cells
/// that blanks part in a file of tabs.
Cells parts_of_cell(const std::string& cell, char delimiter) {
  if (delimiter == '\t') {
    Cells words = split_cells(cell, ' ');
    const auto numbers = std::ranges::count_if(words, is_number_cell);
    return !words.empty() && (numbers == 0 || numbers == std::ssize(words)) ? words : Cells{cell};
  }
  const std::size_t label = std::min(cell.find(" E"), cell.find(" e"));
  if (label != std::string::npos && is_number_cell(cell) && is_digit(cell[label + 2]))
    return {cell.substr(0, label), cell.substr(label + 1)};
  return touching_fields(cell, false);
}

/// Whether the rows that hold numbers have equally many cells.
bool has_even_rows(const Records& sample, char delimiter) {
  std::set<std::size_t> widths;
  for (const Record& record : sample) {
    if (record.kind == Record::Kind::delimited &&
        std::ranges::any_of(split_cells(record.text, ' '), is_number_cell))
      widths.insert(split_cells(record.text, delimiter).size());
  }
  return widths.size() == 1;
}

std::size_t delimited_digits(const Records& sample, Record::Kind kind, char delimiter) {
  std::size_t digits = 0;
  for (const Record& record : sample) {
    if (record.kind != kind) continue;
    const Cells cells = split_cells(record.text, delimiter);
    if (cells.size() > 1 || (delimiter != ' ' && record.text.ends_with(delimiter)))
      digits += digits_in_numbers(cells);
  }
  return digits;
}

}  // namespace

bool is_number_cell(const std::string& cell) {
  return !cell.empty() && read_numeral(cell).kind != Numeral::Kind::text;
}

bool is_finite_cell(const std::string& cell) { return holds_numbers(cell) && is_number_cell(cell); }

bool is_word_cell(const std::string& cell) {
  if (cell.empty() || is_number_cell(cell)) return false;
  if (std::ranges::all_of(cell, is_name_character)) return cell != "pi" && cell != "Pi";
  try {
    parse(cell, {.bare_products = false});
    return false;
  } catch (const InputError&) {
    return true;
  }
}

bool is_unit_cell(const std::string& cell) {
  if (cell.empty() || cell == "-" || cell == "[1]") return true;
  const bool bracketed = cell.starts_with('[') || (cell.starts_with('(') && is_word_cell(cell));
  const std::string_view unit = std::string_view(cell).substr(bracketed ? 1 : 0);
  const bool is_amount =
      std::ranges::any_of(unit.substr(0, unit.find_first_of("+-.") == 0 ? 2 : 1), is_digit) &&
      !unit.starts_with("1/");
  return !is_amount && (bracketed || cell.ends_with("rad") || cell.ends_with("sr"));
}

bool is_ellipsis(std::string_view cell) {
  return cell == "..." || cell == ".." || cell == "…" || cell == "⋮" || cell == "⋯" || cell == "⋱";
}

std::size_t remark_start(std::string_view text, char delimiter) {
  const std::size_t remark = text.find(" # ");
  if (remark == std::string_view::npos || text.find('"') != std::string_view::npos) return text.size();
  // In "run # 1,2,1.41" the mark is part of a label.
  const std::string_view before = text.substr(0, remark);
  const std::string label(trimmed(before.substr(before.rfind(delimiter) + 1)));
  if (delimiter == ' ' || holds_numbers(label) || !is_word_cell(label)) return remark;
  const std::size_t earlier = count_numbers(before, delimiter);
  const std::size_t later = count_numbers(text.substr(remark), delimiter);
  const bool is_in_label = earlier < 2 && earlier + later >= 2;
  return is_in_label ? text.size() : remark;
}

bool may_continue_number(const Cells& cells, std::size_t next) {
  const std::string& cell = cells[next];
  const bool is_operator = cell.size() == 1 && cell.find_first_of("*/^+-") == 0 && next + 1 < cells.size();
  const bool is_exponent = starts_with_exponent(cell) && !is_digit(cell[1]);
  return is_operator || is_exponent || cell == "%" || cell == "i" || cell == "I" || cell == "*I";
}

bool is_digit_group(const std::string& number, const std::string& next) {
  constexpr std::size_t group = 5;
  const std::size_t point = number.find('.');
  const std::string_view decimals =
      point == std::string::npos ? "" : std::string_view(number).substr(point + 1);
  return decimals.size() == group && next.size() == group && std::ranges::all_of(decimals, is_digit) &&
         std::ranges::all_of(next, is_digit);
}

std::size_t words_of_number(const Cells& words, std::size_t first) {
  const auto word = [&](std::size_t i) { return first + i < words.size() ? words[first + i] : std::string(); };
  const auto real_words = [&](std::size_t i) -> std::size_t {
    const std::string next = word(i + 1);
    const bool is_torn = (next == "E" || next == "e") && word(i + 2).find_first_of("+-") == 0;
    if (!is_torn && !starts_with_exponent(next)) return 1;
    const Numeral number = read_numeral(word(i));
    if (number.kind != Numeral::Kind::decimal || number.has_exponent) return 1;
    if (is_torn) return word(i + 2).size() > 1 && std::ranges::all_of(word(i + 2).substr(1), is_digit) ? 3 : 1;
    return number.mark != 0 || !is_digit(next[1]) ? 2 : 1;  // "2 E1" is a number and a label
  };
  const std::size_t real = real_words(0);
  const std::string sign = word(real);
  if ((sign == "+" || sign == "-") && !word(real + 1).empty()) {
    const std::size_t all = real + 1 + real_words(real + 1);
    if (word(all - 1).ends_with("*I") || is_imaginary(word(real + 1))) return all;
  }
  for (const std::string times : {"*", "×", "x", "·"}) {
    if (!sign.starts_with(times) || !is_number_cell(word(0))) continue;
    const std::string power = sign == times ? word(real + 1) : sign.substr(times.size());
    if (power.starts_with("10") && !is_number_cell(power)) return real + (sign == times ? 2 : 1);
  }
  return real;
}

Cells split_cells(std::string_view text, char delimiter) {
  Cells cells;
  if (is_rule(text)) return cells;
  text = text.substr(0, remark_start(text, delimiter));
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
  return delimiter == ' ' ? numbers_of_words(cells) : cells;
}

Cells split_to_width(std::string_view text, char delimiter, std::size_t width) {
  Cells cells = split_cells(text, delimiter);
  if (cells.size() == width || (delimiter != ' ' && delimiter != '\t')) return cells;
  Cells other;
  if (cells.size() < width) {
    for (const std::string& cell : cells) {
      for (std::string& part : parts_of_cell(cell, delimiter)) other.push_back(std::move(part));
    }
  } else if (delimiter == ' ' && std::ranges::none_of(cells, is_number_cell)) {
    other = split_at_gaps(text);  // above aligned columns, a single blank may be part of a name
  }
  return !other.empty() && other.size() == width ? other : cells;
}

Cells split_at_gaps(std::string_view text) {
  Cells pieces;
  while (!(text = trimmed(text)).empty()) {
    pieces.emplace_back(text.substr(0, text.find("  ")));
    text.remove_prefix(pieces.back().size());
  }
  return pieces;
}

char detect_delimiter(const Records& sample) {
  char best = ',';
  std::size_t best_digits = 0;
  // Rows labelled #1, #2, … look like comments, and may be all that there is.
  for (const Record::Kind kind : {Record::Kind::delimited, Record::Kind::comment}) {
    for (const char delimiter : {'\t', ';', '|', ',', ' '}) {
      const std::size_t digits = delimited_digits(sample, kind, delimiter);
      if (digits <= best_digits) continue;
      // Blanks also part what the other delimiters part, and a label such as "case 1" besides.
      if (delimiter == ' ' && best != ',' && digits <= 2 * best_digits &&
          (best != '\t' || has_even_rows(sample, '\t') || !has_even_rows(sample, ' ')))
        continue;
      best = delimiter;
      best_digits = digits;
    }
    if (best_digits > 0) break;
  }
  return best;
}

char delimiter_of_line(std::string_view text) {
  constexpr std::array delimiters = {'\t', ';', '|', ','};
  const auto* found = std::ranges::find_if(delimiters, [&](char c) { return split_cells(text, c).size() > 1; });
  return found == delimiters.end() ? ' ' : *found;
}

}  // namespace sphtri
