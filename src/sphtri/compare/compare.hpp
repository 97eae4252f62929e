// One printed value against the formula that it stands for.
#pragma once

#include <string>

#include "sphtri/compare/tolerance.hpp"
#include "sphtri/evaluate/evaluate.hpp"

namespace sphtri {

struct CellCheck {
  enum class Outcome { passed, failed, undecided };

  /// Of a decimal number.
  struct Shown {
    long digits = 0;
    /// 0 if it has an exponent.
    long decimals = 0;
    /// It certainly differs from the true value.
    bool is_rounded = false;
  };

  Outcome outcome = Outcome::passed;
  Deviation error{};
  /// After a failure: the true value, correctly rounded or else enclosed.
  std::string expected{};
  /// After a failure: how many of the leading significant digits are those of `expected`.
  std::size_t agreeing_digits = 0;
  /// Why it is undecided, why there is no value, or what else than its digits is wrong.
  std::string reason{};
  /// Bit m is clear if rounding in mode m cannot have given the number. It serves a hint, never a verdict.
  unsigned plausible_modes = ~0U;
  std::optional<Shown> shown{};
  /// What the true value rests on without proof, as sentences.
  std::vector<std::string> assumes{};
};

/// Raises the precision until the outcome is certain. `seconds` limits the time; by default as for `eval`.
/// Such `bounds` as are not empty must enclose the true value.
CellCheck compare(const Numeral& found, const Expr& formula, const Bindings& bindings,
                  const Tolerance& tolerance, std::optional<double> seconds = {},
                  const DecimalInterval& bounds = {});

}  // namespace sphtri
