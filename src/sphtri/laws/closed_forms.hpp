// The four primal laws inside their supports, in the notation of docs/theory/closed-forms.md.
#pragma once

#include "sphtri/ball/real.hpp"

namespace sphtri {

/// A point of an interval, by its distances to both ends: each keeps its relative accuracy near its own end.
struct Position {
  Real from_lower;
  Real to_upper;

  [[nodiscard]] Position mirrored() const { return {to_upper, from_lower}; }
  /// Judged by midpoints: it selects the more accurate of two formulas that are both valid.
  [[nodiscard]] bool in_lower_half() const {
    return arf_cmp(arb_midref(from_lower.raw()), arb_midref(to_upper.raw())) <= 0;
  }
  [[nodiscard]] const Real& nearer() const { return in_lower_half() ? from_lower : to_upper; }
};

/// Sine and cosine of x/2^halvings, for x in (0, 2^halvings π), each from the nearer end.
inline SineCosine sin_cos_of_part(const Position& x, Bits halvings) {
  SineCosine result = sin_cos(ldexp(x.nearer(), -halvings));
  if (!x.in_lower_half()) result.cos = -result.cos;
  return result;
}

/// Sine and cosine of x/2^halvings, for x in (0, 2^halvings π/2), both with full relative accuracy.
inline SineCosine sin_cos_of_acute_part(const Position& x, Bits halvings) {
  SineCosine result = sin_cos(ldexp(x.nearer(), -halvings));
  if (!x.in_lower_half()) std::swap(result.sin, result.cos);
  return result;
}

enum class Wanted { density, everything };

/// A law at one place. The two tails are set only if everything was wanted.
struct LawValues {
  Real density;
  Real below{};
  Real above{};
};

/// σ in [0, 2π]; κ in (0, π).
LawValues area_values(const Position& sigma, Wanted wanted);
LawValues area_values(const Position& sigma, const Position& kappa, Wanted wanted);

/// τ in [0, 2π), or in (2κ, 2π).
LawValues perimeter_values(const Position& tau, Wanted wanted);
LawValues perimeter_values(const Position& tau, const Position& kappa, Wanted wanted);

}  // namespace sphtri
