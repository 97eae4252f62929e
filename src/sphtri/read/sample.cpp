#include "sphtri/read/sample.hpp"

#include <algorithm>

#include "sphtri/read/cells.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

Records first_records(RecordReader& reader, const Layout& layout, Omissions& omissions) {
  const bool whole = layout.orient == Layout::Orient::columns;
  Records records;
  std::size_t bytes = 0;
  while (std::optional<Record> record = reader.next()) {
    bytes += record->text.size();
    records.push_back(std::move(*record));
    if (whole || !is_sample_full(records.size(), bytes)) continue;
    // A long preamble of comments does not crowd out the rows. Its last line may be the header.
    if (records[0].has_cells() || records[1].has_cells() || layout.header_line.value_or(0) > 0) break;
    omissions.skip(records.front().line, records.front().text);
    bytes -= records.front().text.size();
    records.pop_front();
  }
  return records;
}

Record usual_record(const Records& records) {
  std::vector<const Record*> rows;
  for (const Record& record : records) {
    if (record.has_cells() && std::ranges::any_of(record.cells, is_number_cell)) rows.push_back(&record);
  }
  if (rows.empty()) return {};
  // A header may have "inf" for a name.
  const auto has_digits = [](const Record* row) { return std::ranges::any_of(row->cells, is_finite_cell); };
  if (std::ranges::any_of(rows, has_digits)) std::erase_if(rows, std::not_fn(has_digits));
  // Around a list or a LaTeX table, a few lines of other text do not set the pattern.
  const auto is_listed = [](const Record* row) { return row->kind == Record::Kind::listed; };
  if (2 * std::ranges::count_if(rows, is_listed) >= std::ssize(rows))
    std::erase_if(rows, std::not_fn(is_listed));
  std::ranges::stable_sort(rows, {}, [](const Record* row) { return row->cells.size(); });
  return *rows[rows.size() / 2];
}

/// A program may print its settings, as {"n": 3} or Args(n=3), above a table of delimited rows.
void demote_settings(Records& records, const SoughtColumns& sought) {
  const auto is_row = [](const Record& record) {
    return record.kind == Record::Kind::delimited && std::ranges::count_if(record.cells, is_finite_cell) > 1;
  };
  const auto has_keys = [](const Record& record) { return !record.keys.empty(); };
  const auto table = std::ranges::find_if(records, is_row);
  if (std::any_of(table, records.end(), has_keys) ||
      std::count_if(records.begin(), table, has_keys) > std::count_if(table, records.end(), is_row))
    return;
  for (auto record = records.begin(); record != table; ++record) {
    if (!has_keys(*record) || names_a_whole_row(record->keys, sought)) continue;
    Cells settings = record->cells;
    for (std::size_t i = 0; i < std::min(settings.size(), record->keys.size()); ++i)
      settings[i] = record->keys[i] + ": " + settings[i];
    *record = {record->line, Record::Kind::prose, joined(settings, ", ")};
  }
}

/// Makes rows of the records that are columns. Those with keys are rows already.
void transpose(Records& records) {
  const auto columns = std::stable_partition(records.begin(), records.end(), [](const Record& record) {
    return !record.has_cells() || !record.keys.empty() || record.cells.empty();
  });
  std::vector<Record> rows;
  const auto width = static_cast<std::size_t>(records.end() - columns);
  for (std::size_t i = 0; i < width; ++i) {
    Record& column = columns[static_cast<std::ptrdiff_t>(i)];
    while (rows.size() < column.cells.size()) {
      rows.push_back(
          {.line = column.line_of(rows.size()), .kind = Record::Kind::listed, .cells = Cells(width)});
      rows.back().cell_lines.assign(width, rows.back().line);
    }
    for (std::size_t row = 0; row < column.cells.size(); ++row) {
      rows[row].text.append(i == 0 ? "" : ", ").append(column.cells[row]);
      rows[row].cells[i] = std::move(column.cells[row]);
      rows[row].cell_lines[i] = column.line_of(row);
    }
  }
  records.erase(columns, records.end());
  records.insert(records.end(), rows.begin(), rows.end());
}

}  // namespace

Sample Sample::read(RecordReader& reader, const Layout& layout, const SoughtColumns& sought,
                    Omissions& omissions) {
  Sample sample{first_records(reader, layout, omissions)};
  sample.delimiter = layout.delimiter ? *layout.delimiter : detect_delimiter(sample.records);
  // Once the usual row is known, the others may read differently.
  for (int pass = 0; pass < 2; ++pass) {
    for (Record& record : sample.records) sample.split(record);
    if (pass == 0) demote_settings(sample.records, sought);
    if (pass == 1 && layout.orient == Layout::Orient::columns) transpose(sample.records);
    sample.usual = usual_record(sample.records);
    sample.width = sample.usual.cells.size();
  }
  std::erase_if(sample.records,
                [](const Record& record) { return record.has_cells() && record.cells.empty(); });
  return sample;
}

Cells Sample::cells_of(std::string_view text) const {
  return split_to_width(text, usual.kind == Record::Kind::listed ? delimiter_of_line(text) : delimiter, width);
}

void Sample::split(Record& record) const {
  if (record.kind == Record::Kind::delimited) record.cells = cells_of(record.text);
  if (record.kind == Record::Kind::comment) record.cells = cells_of(comment_text(record.text).value_or(""));
  const auto shows_nothing = [](const std::string& cell) { return cell.empty() || is_ellipsis(cell); };
  if (record.has_cells() && std::ranges::all_of(record.cells, shows_nothing) &&
      std::ranges::any_of(record.cells, is_ellipsis)) {
    record.kind = Record::Kind::elision;
    record.cells.clear();
  }
}

}  // namespace sphtri
