#include "sphtri/check/short_cells.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

/// Printers drop final zeros, but then the value is right beyond what it shows. This margin is for the rest.
constexpr long least_shortfall = 4;

long upper_median(const std::map<long, std::size_t>& counts) {
  std::size_t total = 0;
  for (const auto& [value, count] : counts) total += count;
  std::size_t seen = 0;
  return std::ranges::find_if(counts, [&](const auto& entry) { return (seen += entry.second) > total / 2; })
      ->first;
}

}  // namespace

void ShortCells::add(const Finding& finding) {
  const CellCheck& comparison = finding.comparison;
  if (comparison.outcome != CellCheck::Outcome::passed || !comparison.shown) return;
  const auto [digits, decimals, is_rounded] = *comparison.shown;
  Column& column = columns_[finding.position];
  if (column.name.empty()) column.name = finding.column;
  // An exact value such as 2 says nothing of the column's digits, but 2.00000 does.
  if (!is_rounded && digits <= least_shortfall) return;
  ++column.digits[digits];
  ++column.decimals[decimals];
  if (!is_rounded) return;
  Group& group = column.groups[{comparison.error.correct_digits.value_or(0), decimals}];
  if (group.count++ == 0) group = {1, finding.line, excerpt(finding.found)};
}

std::vector<std::string> ShortCells::warnings() const {
  std::vector<std::string> texts;
  for (const auto& [position, column] : columns_) {
    if (column.groups.empty()) continue;
    const long digits = upper_median(column.digits);
    const long decimals = upper_median(column.decimals);
    const Group* first = nullptr;
    std::size_t count = 0;
    for (const auto& [shape, group] : column.groups) {
      // With a fixed number of decimals, a small value rightly has few digits.
      const bool has_all_decimals = decimals > 0 && shape.second + 1 >= decimals;
      if (has_all_decimals || shape.first + least_shortfall > digits || 3 * shape.first > 2 * digits) continue;
      count += group.count;
      if (!first || group.line < first->line) first = &group;
    }
    if (!first) continue;
    texts.push_back(
        fmt::format("line {}{}: {} = {} is much shorter than the {} digits of the rest of its column, and was "
                    "held only to those "
                    "that it shows; --digits N requires more",
                    first->line, count > 1 ? fmt::format(" and {} more", count - 1) : "", excerpt(column.name),
                    first->text, digits));
  }
  return texts;
}

}  // namespace sphtri
