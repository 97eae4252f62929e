// How a claims file wants its own macros typeset. The keys are in docs/report.md.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "sphtri/formula/parse.hpp"

namespace sphtri {

struct Fields;

/// A piece of a pattern such as "S({}, {})[3x1]".
struct PatternPiece {
  enum class Kind { name, sign, opening, closing, argument, matrix };

  Kind kind = Kind::name;
  std::string text{};
  std::size_t rows = 1;
  std::size_t columns = 1;
};

struct MacroNotation {
  /// Its body stands in its place.
  bool is_inline = false;
  /// It has its usual meaning, so its definition is not shown.
  bool is_standard = false;
  /// Its brackets are balanced.
  std::vector<PatternPiece> pattern{};

  /// Whether there is a pattern, and it takes that many arguments.
  [[nodiscard]] bool takes(std::size_t arguments) const;
};

using Notation = std::map<std::string, MacroNotation>;

/// The [[notation]] tables of a file that has these macros.
Notation read_notation(const Fields& file, const std::vector<Macro>& macros);

}  // namespace sphtri
