// Small operations on the text of arguments and cells.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace sphtri {

/// The cells of a table that hold no value: there certainly is none, or a limit was hit.
constexpr std::string_view undefined_mark = "undefined";
constexpr std::string_view undecided_mark = "undecided";

/// Ends the name of the column that holds a variable's exact value.
constexpr std::string_view exact_suffix = "_exact";

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
/// An ASCII letter, a digit or the underscore.
constexpr bool is_name_character(char c) {
  return is_digit(c) || c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/// Without blanks at either end, the no-break and zero-width ones included.
std::string_view trimmed(std::string_view text);

/// Of ASCII letters.
std::string lower_case(std::string_view text);

/// Removes the prefix, if the text has it.
bool take_prefix(std::string_view& text, std::string_view prefix);

/// For a message: printable, and cut short if long.
std::string excerpt(std::string_view text);
/// The same in single quotes.
std::string quoted_excerpt(std::string_view text);

/// "1 cell", "2 cells"
std::string counted(std::size_t count, std::string_view noun);

/// A JSON list of strings.
std::string json_strings(const std::vector<std::string>& texts);

std::string joined(const std::vector<std::string>& parts, std::string_view separator);

}  // namespace sphtri
