#include "sphtri/evaluate/limit.hpp"

#include <algorithm>

#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/evaluate/expansion_scope.hpp"
#include "sphtri/formula/differentiate.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

enum class Beside { undefined, unknown, defined, plus_infinity, minus_infinity };

Beside behaviour(const Expr& formula, Scope& scope, const Approach& approach) {
  const Scope::BallsOnly balls_only(scope);
  Constants constants(scope, nullptr);
  const ScopedPrecision bits(expansion_precision);
  Beside best = Beside::unknown;
  for (const std::size_t terms : term_counts) {
    try {
      ExpansionScope near(scope, nullptr, constants, {approach.variable, lower(approach.point), approach.step},
                          deepest_cone(), terms);
      const Expansion& whole = near.expansion(lower(formula));
      best = Beside::defined;
      if (whole.is_bounded()) break;
      if (const std::optional<int> sign = near.algebra().sign(whole))
        return *sign > 0 ? Beside::plus_infinity : Beside::minus_infinity;
    } catch (const NoExpansion& failure) {
      if (failure.is_undefined) return Beside::undefined;
    }
  }
  return best;
}

/// A list, as nested sums, of the parts of a derivative node that are 0 on an edge.
Expr edge_tests(const Expr& derivative) {
  Expr list = 1;
  const Expr both = operation(Op::add, {function_at_point(derivative), resolve_derivative(derivative)});
  transform(expand_macros(both), [&](const Expr& node) {
    const bool is_power = node->op == Op::power && (node[1]->op != Op::number || !node[1]->value.is_integer());
    if (is_power) list = operation(Op::add, {list, node[0]});
    if (node->op == Op::call && !entry_of(node).edge.test.empty()) {
      list = operation(Op::add, {list, instantiate(entry_of(node).edge.test, node)});
    }
    return node;
  });
  return list;
}

}  // namespace

bool tends_to_infinity(const Expr& formula, const Bindings& bindings, Symbol variable, int side, int sign) {
  Scope scope(bindings);
  // The point is the variable's own value, so the approach needs a variable of its own.
  const Symbol moving = unused_symbol(variable, {formula, sphtri::variable(variable)});
  const Expr moved = substitute(formula, {{variable, sphtri::variable(moving)}});
  return behaviour(moved, scope, {moving, sphtri::variable(variable), side}) ==
         (sign > 0 ? Beside::plus_infinity : Beside::minus_infinity);
}

bool may_be_isolated(const Expr& derivative, Scope& scope) {
  if (scope.is_wide()) return false;
  for (Expr list = scope.rewritten(derivative, edge_tests); list->op == Op::add; list = Expr(list[0])) {
    // A test with a variable of its own stands under an integral, and one without a value in a branch not
    // taken.
    const bool is_in_scope =
        std::ranges::all_of(list[1]->free_variables, [&](Symbol name) { return derivative->depends_on(name); });
    const Real test = is_in_scope ? ball_of(list[1], scope) : Real(1);
    if (test.is_finite() && !test.is_nonzero()) return true;
  }
  return false;
}

bool is_defined_beside(const Expr& derivative, Scope& scope) {
  const Symbol moving = unused_symbol(derivative->symbol, {derivative[0], derivative[1]});
  const Expr moved = substitute(derivative[0], {{derivative->symbol, variable(moving)}});
  const Beside above = behaviour(moved, scope, {moving, derivative[1], 1});
  if (above >= Beside::defined) return true;
  const Beside below = behaviour(moved, scope, {moving, derivative[1], -1});
  if (above == Beside::undefined && below == Beside::undefined) {
    throw DomainError("the point is isolated in the domain of the function");
  }
  return below >= Beside::defined;
}

}  // namespace sphtri
