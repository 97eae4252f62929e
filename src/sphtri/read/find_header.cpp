#include "sphtri/read/find_header.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>

#include "sphtri/read/cells.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

constexpr std::size_t most_header_lines = 3;

/// Numbers whose fields have overflowed or run together, as Fortran writes them.
bool is_garbled_row(const Record& record) {
  const std::string& text = record.text;
  return text.find_first_not_of("0123456789.,;+-*eEdD \t") == std::string::npos &&
         (holds_numbers(text) || (record.cells.size() > 1 && text.find("**") != std::string::npos));
}

/// The number in a row's label, as R and pandas write it: 5, [5,] or 5:
std::optional<long> row_number(std::string label) {
  std::erase_if(label, [](char c) { return std::string_view("[],:").find(c) != std::string_view::npos; });
  if (label.empty() || label.size() > 15 || !std::ranges::all_of(label, is_digit)) return std::nullopt;
  return std::stol(label);
}

bool has_decimals(const std::string& cell) {
  const std::size_t point = cell.find('.');
  return point != std::string::npos && point > 0 && is_digit(cell[point - 1]) && is_digit(cell[point + 1]) &&
         cell.find('.', point + 1) == std::string::npos;
}

/// As "x,inf" does, which looks like a row.
bool names_spell_values(const Cells& cells) {
  return std::ranges::any_of(cells, is_number_cell) && std::ranges::none_of(cells, is_finite_cell);
}

class HeadFinder {
 public:
  HeadFinder(Sample& sample, const SoughtColumns& sought, Omissions& omissions)
      : sample_(sample),
        records_(sample.records),
        usual_(sample.usual.cells),
        sought_(sought),
        omissions_(omissions) {}

  TableHead take(std::optional<std::size_t> header_line) {
    if (header_line.value_or(0) > 0) {
      const auto header = std::ranges::find_if(records_, [](const Record& r) { return !r.cells.empty(); });
      if (header == records_.end() || header->line != header_line)
        throw InputError(fmt::format("--header names line {}, which is blank or absent", *header_line));
      return take_header(static_cast<std::size_t>(header - records_.begin()));
    }
    if (std::ranges::any_of(records_, [](const Record& record) { return !record.keys.empty(); }))
      return take_keys();
    if (const std::optional<std::size_t> named = header_line ? std::nullopt : named_header())
      return take_header(*named);

    const auto first = static_cast<std::size_t>(
        std::ranges::find_if(records_, [&](const Record& record) { return is_data(record); }) -
        records_.begin());
    if (first == records_.size()) throw InputError("nothing to check: no row holds a number");
    if (!header_line && numbers_the_columns(records_[first])) return take_header(first);
    if (const std::size_t header = last_wide_title(first); !header_line && header < first) {
      omissions_.skip(records_[header].line, records_[header].text);
      return take_header(header);
    }
    drop_titles(first);
    return {Header(Cells(widest_row()))};
  }

 private:
  /// Of so many titles, the last that is as wide as the rows; their count if there is none.
  [[nodiscard]] std::size_t last_wide_title(std::size_t titles) const {
    std::size_t found = titles;
    for (std::size_t i = 0; i < titles; ++i) {
      const Record& title = records_[i];
      if (!title.has_cells()) continue;
      if (holds_a_row(title)) refuse_to_skip(title, "a title");
      if (title.kind != sample_.usual.kind) found = titles;  // a program's banner may precede a list
      if (title.cells.size() + (series_name() ? 1 : 0) == usual_.size()) found = i;
    }
    return found;
  }

