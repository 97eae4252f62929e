#include "sphtri/claims/toml_limits.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "sphtri/claims/fields.hpp"

namespace sphtri {
namespace {

constexpr int most_levels = 16;
constexpr int most_dots = 10'000;

/// The offset just after the string that opens at `at`.
std::size_t after_string(std::string_view text, std::size_t at) {
  const char quote = text[at];
  const std::string triple(3, quote);
  const std::string delimiter = text.substr(at, 3) == triple ? triple : std::string(1, quote);
  for (at += delimiter.size(); at < text.size(); ++at) {
    if (quote == '"' && text[at] == '\\') {
      ++at;
    } else if (text.substr(at).starts_with(delimiter)) {
      // A multi-line string may end in one or two quotes of its own.
      constexpr std::size_t most_closing_quotes = 5;
      return delimiter == triple ? std::min(text.find_first_not_of(quote, at), at + most_closing_quotes)
                                 : at + 1;
    }
  }
  return text.size();
}

}  // namespace

void check_toml_limits(const LedgerFile& file) {
  const std::string_view text = file.text;
  int brackets = 0;
  int dots_in_key = 0;
  int dots = 0;
  for (std::size_t at = 0; at < text.size();) {
    const char letter = text[at];
    if (letter == '"' || letter == '\'' || letter == '#') {
      at = letter == '#' ? text.find('\n', at) : after_string(text, at);
      continue;
    }
    if (letter == '[' || letter == '{') ++brackets;
    if (letter == ']' || letter == '}') brackets = std::max(0, brackets - 1);
    if (letter == '\n' || letter == '=' || letter == ',') dots_in_key = 0;
    if (letter == '.') {
      ++dots_in_key;
      ++dots;
    }
    const FilePlace place{&file, at++};
    if (dots_in_key >= most_levels)
      place.fail(fmt::format("the limit is a key of {} dotted parts", most_levels));
    if (brackets > most_levels) place.fail(fmt::format("the limit is {} nested brackets", most_levels));
    if (dots > most_dots) place.fail(fmt::format("the limit is {} dots in the keys of a file", most_dots));
  }
}

}  // namespace sphtri
