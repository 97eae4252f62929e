#include "sphtri/compare/binary.hpp"

#include <algorithm>
#include <array>

namespace sphtri {
namespace {

constexpr Bits farthest_binade = Bits{1} << 60;

/// e with 2^(e − 1) ≤ |point| < 2^e, within ±2^60.
Bits binade_of(const Real& point) {
  return std::clamp<Bits>(arf_abs_bound_lt_2exp_si(arb_midref(point.raw())), -farthest_binade, farthest_binade);
}

Bits least_binade(BinaryFormat format) {
  if (!format.is_machine) return -farthest_binade;
  return format == float_format ? FLT_MIN_EXP : format == double_format ? DBL_MIN_EXP : LDBL_MIN_EXP;
}

long double round_to_machine(mpfr_srcptr value, BinaryFormat format, mpfr_rnd_t direction) {
  if (format == float_format) return mpfr_get_flt(value, direction);
  return format == double_format ? mpfr_get_d(value, direction) : mpfr_get_ld(value, direction);
}

Number as_fraction_if_short(const Real& point) {
  constexpr Bits longest_exponent = 1 << 16;
  if (point.is_zero()) return 0;
  if (!point.is_finite() || std::abs(binade_of(point)) > longest_exponent) return point;
  Rational fraction;
  arf_get_fmpq(fraction.raw(), arb_midref(point.raw()));
  return fraction;
}

Real round_point_to_binary(const Real& point, BinaryFormat format, Rounding mode) {
  if (point.is_zero()) return point;
  constexpr std::array modes = {MPFR_RNDN, MPFR_RNDD, MPFR_RNDU, MPFR_RNDZ, MPFR_RNDA};
  const mpfr_rnd_t direction = modes.at(static_cast<std::size_t>(mode));

  // MPFR's exponents are narrower than Arb's. Far outside the range of the machine a shift changes nothing.
  const Bits binade = binade_of(point);
  constexpr Bits far_outside = Bits{2} * LDBL_MAX_EXP;
  const Bits shift = binade - std::clamp(binade, -far_outside, far_outside);
  detail::BigFloat storage(std::max<Bits>(arb_bits(point.raw()), format.bits));
  mpfr_ptr value = storage.raw();
  arf_get_mpfr(value, arb_midref(ldexp(point, -shift).raw()), direction);

  if (format.is_machine) {
    mpfr_set_ld(value, round_to_machine(value, format, direction), direction);
  } else {
    mpfr_prec_round(value, format.bits, direction);
  }
  Real result;
  arf_set_mpfr(arb_midref(result.raw()), value);
  return format.is_machine ? result : ldexp(result, shift);
}

}  // namespace

Number nearest_binary(const Numeral& numeral, BinaryFormat format) {
  // The C library misrounds some subnormal numbers. Rounding to odd first makes a second rounding correct.
  const Bits guarded_bits = format.bits + 8;
  detail::BigFloat storage(guarded_bits);
  mpfr_ptr value = storage.raw();
  const bool inexact = mpfr_strtofr(value, numeral.to_string().c_str(), nullptr, 0, MPFR_RNDZ) != 0;
  if (inexact && mpfr_regular_p(value) && mpfr_min_prec(value) < guarded_bits) {
    (numeral.negative ? mpfr_nextbelow : mpfr_nextabove)(value);
  }
  Real point;
  arf_set_mpfr(arb_midref(point.raw()), value);
  return as_fraction_if_short(point.is_finite() ? round_point_to_binary(point, format, Rounding::nearest)
                                                : point);
}

Number number_held(mpfr_srcptr x) {
  Real point;
  arf_set_mpfr(arb_midref(point.raw()), x);
  return as_fraction_if_short(point);
}

std::optional<Real> round_binary(const Real& ball, BinaryFormat format, Rounding mode) {
  if (!ball.is_finite()) return std::nullopt;
  Real lower = round_point_to_binary(ball.lower(), format, mode);
  if (arb_equal(lower.raw(), round_point_to_binary(ball.upper(), format, mode).raw()) == 0) return std::nullopt;
  return lower;
}

bool is_normal(const Real& point, BinaryFormat format) {
  return point.is_finite() && !point.is_zero() && binade_of(point) >= least_binade(format);
}

Real ulp(const Real& point, BinaryFormat format) {
  return ldexp(Real(1), std::max(binade_of(point), least_binade(format)) - format.bits);
}

}  // namespace sphtri
