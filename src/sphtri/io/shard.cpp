#include "sphtri/io/shard.hpp"

#include <algorithm>
#include <charconv>
#include <string>

#include "sphtri/runtime/errors.hpp"

namespace sphtri {

Shard Shard::parse(std::string_view text) {
  constexpr std::size_t most_parts = 1'000'000'000;
  const auto read = [](std::string_view digits, std::size_t& value) {
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return error == std::errc() && end == digits.data() + digits.size();
  };
  Shard shard;
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos || !read(text.substr(0, slash), shard.part) ||
      !read(text.substr(slash + 1), shard.parts) || shard.part < 1 || shard.part > shard.parts ||
      shard.parts > most_parts) {
    throw InputError("--shard takes K/N with 1 ≤ K ≤ N ≤ 10^9, such as 2/8, not '" + std::string(text) + "'");
  }
  return shard;
}

std::size_t Shard::begin(std::size_t count) const {
  return count / parts * (part - 1) + std::min(count % parts, part - 1);
}

}  // namespace sphtri
