// The law of the perimeter τ = 2s, with S = sin s and C = cos s (docs/theory/closed-forms.md).
#include <algorithm>

#include "sphtri/laws/closed_forms.hpp"
#include "sphtri/laws/elliptic.hpp"

namespace sphtri {
namespace {

/// The series stop by the power √S^512 at the latest. Only a wide ball at a high precision gets there.
constexpr long most_exponent = 512;
/// They are summed a little beyond the precision, because the bound of the tail is a multiple of the next term.
constexpr Bits series_guard_bits = 4;

/// The series need S ≤ 2^−2, which is within the S ≤ 1/2 that the bounds of their tails assume.
constexpr Bits least_smallness = 2;
/// They are quicker than the closed form if S^64 is below the rounding error.
constexpr long most_quick_exponent = 64;
/// Near 2π the closed form loses little and the series needs Γ(1/4), so there it waits for S ≤ 2^−16, or for a
/// ball with fewer than 32 accurate bits.
constexpr Bits least_smallness_near_full_turn = 16;
constexpr Bits least_accuracy_for_closed_form = 32;

Real times_fraction(const Real& x, long numerator, long denominator) {
  return Real::of(arb_div_si, Real::of(arb_mul_si, x, numerator), denominator);
}

/// For s < π/2 and S ≤ 1/2: f = C Σ fₙ S^(2n+1) and F = Σ fₙ S^(2n+2)/(n + 1), fₙ = aₙ n(3n + 2)/(8n + 6).
LawValues perimeter_near_zero(const SineCosine& s, Wanted wanted) {
  const Real sine_squared = square(s.sin);
  Real power = times_fraction(sine_squared, 2, 15);  // aₙ S^(2n)
  const Bound tolerance = ldexp(power.magnitude(), -precision() - series_guard_bits);
  Real density;
  Real below;
  long n = 1;
  for (; 4 * n < most_exponent && tolerance < power.magnitude(); ++n) {
    const Real term = times_fraction(power, n * (3 * n + 2), 8 * n + 6);
    density += term;
    if (wanted == Wanted::everything) below += term / (n + 1);
    const long odd = 2 * n + 1;
    power = times_fraction(power * sine_squared, 2 * odd * odd * odd, (4 * n + 3) * (4 * n + 5) * (n + 1));
  }
  // Upper bound of both tails: aₙ falls and fₙ ≤ 3n aₙ/8, so they are below (3n/8) aₙ S^(2n)/(1 − S²)².
  const Bound tail = power.magnitude() * Bound(static_cast<unsigned long>(n));
  below = below.widened(tail) * sine_squared;
  return {s.cos * s.sin * density.widened(tail), below, 1 - below};
}

/// For s > π/2 and S ≤ 1/2. The exponents e = d/2 form three chains, from d = 0, 1, 2 in steps of 4:
///   f = (C√S/64) [Σ tₑ − 12u₁/S],   1 − F = (√S/32) [24u₁ − S Σ tₑ/(e + 3/2)],
///   tₑ = uₑ Sᵉ (2e − 1)(6e + 5)/(e + 1).
LawValues perimeter_near_full_turn(const SineCosine& s) {
  const Real root = sqrt(s.sin);
  const Real sine_squared = square(s.sin);
  const Real u0 = square(square(Real::of(arb_gamma_fmpq, Rational(1, 4))) / ldexp(Real::pi(), 1));
  const Real u1 = 2 / u0;
  const Bound tolerance = ldexp(Bound(1), -precision() - series_guard_bits);
  Real density = -12 * u1 / s.sin;
  Real integrated;
  long first = 0;
  for (Real power : {u0, -3 * root, u1 * s.sin}) {  // uₑ Sᵉ
    long d = first++;
    for (; d < most_exponent && tolerance < power.magnitude(); d += 4) {
      const Real term = times_fraction(power, 2 * (d - 1) * (3 * d + 5), d + 2);
      density += term;
      integrated += times_fraction(term, 2, d + 3);
      power = times_fraction(power * sine_squared, (d + 1) * (d + 1) * (d + 1), (d + 2) * (d + 3) * (d + 4));
    }
    // Upper bound of both tails: |uₑ| falls and |tₑ| ≤ 6(d + 2) |uₑ| Sᵉ, and Σ (2j + 1)/4ʲ < 7/3.
    const Bound tail = power.magnitude() * Bound(static_cast<unsigned long>(14 * (d + 2)));
    density = density.widened(tail);
    integrated = integrated.widened(tail);
  }
  const Real above = ldexp(root * (24 * u1 - s.sin * integrated), -5);
  return {ldexp(s.cos * root * density, -6), 1 - above, above};
}

/// The closed form, from e^(is/2) and S.
LawValues perimeter_by_agm(const SineCosine& half_s, const SineCosine& s, Wanted wanted) {
  // r = √(1 − e^(2is)) = √S (1 − i) e^(is/2), and m = (1 − r)/2.
  const Real root = sqrt(s.sin);
  const Complex direction(half_s.cos + half_s.sin, half_s.sin - half_s.cos);
  const Complex r = direction * root;
  const Complex one(1);
  const Complex m = ldexp(one - r, -1);
  const CompleteElliptic elliptic = complete_elliptic(m, sqrt(ldexp(one + r, -1)));

  // Y′ = (α + iβ) Y, where α + iβ = i [1/4 + (m − (1 − E/K))/r] and 1/r = r̄/(2S).
  Complex conjugate;
  acb_conj(conjugate.raw(), direction.raw());
  const Complex quotient = (m - elliptic.deficit) * conjugate * half(1 / root);
  const Real alpha = -quotient.imaginary();
  const Real beta = quotient.real() + ldexp(Real(1), -2);

  // Y = e^(is/4) 2K/π, up to the factor |1 + e^(is/2)| = √(2 + 2 cos(s/2)), which `scale` takes out.
  const Real one_plus_cos = 1 + half_s.cos;
  const Complex y = elliptic.scaled_k * Complex(one_plus_cos, half_s.sin);
  const Real scale = root * Real::pi() / ldexp(one_plus_cos, 1);
  const Real real_y = y.real();
  const Real q = y.imaginary();
  const Real p = real_y + q;
  const Real dp = alpha * p + beta * (real_y - q);
  const Real dq = alpha * q + beta * real_y;
  const Real pq = p * q;
  const Real d_pq = dp * q + p * dq;
  const Real dp_dq = dp * dq;

  // f = (√S/64) [12 S (pq)′ − 5 C pq − 48 C p′q′]
  LawValues values{ldexp(scale * (12 * s.sin * d_pq - s.cos * (5 * pq + 48 * dp_dq)), -6)};
  if (wanted == Wanted::density) return values;

  // F = 1/4 − √S [S pq/16 + C (pq)′/2 + S p′q′]
  values.below = ldexp(Real(1), -2) - scale * (s.sin * (ldexp(pq, -4) + dp_dq) + half(s.cos * d_pq));
  values.above = 1 - values.below;
  return values;
}

}  // namespace

LawValues perimeter_values(const Position& tau, Wanted wanted) {
  const SineCosine half_s = sin_cos_of_acute_part(tau, 2);
  const SineCosine s{ldexp(half_s.sin * half_s.cos, 1), 1 - ldexp(square(half_s.sin), 1)};

  // The closed form loses about 4 log2(1/S) bits near 0, and an eighth of that in 1 − F near 2π.
  const Bits smallness = -s.sin.magnitude().log2();  // S ≤ 2^(−smallness)
  // The series also serve wide balls, on which the arithmetic-geometric mean overestimates badly.
  if (smallness >=
      std::max(least_smallness, std::min(precision(), tau.nearer().accuracy()) / most_quick_exponent)) {
    if (s.cos.is_positive()) return perimeter_near_zero(s, wanted);
    const bool worth_it =
        smallness >= least_smallness_near_full_turn || tau.nearer().accuracy() < least_accuracy_for_closed_form;
    if (worth_it && s.cos.is_negative() && s.sin.is_positive()) return perimeter_near_full_turn(s);
  }
  return perimeter_by_agm(half_s, s, wanted);
}

}  // namespace sphtri
