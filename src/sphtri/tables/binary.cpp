#include "sphtri/tables/binary.hpp"

#include <algorithm>
#include <array>
#include <cfloat>
#include <cstdlib>
#include <memory>

namespace sphtri {
namespace {

/// e with 2^(e − 1) ≤ |point| < 2^e, within ±2^60.
Bits binade_of(const Real& point) {
  constexpr Bits huge = Bits{1} << 60;
  return std::clamp<Bits>(arf_abs_bound_lt_2exp_si(arb_midref(point.raw())), -huge, huge);
}

Real round_point_to_binary(const Real& point, Bits format, Rounding mode) {
  if (point.is_zero()) return point;
  constexpr std::array modes = {MPFR_RNDN, MPFR_RNDD, MPFR_RNDU, MPFR_RNDZ, MPFR_RNDA};
  const mpfr_rnd_t direction = modes.at(static_cast<std::size_t>(mode));

  // MPFR's exponents are narrower than Arb's. Far outside the range of doubles a shift changes nothing.
  const Bits binade = binade_of(point);
  const Bits shift = binade - std::clamp<Bits>(binade, -2000, 2000);
  mpfr_t value;
  mpfr_init2(value, std::max<Bits>(arb_bits(point.raw()), 2));
  const std::unique_ptr<__mpfr_struct, void (*)(mpfr_ptr)> owner(value, mpfr_clear);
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
  const std::string text = numeral.to_string();
  Real point;
  arf_set_d(arb_midref(point.raw()),
            format == float_bits ? std::strtof(text.c_str(), nullptr) : std::strtod(text.c_str(), nullptr));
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

Real ulp(const Real& point, Bits format) {
  return ldexp(Real(1),
               std::max<Bits>(binade_of(point), format == float_bits ? FLT_MIN_EXP : DBL_MIN_EXP) - format);
}

}  // namespace sphtri
