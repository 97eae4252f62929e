// One of N contiguous parts of a list.
#pragma once

#include <cstddef>
#include <string_view>

namespace sphtri {

struct Shard {
  std::size_t part = 1;
  std::size_t parts = 1;

  /// Reads "K/N" with 1 ≤ K ≤ N ≤ 10^9. Throws InputError.
  static Shard parse(std::string_view text);

  /// Of `count` items this part holds those from begin(count) up to, but without, end(count).
  /// Sizes differ by at most one, and the earlier parts are the larger.
  [[nodiscard]] std::size_t begin(std::size_t count) const;
  [[nodiscard]] std::size_t end(std::size_t count) const { return Shard{part + 1, parts}.begin(count); }
};

}  // namespace sphtri
