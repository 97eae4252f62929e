#include "sphtri/formula/linear.hpp"

namespace sphtri {

std::optional<Linear> LinearReader::of(const Expr& formula) {
  if (!formula->depends_on(variable_)) return Linear{0, formula};
  if (const auto found = known_.find(formula); found != known_.end()) return found->second;
  std::optional<Linear> line = analyse(formula);
  return known_[formula] = std::move(line);
}

std::optional<Linear> LinearReader::analyse(const Expr& formula) {
  if (formula->op == Op::variable) return Linear{1, 0};
  const bool is_sum = formula->op == Op::add || formula->op == Op::subtract;
  const bool is_scaled =
      (formula->op == Op::multiply || formula->op == Op::divide) && !formula[1]->depends_on(variable_);
  if (formula->op == Op::multiply && !formula[0]->depends_on(variable_))
    return of(operation(Op::multiply, {formula[1], formula[0]}));
  const std::optional<Linear> u =
      is_sum || is_scaled || formula->op == Op::negate ? of(formula[0]) : std::nullopt;
  if (!u) return std::nullopt;
  if (formula->op == Op::negate) return Linear{-u->slope, -u->intercept};
  if (formula->op == Op::multiply) return Linear{u->slope * formula[1], u->intercept * formula[1]};
  if (formula->op == Op::divide) return Linear{u->slope / formula[1], u->intercept / formula[1]};
  const std::optional<Linear> v = of(formula[1]);
  if (!v) return std::nullopt;
  if (formula->op == Op::add) return Linear{u->slope + v->slope, u->intercept + v->intercept};
  return Linear{u->slope - v->slope, u->intercept - v->intercept};
}

}  // namespace sphtri
