// Headers of several lines.
#include <algorithm>
#include <array>

#include "sphtri/read/cells.hpp"
#include "sphtri/read/find_header.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

/// What a program prints where it has no value.
bool reports_failure(const std::string& cell) {
  constexpr std::array<std::string_view, 13> signs = {"fault", "err",  "fail",      "flow",    "invalid",
                                                      "time",  "kill", "exception", "missing", "unknown",
                                                      "**",    "?",    "#"};
  const std::string text = lower_case(cell);
  return std::ranges::any_of(signs,
                             [&](std::string_view sign) { return text.find(sign) != std::string::npos; });
}

/// The first place of each cell in a line, and the place after its last.
std::vector<std::pair<std::size_t, std::size_t>> cell_places(const std::string& text, const Cells& cells) {
  std::vector<std::pair<std::size_t, std::size_t>> places;
  std::size_t at = 0;
  for (const std::string& cell : cells) {
    const std::size_t start = std::min(text.find(cell, at), text.size());
    at = start + cell.size();
    places.emplace_back(start, at);
  }
  return places;
}

/// A line's names, each in the column that it stands over. Empty unless each has a column to itself.
std::optional<Cells> aligned_names(const Record& line, const Record& row) {
  const Cells names = split_at_gaps(line.text);
  const auto columns = cell_places(row.text, row.cells);
  Cells placed(columns.size());
  auto column = columns.begin();
  std::size_t next = 0;
  for (const auto& [start, end] : cell_places(line.text, names)) {
    while (column != columns.end() && column->second <= start) ++column;
    if (column == columns.end() || column->first >= end) return std::nullopt;
    placed[static_cast<std::size_t>(column - columns.begin())] = names[next++];
    ++column;
    if (column != columns.end() && column->first < end) return std::nullopt;
  }
  return placed;
}

/// The cells of each line, by column.
std::vector<Cells> names_by_column(const std::vector<Record>& lines, const Sample& sample) {
  std::vector<Cells> names;
  for (const Record& line : lines) {
    std::optional<Cells> aligned;
    if (lines.size() > 1 && sample.delimiter == ' ' && line.cells.size() != sample.usual.cells.size())
      aligned = aligned_names(line, sample.usual);
    names.push_back(aligned.value_or(line.cells));
  }
  return names;
}

}  // namespace

bool continues_header(const Record& line, const Record& header, const Sample& sample) {
  const Cells& cells = line.cells;
  if (std::ranges::all_of(cells, is_unit_cell)) return true;
  const auto is_name = [](const std::string& cell) {
    const bool has_value =
        holds_numbers(cell) && (is_digit(cell.front()) || cell.find_first_of(".=[") != std::string::npos);
    return is_unit_cell(cell) || (is_word_cell(cell) && !has_value);
  };
  // One word at the margin is a message, unless it names the index that the header leaves blank.
  const auto is_indented = [](const Record& record) {
    return record.cells.front().empty() || record.text.starts_with(' ');
  };
  if (cells.size() == 1 && !is_indented(line) && !is_indented(header)) return false;
  if (!std::ranges::all_of(cells, is_name)) return false;
  // "abs error" may head a column; "error error" is a row.
  const auto names = std::ranges::count_if(cells, [](const std::string& cell) { return !cell.empty(); });
  std::size_t values = 0;
  std::size_t failures = 0;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const bool under_labels = i < sample.usual.cells.size() && is_word_cell(sample.usual.cells[i]);
    if (cells[i].empty() || (under_labels && names > 1)) continue;
    ++values;
    if (reports_failure(cells[i])) ++failures;
  }
  return failures < values;
}

TableHead merge_header_lines(const std::vector<Record>& lines, std::size_t named, const Sample& sample,
                             bool rows_have_labels) {
  const std::size_t width = sample.usual.cells.size();
  std::vector<Cells> rows = names_by_column(lines, sample);
  TableHead head;
  // pandas puts the names of its index on a line of their own, under those of the columns.
  if (rows.size() == 2) {
    const auto first_name = std::ranges::find_if_not(rows[0], &std::string::empty) - rows[0].begin();
    if (first_name == std::ssize(lines[1].cells) && first_name < std::ssize(rows[0]))
      head.index_columns = lines[1].cells.size();
  }
  const std::size_t widest = std::ranges::max(rows, {}, &Cells::size).size();
  for (Cells& row : rows) {
    if (widest + 1 == width && rows_have_labels) row.emplace(row.begin());
  }
  Cells names = rows[named];
  for (const Cells& row : rows) {
    if (names.size() < std::min(row.size(), width)) names.resize(std::min(row.size(), width));
    for (std::size_t i = 0; i < std::min(names.size(), row.size()); ++i) {
      if (names[i].empty() && !is_unit_cell(row[i])) names[i] = row[i];
    }
  }
  head.header = Header(names);
  for (const Record& line : lines) head.lines.push_back(line.cells);
  if (rows.size() == 1) return head;

  std::string spanning;  // a name in the first line also heads the empty cells after it
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (i < rows[0].size() && !rows[0][i].empty()) spanning = rows[0][i];
    std::string whole = spanning;
    for (const Cells& row : rows) {
      if (i >= row.size()) continue;
      head.header.add_alias(i, row[i]);
      if (&row != rows.data()) whole += " " + row[i];
    }
    head.header.add_alias(i, whole);
  }
  return head;
}

}  // namespace sphtri
