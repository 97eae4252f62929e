// The region of a double integral, cut into strips so that its singularities lie on their edges
// (docs/theory/double-integrals.md). Integrals add up wherever they are cut, so nothing here needs to be
// complete.
#pragma once

#include <deque>
#include <vector>

#include "sphtri/integrate/singular_points.hpp"
#include "sphtri/plane/patch.hpp"

namespace sphtri {

/// x runs from `from` to `to`, and y from `lower` to `upper`.
struct Strip {
  Expr from;
  Expr to;
  Expr lower;
  Expr upper;
};

/// The integral of factor(x) × integrand(x, y) over a strip. No limit holds x or y in another meaning.
struct DoubleIntegral {
  Both<Symbol> variables;
  /// As the user wrote them.
  Both<Symbol> names;
  Expr factor;
  Expr integrand;
  Strip region;
};

class StripCutter {
 public:
  StripCutter(const DoubleIntegral& integral, Scope& scope);

  /// Binds the zeros at which strips were cut, too.
  [[nodiscard]] Scope& scope() { return zeros_.empty() ? scope_ : zeros_.back(); }
  /// The integrals of the patches add up to that of the strip.
  std::vector<std::shared_ptr<Patch>> patches(const Strip& strip);

  /// A cut that missed a crossing makes strips that reach beyond the region, and cancel there. False says
  /// nothing.
  bool lies_in_region(const Strip& strip);

  // These return no strips where they find no cut.

  /// Where a quick decay has made the integrand negligible. Linear maps suit the part within far better than
  /// those of infinite ranges. `size` becomes about the integral of |f|.
  std::vector<Strip> cut_off_tails(Bound& size);
  /// Along the zeros of a critical factor that is linear in y, or free of it.
  std::vector<Strip> cut_at_linear_factor(const Strip& strip);
  /// Through a singular point or line in or near the hull of these points (x, y).
  std::vector<Strip> cut_near(const Strip& strip, const std::vector<Both<Real>>& points);

 private:
  /// Along the zeros of a formula in primitives that is linear in y, or free of it.
  std::vector<Strip> cut_along(const Strip& strip, const Expr& formula);
  /// The places within the strip at which formulas in x change their signs, in order.
  std::vector<Expr> crossings(const Strip& strip, const std::vector<Expr>& formulas);
  std::vector<Expr> crossings_of(const Strip& strip, const Expr& formula);
  /// The x at this fraction of the strip.
  Real abscissa(const Strip& strip, const Real& fraction);
  Real value_at(const Expr& formula, const Both<Real>& point);
  std::vector<Expr> factors_at(const Both<Real>& point);

  // strip_search.cpp
  std::vector<Strip> cut_along_written_line(const Strip& strip, const Expr& factor,
                                            const std::vector<Both<Real>>& points);
  std::vector<Strip> cut_along_found_line(const Strip& strip, const Expr& factor, const Both<Real>& ranges);
  std::vector<Strip> cut_through_found_point(const Strip& strip, const Expr& factor, const Both<Real>& ranges);
  std::vector<Strip> cut_from_edge(const Strip& strip, const Expr& factor, const Both<Real>& ranges);
  std::vector<Strip> cut_along_valley(const Strip& strip, const Expr& factor, const Both<Real>& ranges);
  /// A formula for a zero in the range of a formula in one of the variables; null if none is found.
  Expr zero_in(const Expr& formula, std::size_t direction, const Real& range);

  const DoubleIntegral& integral_;
  Scope& scope_;
  Both<Symbol> patch_variables_;
  /// The product of factor and integrand, in primitives.
  Expr lowered_;
  std::deque<Scope> zeros_;
  long valley_cuts_ = 0;
};

}  // namespace sphtri
