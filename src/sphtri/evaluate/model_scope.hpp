// Evaluation in Taylor models, about the middle of a panel or about an end of the range.
// Formulas must be in primitives (`lower`).
#pragma once

#include <functional>
#include <optional>
#include <unordered_map>

#include "sphtri/evaluate/disc_scope.hpp"
#include "sphtri/quad/taylor_model.hpp"

namespace sphtri {

/// At the distance d from an end, a formula is O(d^order). If the coefficient is finite, it is the limit of
/// the formula over d^order.
struct LeadingPower {
  Rational order;
  Real coefficient;
};

class ModelScope : public Region {
 public:
  /// About an end, at the distance radius × ζ^power from it.
  struct End {
    /// Tells a true zero from a small number.
    std::function<std::optional<LeadingPower>(const Expr&)> leading_power;
    Real radius;
    long power = 1;
  };

  ModelScope(Scope& constants, Symbol variable, TaylorModel value, std::optional<End> end = std::nullopt);

  /// Throws NoModel.
  const TaylorModel& model(const Expr& formula);
  Disc disc(const Expr& formula) override { return model(formula).flattened().range; }

 private:
  TaylorModel compute(const Expr& formula);
  TaylorModel call_model(const Expr& call);
  TaylorModel conditional_model(const Expr& conditional);
  void factor_zeros(TaylorModel& model, const Expr& formula) const;

  long terms_;
  std::optional<End> end_;
  std::unordered_map<Expr, TaylorModel> models_;
};

}  // namespace sphtri
