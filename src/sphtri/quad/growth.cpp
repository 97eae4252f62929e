#include "sphtri/quad/growth.hpp"

#include <algorithm>

namespace sphtri {
namespace {

Real symmetric(const Real& x) { return Real::within(x.magnitude()); }

/// The largest value of t^a L^k on 0 < t < 1, for a, k > 0: (k/(e a))^k.
Real peak(const Rational& a, const Rational& k) { return pow(Real(k / a) / exp(Real(1)), Real(k)); }

/// A multiple of 2^−10 at or below the ball.
Rational rational_below(const Real& x) {
  Rational result;
  arf_get_fmpz(fmpq_numref(result.raw()), arb_midref(ldexp(x.lower(), 10).raw()), ARF_RND_FLOOR);
  return result / 1024;
}

}  // namespace

Growth operator-(Growth a) {
  a.factor = -a.factor;
  return a;
}

Growth operator*(const Growth& a, const Growth& b) {
  if (!a.factor.is_finite() || !b.factor.is_finite()) return {Real::indeterminate()};
  if (a.factor.is_zero() || b.factor.is_zero()) return {0};
  Real factor = a.factor * b.factor;
  if (a.factor.is_nonnegative() && b.factor.is_nonnegative()) factor = nonnegative_part(factor);
  return {factor, a.power + b.power, a.log_power + b.log_power, a.vanishing + b.vanishing,
          a.blowing + b.blowing};
}

Growth pow(const Growth& base, const Rational& exponent) {
  const std::optional<long> integer = exponent.to_long();
  const bool inverts = exponent < 0;
  return {integer ? pow(base.factor, *integer) : pow(base.factor, Real(exponent)), base.power * exponent,
          base.log_power * exponent, (inverts ? base.blowing : base.vanishing) * abs(exponent),
          (inverts ? base.vanishing : base.blowing) * abs(exponent)};
}

Growth abs(Growth a) {
  a.factor = abs(a.factor);
  return a;
}

Growth LastPiece::of(const TaylorModel& model) {
  const Real radius = 2 * length_;
  const Real scale = pow(radius, Real(-model.order));
  const Series& p = model.polynomial;
  if (!p[0].is_nonzero() && model.is_exact_to(2)) {
    // A = c₀ + c₁ζ + E with |E′| ≤ 2 max |E| on |ζ| ≤ 1/2. If A′ stays away from 0 and c₀ is tiny, A has a zero
    // ζ₀ next to 0, and A = (ζ − ζ₀) A′(ξ) by the mean value theorem.
    const Real slope = p[1].widened(ldexp(p.size_from(2) + model.remainder, 1));
    if (certainly_less(ldexp(abs(p[0]), 16), abs(slope))) {
      ++zeros_;
      return {.factor = scale * slope / radius, .power = model.order, .vanishing = 1};
    }
  }
  return {scale * model.range.diameter(), model.order};
}

Real LastPiece::range_of_scale(const Rational& power, const Rational& log_power) const {
  if (power.is_zero() && log_power.is_zero()) return 1;
  if (power < 0 || (power.is_zero() && log_power > 0)) return Real::indeterminate();
  // t^a L^k rises with t while a L ≥ k.
  const Real least_log = -sphtri::log(length_);
  if (log_power > 0 && !certainly_at_most(Real(log_power), Real(power) * least_log)) {
    return hull(0, peak(power, log_power));
  }
  return hull(0, pow(length_, Real(power)) * pow(least_log, Real(log_power)));
}

Growth LastPiece::without_vanishing(Growth a) const {
  if (a.vanishing.is_zero()) return a;
  a.factor = symmetric(a.factor * pow(2 * length_, Real(a.vanishing)));
  a.vanishing = 0;
  return a;
}

Growth LastPiece::add(Growth a, Growth b) const {
  if (a.factor.is_zero()) return b;
  if (b.factor.is_zero()) return a;
  a = without_vanishing(std::move(a));
  b = without_vanishing(std::move(b));
  if (std::pair(b.power, -b.log_power) < std::pair(a.power, -a.log_power)) std::swap(a, b);
  const Real share = b.factor * range_of_scale(b.power - a.power, b.log_power - a.log_power);
  a.blowing = std::max(a.blowing, b.blowing);
  a.factor = a.blowing.is_zero() ? a.factor + share : symmetric(a.factor) + symmetric(share);
  return a;
}

Growth LastPiece::either(const Growth& a, const Growth& b) const {
  const Growth sign{Real::within(Bound(1))};
  return add(a * sign, b * sign);
}

Growth LastPiece::log(const Growth& a) const {
  const Real least_log = -sphtri::log(length_);  // above e, so (log L)/L falls as L grows
  const Real logs = Real(-a.power) + Real(a.log_power) * hull(0, sphtri::log(least_log) / least_log);
  Growth sum = add({sphtri::log(a.factor)}, {.factor = logs, .log_power = 1});
  if (a.has_plain_sign()) return sum;
  const Rational slack(1, 64);  // |log T| ≤ T^−η/(e η)
  return add(sum, {.factor = symmetric(Real(a.vanishing + a.blowing) * peak(slack, 1)), .blowing = slack});
}

Growth LastPiece::exp(const Growth& a) const {
  if (const Real values = range(a); values.is_finite()) return {sphtri::exp(values)};
  if (!a.has_plain_sign() || !a.factor.is_finite()) return {Real::indeterminate()};
  const Real up_to_one = hull(0, 1);
  if (a.power.is_zero() && a.log_power == 1 && a.factor.magnitude() < Bound(1 << 30)) {
    return {up_to_one, rational_below(-a.factor)};  // exp(B L) = t^−B
  }
  if (a.factor.is_negative()) {  // exp(−u) ≤ (n/(e u))ⁿ, with n such that the power of t is about 16
    const Rational n = a.power < 0 ? (-16 / a.power).floor() + 1 : 1;
    return Growth{up_to_one * peak(1, n)} * pow(-a, -n);
  }
  return {Real::indeterminate()};
}

Real LastPiece::range(const Growth& a) const {
  if (!a.blowing.is_zero()) return Real::indeterminate();
  const Real scale = range_of_scale(a.power, a.log_power);
  return (Growth{without_vanishing(a).factor} * Growth{scale}).factor;
}

Bound LastPiece::integral(const Growth& a) const {
  // With d the distance to the nearest zero, d ≤ t and d ≤ T, so |f| ≤ B d^(e − 1), where a little of the
  // exponent has gone to bound the logarithms. Each zero adds at most 2 h^e/e.
  const Rational room = 1 + std::min<Rational>(a.power, 0) - a.blowing;
  if (room <= 0) return Bound::infinity();
  const Rational for_logs = a.log_power > 0 ? room / 16 : 0;
  const Real exponent(room - for_logs);
  const Real size = without_vanishing(a).factor;
  const Real scale = range_of_scale(for_logs + std::max<Rational>(a.power, 0), a.log_power);
  return size.magnitude() * (scale * 2 * zeros_ * pow(length_, exponent) / exponent).magnitude();
}

}  // namespace sphtri
