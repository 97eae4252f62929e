// What adaptive quadrature must know of a function on a range lower < x < upper (docs/integrals.md).
#pragma once

#include <optional>

#include "sphtri/ball/disc.hpp"

namespace sphtri {

enum class Side { lower, upper };

/// With the distance from an end written radius × ζ^power: f = ζ^order A(ζ), where A is analytic with
/// |A| ≤ size on |ζ| ≤ 1, or with a hole, on the part of that disc outside the hole.
struct EndForm {
  Rational order;
  long power = 1;
  Bound size;
  bool has_hole = false;
};

/// `loss` is how many bits cancel in one evaluation. It tells how hard to try, and no result rests on it.
class Integrand {
 public:
  virtual ~Integrand() = default;

  virtual Real end(Side side) = 0;
  virtual Real length() = 0;
  /// The value at a narrow ball. Throws DomainError if there certainly is none.
  virtual Real at(const Real& x) = 0;
  /// The values over a wide ball.
  virtual Real over(const Real& range) = 0;

  /// An upper bound of |f| on the disc, infinite unless f is analytic there.
  virtual Bound size_on(const Disc& disc) = 0;
  /// The same, by a costlier method that sees through cancellation.
  virtual Bound refined_size_on(const Disc& disc, Bits loss) = 0;

  /// `hole` is the distance from the end within which the form may fail.
  virtual std::optional<EndForm> form_at(Side side, const Real& radius, const Real& hole, Bits loss) = 0;
  /// An upper bound of the integral of |f| over the last `distance` of the range.
  virtual Bound last_piece(Side side, const Real& distance) = 0;
};

}  // namespace sphtri
