// What stands behind a sphtri::formula.
#pragma once

#include "sphtri/evaluate/definitions.hpp"
#include "sphtri/library/call.hpp"

namespace sphtri::detail {

struct ParsedFormula {
  std::string text;
  std::vector<Symbol> variables{};
  Definitions definitions{};
  Expr tree{};
  std::optional<double> timeout{};

  /// Runs `work` on the values of all variables, under the time limit and on a stack that is deep enough.
  /// A value too large to hold becomes Undecided, as it is no fault of the formula's text.
  void at(const std::vector<Operand>& arguments, long digits,
          const std::function<void(const Bindings&)>& work) const;
};

/// Throws Undecided for this reason, without its advice on the options of the program.
[[noreturn]] void give_up(std::string reason);

/// A bare number cannot carry an assumption to its reader, so the library makes none. Throws Undecided.
inline void refuse_assumptions(const std::vector<std::string>& assumes) {
  if (!assumes.empty()) throw Undecided("the value is known only under an assumption: " + assumes.front());
}

}  // namespace sphtri::detail
