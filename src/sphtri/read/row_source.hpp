// A table being read: its columns, and then its rows one at a time.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "sphtri/ball/decimal.hpp"
#include "sphtri/io/text_reader.hpp"
#include "sphtri/read/columns.hpp"
#include "sphtri/read/numeral.hpp"

namespace sphtri {

/// What the user says of a file's layout. The rest is found from its first lines.
struct Layout {
  /// ' ' stands for any run of blanks.
  std::optional<char> delimiter{};
  std::optional<char> decimal_mark{};
  /// The line of the header; 0 if there is none.
  std::optional<std::size_t> header_line{};
};

struct SourceRow {
  std::size_t line = 0;
  /// As many as the header has.
  std::vector<std::string> cells{};
};

/// Throws InputError for what cannot be read or is ambiguous.
class RowSource {
 public:
  virtual ~RowSource() = default;

  /// A column without a name has "".
  [[nodiscard]] virtual const Header& header() const = 0;
  virtual std::optional<SourceRow> next() = 0;
  /// May be called on several threads, and beside next().
  [[nodiscard]] virtual Numeral numeral(const std::string& cell) const { return read_numeral(cell, '.'); }
  /// The mode in which the table says it is rounded.
  [[nodiscard]] virtual std::optional<Rounding> rounding() const { return std::nullopt; }
};

// Each takes over a reader from which `first_line` has been read.

/// Delimited text. The requests tell which line is the header.
std::unique_ptr<RowSource> read_delimited(TextReader reader, std::string first_line, const Layout& layout,
                                          const std::vector<ColumnRequest>& requests);
/// What `table --format json` writes, however it has been indented since.
std::unique_ptr<RowSource> read_json_table(TextReader reader, std::string first_line);

}  // namespace sphtri
