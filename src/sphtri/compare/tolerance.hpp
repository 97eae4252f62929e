// When a printed number is good enough, and how far off it is.
#pragma once

#include <optional>
#include <string>

#include "sphtri/compare/binary.hpp"

namespace sphtri {

struct Tolerance {
  enum class Rule {
    /// The correctly rounded value at the digits shown, or in the binary format.
    shown,
    /// Within half a unit of the true value's digit number `digits`; in a directed mode, within a unit.
    digits,
    /// Within `ulps` spacings of the binary format, or correctly rounded.
    ulps,
    /// |found − true| ≤ absolute + relative × |true|
    bounds,
    /// Anywhere on the side of the true value to which `mode` rounds.
    side,
  };

  Rule rule = Rule::shown;
  long digits = 0;
  Rational ulps{};
  Rational relative{};
  Rational absolute{};
  /// The format that the cells were held in; none, if they mean the decimals that they show.
  std::optional<BinaryFormat> binary{};
  /// A directed mode also requires the number to lie on that side of the true value.
  Rounding mode = Rounding::nearest;
};

/// What a finite or infinite numeral stands for.
Number value_held(const Numeral& numeral, const Tolerance& tolerance);

/// Whether a finite or infinite numeral passes for a finite true value; empty if the ball is too wide to tell.
std::optional<bool> accepts(const Tolerance& tolerance, const Numeral& found, const Number& truth);

/// Upper bounds of an error. The default is no error.
struct Deviation {
  Bound absolute{};
  Bound relative{};
  /// Of the format that the cells were held in, or else of doubles.
  Bound ulps{};
  /// At least so many digits are correct, in the sense of Rule::digits. Empty for an exact value.
  std::optional<long> correct_digits{};

  static Deviation total() { return {Bound::infinity(), Bound::infinity(), Bound::infinity(), 0}; }
  /// Keeps the worse of each measure.
  void include(const Deviation& other);
};

/// For finite values.
Deviation deviation(const Number& found, const Number& truth, const Tolerance& tolerance);

/// Whether a number with this difference from the true value lies on the side to which a mode rounds.
std::optional<bool> lies_toward(Rounding mode, const Real& found_minus_truth, const Real& truth);

}  // namespace sphtri
