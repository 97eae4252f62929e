// A number as some program printed it, with the digits that it shows.
#pragma once

#include <string>
#include <string_view>

#include "sphtri/ball/number.hpp"

namespace sphtri {

struct Numeral {
  enum class Kind {
    decimal,      // ±digits × 10^place
    hexadecimal,  // ±digits × 2^place
    fraction,     // ±digits / denominator, exactly
    bit_pattern,  // 0x and the 8 digits of a float, or the 16 of a double
    infinite,
    missing,    // empty, NaN and their like
    undecided,  // the mark in a table of ours
    text,       // anything else
  };

  Kind kind = Kind::text;
  bool negative = false;
  /// Without leading zeros, so zero has none.
  std::string digits{};
  long place = 0;
  std::string denominator{};
  bool has_exponent = false;
  /// The decimal mark that the cell has, or 0.
  char mark = 0;
  /// The mark could also separate thousands, as in 1,234.
  bool ambiguous = false;

  [[nodiscard]] bool is_finite() const {
    return kind == Kind::decimal || kind == Kind::hexadecimal || kind == Kind::fraction;
  }
  /// Of a finite or infinite numeral. Unless it is a fraction, strtod reads it.
  [[nodiscard]] std::string to_string() const;
  /// Of a finite or infinite numeral. Exact unless the exponent is huge.
  [[nodiscard]] Number value() const;
};

/// `mark` is the decimal mark, '.' or ','; with 0, the cell itself decides.
/// Exponents beyond 10^16 in size are read as that.
Numeral read_numeral(std::string_view cell, char mark = 0);

/// As gp and Python print a rational number: -3/8. Of kind `text` if the cell is anything else.
Numeral read_fraction(std::string_view cell);

/// The float or double that a bit pattern encodes.
Numeral decode_bits(const Numeral& pattern);

/// base^exponent, exact unless the exponent is huge.
Number scale_factor(long base, long exponent);

}  // namespace sphtri
