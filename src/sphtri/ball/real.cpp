#include "sphtri/ball/real.hpp"

#include <algorithm>

namespace sphtri {
namespace {

/// A power of a ball with no more accurate bits than this is taken at the ball's ends.
constexpr Bits most_wide_bits = 8;

}  // namespace

Real Real::indeterminate() {
  Real result;
  arb_indeterminate(result.raw());
  return result;
}

Real Real::infinity() {
  Real result;
  arb_pos_inf(result.raw());
  return result;
}

Real Real::chosen(double value) {
  Real result;
  arb_set_d(result.raw(), value);
  return result;
}

bool Real::is_infinite() const { return arf_is_inf(arb_midref(raw())) != 0 && is_point(); }

Real Real::midpoint() const {
  Real result;
  arf_set(arb_midref(result.raw()), arb_midref(raw()));
  return result;
}

Real Real::lower() const {
  Real result;
  arb_get_lbound_arf(arb_midref(result.raw()), raw(), std::max(precision(), arb_bits(raw())) + MAG_BITS);
  return result;
}

Real Real::upper() const { return -(-*this).lower(); }

Bound Real::radius() const {
  if (!is_finite()) return Bound::infinity();
  Bound result;
  mag_set(result.raw(), arb_radref(raw()));
  return result;
}

Bound Real::magnitude() const {
  Bound result;
  arb_get_mag(result.raw(), raw());
  return result;
}

Real Real::widened(const Bound& error) const {
  Real result = *this;
  arb_add_error_mag(result.raw(), error.raw());
  return result;
}

Bits Real::accuracy() const {
  constexpr Bits huge = Bits{1} << 60;
  return is_finite() ? std::clamp<Bits>(arb_rel_accuracy_bits(raw()), -huge, huge) : -huge;
}

Real hull(const Real& a, const Real& b) {
  if (!a.is_finite() || !b.is_finite()) return Real::indeterminate();
  Real result = Real::of(arb_union, a, b);
  return a.is_nonnegative() && b.is_nonnegative() ? nonnegative_part(result) : result;
}

Real nonnegative_part(Real a) {
  if (a.is_finite()) arb_nonnegative_part(a.raw(), a.raw());
  return a;
}

Real abs(Real a) {
  arb_abs(a.raw(), a.raw());
  return nonnegative_part(std::move(a));
}

Real pow(const Real& base, long exponent) {
  if (exponent < 0) return 1 / pow(base, -exponent);
  if (exponent == 2) return square(base);
  if (!base.is_finite()) return Real::indeterminate();
  const auto power = [&](const Real& x) { return Real::of(arb_pow_ui, x, static_cast<ulong>(exponent)); };
  if (base.accuracy() > most_wide_bits || exponent < 2) return power(base);
  // Arb's power of a wide ball can contain 0 although the ball does not. The power is monotone in x, or in |x|.
  const Real x = exponent % 2 == 0 ? abs(base) : base;
  return hull(power(x.lower()), power(x.upper()));
}

Real pow(const Real& base, const Real& exponent) {
  if (!base.is_finite() || !exponent.is_finite()) return Real::indeterminate();
  if (base.is_positive()) return Real::of(arb_pow, base, exponent);
  if (!base.is_nonnegative() || !exponent.is_positive()) return Real::indeterminate();
  return base.is_zero() ? Real() : hull(0, Real::of(arb_pow, base.upper(), exponent));
}

SineCosine sin_cos(const Real& a) {
  SineCosine result;
  arb_sin_cos(result.sin.raw(), result.cos.raw(), a.raw(), precision());
  return result;
}

}  // namespace sphtri
