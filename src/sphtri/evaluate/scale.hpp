// The orders of growth at an end, and their bounds on a cone (docs/theory/single-integrals.md).
#pragma once

#include <array>
#include <vector>

#include "sphtri/evaluate/coefficient.hpp"
#include "sphtri/quad/cone.hpp"

namespace sphtri {

struct Term;

/// exp(Σ exponent) × (1/t)^powers[0] × L^powers[1] × (log L)^powers[2], with L = log(1/t), for t → 0.
/// A cone needs a depth above 0 for this, and above 1 if log L occurs.
struct Scale {
  std::array<Coefficient, 3> powers{};
  /// Terms that grow faster than L, the fastest first.
  std::vector<Term> exponent;

  /// 1/t, L or log L.
  static Scale of_level(std::size_t level, const Coefficient& power = 1);
  /// A power of t and nothing else.
  [[nodiscard]] bool is_power() const;
  [[nodiscard]] bool is_real() const;
};

struct Term {
  Coefficient coefficient;
  Scale scale;
};

Scale operator*(const Scale& a, const Scale& b);
Scale pow(const Scale& a, const Coefficient& exponent);
inline Scale operator/(const Scale& a, const Scale& b) { return a * pow(b, -1); }

/// 1 if a/b tends to infinity, −1 if it tends to 0, and 0 if a = b. Throws NoExpansion if that is not certain.
int compare(const Scale& a, const Scale& b);
inline int trend(const Scale& a) { return compare(a, Scale()); }

/// An upper bound of |a| on the cone; infinite if none is found.
Bound size_on(const Scale& a, const Cone& cone);

/// An upper bound of |arg a| on the cone; not finite if there is none.
Real phase_on(const Scale& a, const Cone& cone);

/// A γ with Re(c a) ≤ γ |a| on the cone, for every c in the disc.
Real rate_on(const Disc& c, const Scale& a, const Cone& cone);

/// A κ with |L| ≤ κ Re L on the cone.
Real stretch_of(const Cone& cone);

/// ∫ m(ℓ) dℓ from the cone's depth on, for a falling m with |a| ≤ m(Re L) on the cone; infinite if none is
/// found.
Bound mass_on(const Scale& a, const Cone& cone);

/// Whether ∫ a dL diverges.
bool has_infinite_mass(const Scale& a);

}  // namespace sphtri
