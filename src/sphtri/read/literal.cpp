#include "sphtri/read/literal.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "sphtri/compare/numeral.hpp"
#include "sphtri/formula/signature.hpp"
#include "sphtri/read/cells.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

/// The "float64" of "np.float64", "std::float64" or "float64<T>", in lower case.
std::string own_name(std::string_view name) {
  const std::string lower = lower_case(name.substr(0, name.find('<')));
  return lower.substr(lower.find_last_of(".: ") + 1);
}

/// Whether the name is made of words for types and literals, as real_t and BigFloat are, and realsqrt is not.
bool names_a_type(std::string_view name) {
  // A word stands before those that it starts with.
  constexpr std::array<std::string_view, 28> words = {
      "float",   "double", "real",   "decimal",   "mpfr", "mpf",  "static", "cast", "big",      "lexical",
      "value",   "type",   "scalar", "quadruple", "quad", "long", "number", "num",  "constant", "const",
      "literal", "lit",    "val",    "flt",       "dbl",  "ldbl", "field",  "t"};
  std::string letters = own_name(name);
  std::erase_if(letters, [](char c) { return c == '_' || is_digit(c); });
  std::string_view rest = letters;
  while (std::ranges::any_of(words, [&](std::string_view word) { return take_prefix(rest, word); })) {
    if (rest.empty()) return true;
  }
  return false;
}

/// A type of numbers, a cast to one, or a macro that is named as those for literals are. TWICE(2) is not 2.
bool keeps_value(std::string_view name) {
  if (names_a_type(name)) return true;
  const bool is_macro = std::ranges::all_of(name, [](char c) { return is_name_character(c) && c < 'a'; });
  if (!is_macro || name.empty() || is_digit(name.front()) ||
      names_a_function(name.substr(0, name.find_last_not_of('_') + 1)))
    return false;
  const std::string_view last_word = name.substr(name.rfind('_') + 1);
  return name.size() <= 2 || last_word.size() <= 1 || names_a_type(last_word);
}

std::string_view without_suffix(std::string_view text) {
  if (const std::size_t kind = text.find('_'); kind != std::string_view::npos && text.find('.') < kind &&
                                               (text.size() - kind < 4 || !is_digit(text[kind + 1])))
    return text.substr(0, kind);
  if (text.find('x') < 3 && text.find_first_of("pP") == std::string_view::npos) return text;
  for (const std::string_view suffix : {"f128", "f64", "f32", "f", "F", "l", "L", "q", "Q", "u", "U"}) {
    if (text.ends_with(suffix)) return text.substr(0, text.size() - suffix.size());
  }
  return text;
}

std::optional<std::string> literal_number(std::string_view text, int wrappers_left) {
  text = trimmed(text);
  if (text.size() < 2 || wrappers_left == 0) {
    return text.size() == 1 && is_digit(text.front()) ? std::optional(std::string(text)) : std::nullopt;
  }
  if ((text.front() == '"' || text.front() == '\'') && text.back() == text.front())
    return literal_number(text.substr(1, text.size() - 2), wrappers_left - 1);
  const std::size_t open = text.find('(');
  if (open == std::string_view::npos) {
    for (const std::string_view number : {text, without_suffix(text)}) {
      if (is_number_cell(std::string(number))) return std::string(number);
    }
    return std::nullopt;
  }
  if (take_prefix(text, "-")) {
    const std::optional<std::string> size = literal_number(text, wrappers_left - 1);
    if (!size) return std::nullopt;
    return size->starts_with('-') ? size->substr(1) : "-" + *size;
  }
  if (const std::size_t close = text.find(')');
      open == 0 && close < text.size() - 1 && keeps_value(text.substr(1, close - 1)))
    return literal_number(text.substr(close + 1), wrappers_left - 1);
  if (!text.ends_with(')')) return std::nullopt;

  const std::string_view name = trimmed(text.substr(0, open));
  std::string_view argument = text.substr(open + 1, text.size() - open - 2);
  if (const std::size_t comma = argument.rfind(','); comma != std::string_view::npos) {
    if (name == "Fraction" || name == "Rational" || name == "mpq") {
      const auto above = literal_number(argument.substr(0, comma), 1);
      const auto below = literal_number(argument.substr(comma + 1), 1);
      return above && below ? std::optional(*above + "/" + *below) : std::nullopt;
    }
    // Boost's BOOST_MATH_BIG_CONSTANT(T, 64, 1.5) has the type and the precision first.
    if (!name.ends_with("_CONSTANT")) return std::nullopt;
    argument.remove_prefix(comma + 1);
  }
  return name.empty() || keeps_value(name) ? literal_number(argument, wrappers_left - 1) : std::nullopt;
}

}  // namespace

bool names_a_function(std::string_view name) {
  constexpr std::array<std::string_view, 22> others = {
      "lg",      "ln",      "log2",    "log10",  "log1p",    "exp2",     "exp10",      "expm1",
      "cbrt",    "sq",      "square",  "neg",    "negative", "inv",      "reciprocal", "radians",
      "degrees", "deg2rad", "rad2deg", "cumsum", "round",    "transpose"};
  const std::string own = own_name(name);
  if (own.empty() || !std::ranges::all_of(own, is_name_character)) return false;
  return std::ranges::count(others, own) > 0 || find_signature(own, 1) != nullptr;
}

std::string plain_literal(std::string_view text) {
  constexpr int most_wrappers = 8;
  return literal_number(text, most_wrappers).value_or(std::string(text));
}

}  // namespace sphtri
