// Syntax tree to enclosure, and to correctly rounded digits. All of it may run on several threads.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "sphtri/ball/decimal.hpp"
#include "sphtri/formula/expr.hpp"
#include "sphtri/runtime/ladder.hpp"

namespace sphtri {

constexpr long most_digits = 1'000'000;

/// A variable's value, exact at every precision: q + rπ, or a formula without free variables.
struct Binding {
  Symbol variable;
  std::variant<Exact, Expr> value;
};
using Bindings = std::vector<Binding>;

/// The value at the working precision. A ball that is wide or not finite asks for more precision.
/// Throws DomainError if there certainly is no value, Undecided at a limit that more precision would not
/// lift, and InputError for a value too large to hold.
Number evaluate(const Expr& formula, const Bindings& bindings = {});

/// The precisions worth trying for `target` correct bits. Costly formulas get fewer.
Ladder ladder_for(const Expr& formula, Bits target);

/// The seconds that one value may take unless the user says otherwise.
double default_timeout(long digits);

struct Rounded {
  /// The correctly rounded value, "inf" or "-inf"; empty if undecided.
  std::optional<std::string> text;
  /// The last enclosure found.
  Number value = Real::indeterminate();
  /// Why it is undecided.
  std::string reason;
};

/// Raises the precision until the rounding is decided. Throws DomainError and InputError, never Undecided.
Rounded evaluate_rounded(const Expr& formula, const Bindings& bindings, long digits, Rounding mode);

}  // namespace sphtri
