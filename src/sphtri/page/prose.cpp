#include "sphtri/page/prose.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "sphtri/text/escape.hpp"

namespace sphtri {
namespace {

struct Phrase {
  std::string_view words;
  bool emphasised = false;
  std::string_view address{};
  /// With its marks.
  std::size_t length = words.size();
};

/// A star inside a word or beside blanks, as in 2*x*y or a * b * c, is a product.
std::optional<Phrase> emphasis_at(std::string_view text, std::size_t at) {
  const auto joins = [&](std::size_t i, char bracket) {
    return i < text.size() && (std::isalnum(static_cast<unsigned char>(text[i])) != 0 || text[i] == bracket);
  };
  if (text[at] != '*' || (at > 0 && joins(at - 1, ')'))) return std::nullopt;
  const std::size_t end = text.find('*', at + 1);
  if (end == std::string_view::npos || end == at + 1 || joins(end + 1, '(')) return std::nullopt;
  if (text[at + 1] == ' ' || text[end - 1] == ' ') return std::nullopt;
  return Phrase{.words = text.substr(at + 1, end - at - 1), .emphasised = true, .length = end + 1 - at};
}

std::optional<Phrase> link_at(std::string_view text, std::size_t at) {
  if (text[at] != '[') return std::nullopt;
  const std::size_t middle = text.find_first_of("[]", at + 1);
  if (middle == std::string_view::npos) return std::nullopt;
  const std::string_view rest = text.substr(middle);
  if (!rest.starts_with("](https://") && !rest.starts_with("](http://")) return std::nullopt;
  const auto ends_address = [](unsigned char letter) {
    return std::isgraph(letter) == 0 ||
           std::string_view("()<>\\").find(static_cast<char>(letter)) != std::string_view::npos;
  };
  const std::string_view address(rest.begin() + 2, std::find_if(rest.begin() + 2, rest.end(), ends_address));
  if (!rest.substr(2 + address.size()).starts_with(')')) return std::nullopt;
  return Phrase{.words = text.substr(at + 1, middle - at - 1),
                .address = address,
                .length = middle - at + address.size() + 3};
}

template <class Write>
std::string each_phrase(std::string_view text, const Write& write) {
  std::string result;
  std::size_t plain_from = 0;
  for (std::size_t at = 0; at < text.size();) {
    const std::optional<Phrase> marked = text[at] == '*' ? emphasis_at(text, at) : link_at(text, at);
    if (!marked) {
      ++at;
      continue;
    }
    result += write(Phrase{text.substr(plain_from, at - plain_from)}) + write(*marked);
    at += marked->length;
    plain_from = at;
  }
  return result + write(Phrase{text.substr(plain_from)});
}

}  // namespace

std::string prose_html(std::string_view text) {
  return each_phrase(text, [](const Phrase& phrase) {
    const std::string words = escape_xml(phrase.words);
    if (!phrase.address.empty())
      return fmt::format(R"(<a href="{}">{}</a>)", escape_xml(phrase.address), words);
    return phrase.emphasised ? "<em>" + words + "</em>" : words;
  });
}

std::string prose_markdown(std::string_view text) {
  return each_phrase(text, [](const Phrase& phrase) {
    const std::string words = escape_markdown(phrase.words);
    if (!phrase.address.empty()) return fmt::format("[{}]({})", words, phrase.address);
    return phrase.emphasised ? "*" + words + "*" : words;
  });
}

std::string prose_words(std::string_view text) {
  return each_phrase(text, [](const Phrase& phrase) { return std::string(phrase.words); });
}

}  // namespace sphtri
