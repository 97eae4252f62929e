// The limit of a continuous formula at an end of its variable's range.
#pragma once

#include "sphtri/calculus/statement.hpp"

namespace sphtri {

struct EndValue {
  enum class Kind { finite, plus_infinity, minus_infinity, bounded, unknown };
  Kind kind = Kind::unknown;
  /// Of a finite limit, in the other variables.
  Expr value{};

  [[nodiscard]] bool is_finite() const { return kind == Kind::finite; }
  [[nodiscard]] bool is_bounded() const { return kind == Kind::finite || kind == Kind::bounded; }
  [[nodiscard]] int infinite_sign() const {
    return kind == Kind::plus_infinity ? 1 : kind == Kind::minus_infinity ? -1 : 0;
  }
};

enum class RangeEnd { lower, upper };

/// The limit as the last variable of `inside` tends to an end of its range, for every value of the others.
/// The formula must come from `continuous_form` on that domain.
EndValue limit_at_end(const Expr& form, const Domain& inside, RangeEnd end);

}  // namespace sphtri
