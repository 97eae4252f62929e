#include "sphtri/read/omissions.hpp"

#include <fmt/core.h>

#include <utility>

#include "sphtri/text/words.hpp"

namespace sphtri {

bool holds_numbers(std::string_view text) {
  bool in_name = false;
  for (const char c : text) {
    if (is_digit(c) && !in_name) return true;
    in_name = is_name_character(c);
  }
  return false;
}

void Omissions::skip(std::size_t line, std::string_view text) {
  if (!holds_numbers(text) || std::exchange(last_skipped_, line) == line || lines_.contains(line)) return;
  ++skipped_;
  if (lines_.size() < most_lines_kept) lines_.emplace(line, excerpt(trimmed(text)));
}

void Omissions::warn(std::size_t line, const std::string& text) {
  ++warnings_.try_emplace(text, Occurrences{line}).first->second.count;
}

std::vector<std::string> Omissions::warnings() const {
  std::vector<std::string> texts;
  texts.reserve(warnings_.size());
  for (const auto& [text, seen] : warnings_) {
    texts.push_back(fmt::format("line {}{}: {}", seen.first_line,
                                seen.count > 1 ? fmt::format(" and {} more", seen.count - 1) : "", text));
  }
  return texts;
}

}  // namespace sphtri
