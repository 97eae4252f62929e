// How a function behaves on the last piece 0 < t ≤ h of a range, where t is the distance from the end
// (docs/integrals.md). It is crude, as h is tiny, but needs no analyticity.
#pragma once

#include "sphtri/quad/taylor_model.hpp"

namespace sphtri {

/// f(t) ∈ t^power × L^log_power × T^vanishing/T^blowing × factor, with L = log(1/t).
///
/// Each T stands for a quantity between 1 and the distance from t to the nearest of some points that lie
/// at or next to the end: the zeros that are known only as balls. So two T never cancel. A T^vanishing may
/// hide a change of sign between the end and its zero.
struct Growth {
  Real factor;
  Rational power{};
  Rational log_power{};
  Rational vanishing{};
  Rational blowing{};

  /// The factor's sign is the function's on the whole piece.
  [[nodiscard]] bool has_plain_sign() const { return vanishing.is_zero() && blowing.is_zero(); }
};

Growth operator-(Growth a);
Growth operator*(const Growth& a, const Growth& b);
Growth pow(const Growth& base, const Rational& exponent);
Growth abs(Growth a);

/// The operations that depend on the length h ≤ 1/16 of the piece. A factor that is not finite means no bound.
class LastPiece {
 public:
  explicit LastPiece(Real length) : length_(std::move(length)) {}

  /// From a model in ζ = t/(2h).
  Growth of(const TaylorModel& model);
  [[nodiscard]] Growth add(Growth a, Growth b) const;
  /// A bound of both.
  [[nodiscard]] Growth either(const Growth& a, const Growth& b) const;
  [[nodiscard]] Growth log(const Growth& a) const;
  [[nodiscard]] Growth exp(const Growth& a) const;

  /// All values, if they are bounded.
  [[nodiscard]] Real range(const Growth& a) const;
  /// An upper bound of the integral of |f|.
  [[nodiscard]] Bound integral(const Growth& a) const;

 private:
  [[nodiscard]] Real range_of_scale(const Rational& power, const Rational& log_power) const;
  [[nodiscard]] Growth without_vanishing(Growth a) const;

  Real length_;
  /// The end itself, and the zeros that `of` has met.
  long zeros_ = 1;
};

}  // namespace sphtri
