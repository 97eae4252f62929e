// A table being read: its columns, and then its rows one at a time.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "sphtri/ball/decimal.hpp"
#include "sphtri/compare/numeral.hpp"
#include "sphtri/read/columns.hpp"
#include "sphtri/read/layout.hpp"
#include "sphtri/read/lines.hpp"
#include "sphtri/read/omissions.hpp"

namespace sphtri {

struct SourceRow {
  /// With as many cells as the header has.
  Record record;
  /// For each cell, the bounds that our own JSON gives for its true value; "" where there is none.
  std::vector<DecimalInterval> bounds{};
};

/// What a table says of itself.
struct TableFacts {
  Header header{};
  ColumnPlan columns{};
  /// The column that only numbers or labels the rows.
  std::optional<std::size_t> label_column{};
  /// How all its numbers are rounded, and to how many digits.
  std::optional<Rounding> rounding{};
  std::optional<long> digits{};
};

/// Throws InputError for what cannot be read or is ambiguous.
class RowSource {
 public:
  virtual ~RowSource() = default;

  [[nodiscard]] virtual const TableFacts& facts() const = 0;
  virtual std::optional<SourceRow> next() = 0;
  /// May be called on several threads, and beside next().
  [[nodiscard]] virtual Numeral numeral(const std::string& cell) const { return read_numeral(cell, '.'); }
};

/// Any text that holds a table. What is sought tells which line is the header.
std::unique_ptr<RowSource> read_text_table(Lines lines, const Layout& layout, const SoughtColumns& sought,
                                           Omissions& omissions);

/// Whether the lines begin what `table --format json` writes, however it has been indented since.
bool is_own_json(const std::deque<Line>& sample);
std::unique_ptr<RowSource> read_own_json(Lines lines, const SoughtColumns& sought, Omissions& omissions);

}  // namespace sphtri
