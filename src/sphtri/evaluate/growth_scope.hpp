// Evaluation in orders of growth, on the last piece of a range. Formulas must be in primitives (`lower`).
#pragma once

#include "sphtri/evaluate/model_scope.hpp"
#include "sphtri/quad/growth.hpp"

namespace sphtri {

class GrowthScope : public Region {
 public:
  /// `models` are about the end, in ζ = t/(2 length), without a hole.
  GrowthScope(ModelScope& models, const Real& length)
      : Region(models.constants(), models.varying()), models_(models), piece_(length) {}

  /// An upper bound of the integral of |formula| over the piece.
  Bound integral(const Expr& formula) { return piece_.integral(growth(formula)); }
  Disc disc(const Expr& formula) override { return Disc(piece_.range(growth(formula))); }

 private:
  const Growth& growth(const Expr& formula);
  Growth compute(const Expr& formula);
  Growth call_growth(const Expr& call);
  Real value_on_ranges(const Expr& call);
  Growth conditional_growth(const Expr& conditional);

  ModelScope& models_;
  LastPiece piece_;
  std::unordered_map<Expr, Growth> growths_;
};

}  // namespace sphtri
