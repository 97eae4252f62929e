// A part of a double integral, as an integral over the unit square (docs/theory/double-integrals.md).
#pragma once

#include <memory>

#include "sphtri/formula/rewrite.hpp"
#include "sphtri/plane/axis_orders.hpp"

namespace sphtri {

/// From start to start + 2^−depth in one variable of a patch.
struct Span {
  Rational start;
  long depth = 0;

  [[nodiscard]] Rational width() const { return pow(Rational(2), -depth); }
  [[nodiscard]] Real point(const Real& fraction) const { return Real(start) + ldexp(fraction, -depth); }
};

/// Formulas in the two variables of a patch. The integrand is outside × length × inside.
struct PatchFormulas {
  /// What stood outside the inner integral, with all Jacobians but the next.
  Expr outside;
  /// The length of the inner range. Where it is 0, `inside` need not be defined.
  Expr length;
  Expr inside;
  /// The user's variables.
  Both<Expr> position;

  [[nodiscard]] Expr integrand() const;
  [[nodiscard]] PatchFormulas changed(const std::function<Expr(const Expr&)>& change) const;
};

/// How a patch came about.
struct Ancestry {
  long blow_ups = 0;
  /// The power of each variable in the changes that removed roots.
  Both<long> root_powers = {1, 1};
  Both<bool> is_exponential{};
};

class Patch {
 public:
  /// Values come from the formulas as typed, bounds from the same functions in primitives.
  Patch(Scope& scope, const Both<Symbol>& variables, PatchFormulas typed, PatchFormulas lowered,
        Ancestry ancestry);

  [[nodiscard]] Scope& scope() const { return axes_.scope(); }
  [[nodiscard]] const Both<Symbol>& variables() const { return axes_.variables(); }
  [[nodiscard]] const PatchFormulas& typed() const { return typed_; }
  [[nodiscard]] const PatchFormulas& lowered() const { return lowered_; }
  [[nodiscard]] const Ancestry& ancestry() const { return ancestry_; }
  AxisOrders& axes() { return axes_; }

  /// The patch with 1 − t for one variable, which brings the far edge onto the axis.
  std::shared_ptr<Patch> mirrored(std::size_t direction);
  /// The box with t = s^power in a direction in which it lies on the axis.
  [[nodiscard]] std::shared_ptr<Patch> with_root(const Both<Span>& box, std::size_t direction,
                                                 long power) const;
  /// The box with t = exp(1 − 1/s) in a direction in which it lies on the axis, which makes log t algebraic.
  [[nodiscard]] std::shared_ptr<Patch> with_exponential(const Both<Span>& box, std::size_t direction) const;
  /// The two parts of a box at the corner, on either side of t₁ = t₀^slope.
  [[nodiscard]] Both<std::shared_ptr<Patch>> blown_up(const Both<Span>& box, const Expr& slope) const;

 private:
  [[nodiscard]] std::shared_ptr<Patch> mapped(const Both<Expr>& images, const Expr& jacobian,
                                              Ancestry ancestry) const;
  /// The images are those of the box as a unit square.
  [[nodiscard]] std::shared_ptr<Patch> mapped_to(const Both<Span>& box, Both<Expr> images, const Expr& jacobian,
                                                 Ancestry ancestry) const;
  [[nodiscard]] Both<Expr> coordinates() const { return {variable(variables()[0]), variable(variables()[1])}; }

  AxisOrders axes_;
  PatchFormulas typed_;
  PatchFormulas lowered_;
  Ancestry ancestry_;
  Both<std::shared_ptr<Patch>> mirrors_;
};

/// Evaluates formulas in two variables. What holds only the first is kept while the second changes.
class PlanePoint {
 public:
  PlanePoint(Scope& scope, const Both<Symbol>& variables)
      : first_(scope, variables[0]), second_(first_, variables[1]) {}

  void assign(const Both<Real>& point, Scope::Width width = Scope::Width::point) {
    first_.assign(point[0], width);
    second_.assign(point[1], width);
  }
  void assign_second(const Real& value) { second_.assign(value); }
  Scope& scope() { return second_; }

 private:
  Scope first_;
  Scope second_;
};

}  // namespace sphtri
