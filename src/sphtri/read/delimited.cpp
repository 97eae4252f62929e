// CSV and its relatives. The layout is found from a sample of the first records.
#include <fmt/core.h>

#include <algorithm>

#include "sphtri/formula/parse.hpp"
#include "sphtri/io/words.hpp"
#include "sphtri/read/records.hpp"
#include "sphtri/read/row_source.hpp"

namespace sphtri {
namespace {

constexpr std::size_t sample_records = 1000;
constexpr std::size_t sample_bytes = std::size_t{1} << 20;
constexpr std::size_t most_lines_in_a_cell = 100;

bool is_number_cell(const std::string& cell) {
  return !cell.empty() && read_numeral(cell).kind != Numeral::Kind::text;
}

/// A word, as in a title or a header; not a number, nor a formula such as pi/2.
bool is_word_cell(const std::string& cell) {
  if (cell.empty() || is_number_cell(cell)) return false;
  try {
    parse(cell);
    return false;
  } catch (const InputError&) {
    return true;
  }
}

/// As in a row of units: "[rad]", "(1/rad)", "rad", "-".
bool is_unit_cell(const std::string& cell) {
  const bool bracketed = cell.starts_with('[') || (cell.starts_with('(') && is_word_cell(cell));
  return cell.empty() || cell == "-" || bracketed || cell.ends_with("rad") || cell.ends_with("sr");
}

/// Numbers whose fields have overflowed or run together, as Fortran writes them.
bool is_garbled_row(const std::string& text, std::size_t cells) {
  return text.find_first_not_of("0123456789.,;+-*eEdD \t") == std::string::npos &&
         (text.find_first_of("0123456789") != std::string::npos ||
          (cells > 1 && text.find("**") != std::string::npos));
}

/// The number in a row's label, as R and pandas write it: 5, [5,] or 5:
std::optional<long> row_number(std::string label) {
  std::erase_if(label, [](char c) { return std::string_view("[],:").find(c) != std::string_view::npos; });
  if (label.empty() || label.size() > 15 || label.find_first_not_of("0123456789") != std::string::npos)
    return std::nullopt;
  return std::stol(label);
}

class DelimitedSource : public RowSource {
 public:
  DelimitedSource(TextReader reader, std::string first_line, const Layout& layout,
                  const std::vector<ColumnRequest>& requests)
      : reader_(std::move(reader)), given_mark_(layout.decimal_mark.value_or(0)) {
    read_sample(std::move(first_line), layout.header_line.value_or(0));
    delimiter_ = layout.delimiter ? *layout.delimiter : detect_delimiter(sample_);
    usual_ = usual_row();
    if (layout.header_line.value_or(0) > 0) {
      if (sample_.empty() || sample_.front().line != layout.header_line) {
        throw InputError(fmt::format("--header names line {}, which is blank or absent", *layout.header_line));
      }
      take_header(0);
    } else if (layout.header_line || !find_named_header(requests)) {
      skip_titles(!layout.header_line);
    }
    if (header_.empty()) header_.resize(widest_row());
    find_decimal_marks();
  }

  [[nodiscard]] const Header& header() const override { return header_; }

