// Which of a file's first records are titles, which are the header, and where the rows begin.
#pragma once

#include "sphtri/read/columns.hpp"
#include "sphtri/read/sample.hpp"

namespace sphtri {

struct TableHead {
  Header header{};
  /// The lines of the header as they stand in the file. Files joined by cat repeat them.
  std::vector<Cells> lines{};
  /// So many of the first columns are pandas' index, which does not repeat the value above.
  std::size_t index_columns = 0;
  /// The column that only numbers or labels the rows.
  std::optional<std::size_t> label_column{};
};

/// Removes the titles and the header from the sample. Throws InputError if a line that is shaped like a row
/// would have to go.
TableHead take_head(Sample& sample, const Layout& layout, const SoughtColumns& sought, Omissions& omissions);

// In header_lines.cpp.

/// Whether a line between the header and the rows continues the header, and is no broken row.
bool continues_header(const Record& line, const Record& header, const Sample& sample);

/// The header that some lines make. Its names are those of `lines[named]`, and of the others where that has
/// none.
TableHead merge_header_lines(const std::vector<Record>& lines, std::size_t named, const Sample& sample,
                             bool rows_have_labels);

}  // namespace sphtri
