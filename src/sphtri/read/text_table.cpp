// Records as the rows of a table. Each becomes a row, is counted as skipped, or ends the reading with an error.
#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

#include "sphtri/read/cells.hpp"
#include "sphtri/read/find_header.hpp"
#include "sphtri/read/row_source.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

class TextTable : public RowSource {
 public:
  TextTable(Lines lines, const Layout& layout, const SoughtColumns& sought, Omissions& omissions)
      : sought_(sought),
        omissions_(omissions),
        reader_(std::move(lines), layout, sought, omissions),
        sample_(Sample::read(reader_, layout, sought, omissions)),
        head_(take_head(sample_, layout, sought, omissions)),
        given_mark_(layout.decimal_mark.value_or(0)),
        has_given_delimiter_(layout.delimiter.has_value()) {
    const Cells& usual = sample_.usual.cells;
    if (const auto gap = std::ranges::find_if(usual, is_ellipsis); gap != usual.end() && usual.size() > 2) {
      head_.header.elide_at(static_cast<std::size_t>(gap - usual.begin()));
      omissions.warn(sample_.usual.line, "'...' stands for columns that were not printed, and so not checked");
    }
    facts_ = {head_.header, choose_columns(head_.header, sought), head_.label_column};
    sample_.width = head_.header.size();
    for (std::size_t i = 0; i < head_.header.size(); ++i) column_of_key_.emplace(head_.header.names()[i], i);
    for (Record& record : sample_.records) sample_.split(record);
    find_decimal_marks();
    refuse_unreadable_columns();
    refuse_digit_groups();
    if (!layout.orient) question_long_lists();
  }

  [[nodiscard]] const TableFacts& facts() const override { return facts_; }

