// Writing a table, or one part of it, to a stream or a file.
#pragma once

#include <set>
#include <string>

#include "sphtri/io/shard.hpp"
#include "sphtri/tabulate/formats.hpp"

namespace sphtri {

struct TableDestination {
  /// Standard output for "" and "-".
  std::string path{};
  Shard shard{};
  bool resume = false;
  /// All that determines the table's bytes. A partial file is resumed only under the same text.
  std::string arguments{};
  bool quiet = true;
};

/// The cells without a certain value, those of resumed rows included.
struct TableGaps {
  std::size_t undefined = 0;
  std::size_t undecided = 0;
  /// Where the first of each kind met in this run lies, and why.
  std::string first_undefined;
  std::string first_undecided;
  /// What the values of this run rest on without proof.
  std::set<std::string> assumes;
};

/// The head goes into the first part and the tail into the last, so the parts joined are the whole.
TableGaps write_table(const Table& table, const TableFormat& format, const TableDestination& destination);

}  // namespace sphtri
