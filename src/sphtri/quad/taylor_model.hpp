// A function on the unit disc as a polynomial and a bounded remainder (docs/theory/single-integrals.md).
// Unlike a plain disc, it follows cancellation, and can factor out a zero at the centre.
#pragma once

#include <functional>
#include <span>

#include "sphtri/ball/disc.hpp"
#include "sphtri/ball/series.hpp"

namespace sphtri {

/// Thrown where a function cannot be shown to have a model.
struct NoModel : std::exception {
  /// A longer polynomial might do.
  bool wants_terms = false;
  /// It might have one in the variable ζ^(1/wants_power).
  long wants_power = 1;
};

/// f(ζ) = ζ^order A(ζ), where A is analytic on |ζ| ≤ 1, lies in `range`,
/// and is within remainder × |ζ|^remainder_order of the polynomial. Unless order = 0, ζ > 0 on the real axis.
struct TaylorModel {
  /// Polynomials are cut off at this length.
  long terms = 0;
  Rational order{};
  Series polynomial{};
  Bound remainder{};
  long remainder_order = 0;
  Disc range{};

  /// A function that is the polynomial.
  static TaylorModel of(Series polynomial, long terms);
  /// An analytic function of which only the range is known.
  static TaylorModel within(const Disc& range, long terms);

  [[nodiscard]] bool is_zero() const { return polynomial.length() == 0 && remainder.is_zero(); }
  /// The polynomial's first `count` coefficients enclose those of A.
  [[nodiscard]] bool is_exact_to(long count) const { return remainder.is_zero() || remainder_order >= count; }
  /// The same function with order 0.
  [[nodiscard]] TaylorModel flattened() const;

  /// Replaces A(0) by a better enclosure of it.
  void improve_head(const Real& value);
  /// Moves the factors ζ of which A is an exact multiple into the order.
  void factor_exact_zeros();
};

TaylorModel operator-(TaylorModel a);
TaylorModel operator+(const TaylorModel& a, const TaylorModel& b);
TaylorModel operator*(const TaylorModel& a, const TaylorModel& b);
TaylorModel pow(const TaylorModel& base, const Rational& exponent);

using Image = std::function<Disc(const Disc&)>;
using Composition = std::function<Series(const Series&, long)>;
/// An upper bound of the terms of F(P(ζ)) from ζⁿ on.
Bound composition_tail(const Image& image, const Series& p, long n);
/// An upper bound of |F(P + e) − F(P)| for |e| ≤ error.
Bound perturbation(const Image& image, const Series& p, const Bound& error);
/// F(a), from the image of a disc under F and, where there is one, the composition of F with a series.
TaylorModel compose(const Image& image, const Composition& composition, const TaylorModel& argument);

/// A function of `arguments` with this range, that takes the value `head` at their values at 0.
TaylorModel from_head(const Disc& head, const Disc& range, std::span<const TaylorModel> arguments);

}  // namespace sphtri
