#include "sphtri/formula/linear.hpp"

namespace sphtri {

std::optional<Line> Lines::of(const Expr& formula) {
  if (!formula->depends_on(variable_)) return Line{0, formula};
  if (const auto found = known_.find(formula); found != known_.end()) return found->second;
  std::optional<Line> line = analyse(formula);
  return known_[formula] = std::move(line);
}

std::optional<Line> Lines::analyse(const Expr& formula) {
  if (formula->op == Op::variable) return Line{1, 0};
  const bool is_sum = formula->op == Op::add || formula->op == Op::subtract;
  const bool is_scaled =
      (formula->op == Op::multiply || formula->op == Op::divide) && !formula[1]->depends_on(variable_);
  if (formula->op == Op::multiply && !formula[0]->depends_on(variable_))
    return of(operation(Op::multiply, {formula[1], formula[0]}));
  const std::optional<Line> u =
      is_sum || is_scaled || formula->op == Op::negate ? of(formula[0]) : std::nullopt;
  if (!u) return std::nullopt;
  if (formula->op == Op::negate) return Line{-u->slope, -u->intercept};
  if (formula->op == Op::multiply) return Line{u->slope * formula[1], u->intercept * formula[1]};
  if (formula->op == Op::divide) return Line{u->slope / formula[1], u->intercept / formula[1]};
  const std::optional<Line> v = of(formula[1]);
  if (!v) return std::nullopt;
  if (formula->op == Op::add) return Line{u->slope + v->slope, u->intercept + v->intercept};
  return Line{u->slope - v->slope, u->intercept - v->intercept};
}

}  // namespace sphtri
