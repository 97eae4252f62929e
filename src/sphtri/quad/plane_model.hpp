// A function of two complex variables, each on the unit disc, as a polynomial and a bounded remainder
// (docs/theory/double-integrals.md). The function is real where both variables are.
#pragma once

#include <optional>

#include "sphtri/ball/number.hpp"
#include "sphtri/ball/plane_series.hpp"
#include "sphtri/quad/taylor_model.hpp"

namespace sphtri {

/// An operation that cannot bound its result returns a model that is not finite.
class PlaneModel {
 public:
  PlaneModel() = default;
  explicit PlaneModel(const Real& constant) : polynomial_(constant), range_(constant) {}
  /// centre + slope × the variable of that direction. What is made from it is cut off beyond this total degree.
  static PlaneModel linear(std::size_t direction, const Real& centre, const Real& slope, long degree);
  /// A function of which only the range is known. `variation` is as the function of that name.
  static PlaneModel within(const Disc& range, const Both<Bound>& variation);

  [[nodiscard]] const Disc& range() const { return range_; }
  [[nodiscard]] bool is_finite() const { return range_.is_finite(); }
  [[nodiscard]] bool is_zero() const { return polynomial_.is_zero() && remainder().is_zero(); }
  [[nodiscard]] bool is_constant() const { return polynomial_.is_constant() && remainder().is_zero(); }
  [[nodiscard]] Bound remainder() const { return remainders_[0] + remainders_[1]; }
  /// About how much of its range is due to each variable. It advises which to narrow, and enters no bound.
  [[nodiscard]] Both<Bound> variation() const;
  /// The value at a real point.
  [[nodiscard]] Real at(const Both<Real>& point) const { return polynomial_.at(point).widened(remainder()); }
  /// The sign at all real points, if the function certainly has no zero on the discs.
  [[nodiscard]] std::optional<int> sign() const;
  /// A lower bound of the absolute value.
  [[nodiscard]] Real least_size() const;

  friend PlaneModel operator-(PlaneModel a);
  friend PlaneModel operator+(PlaneModel a, const PlaneModel& b);
  friend PlaneModel operator*(const PlaneModel& a, const PlaneModel& b);
  [[nodiscard]] PlaneModel inverse() const;
  // These two are not finite unless the sign is 1.
  [[nodiscard]] PlaneModel power(const Number& exponent) const;
  [[nodiscard]] PlaneModel logarithm() const;
  /// F of the function, from the image of a disc under F and, where there is one, its composition with a
  /// series.
  [[nodiscard]] PlaneModel composed(const Image& image, const Composition& composition) const;
  /// The function over z − root, where z is the variable of that direction and |root| < 1. The function must be
  /// analytic in z, and exactly 0 wherever z = root.
  [[nodiscard]] PlaneModel divided(std::size_t direction, const Real& root) const;

 private:
  static PlaneModel unknown() { return PlaneModel(Real::indeterminate()); }
  /// With no range yet.
  explicit PlaneModel(PlaneSeries polynomial)
      : polynomial_(std::move(polynomial)), range_(Disc::indeterminate()) {}

  [[nodiscard]] PlaneModel inverse_by_residual() const;
  /// A positive lower bound of the absolute value, if the sign is 1; otherwise not finite.
  [[nodiscard]] Real least_if_positive() const;
  /// This model with that range, unless the range alone says more.
  PlaneModel or_within(const Disc& range, const Both<Bound>& variation);
  void add_remainder(const Bound& size, const Both<Bound>& shares);
  void tighten_range();

  PlaneSeries polynomial_;
  /// Their sum bounds the remainder. Each is the part that is blamed on one variable.
  Both<Bound> remainders_;
  Disc range_;
};

PlaneModel pow(PlaneModel base, long natural_exponent);

}  // namespace sphtri
