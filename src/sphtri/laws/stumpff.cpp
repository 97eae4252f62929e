#include "sphtri/laws/stumpff.hpp"

#include <algorithm>
#include <bit>

namespace sphtri {
namespace {

/// The series is used where |x|^16 is below the rounding error, so that it ends after about 8 terms.
constexpr long most_series_exponent = 16;

Real factorial(long n) { return Real::of(arb_fac_ui, static_cast<ulong>(n)); }

/// For |x| ≤ 1 the terms alternate and fall, so the first one left out bounds the rest.
Real stumpff_by_series(long k, const Real& x) {
  const Real minus_square = -(x * x);
  Real term = 1 / factorial(k);
  const Bound tolerance = ldexp(term.magnitude(), -precision());
  Real sum;
  for (long n = k; tolerance < term.magnitude(); n += 2) {
    sum += term;
    term = term * minus_square / ((n + 1) * (n + 2));
  }
  return sum.widened(term.magnitude());
}

/// c_(n+2) = (1/n! − c_n)/x², from c₀ = cos x or c₁ = sinc x. It loses log2(k!/|x|^k) bits.
Real stumpff_by_recurrence(long k, const Real& x) {
  const Bits lost_per_step = static_cast<Bits>(std::bit_width(static_cast<unsigned long>(k))) +
                             std::max<Bits>(0, 1 - x.magnitude().log2());
  const ScopedPrecision scope(precision() + k * lost_per_step);
  const Real x_squared = x * x;
  Real value = k % 2 == 0 ? cos(x) : sinc(x);
  for (long n = k % 2; n < k; n += 2) value = (1 / factorial(n) - value) / x_squared;
  return value;
}

}  // namespace

Real stumpff(long k, const Real& x) {
  if (!x.is_finite()) return Real::indeterminate();
  const Real centre = x.midpoint();
  const bool tiny = centre.magnitude().log2() < -precision() / most_series_exponent;
  const Real value = tiny ? stumpff_by_series(k, centre) : stumpff_by_recurrence(k, centre);

  // c_k = ∫₀¹ (1 − t)^(k−1) cos(xt) dt/(k − 1)!, so |c_k| ≤ 1/k! and |c_k′| ≤ min(1, |x|)/(k + 1)!.
  const ScopedPrecision scope(MAG_BITS);
  const Bound size = (1 / factorial(k)).magnitude();
  const Bound change = x.radius() * std::min(Bound(1), x.magnitude()) * (1 / factorial(k + 1)).magnitude();
  return change < size ? value.widened(change) : Real::within(size);
}

}  // namespace sphtri
