// The law of the area, plain and given a side (docs/theory/closed-forms.md).
#include "sphtri/laws/closed_forms.hpp"
#include "sphtri/laws/stumpff.hpp"

namespace sphtri {
namespace {

/// Both laws of the area have the tails (σ + J)/2π and (2π − σ − J)/2π, each with its own shift J.
void set_area_tails(LawValues& values, const Position& sigma, const Real& shift) {
  const Real full_turn = ldexp(Real::pi(), 1);
  values.below = (sigma.from_lower + shift) / full_turn;
  values.above = (sigma.to_upper - shift) / full_turn;
}

}  // namespace

// Stumpff's functions of D = σ − π take the removable singularity out of the printed formulas.
LawValues area_values(const Position& sigma, Wanted wanted) {
  const Real pi = Real::pi();
  const Real d = half(sigma.from_lower - sigma.to_upper);
  const Real c4 = stumpff(4, d);
  const Real c5 = stumpff(5, d);
  const Real sinc_half = sinc(half(d));

  // [1/2 + (D² − 2πD − 6) c₄ − 6D(D − π) c₅] / (π sinc⁴(D/2))
  LawValues values{(half(1) + (d * (d - 2 * pi) - 6) * c4 - 6 * d * (d - pi) * c5) / (pi * pow(sinc_half, 4))};
  if (wanted == Wanted::density) return values;

  // J = 4 sin(σ/2) ((π − D) c₃ + D c₄) / sinc³(D/2)
  const Real c3 = Real(1) / 6 - square(d) * c5;
  set_area_tails(values, sigma,
                 4 * sin(half(sigma.nearer())) * (sigma.to_upper * c3 + d * c4) / pow(sinc_half, 3));
  return values;
}

// With k, k′ = sin, cos of κ/2, the angle A in (0, π) has cos A = −k′ cos(σ/2).
LawValues area_values(const Position& sigma, const Position& kappa, Wanted wanted) {
  const auto [k, k_prime] = sin_cos_of_acute_part(kappa, 1);
  const SineCosine h = sin_cos_of_part(sigma, 1);
  const Real height = k_prime * h.sin;
  const Real sin_a = Real::of(arb_hypot, k, height);
  const Real a = atan2(sin_a, -(k_prime * h.cos));
  const Real stretch = a / sin_a;

  // k² (sin A − A cos A)/(2π sin³A), where sin A − A cos A = A³ (c₂ − c₃)
  LawValues values{square(k) * pow(stretch, 3) * (stumpff(2, a) - stumpff(3, a)) / ldexp(Real::pi(), 1)};
  // For small k the upper tail is a difference of order k², which loses log₂(1/k²) bits. `sharpened` restores
  // them.
  if (wanted == Wanted::everything) set_area_tails(values, sigma, ldexp(height * stretch, 1));
  return values;
}

}  // namespace sphtri