  /// A title may hold a number, but then it starts otherwise than the rows, differs from them in width, and has
  /// a word where they have none.
  [[nodiscard]] bool is_data(const Record& record) const {
    const Cells& cells = record.cells;
    if (!record.has_cells() || cells.empty() || usual_.empty()) return false;
    if (is_garbled_row(record) || (!cells.front().empty() && !is_word_cell(cells.front()))) return true;
    if (sample_.usual.kind == Record::Kind::listed && record.text.find_first_of("[{(") == 0 &&
        holds_numbers(record.text.substr(1, 2)))
      return true;
    if (std::ranges::none_of(cells, is_number_cell)) return false;
    if (record.kind != sample_.usual.kind) return record.kind == Record::Kind::listed && is_like_usual(record);
    if (cells.size() == usual_.size()) return true;
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (is_word_cell(cells[i]) && (i >= usual_.size() || !is_word_cell(usual_[i]))) return false;
    }
    return true;
  }

  /// Whether it has a value wherever the rows have a number. One alone proves little, but at the same width.
  [[nodiscard]] bool is_like_usual(const Record& record) const {
    const Cells& cells = record.cells;
    std::size_t numbers = 0;
    for (std::size_t i = 0; i < usual_.size(); ++i) {
      if (!is_number_cell(usual_[i])) continue;
      if (i >= cells.size() || cells[i].empty() || is_word_cell(cells[i])) return false;
      if (is_number_cell(cells[i])) ++numbers;
    }
    return numbers > (cells.size() == usual_.size() ? 0 : 1);
  }

  /// Whether a line that is no row may be one with something attached: "Result: 2 1.41" or "x=2.0 y=1.41".
  [[nodiscard]] bool holds_a_row(const Record& record) const {
    const auto needed = std::max<std::ptrdiff_t>(2, std::ranges::count_if(usual_, is_number_cell));
    std::ptrdiff_t run = 0;
    bool decimals = false;
    for (const std::string& cell : record.cells) {
      run = holds_numbers(cell) ? run + 1 : 0;
      decimals = run > 0 && (decimals || has_decimals(cell));
      if (run >= needed && decimals) return true;
    }
    return false;
  }

  [[noreturn]] static void refuse_to_skip(const Record& record, const std::string& role) {
    throw InputError(
        fmt::format("line {0}, {1}, is shaped like a row but stands as {2}; to leave it out, give "
                    "--skip {0}, or name the line of the header with --header",
                    record.line, quoted_excerpt(trimmed(record.text)), role));
  }

  /// The "0 1 2" over a DataFrame whose columns have no names. Its index has no heading.
  [[nodiscard]] bool numbers_the_columns(const Record& record) const {
    const std::size_t start = record.cells.front().empty() ? 1 : 0;
    if (record.cells.size() + 1 != usual_.size() + start || usual_.size() < 3) return false;
    for (std::size_t i = start; i < record.cells.size(); ++i) {
      if (record.cells[i] != std::to_string(i - start)) return false;
    }
    return start == 1 || record.text.starts_with("  ");
  }

  /// The last line that names the columns before the rows begin; a comment only if no other line does.
  [[nodiscard]] std::optional<std::size_t> named_header() const {
    std::optional<std::size_t> found;
    const Record* earlier_row = nullptr;
    for (std::size_t i = 0; i < records_.size(); ++i) {
      const Record& record = records_[i];
      const bool is_comment = record.kind == Record::Kind::comment;
      if (found && is_data(record)) break;
      if (is_comment && ((found && records_[*found].has_cells()) || record.cells.size() != usual_.size()))
        continue;
      const bool like_usual = is_like_usual(record);
      const bool may_be_names = (!like_usual && std::ranges::any_of(record.cells, is_word_cell)) ||
                                (!found && !earlier_row && names_spell_values(record.cells));
      if (may_be_names && is_header(record.cells, sought_)) {
        if (earlier_row && is_comment) continue;
        if (earlier_row)
          refuse_to_skip(*earlier_row, fmt::format("a title, above the header on line {}", record.line));
        found = i;
      } else if (!earlier_row && record.has_cells() && like_usual) {
        earlier_row = &record;
      }
    }
    return found;
  }

  /// R and pandas label rows without a heading. Bare commas could as well be decimal marks.
  [[nodiscard]] bool rows_have_labels(const Record& header) const {
    if (sample_.delimiter == ' ' && header.text.starts_with(' ') && !sample_.usual.text.starts_with(' ') &&
        header.text.size() == sample_.usual.text.size())
      return true;
    long last = -1;
    for (const Record& record : records_) {
      if (!is_data(record) || record.text.starts_with('"')) continue;
      const std::optional<long> number = row_number(record.cells.front());
      if ((sample_.delimiter == ',' && record.kind == Record::Kind::delimited) || !number || *number <= last)
        return false;
      last = *number;
    }
    return true;
  }

  [[nodiscard]] bool is_upper_header_line(const Record& record, const Record& below) const {
    return record.kind == below.kind && record.has_cells() && !is_data(record) &&
           record.line + 2 >= below.line && std::ranges::none_of(record.cells, is_number_cell) &&
           (record.cells.size() == usual_.size() ||
            ((record.kind == Record::Kind::listed || record.text.starts_with("  ") ||
              (record.cells.size() > 1 && sample_.delimiter != ' ')) &&
             (below.cells.size() == usual_.size() || is_header(record.cells, sought_))));
  }

  TableHead take_header(std::size_t position) {
    const std::size_t named =
        position > 0 && is_upper_header_line(records_[position - 1], records_[position]) ? 1 : 0;
    const auto first = records_.begin() + static_cast<std::ptrdiff_t>(position - named);
    std::vector<Record> lines(first, first + static_cast<std::ptrdiff_t>(named) + 1);
    if (named > 0) omissions_.skip(first->line, first->text);
    records_.erase(first, first + std::ssize(lines));
    const std::size_t comments = drop_titles(position - named);

    for (auto next = records_.begin() + static_cast<std::ptrdiff_t>(comments);
         next != records_.end() && lines.size() < most_header_lines && next->has_cells() &&
         continues_header(*next, lines[named], sample_);) {
      if (!std::ranges::all_of(next->cells, is_unit_cell)) omissions_.skip(next->line, next->text);
      lines.push_back(std::move(*next));
      next = records_.erase(next);
    }
    if (const auto name = series_name(); name && lines.size() == 1 && lines[0].cells.size() == 1)
      lines[0].cells.push_back(*name);
    TableHead head = merge_header_lines(lines, named, sample_, rows_have_labels(lines[named]));
    if (head.header.size() > 1 && head.header.names().front().empty()) head.label_column = 0;
    return head;
  }

  /// pandas prints the name of a Series below it.
  [[nodiscard]] std::optional<std::string> series_name() const {
    std::string_view name =
        usual_.size() == 2 && !records_.empty() ? std::string_view(records_.back().text) : "";
    if (!take_prefix(name, "Name: ") || records_.back().kind != Record::Kind::prose) return std::nullopt;
    return std::string(name.substr(0, name.find(',')));
  }

  /// Of the first records, comments stay, for they may yet turn out to be labelled rows. Gives how many stay.
  std::size_t drop_titles(std::size_t count) {
    const auto end = records_.begin() + static_cast<std::ptrdiff_t>(count);
    const auto titles =
        std::stable_partition(records_.begin(), end, [](const Record& r) { return !r.has_cells(); });
    const auto kept = static_cast<std::size_t>(titles - records_.begin());
    for (auto title = titles; title != end; ++title) omissions_.skip(title->line, title->text);
    records_.erase(titles, end);
    return kept;
  }

  /// The keys of all records, in the order in which they appear. What precedes the first is a title.
  TableHead take_keys() {
    const auto first =
        std::ranges::find_if(records_, [&](const Record& r) { return !r.keys.empty() || is_data(r); });
    drop_titles(static_cast<std::size_t>(first - records_.begin()));
    Cells names;
    std::unordered_set<std::string> seen;
    TableHead head;
    for (const Record& record : records_) {
      const bool is_first = names.empty();
      for (const std::string& key : record.keys) {
        if (seen.insert(key).second || is_first) names.push_back(key);
      }
      if (is_first && record.ends_in_label) head.label_column = names.size() - 1;
    }
    head.header = Header(names);
    // The y of {"result": {"y": 1}} is result.y.
    for (std::size_t i = 0; i < names.size(); ++i)
      head.header.add_alias(i, names[i].substr(names[i].rfind('.') + 1));
    return head;
  }

  [[nodiscard]] std::size_t widest_row() const {
    std::size_t widest = 0;
    for (const Record& record : records_)
      widest = std::max(widest, record.has_cells() ? record.cells.size() : 0);
    return widest;
  }

  Sample& sample_;
  Records& records_;
  const Cells& usual_;
  const SoughtColumns& sought_;
  Omissions& omissions_;
};

}  // namespace

TableHead take_head(Sample& sample, const Layout& layout, const SoughtColumns& sought, Omissions& omissions) {
  return HeadFinder(sample, sought, omissions).take(layout.header_line);
}

}  // namespace sphtri
