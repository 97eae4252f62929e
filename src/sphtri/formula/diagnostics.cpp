// The parts of parse.hpp that word a mistake: its place, a caret, and the nearest name.
#include <algorithm>
#include <cctype>

#include "sphtri/formula/parse.hpp"

namespace sphtri {
namespace {

bool continues_character(char byte) { return (static_cast<unsigned char>(byte) & 0xc0) == 0x80; }

std::size_t count_characters(std::string_view text) {
  return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, continues_character));
}

/// Insertions, deletions, changes and swaps of neighbours cost 2; a change of case costs 1.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  const auto fold = [](char c) { return std::tolower(static_cast<unsigned char>(c)); };
  std::vector cost(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      if (i == 0 || j == 0) {
        cost[i][j] = 2 * (i + j);
        continue;
      }
      const std::size_t change = a[i - 1] == b[j - 1] ? 0 : fold(a[i - 1]) == fold(b[j - 1]) ? 1 : 2;
      cost[i][j] = std::min({cost[i - 1][j] + 2, cost[i][j - 1] + 2, cost[i - 1][j - 1] + change});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
      }
    }
  }
  return cost.back().back();
}

std::string describe_mistake(const std::string& message, std::string_view source, std::size_t offset) {
  const Place place = locate(source, offset);
  return "line " + std::to_string(place.line) + ", column " + std::to_string(place.column) + ": " + message +
         "\n" + place.excerpt;
}

}  // namespace

SyntaxError::SyntaxError(std::string message, std::string_view source, std::size_t offset)
    : InputError(describe_mistake(message, source, offset)), message_(std::move(message)), offset_(offset) {}

Place locate(std::string_view text, std::size_t offset) {
  offset = std::min(offset, text.size());
  const std::string_view before = text.substr(0, offset);
  const std::size_t line_start = before.rfind('\n') + 1;
  const std::size_t line_end = std::min(text.find_first_of("\r\n", offset), text.size());

  constexpr std::size_t reach = 70;  // of a long line, only the bytes around the place are shown
  std::size_t from = std::max(line_start, offset - std::min(offset, reach));
  std::size_t to = std::min(line_end, offset + reach);
  while (from < offset && continues_character(text[from])) ++from;
  while (to > offset && to < line_end && continues_character(text[to])) --to;

  const std::string lead = from > line_start ? "  …" : "  ";
  std::string shown(text.substr(from, to - from));
  std::ranges::replace_if(shown, [](char c) { return std::iscntrl(static_cast<unsigned char>(c)) != 0; }, ' ');
  const std::size_t indent = count_characters(lead) + count_characters(text.substr(from, offset - from));
  return {1 + static_cast<std::size_t>(std::ranges::count(before, '\n')),
          1 + count_characters(before.substr(line_start)),
          lead + shown + (to < line_end ? "…\n" : "\n") + std::string(indent, ' ') + "^"};
}

std::string nearest_name(std::string_view name, const std::vector<std::string>& candidates) {
  std::string nearest;
  std::size_t least = std::max<std::size_t>(3, name.size() + 1);
  for (const std::string& candidate : candidates) {
    if (name.size() > 2 * candidate.size() + 2 || candidate.size() > 200) continue;
    const std::size_t distance = edit_distance(name, candidate);
    if (distance < least || (distance == least && candidate.size() < nearest.size())) {
      least = distance;
      nearest = candidate;
    }
  }
  return nearest;
}

}  // namespace sphtri
