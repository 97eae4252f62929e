// Syntax tree to enclosure, and to correctly rounded digits. All of it may run on several threads.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "sphtri/ball/decimal.hpp"
#include "sphtri/formula/expr.hpp"
#include "sphtri/runtime/ladder.hpp"
#include "sphtri/runtime/notes.hpp"

namespace sphtri {

constexpr long most_digits = 1'000'000;

/// A variable's value, exact at every precision: q + rπ, or a formula without free variables.
struct Binding {
  Symbol variable;
  std::variant<Exact, Expr> value;
};
using Bindings = std::vector<Binding>;

/// With `algebra`, a part whose ball holds a simple number is put to the prover. That decides zeros and the
/// edges of domains, and is far slower than balls.
enum class Effort { balls, algebra };

/// The value at the working precision. A ball that is wide or not finite asks for more precision.
/// Throws DomainError if there certainly is no value, Undecided at a limit that more precision would not
/// lift, and InputError for a value too large to hold.
Number evaluate(const Expr& formula, const Bindings& bindings = {}, Effort effort = Effort::balls);

/// The precisions worth trying for `target` correct bits. Costly formulas get fewer.
Ladder ladder_for(const Expr& formula, Bits target);

inline Effort effort_on(const Ladder& ladder) { return ladder.is_high() ? Effort::algebra : Effort::balls; }

/// The seconds that one value may take unless the user says otherwise.
double default_timeout(long digits);

struct Rounded {
  /// The correctly rounded value, "inf" or "-inf"; empty if undecided.
  std::optional<std::string> text{};
  /// The narrowest enclosure found.
  Number value = Real::indeterminate();
  /// Why it is undecided.
  std::string reason{};
  /// What the enclosure rests on without proof, as sentences.
  std::vector<std::string> assumes{};
  /// How its integrals were computed, if that was asked.
  std::string explanation{};
};

/// Raises the precision until the rounding is decided. Throws DomainError and InputError, never Undecided.
/// `improved` hears of each enclosure on the way.
Rounded evaluate_rounded(const Expr& formula, const Bindings& bindings, long digits, Rounding mode,
                         const Notes::Wishes& wishes = {},
                         const std::function<void(const Rounded&)>& improved = {});

/// For when a limit has ended the work: what precisions well below the target give within half a second.
Rounded evaluate_quickly(const Expr& formula, const Bindings& bindings, Bits target);

}  // namespace sphtri
