// One law with its support. A dual law is the mirror image of a primal one; this is the only place that knows.
#pragma once

#include <functional>
#include <vector>

#include "sphtri/laws/closed_forms.hpp"
#include "sphtri/laws/law.hpp"

namespace sphtri {

enum class End { lower, upper };

/// A place where the distribution function is known exactly.
struct Landmark {
  Exact place;
  Rational probability;
};

/// Its ends and κ are enclosed once, at the precision in force when it is constructed.
class Distribution {
 public:
  /// Throws DomainError if κ certainly lies outside (0, π).
  explicit Distribution(const Law& law);

  /// False while κ may lie outside (0, π). Nothing else may then be asked.
  [[nodiscard]] bool certainly_exists() const;
  [[nodiscard]] const Number& lower() const { return lower_; }
  [[nodiscard]] const Number& upper() const { return upper_; }
  [[nodiscard]] const Real& width() const { return width_; }
  [[nodiscard]] bool has_pole(End end) const;
  /// True for the area and the dual perimeter.
  [[nodiscard]] bool has_monotone_density() const { return of_area_; }
  [[nodiscard]] std::vector<Landmark> landmarks() const;

  [[nodiscard]] Position position(const Number& x) const;
  [[nodiscard]] Position position(End end, const Real& distance) const;
  /// For a position in the support, short of any pole.
  [[nodiscard]] LawValues values(const Position& x, Wanted wanted) const;

 private:
  bool of_area_;  // the primal law is the area's
  bool mirrored_;
  /// The primal law's side, in (0, π).
  std::optional<Position> side_;
  std::optional<Exact> exact_side_;
  Number lower_;
  Number upper_;
  Real width_;
};

/// The number to the working precision, if it is exact; otherwise as it is.
Number refreshed(const Number& x);

/// The accuracy of a number, or of a law's κ. A higher working precision cannot improve a result computed from
/// it.
Bits useful_precision(const Number& x);
Bits useful_precision(const Law& law);

/// Repeats a computation that cancels, at rising precisions up to about `useful`, until its result is
/// nearly as accurate as the working precision.
Real sharpened(Bits useful, const std::function<Real()>& compute);

}  // namespace sphtri
