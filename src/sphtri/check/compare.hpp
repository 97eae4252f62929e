// One printed value against the formula that it stands for.
#pragma once

#include <string>

#include "sphtri/check/tolerance.hpp"
#include "sphtri/evaluate/evaluate.hpp"

namespace sphtri {

struct CellCheck {
  enum class Outcome { passed, failed, undecided };

  Outcome outcome = Outcome::passed;
  Deviation error{};
  /// After a failure: the true value, correctly rounded or else enclosed.
  std::string expected{};
  /// After a failure: how many of the leading significant digits are those of `expected`.
  std::size_t agreeing_digits = 0;
  /// Why it is undecided, or why there is no value.
  std::string reason{};
  /// Bit m is clear if rounding in mode m cannot have given the number. It serves a hint, never a verdict.
  unsigned plausible_modes = ~0U;
};

/// Raises the precision until the outcome is certain. `seconds` limits the time; by default as for `eval`.
CellCheck compare(const Numeral& found, const Expr& formula, const Bindings& bindings,
                  const Tolerance& tolerance, std::optional<double> seconds = {});

}  // namespace sphtri
