// The first records of a file, from which its layout is found.
#pragma once

#include "sphtri/read/records.hpp"

namespace sphtri {

struct Sample {
  /// Reads the records, and gives each its cells.
  static Sample read(RecordReader& reader, const Layout& layout, const SoughtColumns& sought,
                     Omissions& omissions);

  /// Gives a record its cells, and tells an elision from a row.
  void split(Record& record) const;
  [[nodiscard]] Cells cells_of(std::string_view text) const;

  Records records{};
  char delimiter = ',';
  /// Of the rows that hold a number, one of median width.
  Record usual{};
  /// How many cells a row should have, as far as is known.
  std::size_t width = 0;
};

}  // namespace sphtri