  std::optional<SourceRow> next() override {
    while (std::optional<Record> record = next_record()) {
      if (record->kind == Record::Kind::elision) {
        omissions_.warn(record->line, "'...' stands for rows that were not printed, and so not checked");
      } else if (is_row(*record)) {
        fit_to_header(*record);
        has_rows_ = true;
        return SourceRow{std::move(*record)};
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] Numeral numeral(const std::string& cell) const override {
    Numeral result = read_numeral(cell, given_mark_);
    if (result.ambiguous && !(result.mark == ',' ? has_commas_ : has_points_ || !has_commas_)) {
      throw InputError(
          fmt::format("in {} the '{}' may mark decimals or thousands; give --decimal point or --decimal comma",
                      quoted_excerpt(cell), result.mark));
    }
    return result;
  }

 private:
  std::optional<Record> next_record() {
    if (sample_.records.empty()) {
      std::optional<Record> record = reader_.next();
      if (record) sample_.split(*record);
      return record;
    }
    Record record = std::move(sample_.records.front());
    sample_.records.pop_front();
    return record;
  }

  /// Counts a record that is none as skipped, unless it repeats the header.
  bool is_row(Record& record) {
    if (record.kind == Record::Kind::comment && take_as_labelled_row(record)) return true;
    const bool repeats_header = std::ranges::count(head_.lines, record.cells) > 0;
    if (repeats_header && std::ranges::any_of(record.cells, is_word_cell)) return false;
    if (!record.has_cells() || repeats_header || is_leading_metadata(record)) {
      omissions_.skip(record.line, record.text);
      return false;
    }
    if (record.kind == Record::Kind::delimited &&
        holds_numbers(record.text.substr(remark_start(record.text, sample_.delimiter))))
      omissions_.warn(record.line, "the remark beside the row holds numbers, which were not checked");
    if (record.keys.empty() && !holds_numbers(record.text) &&
        std::ranges::none_of(record.cells, is_number_cell) && record.cells.size() > 1 &&
        is_header(record.cells, sought_)) {
      throw InputError(
          fmt::format("line {0} is another header; check each table by itself, or give --skip {0} if "
                      "the columns stay the same",
                      record.line));
    }
    return !record.cells.empty();
  }

  /// "#1,2,9" is a row if the first column holds labels. With a blank after the mark it is a row that has been
  /// commented out, unless the label is then missing.
  bool take_as_labelled_row(Record& comment) const {
    const std::vector<bool>& used = facts_.columns.used;
    Cells cells = sample_.cells_of(comment.text);
    if (used.front() || cells.empty() || cells.size() > used.size()) return false;
    std::size_t numbers = 0;
    bool is_whole = true;
    for (std::size_t i = 1; i < used.size(); ++i) {
      if (!used[i]) continue;
      is_whole = is_whole && i < cells.size() && !cells[i].empty() && !is_word_cell(cells[i]);
      if (i < cells.size() && is_number_cell(cells[i])) ++numbers;
    }
    // Blanks give any sentence cells, but other delimiters show a row even if one of its values is broken.
    if (numbers == 0 || (!is_whole && (sample_.delimiter == ' ' || cells.size() < used.size()))) return false;
    const std::string& label = cells.front();
    const std::size_t after_mark = label.find_first_not_of("#%!/\\*");
    if (after_mark == std::string::npos || label[after_mark] == ' ') {
      const Cells& usual = sample_.usual.cells;
      if (comment.cells.empty() || !is_number_cell(comment.cells.front()) ||
          (!usual.empty() && is_number_cell(usual.front())))
        return false;
    }
    comment.cells = std::move(cells);
    return true;
  }

  /// A first JSON line that has none of the columns.
  [[nodiscard]] bool is_leading_metadata(const Record& record) const {
    if (has_rows_ || record.keys.empty() || names_a_whole_row(record.keys, sought_)) return false;
    return std::ranges::none_of(record.keys, [&](const std::string& key) {
      const auto column = column_of_key_.find(key);
      return column != column_of_key_.end() && facts_.columns.used[column->second];
    });
  }

  void fit_to_header(Record& row) {
    const std::size_t width = facts_.header.size();
    if (!row.keys.empty() && row.keys != facts_.header.names()) order_by_keys(row);
    if (row.cells.size() > width) {
      throw InputError(fmt::format(
          "line {} has {}, but the table has {}; {}", row.line, counted(row.cells.size(), "cell"),
          counted(width, "column"),
          sample_.delimiter == ',' && row.kind == Record::Kind::delimited
              ? "every column needs a heading, and decimal commas need quotes or another --delimiter"
              : "give --delimiter or --header if the layout was mistaken, or --skip if the line is no row"));
    }
    if (head_.lines.empty() && row.keys.empty() && row.cells.size() > sample_.usual.cells.size() &&
        !facts_.columns.used[row.cells.size() - 1])
      omissions_.warn(row.line, "the row has more cells than most, and the last were not checked");
    for (std::size_t i = 1; i < row.cells.size(); ++i) {
      if (is_left_over(i) && may_continue_number(row.cells, i)) refuse_torn_number(row, i);
    }
    if (head_.index_columns > 0) repeat_index(row);
    row.cells.resize(width);
  }

  /// Whether the column follows one that is read, and only a guess at the delimiter makes it a column.
  [[nodiscard]] bool is_left_over(std::size_t column) const {
    const std::vector<bool>& used = facts_.columns.used;
    return !has_given_delimiter_ && used[column - 1] && !used[column] && facts_.header.names()[column].empty();
  }

  [[noreturn]] static void refuse_torn_number(const Record& row, std::size_t rest) {
    throw InputError(
        fmt::format("line {}: {} may be part of the number {} before it; join them, or give --delimiter if it "
                    "is a cell of its own",
                    row.line, quoted_excerpt(row.cells[rest]), quoted_excerpt(row.cells[rest - 1])));
  }

  /// One count of five digits after five decimals is chance; a column of them is not.
  void refuse_digit_groups() const {
    const Record& usual = sample_.usual;
    for (std::size_t i = 1; sample_.delimiter == ' ' && i < std::min(usual.cells.size(), facts_.header.size());
         ++i) {
      const auto has_group = [&](const Record& row) {
        return !row.has_cells() || i >= row.cells.size() || is_digit_group(row.cells[i - 1], row.cells[i]);
      };
      if (is_left_over(i) && has_group(usual) && std::ranges::all_of(sample_.records, has_group))
        refuse_torn_number(usual, i);
    }
  }

  void order_by_keys(Record& row) {
    Cells cells(facts_.header.size());
    std::vector<std::size_t> lines(cells.size(), row.line);
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
      const auto column = i < row.keys.size() ? column_of_key_.find(row.keys[i]) : column_of_key_.end();
      if (column == column_of_key_.end()) {
        omissions_.warn(row.line_of(i), "a value has a key that the first rows have not, and was not checked");
      } else if (!cells[column->second].empty()) {
        throw InputError(fmt::format("line {} gives {} twice", row.line_of(i), quoted_excerpt(row.keys[i])));
      } else {
        cells[column->second] = std::move(row.cells[i]);
        lines[column->second] = row.line_of(i);
      }
    }
    row.cells = std::move(cells);
    row.cell_lines = std::move(lines);
  }

  /// Fills in the outer levels of pandas' index from the row above.
  void repeat_index(Record& row) {
    const std::size_t missing = facts_.header.size() - row.cells.size();
    if (sample_.delimiter == ' ' && row.text.starts_with(' ') && missing < head_.index_columns)
      row.cells.insert(row.cells.begin(), missing, "");
    index_.resize(head_.index_columns - 1);
    for (std::size_t i = 0; i < std::min(index_.size(), row.cells.size()); ++i) {
      if (row.cells[i].empty()) row.cells[i] = index_[i];
      index_[i] = row.cells[i];
    }
  }

  void find_decimal_marks() {
    for (const Record& record : sample_.records) {
      if (!record.has_cells()) continue;
      for (const std::string& cell : record.cells) {
        const Numeral number = read_numeral(cell);
        has_points_ |= number.mark == '.' && !number.ambiguous;
        has_commas_ |= number.mark == ',' && !number.ambiguous;
      }
    }
  }

  /// A column whose cells hold digits, but never a number, has been cut or spelt otherwise than it was read.
  void refuse_unreadable_columns() const {
    const bool labels_guessed = facts_.label_column == 0U && sample_.delimiter == ' ';
    for (std::size_t i = 0; i < facts_.header.size(); ++i) {
      if (!facts_.columns.used[i]) continue;
      const Record* unreadable = nullptr;
      const bool readable = std::ranges::any_of(sample_.records, [&](const Record& row) {
        if (!row.has_cells() || i >= row.cells.size() || row.cells[i].empty()) return false;
        if (!unreadable && (labels_guessed || holds_numbers(row.cells[i])) &&
            row.cells[i].find("**") == std::string::npos)
          unreadable = &row;
        return !is_word_cell(row.cells[i]);
      });
      if (readable || !unreadable) continue;
      throw InputError(fmt::format(
          "no cell of the column {} is a number, as {} on line {} is not; if the file was cut into the wrong "
          "cells, "
          "give --delimiter, --decimal or --header",
          quoted_excerpt(facts_.header.label(i)), quoted_excerpt(unreadable->cells[i]), unreadable->line));
    }
  }

  /// [xs, ys] and {x, y, x, y, …} look like a few long rows, of which hardly anything would be checked.
  void question_long_lists() {
    const auto rows = std::ranges::count_if(sample_.records, &Record::has_cells);
    const auto used = std::ranges::count(facts_.columns.used, true);
    const Record& usual = sample_.usual;
    if (usual.kind != Record::Kind::listed || !head_.lines.empty() || !usual.keys.empty() || rows > used ||
        std::ssize(usual.cells) < (rows == 1 ? 2 * used : used + 1))
      return;
    const bool start_on_one_line = std::ranges::all_of(
        sample_.records, [&](const Record& row) { return !row.has_cells() || row.line == usual.line; });
    if (start_on_one_line && std::ssize(usual.cells) > 2 * used) {
      throw InputError(
          fmt::format("line {}: the list has {}, of which a row would use {}; give --orient columns if each "
                      "list is a column, or "
                      "--orient rows if it is one row",
                      usual.line, counted(usual.cells.size(), "cell"), used));
    }
    omissions_.warn(usual.line,
                    rows == 1 ? "the list was read as one row, and only its first numbers were checked"
                              : "each list was read as a row; if they are columns, give --orient columns");
  }

  const SoughtColumns& sought_;
  Omissions& omissions_;
  RecordReader reader_;
  Sample sample_;
  TableHead head_;
  TableFacts facts_;
  std::unordered_map<std::string, std::size_t> column_of_key_;
  Cells index_;
  bool has_rows_ = false;
  char given_mark_;
  bool has_given_delimiter_;
  /// Whether some number in the sample certainly has this decimal mark.
  bool has_points_ = false;
  bool has_commas_ = false;
};

}  // namespace

std::unique_ptr<RowSource> read_text_table(Lines lines, const Layout& layout, const SoughtColumns& sought,
                                           Omissions& omissions) {
  return std::make_unique<TextTable>(std::move(lines), layout, sought, omissions);
}

}  // namespace sphtri
