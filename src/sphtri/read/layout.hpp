// What the user says of a file's layout. The rest is found from its first lines.
#pragma once

#include <optional>
#include <utility>
#include <vector>

namespace sphtri {

struct Layout {
  /// What the file's lines or innermost lists are.
  enum class Orient { rows, columns };

  /// ' ' stands for any run of blanks.
  std::optional<char> delimiter{};
  std::optional<char> decimal_mark{};
  /// The line of the header; 0 if there is none.
  std::optional<std::size_t> header_line{};
  std::optional<Orient> orient{};
  /// The first and the last line of each run that is no part of the table.
  std::vector<std::pair<std::size_t, std::size_t>> skip{};
};

}  // namespace sphtri