  std::optional<SourceRow> next() override {
    while (const std::optional<Record> record = next_record()) {
      SourceRow row{record->line, cells_of(*record)};
      if (record->is_comment || row.cells.empty() || row.cells == header_cells_) continue;
      if (row.cells.size() > header_.size()) {
        throw InputError(fmt::format(
            "line {} has {}, but the table has {}; {}", row.line, counted(row.cells.size(), "cell"),
            counted(header_.size(), "column"),
            delimiter_ == ','
                ? "every column needs a heading, and decimal commas need quotes or another --delimiter"
                : "give --delimiter or --header if the layout was mistaken"));
      }
      row.cells.resize(header_.size());
      return row;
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
  Record complete_record(std::string text) {
    Record record = make_record(reader_.line_number(), text);
    for (std::size_t lines = 1; !record.is_comment && has_open_quote(record.text); ++lines) {
      if (lines == most_lines_in_a_cell || record.text.size() > TextReader::most_line_bytes ||
          !reader_.next(text)) {
        throw InputError(fmt::format("line {} opens a quote that is not closed", record.line));
      }
      record.text.append(" ").append(text);
    }
    return record;
  }

  std::optional<Record> read_record() {
    for (std::string line; reader_.next(line);) {
      if (!trimmed(line).empty()) return complete_record(std::move(line));
    }
    return std::nullopt;
  }

  std::optional<Record> next_record() {
    if (sample_.empty()) return read_record();
    Record record = std::move(sample_.front());
    sample_.pop_front();
    return record;
  }

  void read_sample(std::string line, std::size_t from_line) {
    while (reader_.line_number() < from_line) {
      if (!reader_.next(line)) return;
    }
    std::size_t bytes = 0;
    for (std::optional<Record> record = complete_record(std::move(line)); record; record = read_record()) {
      bytes += record->text.size();
      sample_.push_back(std::move(*record));
      if (sample_.size() < sample_records && bytes < sample_bytes) continue;
      // A long preamble of comments does not crowd out the rows. Its last line may be the header.
      if (!sample_[0].is_comment || sample_.size() < 2 || !sample_[1].is_comment || from_line > 0) break;
      bytes -= sample_.front().text.size();
      sample_.pop_front();
    }
  }

  [[nodiscard]] std::vector<std::string> cells_of(const Record& record) const {
    std::vector<std::string> cells = split_cells(record.text, delimiter_);
    if (delimiter_ != ' ' || cells.size() <= usual_.size() || std::ranges::any_of(cells, is_number_cell))
      return cells;
    // Above aligned columns, a single blank may be part of a name.
    std::vector<std::string> names = split_at_gaps(record.text);
    return names.size() == usual_.size() ? names : cells;
  }

  /// Of the rows that hold a number, one of median width.
  [[nodiscard]] std::vector<std::string> usual_row() const {
    std::vector<std::vector<std::string>> rows;
    for (const Record& record : sample_) {
      std::vector<std::string> cells = cells_of(record);
      if (!record.is_comment && std::ranges::any_of(cells, is_number_cell)) rows.push_back(std::move(cells));
    }
    if (rows.empty()) return {};
    std::ranges::stable_sort(rows, {}, &std::vector<std::string>::size);
    return rows[rows.size() / 2];
  }

  [[nodiscard]] std::size_t widest_row() const {
    std::size_t widest = 0;
    for (const Record& record : sample_)
      widest = std::max(widest, record.is_comment ? 0 : cells_of(record).size());
    return widest;
  }

  /// A title may hold a number, but then it starts otherwise than the rows, differs from them in width, and has
  /// a word where they have none.
  [[nodiscard]] bool is_data(const Record& record) const {
    const std::vector<std::string> cells = cells_of(record);
    if (record.is_comment || cells.empty() || usual_.empty()) return false;
    if (is_garbled_row(record.text, cells.size())) return true;
    if (!cells.front().empty() && !is_word_cell(cells.front())) return true;
    if (std::ranges::none_of(cells, is_number_cell)) return false;
    if (cells.size() == usual_.size()) return true;
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (is_word_cell(cells[i]) && (i >= usual_.size() || !is_word_cell(usual_[i]))) return false;
    }
    return true;
  }

  void take_header(std::size_t position) {
    header_ = header_cells_ = cells_of(sample_[position]);
    sample_.erase(sample_.begin(), sample_.begin() + static_cast<std::ptrdiff_t>(position) + 1);
    if (!sample_.empty() && std::ranges::all_of(cells_of(sample_.front()), is_unit_cell)) sample_.pop_front();
    if (usual_.size() == header_.size() + 1 && rows_have_labels()) header_.emplace(header_.begin());
  }

  /// R and pandas label rows without a heading. Bare commas could as well be decimal marks.
  [[nodiscard]] bool rows_have_labels() const {
    long last = -1;
    for (const Record& record : sample_) {
      if (!is_data(record) || record.text.starts_with('"')) continue;
      const std::optional<long> number = row_number(cells_of(record).front());
      if (delimiter_ == ',' || !number || *number <= last) return false;
      last = *number;
    }
    return true;
  }

  /// The last line that names the columns before the rows begin; a comment only if no other line does.
  bool find_named_header(const std::vector<ColumnRequest>& requests) {
    std::optional<std::size_t> found;
    for (std::size_t i = 0; i < sample_.size(); ++i) {
      const Record& record = sample_[i];
      if (found && is_data(record)) break;
      if (record.is_comment && found && !sample_[*found].is_comment) continue;
      const std::vector<std::string> cells = cells_of(record);
      if (std::ranges::any_of(cells, is_word_cell) && is_header(cells, requests)) {
        if (!record.is_comment || cells.size() == usual_.size()) found = i;
      } else if (is_data(record) && std::ranges::none_of(cells, is_word_cell) &&
                 cells.size() == usual_.size()) {
        break;  // rows before a header are not to be passed over
      }
    }
    if (found) take_header(*found);
    return found.has_value();
  }

  /// Drops what precedes the rows. Its last line is the header, if one is sought and it is as wide as they are.
  void skip_titles(bool seek_header) {
    std::optional<std::size_t> header;
    std::size_t first = 0;
    for (; first < sample_.size() && !is_data(sample_[first]); ++first) {
      if (seek_header && !sample_[first].is_comment && cells_of(sample_[first]).size() == usual_.size())
        header = first;
    }
    if (first == sample_.size()) throw InputError("nothing to check: no row holds a number");
    if (header) return take_header(*header);
    sample_.erase(sample_.begin(), sample_.begin() + static_cast<std::ptrdiff_t>(first));
  }

  void find_decimal_marks() {
    for (const Record& record : sample_) {
      if (record.is_comment) continue;
      for (const std::string& cell : cells_of(record)) {
        const Numeral number = read_numeral(cell);
        has_points_ |= number.mark == '.' && !number.ambiguous;
        has_commas_ |= number.mark == ',' && !number.ambiguous;
      }
    }
  }

  TextReader reader_;
  std::deque<Record> sample_;
  char delimiter_ = ',';
  std::vector<std::string> usual_;
  Header header_;
  /// The header as it stands in the file. Files joined by cat repeat it.
  std::vector<std::string> header_cells_;
  char given_mark_;
  /// Whether some number in the sample certainly has this decimal mark.
  bool has_points_ = false;
  bool has_commas_ = false;
};

}  // namespace

std::unique_ptr<RowSource> read_delimited(TextReader reader, std::string first_line, const Layout& layout,
                                          const std::vector<ColumnRequest>& requests) {
  return std::make_unique<DelimitedSource>(std::move(reader), std::move(first_line), layout, requests);
}

}  // namespace sphtri
