// What quadrature must know of a function on a finite range lower < x < upper
// (docs/theory/single-integrals.md).
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "sphtri/ball/disc.hpp"
#include "sphtri/quad/cone.hpp"

namespace sphtri {

enum class Side { lower, upper };

/// How the function behaves at an end. It chooses the rule to try; no bound rests on it.
enum class EndKind {
  regular,    // analytic there
  algebraic,  // a power series in a low root of the distance
  winding,    // other powers and logarithms: analytic however far the distance winds about the end
  decaying,   // exponentially small, in a sector
  rough,      // known at real points only, if at all
};

/// The highest root of the distance that a change of variable removes for a Gauss rule.
constexpr long highest_chart_power = 4;

/// With the distance from an end written radius × ζ^power: f = ζ^order A(ζ), where A is analytic with
/// |A| ≤ size on |ζ| ≤ 1.
struct EndForm {
  Rational order;
  long power = 1;
  Bound size;
};

/// `loss` is how many bits cancel in one evaluation. It tells how hard to try, and no result rests on it.
class Integrand {
 public:
  virtual ~Integrand() = default;

  virtual Real end(Side side) = 0;
  virtual Real length() = 0;
  /// The value at a narrow ball. Throws DomainError if there certainly is none on a whole interval.
  virtual Real at(const Real& x) = 0;
  /// The values over a wide ball.
  virtual Real over(const Real& range) = 0;

  /// An upper bound of |f| on the disc, infinite unless f is analytic there.
  virtual Bound size_on(const Disc& disc) = 0;
  /// The same, by a costlier method that sees through cancellation.
  virtual Bound refined_size_on(const Disc& disc, Bits loss) = 0;
  /// The same on the boxes of one connected cover, of which the first is a real point.
  virtual std::function<Bound(const Complex&)> sizes_on_boxes() = 0;

  virtual EndKind kind(Side side) = 0;
  virtual std::optional<EndForm> form_at(Side side, const Real& radius, Bits loss) = 0;
  /// Empty unless f is analytic on the cone.
  virtual Envelope envelope(Side side, const Cone& cone) = 0;
  /// The integral over the last `distance` of the range.
  virtual Real last_piece(Side side, const Real& distance) = 0;
  /// Readies `at_depth` for a singular end, here and in later forks.
  virtual void prepare_depths(Side side) = 0;
  /// The value at a tiny distance from an end, with no cancellation. It need not be finite.
  virtual Real at_depth(Side side, const Real& distance) = 0;
  /// About −log₂ of the distance from an end at which a singularity may lie outside the range.
  [[nodiscard]] virtual Bits gap_bits() const = 0;

  /// Whether a singular point is found in the range, so that the integral is better split there.
  virtual bool finds_singular_point(const Real& range) = 0;

  /// A copy for another thread, for `at` and `at_depth` alone.
  [[nodiscard]] virtual std::unique_ptr<Integrand> fork() const = 0;
  /// The work of one evaluation, in multiplications.
  [[nodiscard]] virtual double cost() const = 0;
  /// Names a point for the user.
  virtual std::string place(const Real& x) = 0;
};

}  // namespace sphtri
