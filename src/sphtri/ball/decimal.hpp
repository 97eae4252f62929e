// Correct rounding of balls and fractions to decimal.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "sphtri/ball/number.hpp"

namespace sphtri {

/// `nearest` sends ties to even; `down` and `up` go toward −∞ and +∞.
enum class Rounding { nearest, down, up, zero, away };

std::string_view name(Rounding mode);
/// Throws InputError for an unknown name.
Rounding rounding_named(std::string_view text);

/// ±d.ddd… × 10^exponent. Zero has no digits.
struct Decimal {
  bool negative = false;
  std::string digits;
  long exponent = 0;

  /// As strtod reads it: positional from 1e-5 up to 10^digits, otherwise with an exponent.
  [[nodiscard]] std::string to_string() const;
  friend bool operator==(const Decimal&, const Decimal&) = default;
};

Decimal round_decimal(const Rational& value, long digits, Rounding mode);
/// Empty unless every point of the ball rounds to the same decimal.
std::optional<Decimal> round_decimal(const Real& ball, long digits, Rounding mode);
std::optional<Decimal> round_decimal(const Number& value, long digits, Rounding mode);

/// Decimal strings with lower ≤ value ≤ upper; "-inf" and "inf" where nothing better is known.
struct DecimalInterval {
  std::string lower;
  std::string upper;
};
DecimalInterval round_outward(const Number& value, long digits);

/// A few digits of the midpoint, to name a place in a message.
std::string describe(const Real& place);

}  // namespace sphtri
