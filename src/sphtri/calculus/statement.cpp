#include "sphtri/calculus/statement.hpp"

#include "sphtri/evaluate/sums.hpp"

namespace sphtri {
namespace {

void substitute_in_limits(Range& range, const Substitution& values) {
  if (!range.lower) return;
  range.lower = substitute(range.lower, values);
  range.upper = substitute(range.upper, values);
}

}  // namespace

std::vector<Expr> Equation::gaps() const {
  const auto minus = [](const Expr& u, const Expr& v) { return operation(Op::subtract, {u, v}); };
  if (tolerance) return {minus(tolerance, minus(lhs, rhs)), minus(tolerance, minus(rhs, lhs))};
  const bool asks_less = relation == Relation::less || relation == Relation::less_equal;
  return {asks_less ? minus(rhs, lhs) : minus(lhs, rhs)};
}

Equation Equation::substituted(const Substitution& values) const {
  const Bindings none;
  Scope scope(none);
  const auto instance = [&](const Expr& side) {
    return with_sums_written_out(substitute(side, values), scope, {});
  };
  Equation result = *this;
  result.lhs = instance(lhs);
  result.rhs = instance(rhs);
  if (tolerance) result.tolerance = instance(tolerance);
  for (const auto& value : values) {
    std::erase_if(result.domain.ranges, [&](const Range& range) { return range.variable == value.first; });
  }
  for (Range& range : result.domain.ranges) substitute_in_limits(range, values);
  return result;
}

Hints Hints::substituted(const Substitution& values) const {
  Hints result = *this;
  for (Expr& antiderivative : result.antiderivatives) antiderivative = substitute(antiderivative, values);
  for (auto& [old, image] : result.change) image = substitute(image, values);
  if (result.new_range) substitute_in_limits(*result.new_range, values);
  return result;
}

}  // namespace sphtri
