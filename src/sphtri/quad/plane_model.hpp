// A function of two complex variables, each on the unit disc, as a polynomial and a bounded remainder
// (docs/double-integrals.md). The function is real where both variables are.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "sphtri/ball/number.hpp"
#include "sphtri/quad/taylor_model.hpp"

namespace sphtri {

/// One value for each of two directions.
template <class T>
using Both = std::array<T, 2>;
constexpr Both<std::size_t> directions = {0, 1};

/// An operation that cannot bound its result returns a model that is not finite.
class PlaneModel {
 public:
  /// Polynomials are cut off beyond this total degree.
  static constexpr long degree = 10;

  PlaneModel() = default;
  explicit PlaneModel(const Real& constant);
  /// centre + slope × the variable of that direction.
  static PlaneModel linear(std::size_t direction, const Real& centre, const Real& slope);
  /// A function of which only the range is known. `variation` is as the function of that name.
  static PlaneModel within(const Disc& range, const Both<Bound>& variation);

  [[nodiscard]] const Disc& range() const { return range_; }
  [[nodiscard]] bool is_finite() const { return range_.is_finite(); }
  [[nodiscard]] bool is_zero() const { return polynomial_.length() == 0 && remainder().is_zero(); }
  [[nodiscard]] bool is_constant() const { return polynomial_.length() <= 1 && remainder().is_zero(); }
  [[nodiscard]] Bound remainder() const { return remainders_[0] + remainders_[1]; }
  /// About how much of its range is due to each variable. It advises which to narrow, and enters no bound.
  [[nodiscard]] Both<Bound> variation() const;
  /// The value at a real point.
  [[nodiscard]] Real at(const Both<Real>& point) const;
  /// The sign at all real points, if the function certainly has no zero on the discs.
  [[nodiscard]] std::optional<int> sign() const;

  friend PlaneModel operator-(PlaneModel a);
  friend PlaneModel operator+(PlaneModel a, const PlaneModel& b);
  friend PlaneModel operator*(const PlaneModel& a, const PlaneModel& b);
  [[nodiscard]] PlaneModel inverse() const;
  /// For a function whose sign is 1.
  [[nodiscard]] PlaneModel power(const Number& exponent) const;
  /// F of the function, from the image of a disc under F and, where there is one, its composition with a
  /// series.
  [[nodiscard]] PlaneModel composed(const Image& image, const Composition& composition) const;
  /// The function over z − root, where z is the variable of that direction and |root| < 1. The function must be
  /// analytic in z, and exactly 0 wherever z = root.
  [[nodiscard]] PlaneModel divided(std::size_t direction, const Real& root) const;

 private:
  /// The sum of the coefficients' sizes, for each total degree.
  [[nodiscard]] std::vector<Bound> sizes() const;
  [[nodiscard]] Both<Bound> polynomial_variation() const;
  [[nodiscard]] PlaneModel inverse_by_residual() const;
  void add_remainder(const Bound& size, const Both<Bound>& shares);
  void tighten_range();

  /// The term with the powers i and j has the index (degree + 1)(i + j) + i. That turns products, and so any
  /// function of a series, into those of one variable, as far as the total degree is kept.
  Series polynomial_;
  /// Their sum bounds the remainder.
  Both<Bound> remainders_;
  Disc range_;
};

PlaneModel pow(PlaneModel base, long natural_exponent);

}  // namespace sphtri
