// Binary floating point: the formats that programs compute in, and correct rounding to them by MPFR.
#pragma once

#include <cfloat>
#include <optional>

#include "sphtri/ball/big_float.hpp"
#include "sphtri/ball/decimal.hpp"
#include "sphtri/compare/numeral.hpp"

namespace sphtri {

struct BinaryFormat {
  /// Of the significand.
  Bits bits;
  /// A format of the machine overflows and becomes subnormal, as IEEE 754 says. Others have no such limits.
  bool is_machine = false;

  friend bool operator==(const BinaryFormat&, const BinaryFormat&) = default;
};

constexpr BinaryFormat float_format{FLT_MANT_DIG, true};
constexpr BinaryFormat double_format{DBL_MANT_DIG, true};

/// So many significant digits tell all numbers of the format apart: 9 for floats, and 17 for doubles.
constexpr long identifying_digits(BinaryFormat format) { return format.bits * 30103 / 100000 + 2; }

/// The number of the format that is nearest to a finite or infinite numeral, exactly; ±∞ beyond its range.
Number nearest_binary(const Numeral& numeral, BinaryFormat format);

/// Empty unless the whole ball rounds to one point.
std::optional<Real> round_binary(const Real& ball, BinaryFormat format, Rounding mode);

/// The spacing of the format at a point: 2^(e − bits) for 2^(e − 1) ≤ |point| < 2^e, and no less than that of
/// the subnormal numbers.
Real ulp(const Real& point, BinaryFormat format);

/// Whether a number of the format is neither 0, subnormal nor infinite.
bool is_normal(const Real& point, BinaryFormat format);

/// The number that x holds: as a fraction, unless its exponent would make that too long.
Number number_held(mpfr_srcptr x);

}  // namespace sphtri
