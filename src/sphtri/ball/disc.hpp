// A closed complex disc about a real centre, for bounding functions that are real on the real axis.
//
// Every function here is finite only if it is analytic on the whole disc. There is no flag to forget.
#pragma once

#include "sphtri/ball/complex.hpp"

namespace sphtri {

class Disc {
 public:
  Disc() = default;
  /// The disc that has the ball as a diameter.
  explicit Disc(Real diameter);
  Disc(const Real& centre, const Bound& radius) : Disc(centre.widened(radius)) {}
  explicit Disc(const Complex& box);
  /// For values with floor ≤ |z| ≤ size.
  static Disc ring(const Bound& floor, const Bound& size);
  static Disc indeterminate() { return Disc(Real::indeterminate()); }

  /// Holds the real part of every value.
  [[nodiscard]] const Real& diameter() const { return diameter_; }
  [[nodiscard]] Real centre() const { return diameter_.midpoint(); }
  [[nodiscard]] Bound radius() const { return diameter_.radius(); }
  [[nodiscard]] Bound magnitude() const { return diameter_.magnitude(); }
  [[nodiscard]] bool is_finite() const { return diameter_.is_finite(); }
  [[nodiscard]] Complex box() const { return Complex(diameter_, Real::within(radius())); }

  friend Disc operator-(Disc a);
  friend Disc operator+(const Disc& a, const Disc& b);
  friend Disc operator*(const Disc& a, const Disc& b);
  friend Disc inverse(const Disc& a);
  friend Disc exp(const Disc& a);
  /// Of two discs that hold the same values, the better.
  friend Disc tighter(const Disc& a, const Disc& b);

 private:
  void raise_floor(const Bound& floor);

  Real diameter_;
  /// A lower bound of |z|. It keeps 1/exp(z) finite where the disc around exp(z) contains 0.
  Bound floor_;
};

inline Disc operator-(const Disc& a, const Disc& b) { return a + -b; }
inline Disc operator/(const Disc& a, const Disc& b) { return a * inverse(b); }
/// Holds every mean of the values. The floor does not carry over, as a mean can be 0 where no value is.
inline Disc convex_hull(const Disc& a) { return Disc(a.diameter()); }
Disc pow(const Disc& base, const Rational& exponent);
Disc inverse(const Disc& a);
Disc log(const Disc& a);
Disc sin(const Disc& a);
Disc cos(const Disc& a);
Disc atan(const Disc& a);
/// ±z: the continuation of |x| from the side of 0 on which the disc lies.
Disc abs(const Disc& a);

/// The image under an f whose Taylor terms about the centre, in the direction of `rim`, all have one sign:
/// then no point of the disc moves f further than `rim` does.
template <class Function>
Disc image_by_rim(Function f, const Real& centre, const Real& rim) {
  const Real value = f(centre);
  return {value, (f(rim) - value).magnitude()};
}

}  // namespace sphtri
