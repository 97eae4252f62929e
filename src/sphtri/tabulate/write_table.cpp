#include "sphtri/tabulate/write_table.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "sphtri/io/interruption.hpp"
#include "sphtri/io/output.hpp"
#include "sphtri/io/stream.hpp"
#include "sphtri/io/terminal.hpp"
#include "sphtri/runtime/errors.hpp"
#include "sphtri/tabulate/partial_file.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

void add_gaps(TableGaps& total, const TableGaps& later) {
  total.undefined += later.undefined;
  total.undecided += later.undecided;
  if (total.first_undefined.empty()) total.first_undefined = later.first_undefined;
  if (total.first_undecided.empty()) total.first_undecided = later.first_undecided;
  total.assumes.insert(later.assumes.begin(), later.assumes.end());
}

void note_gaps(TableGaps& gaps, const Table& table, const TableRow& row) {
  const std::vector<Symbol>& variables = table.grid.variables();
  const auto note = [&](const TableCell& cell, const std::string& column) {
    gaps.assumes.insert(cell.assumes.begin(), cell.assumes.end());
    if (cell.status == TableCell::Status::certified) return;
    const bool undefined = cell.status == TableCell::Status::undefined;
    if ((undefined ? gaps.undefined : gaps.undecided)++ > 0) return;
    std::string& first = undefined ? gaps.first_undefined : gaps.first_undecided;
    first = column;
    for (std::size_t i = 0; i < variables.size(); ++i) {
      first += fmt::format("{} {} = {}", i == 0 ? " at" : ",", variables[i].name(), row.exact[i]);
    }
    first += ": " + cell.reason;
  };
  for (std::size_t i = 0; i < row.at.size(); ++i) note(row.at[i], variables[i].name());
  for (std::size_t i = 0; i < row.values.size(); ++i) note(row.values[i], table.headings[i]);
}

std::size_t count_marks(std::string_view line, const TableFormat& format, std::string_view mark) {
  const std::string sought = std::string(format.before_mark).append(mark);
  std::size_t count = 0;
  for (std::size_t at = line.find(sought); at != std::string_view::npos; at = line.find(sought, at + 1))
    ++count;
  return count;
}

/// What remains to be written of one part of a table.
class TableWriter {
 public:
  TableWriter(const Table& table, const TableFormat& format, Shard shard)
      : table_(table),
        format_(format),
        head_(shard.part == 1 ? format.head(table) : ""),
        tail_(shard.part == shard.parts ? format.tail : ""),
        next_(shard.begin(table.grid.size())),
        end_(shard.end(table.grid.size())) {}

  /// Takes a line that an earlier run wrote as done, if one is due.
  bool skip(std::string_view line) {
    if (!head_.empty()) {
      if (!head_.starts_with(line)) return false;
      head_.erase(0, line.size());
      return true;
    }
    if (next_ == end_) return false;
    ++next_;
    gaps_.undefined += count_marks(line, format_, undefined_mark);
    gaps_.undecided += count_marks(line, format_, undecided_mark);
    return true;
  }

  TableGaps write_rest(const std::function<void(std::string_view)>& write, bool quiet) {
    Progress progress(quiet);
    write(head_);
    stream_in_order([&](std::size_t rows) -> Batch {
      if (next_ == end_) return {};
      const std::size_t begin = next_;
      next_ = std::min(end_, begin + rows);
      return [&, begin, end = next_]() -> Delivery {
        TableGaps gaps;
        std::string text = lines(begin, end, gaps);
        return [&, end, text = std::move(text), gaps = std::move(gaps)] {
          write(text);
          add_gaps(gaps_, gaps);
          progress.show(fmt::format("row {} of {}", end, end_),
                        static_cast<double>(end) / static_cast<double>(end_));
        };
      };
    });
    write(tail_);
    return gaps_;
  }

 private:
  std::string lines(std::size_t begin, std::size_t end, TableGaps& gaps) const {
    std::string text;
    for (std::size_t index = begin; index < end; ++index) {
      const TableRow row = table_.row(index);
      note_gaps(gaps, table_, row);
      format_.append_row(text, table_, row);
      text.append(index + 1 < table_.grid.size() ? format_.between_rows : "").append("\n");
    }
    return text;
  }

  const Table& table_;
  const TableFormat& format_;
  std::string head_;
  std::string_view tail_;
  std::size_t next_;
  std::size_t end_;
  TableGaps gaps_;
};

}  // namespace

TableGaps write_table(const Table& table, const TableFormat& format, const TableDestination& destination) {
  TableWriter writer(table, format, destination.shard);
  if (is_replaceable(destination.path)) {
    PartialFile file(destination.path, destination.arguments, destination.resume);
    const PartingWords advice("the rows so far are in " + file.partial_path() +
                              ". To finish the table, repeat the command with --resume");
    file.recover([&](std::string_view line) { return writer.skip(line); });
    TableGaps gaps = writer.write_rest([&](std::string_view text) { file.write(text); }, destination.quiet);
    file.finish();
    return gaps;
  }
  if (destination.resume) throw InputError("--resume needs --output with a regular file");
  const PartingWords advice("only a table written with --output FILE can be finished later, by --resume");
  Output output(destination.path);
  const auto write = [&](std::string_view text) {
    output.write(text);
    output.flush();
  };
  // On a terminal the rows themselves show the progress.
  return writer.write_rest(write, destination.quiet || output.wants_colour());
}

}  // namespace sphtri
