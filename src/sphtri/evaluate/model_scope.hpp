// Evaluation in Taylor models, about the middle of a panel or about an end of the range.
// Formulas must be in primitives (`lower`).
#pragma once

#include "sphtri/evaluate/disc_scope.hpp"
#include "sphtri/quad/taylor_model.hpp"

namespace sphtri {

/// Exact or very accurate values at an end of a range, which tell a true zero from a small number.
class EndValues {
 public:
  EndValues(Scope& scope, Symbol variable, Expr end)
      : scope_(scope), variable_(variable), end_(std::move(end)) {}

  /// The limit of the k-th derivative at the end, resolving `distance` from it. Not finite where it is
  /// undefined.
  Real derivative(const Expr& formula, long k, const Real& distance);

 private:
  Scope& scope_;
  Symbol variable_;
  Expr end_;
  std::unordered_map<Expr, std::vector<Expr>> derivatives_;
};

class ModelScope : public Region {
 public:
  /// About an end, where the variable is end + step × ζ^power.
  struct End {
    EndValues* values = nullptr;
    long power = 1;
    /// The least distance from the end that matters.
    Real resolution{};
    /// The ζ within which models may fail; 0 if none may.
    Real hole{};
  };

  ModelScope(Scope& constants, Symbol variable, TaylorModel value, std::optional<End> end = std::nullopt);

  /// Throws NoModel.
  const TaylorModel& model(const Expr& formula);
  Disc disc(const Expr& formula) override { return model(formula).flattened().range; }

 private:
  TaylorModel compute(const Expr& formula);
  TaylorModel sum_model(const Expr& sum);
  TaylorModel power(const Expr& base, const Rational& exponent);
  TaylorModel call_model(const Expr& call);
  TaylorModel conditional_model(const Expr& conditional);
  void factor_zeros(TaylorModel& model, const Expr& formula) const;

  long terms_;
  std::optional<End> end_;
  std::unordered_map<Expr, TaylorModel> models_;
};

}  // namespace sphtri
