// Binary floating point: the formats that programs compute in, and correct rounding to them by MPFR.
#pragma once

#include <optional>

#include "sphtri/ball/decimal.hpp"
#include "sphtri/read/numeral.hpp"

namespace sphtri {

// A format is named by the bits of its significand.
constexpr Bits double_bits = 53;
constexpr Bits float_bits = 24;

/// The double or float nearest to a finite or infinite numeral, exactly; ±∞ beyond the format's range.
Number nearest_binary(const Numeral& numeral, Bits format);

/// Empty unless the whole ball rounds to one point. Doubles and floats overflow and become subnormal as
/// IEEE 754 says; other formats have no such limits.
std::optional<Real> round_binary(const Real& ball, Bits format, Rounding mode);

/// The spacing of doubles or floats at a point: 2^(e − bits) for 2^(e − 1) ≤ |point| < 2^e, and no less than
/// that of the subnormal numbers.
Real ulp(const Real& point, Bits format);

/// Whether a double or float is neither 0, subnormal nor infinite.
bool is_normal(const Real& point, Bits format);

}  // namespace sphtri
