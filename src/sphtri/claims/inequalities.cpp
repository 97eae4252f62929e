#include "sphtri/claims/inequalities.hpp"

#include <algorithm>

#include "sphtri/calculus/subdivision.hpp"
#include "sphtri/claims/compare.hpp"
#include "sphtri/evaluate/exact_values.hpp"

namespace sphtri {
namespace {

Relation opposite(Relation relation) {
  if (relation == Relation::less) return Relation::greater_equal;
  if (relation == Relation::less_equal) return Relation::greater;
  return relation == Relation::greater ? Relation::less_equal : Relation::less;
}

/// In the order of the domain, and with short exact values written as such.
Point as_point(const Substitution& values, const Domain& domain) {
  const Bindings none;
  Scope scope(none);
  Point point;
  for (const Symbol name : variables_of(domain)) {
    const Expr value = substitute(variable(name), values);
    const Exact* exact = ball_of(value, scope).is_finite() ? scope.value(value).exact() : nullptr;
    point.push_back({name, exact ? exact_formula(*exact) : value});
  }
  return point;
}

}  // namespace

std::optional<Equation> hidden_inequality(const Equation& equation) {
  if (equation.is_inequality()) return std::nullopt;
  Expr test = expand_macros(equation.lhs);
  Expr wanted = expand_macros(equation.rhs);
  if (wanted->op == Op::conditional) std::swap(test, wanted);
  const auto is_number = [](const Expr& part) { return part->op == Op::number; };
  if (test->op != Op::conditional || !is_number(wanted) || !is_number(test[2]) || !is_number(test[3]))
    return std::nullopt;
  const bool wants_first = test[2]->value == wanted->value;
  if (wants_first == (test[3]->value == wanted->value)) return std::nullopt;
  return Equation{test[0], test[1], equation.domain, wants_first ? test->relation : opposite(test->relation)};
}

Result after_search(Result at_points, const Equation& statement, long digits) {
  const std::optional<Equation> inequality =
      statement.is_inequality() ? statement : hidden_inequality(statement);
  if (!inequality) return at_points;
  Result result = std::move(at_points);
  const Notes* notes = current_context().notes;
  if (result.verdict == Verdict::certified && statement.is_inequality() &&
      variables_of(statement.domain).empty() && (notes == nullptr || notes->assumptions().empty())) {
    result.verdict = Verdict::proved;  // the one test point is the whole domain
    return result;
  }
  const auto refutes = [&](const Substitution& values) {
    KnownValues known;
    PointVerdict found = compare_at(statement, as_point(values, statement.domain), digits, false, known);
    if (found.verdict != Verdict::refuted) return false;
    result = {.verdict = Verdict::refuted,
              .counts_digits = result.counts_digits,
              .margin = result.margin,
              .points = result.points + 1,
              .worst = std::move(found.comparison),
              .reason = std::move(found.reason),
              .equation = statement};
    return true;
  };
  try {
    if (subdivide(*inequality, refutes) == SearchOutcome::proved) result.verdict = Verdict::proved;
  } catch (const Undecided& limit) {
    result.remarks.push_back(std::string("the search between the test points was cut short: ") + limit.what());
  } catch (const InputError& limit) {
    result.remarks.push_back(std::string("the search between the test points was cut short: ") + limit.what());
  }
  return result;
}

}  // namespace sphtri
