// A domain as the image of the open unit cube, and formulas on boxes in that cube.
#pragma once

#include <memory>

#include "sphtri/calculus/statement.hpp"
#include "sphtri/evaluate/scope.hpp"

namespace sphtri {

/// A closed box that arises from the cube by halving.
struct CubeBox {
  std::vector<Real> centre;
  /// How often each side has been halved.
  std::vector<Bits> halvings;

  [[nodiscard]] Bound radius(std::size_t axis) const { return ldexp(Bound(1), -halvings[axis] - 1); }
  /// 1 if it touches the face at 0, −1 if that at 1, and 0 if neither or both.
  [[nodiscard]] int inward_from_face(std::size_t axis) const;
  [[nodiscard]] CubeBox half(std::size_t axis, int side) const;
};

class UnitCube {
 public:
  /// For a domain without integer ranges. Where a range is reversed, the image holds more than the domain.
  explicit UnitCube(const Domain& domain);

  [[nodiscard]] const std::vector<Symbol>& axes() const { return axes_; }
  /// Each variable of the domain in terms of the axes.
  [[nodiscard]] const Substitution& coordinates() const { return coordinates_; }
  [[nodiscard]] CubeBox whole() const;
  /// The variables of the domain at the centre of a box, exactly.
  [[nodiscard]] Substitution centre_of(const CubeBox& box) const;

  /// These two choose where `enclose` evaluates.
  void cover(const CubeBox& box);
  void focus(const CubeBox& box);
  /// Finite only if the formula is defined throughout. Throws DomainError if it is so nowhere.
  Real enclose(const Expr& formula);
  /// For one axis: an enclosure on a box by a Taylor model, which follows cancellation.
  Real enclose_by_model(const Expr& formula, const CubeBox& box);

 private:
  Expr new_axis(const Expr& lower, const Expr& upper);

  std::vector<Symbol> axes_;
  Substitution coordinates_;
  Bindings no_bindings_;
  /// The root, and one for each axis.
  std::vector<std::unique_ptr<Scope>> scopes_;
};

}  // namespace sphtri
