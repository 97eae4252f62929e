// The rules that show a formula to be positive on one box of the unit cube (docs/theory/proofs.md).
#pragma once

#include <map>

#include "sphtri/calculus/unit_cube.hpp"

namespace sphtri {

class BoxSigns {
 public:
  /// The gap is in the variables of the domain, and is to be positive, or unless `is_strict` not negative.
  BoxSigns(const Expr& gap, bool is_strict, const Domain& domain);

  struct Finding {
    /// The gap is as required at every point of the box that lies in the open cube.
    bool is_settled = false;
    /// It fails at the centre, or has no value anywhere in the box.
    bool fails = false;
    Real on_box = Real::indeterminate();
    Real at_centre = Real::indeterminate();
    /// The side to halve.
    std::size_t axis = 0;
  };
  Finding examine(const CubeBox& box);

  [[nodiscard]] UnitCube& cube() { return cube_; }

 private:
  [[nodiscard]] bool suffices(const Real& ball) const;
  Real ball_or_nothing(const Expr& formula);
  void apply_mean_value_form(const CubeBox& box, Finding& found);
  bool is_settled_at_end(const CubeBox& box);
  bool is_settled_at_faces(const CubeBox& box);
  int order_on_face(std::size_t axis, int inward);

  Domain domain_;
  Expr gap_;
  bool is_strict_;
  UnitCube cube_;
  Expr in_cube_;
  std::vector<Expr> gradient_;
  std::map<std::pair<std::size_t, int>, int> orders_on_faces_;
};

}  // namespace sphtri
