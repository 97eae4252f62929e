// Values that pass only because they show so few digits: 1 for √2, among values of 15 digits.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "sphtri/check/finding.hpp"

namespace sphtri {

class ShortCells {
 public:
  void add(const Finding& finding);
  /// At most one for each column.
  [[nodiscard]] std::vector<std::string> warnings() const;

 private:
  struct Group {
    std::size_t count = 0;
    /// Its first cell.
    std::size_t line = 0;
    std::string text;
  };
  struct Column {
    std::string name;
    /// How many of its rounded values show so many digits, and so many decimal places.
    std::map<long, std::size_t> digits;
    std::map<long, std::size_t> decimals;
    /// The values by their correct digits and decimal places. One with an exponent has none of the latter.
    std::map<std::pair<long, long>, Group> groups;
  };

  std::map<std::size_t, Column> columns_;
};

}  // namespace sphtri
