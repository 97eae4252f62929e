#include "sphtri/read/list_start.hpp"

#include <algorithm>

#include "sphtri/read/cells.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

constexpr std::size_t not_closed = std::string_view::npos;

/// Where the group that the text starts with closes, or has a `stop` of its own.
std::size_t scan_group(std::string_view text, char stop) {
  long depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c == '"' || (c == '\'' && i > 0 && !is_name_character(text[i - 1]))) {
      if (const std::size_t size = quoted_size(text.substr(i)); size != not_closed) i += size - 1;
    }
    if (is_opener(c)) ++depth;
    if (is_closer(c)) --depth;
    if ((is_closer(c) && depth == 0) || (c == stop && depth == 1)) return i;
  }
  return not_closed;
}

/// "static const double roots[][2] = ", "roots: ", "%1 = " or "Out[1]: ". Its size is 0 if the line has none.
ListStart assignment(std::string_view line) {
  if (const std::size_t end = line.find("]:"); line.starts_with("Out[") && end != std::string_view::npos)
    return {end + 2};
  const std::size_t end = std::min(line.find_first_of("={"), line.find(": "));
  if (end == std::string_view::npos || end == 0 || is_opener(line.front())) return {};
  std::string_view left = trimmed(line.substr(0, end));
  const bool has_template = left.find('>') != std::string_view::npos;
  if (left.find_first_of(has_template ? "(\";|" : "(\";|,\t") != std::string_view::npos) return {};
  if (line[end] == '{' && !has_template && !left.ends_with(']')) return {};
  const std::size_t offset = line[end] == '{' ? end : end + 1;
  if (left.starts_with('%') || left.starts_with("Out[")) return {offset};
  while (left.ends_with(']') && left.rfind('[') != std::string_view::npos)
    left = left.substr(0, left.rfind('['));
  const auto name = std::find_if_not(left.rbegin(), left.rend(), is_name_character).base();
  return {offset, std::string(name, left.end())};
}

/// Whether what follows an opening bracket could begin data.
bool starts_data(std::string_view inside) {
  // array(…), Point(…) or nan
  const std::string_view name(inside.begin(), std::ranges::find_if_not(inside, [](char c) {
                                return is_name_character(c) || c == '.';
                              }));
  if (inside.substr(name.size()).starts_with('(') || is_number_cell(std::string(name))) return true;
  return inside.empty() || is_digit(inside.front()) ||
         std::string_view("[{(\"'+-./").find(inside.front()) != std::string_view::npos;
}

/// Whether nothing follows a group but punctuation, a comment, or a comma and further groups.
bool ends_list_line(std::string_view rest, bool may_have_more) {
  for (bool after_comma = false; !(rest = trimmed(rest)).empty();) {
    if (rest.starts_with("//") || rest.starts_with("/*") || rest.starts_with("(*") || rest.starts_with("# "))
      return true;
    if (is_opener(rest.front())) return may_have_more && (after_comma || rest.starts_with("{\""));
    if (!is_closer(rest.front()) && std::string_view(",;~").find(rest.front()) == std::string_view::npos)
      return false;
    after_comma = rest.front() == ',';
    rest.remove_prefix(1);
  }
  return true;
}

}  // namespace

std::size_t quoted_size(std::string_view text) {
  for (std::size_t i = 1; i < text.size(); i += text[i] == '\\' ? 2U : 1U) {
    if (text[i] == text.front()) return i + 1;
  }
  return not_closed;
}

std::size_t group_size(std::string_view text) {
  const std::size_t end = scan_group(text, '\0');
  return end == not_closed ? end : end + 1;
}

bool group_has_comma(std::string_view text) {
  const std::size_t end = scan_group(text, ',');
  return end != not_closed && text[end] == ',';
}

std::optional<ListStart> list_start(std::string_view line) {
  const std::string_view text = trimmed(line);
  if (text.empty() || is_digit(text.front())) return std::nullopt;
  ListStart start = assignment(text);
  const std::string_view value = trimmed(text.substr(start.offset));
  start.offset = static_cast<std::size_t>(value.data() - line.data());

  const auto* bracket =
      std::ranges::find_if_not(value, [](char c) { return is_name_character(c) || c == '.'; });
  if (bracket == value.end() || !is_opener(*bracket)) return std::nullopt;
  const std::string_view group(bracket, value.end());
  const std::size_t size = group_size(group);
  const std::string_view inside = trimmed(group.substr(1, size - 2));
  const bool holds_list = inside.starts_with('[') || inside.starts_with('{');
  if (bracket != value.begin()) {
    // array([…]) and Point(x=…) are lists; atan2(1, 2) is a cell.
    const auto* key_end = std::ranges::find_if_not(inside, is_name_character);
    const bool has_keys = key_end != inside.end() && *key_end == '=';
    if (*bracket != '(' || !(holds_list || has_keys || inside.empty())) return std::nullopt;
  }
  if (size == not_closed) {
    return starts_data(inside) || inside.starts_with('#') ? std::optional(start) : std::nullopt;
  }
  if (group[size - 1] != closer_of(*bracket) && !holds_list) return std::nullopt;  // the interval [0, 1)
  const bool has_several =
      holds_list || group_has_comma(group) || (*bracket != '(' && inside.find_first_of(" \t;:") != not_closed);
  if (!has_several || !ends_list_line(group.substr(size), starts_data(inside))) return std::nullopt;
  return start;
}

}  // namespace sphtri
