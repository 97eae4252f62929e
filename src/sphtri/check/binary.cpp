#include "sphtri/check/binary.hpp"

#include <algorithm>
#include <array>
#include <cfloat>

#include "sphtri/library/bridge.hpp"

namespace sphtri {
namespace {

/// e with 2^(e − 1) ≤ |point| < 2^e, within ±2^60.
Bits binade_of(const Real& point) {
  constexpr Bits huge = Bits{1} << 60;
  return std::clamp<Bits>(arf_abs_bound_lt_2exp_si(arb_midref(point.raw())), -huge, huge);
}

Bits least_binade(Bits format) { return format == float_bits ? FLT_MIN_EXP : DBL_MIN_EXP; }

Real round_point_to_binary(const Real& point, Bits format, Rounding mode) {
  if (point.is_zero()) return point;
  constexpr std::array modes = {MPFR_RNDN, MPFR_RNDD, MPFR_RNDU, MPFR_RNDZ, MPFR_RNDA};
  const mpfr_rnd_t direction = modes.at(static_cast<std::size_t>(mode));

  // MPFR's exponents are narrower than Arb's. Far outside the range of doubles a shift changes nothing.
  const Bits binade = binade_of(point);
  const Bits shift = binade - std::clamp<Bits>(binade, -2000, 2000);
  detail::BigFloat storage(std::max<Bits>(arb_bits(point.raw()), 2));
  mpfr_ptr value = storage.raw();
  arf_get_mpfr(value, arb_midref(ldexp(point, -shift).raw()), direction);

  Real result;
  if (format == double_bits || format == float_bits) {
    arf_set_d(arb_midref(result.raw()),
              format == double_bits ? mpfr_get_d(value, direction) : mpfr_get_flt(value, direction));
    return result;
  }
  mpfr_prec_round(value, format, direction);
  arf_set_mpfr(arb_midref(result.raw()), value);
  return ldexp(result, shift);
}

}  // namespace

Number nearest_binary(const Numeral& numeral, Bits format) {
  // The C library misrounds some subnormal numbers. Rounding to odd first makes a second rounding correct.
  constexpr Bits guarded_bits = 64;
  detail::BigFloat storage(guarded_bits);
  mpfr_ptr value = storage.raw();
  const bool inexact = mpfr_strtofr(value, numeral.to_string().c_str(), nullptr, 0, MPFR_RNDZ) != 0;
  if (inexact && mpfr_regular_p(value) && mpfr_min_prec(value) < guarded_bits) {
    (numeral.negative ? mpfr_nextbelow : mpfr_nextabove)(value);
  }
  Real point;
  arf_set_mpfr(arb_midref(point.raw()), value);
  if (point.is_finite()) point = round_point_to_binary(point, format, Rounding::nearest);
  if (!point.is_finite()) return point;
  Rational exact;
  arf_get_fmpq(exact.raw(), arb_midref(point.raw()));
  return exact;
}

std::optional<Real> round_binary(const Real& ball, Bits format, Rounding mode) {
  if (!ball.is_finite()) return std::nullopt;
  Real lower = round_point_to_binary(ball.lower(), format, mode);
  if (arb_equal(lower.raw(), round_point_to_binary(ball.upper(), format, mode).raw()) == 0) return std::nullopt;
  return lower;
}

bool is_normal(const Real& point, Bits format) {
  return point.is_finite() && !point.is_zero() && binade_of(point) >= least_binade(format);
}

Real ulp(const Real& point, Bits format) {
  return ldexp(Real(1), std::max(binade_of(point), least_binade(format)) - format);
}

}  // namespace sphtri
