// The law of the perimeter τ = 2s given a side κ, with k, k′ = sin, cos of κ/2 (docs/theory/closed-forms.md).
#include "sphtri/laws/closed_forms.hpp"
#include "sphtri/laws/elliptic.hpp"

#include SPHTRI_ARB_HEADER(acb_elliptic.h)

namespace sphtri {
namespace {

/// R_F(x, y, z) and R_D(x, y, z), for positive arguments.
std::pair<Real, Real> carlson_integrals(const Real& x, const Real& y, const Real& z) {
  const Complex a(x);
  const Complex b(y);
  const Complex c(z);
  Complex first;
  Complex second;
  acb_elliptic_rf(first.raw(), a.raw(), b.raw(), c.raw(), 0, precision());
  check_deadline();
  acb_elliptic_rj(second.raw(), a.raw(), b.raw(), c.raw(), c.raw(), 0, precision());
  return {first.real(), second.real()};
}

}  // namespace

LawValues perimeter_values(const Position& tau, const Position& kappa, Wanted wanted) {
  const auto [k, k_prime] = sin_cos_of_acute_part(kappa, 1);
  const Real m = square(k);
  const CompleteElliptic elliptic = complete_elliptic(Complex(m), Complex(k_prime));
  const Real scaled_k = elliptic.scaled_k.real();
  const Real excess = m - elliptic.deficit.real();  // E/K − k′² > 0

  // P = sin(s − κ) sin s. The angles s − κ, κ and π − s add up to π.
  const Real first = half(tau.from_lower);
  const Real last = half(tau.to_upper);
  const Real p = sin(Position{first, last + kappa.from_lower}.nearer()) *
                 sin(Position{last, first + kappa.from_lower}.nearer());
  const Real root = sqrt(p);

  // (E − (k′² − P) K)/(2π√P)
  LawValues values{ldexp(scaled_k * (excess + p) / root, -2)};
  if (wanted == Wanted::density) return values;

  // sin ψ = cos(s − κ/2)/k′, cos ψ = √P/k′ and Δ² = k² + P. The law is symmetric about ψ = 0.
  const Real sin_psi = sin(half(last - first)) / k_prime;
  const Real delta_squared = m + p;
  const Real x = m * square(sin_psi);
  if (!x.is_positive() || !delta_squared.is_positive()) {
    // Upper bound: |F − 1/2| ≤ |ψ| E/(πΔ) ≤ |sin ψ|/Δ.
    values.below = values.above = half(1).widened((sin_psi / sqrt(delta_squared)).magnitude());
    return values;
  }
  // The smaller tail, with no cancellation: (K cos ψ/π) [(E/K − k′²) R_F + k² P R_D/3] at (k² sin²ψ, Δ², k²).
  const auto [rf, rd] = carlson_integrals(x, delta_squared, m);
  values.below = half(scaled_k) * root / k_prime * (excess * rf + m * p * rd / 3);
  values.above = 1 - values.below;
  if (sin_psi.is_negative()) std::swap(values.below, values.above);
  return values;
}

}  // namespace sphtri
