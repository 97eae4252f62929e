#include "sphtri/evaluate/limit.hpp"

#include <algorithm>

#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/formula/differentiate.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

enum class Beside { undefined, unknown, defined, plus_infinity, minus_infinity };

/// Offers ever longer expansions to `is_enough`. False if the formula is certainly undefined on the cone.
bool expand(const Expr& formula, Scope& scope, const Approach& approach, const Cone& cone,
            const std::function<bool(const Expansion&, const Asymptotics&)>& is_enough) {
  const Scope::BallsOnly balls_only(scope);
  Constants constants(scope, nullptr);
  const ScopedPrecision bits(expansion_precision);
  for (const std::size_t terms : term_counts) {
    try {
      ExpansionScope near(scope, nullptr, constants, {approach.variable, lower(approach.point), approach.step},
                          cone, terms);
      if (is_enough(near.expansion(lower(formula)), near.algebra())) break;
    } catch (const NoExpansion& failure) {
      if (failure.is_undefined) return false;
    }
  }
  return true;
}

Beside behaviour(const Expr& formula, Scope& scope, const Approach& approach) {
  Beside best = Beside::unknown;
  const auto is_enough = [&](const Expansion& whole, const Asymptotics& algebra) {
    best = Beside::defined;
    if (whole.is_bounded()) return true;
    const std::optional<int> sign = algebra.sign(whole);
    if (sign) best = *sign > 0 ? Beside::plus_infinity : Beside::minus_infinity;
    return sign.has_value();
  };
  return expand(formula, scope, approach, deepest_cone(), is_enough) ? best : Beside::undefined;
}

/// Formulas of which one is 0 where the node is at an edge of its domain.
std::vector<Expr> edge_tests_of(const Expr& node) {
  if (node->op == Op::power && (node[1]->op != Op::number || !node[1]->value.is_integer())) return {node[0]};
  if (node->op != Op::call) return {};
  const Function& function = entry_of(node);
  std::vector<Expr> tests;
  if (!function.edge.test.empty()) tests.push_back(instantiate(function.edge.test, node));
  if (!function.distribution.empty()) tests.push_back(node[0] * (1 - node[0]));
  for (const Neighbourhood& near : function.near) {
    if (!near.is_infinite()) tests.push_back(instantiate(near.place, node) - node[near.argument]);
  }
  return tests;
}

/// The derivative of 0 × u or u⁰ no longer shows where u is defined.
bool hides_a_part(const Expr& node) {
  const bool has_zero = node->args.size() == 2 && (node[0] == Expr(0) || node[1] == Expr(0));
  return has_zero && !node->free_variables.empty() && node->op != Op::add && node->op != Op::subtract &&
         node->op != Op::derivative && node->op != Op::call;
}

/// A list, as nested sums, of the parts of a derivative node that are 0 on an edge.
Expr edge_tests(const Expr& derivative) {
  Expr list = 1;
  const Expr both = operation(Op::add, {function_at_point(derivative), resolve_derivative(derivative)});
  transform(expand_macros(both), [&](const Expr& node) {
    for (const Expr& test : edge_tests_of(node)) list = operation(Op::add, {list, test});
    return node;
  });
  transform(derivative[0], [&](const Expr& node) {
    if (hides_a_part(node)) list = operation(Op::add, {list, 0});
    return node;
  });
  return list;
}

}  // namespace

bool has_pole(const Expr& formula, const Bindings& bindings, int sign) {
  constexpr std::size_t most_two_sided_variables = 4;
  const std::vector<Symbol>& variables = formula->free_variables;
  const Symbol step = unused_symbol(Symbol("step"), {formula});
  if (variables.empty()) {
    // In a formula such as log(0), the numbers are what moves.
    const Expr moving = transform(formula, [&](const Expr& node) {
      return node->op == Op::number ? operation(Op::add, {node, variable(step)}) : node;
    });
    return moving->depends_on(step) && has_pole(moving, {{step, Exact()}}, sign);
  }
  Scope scope(bindings);
  for (unsigned sides = 0; sides < 1U << std::min(variables.size(), most_two_sided_variables); ++sides) {
    // The variables move at different speeds, so that x − y does not stay 0.
    Substitution moved;
    for (std::size_t i = 0; i < variables.size(); ++i) {
      const bool falls = i < most_two_sided_variables && (sides >> i & 1U) != 0;
      const int speed = static_cast<int>(i + 1) * (falls ? -1 : 1);
      moved.emplace_back(variables[i], variable(variables[i]) + speed * variable(step));
    }
    if (behaviour(substitute(formula, moved), scope, {step, 0, 1}) ==
        (sign > 0 ? Beside::plus_infinity : Beside::minus_infinity))
      return true;
  }
  return false;
}

Expr limit_beside(const Expr& formula, const Approach& approach) {
  const Bindings none;
  Scope scope(none);
  Expr limit;
  expand(formula, scope, approach, deepest_cone(), [&](const Expansion& whole, const Asymptotics& /*algebra*/) {
    if (const auto parts = Asymptotics::about_limit(whole)) limit = parts->first.formula();
    return bool(limit);
  });
  return limit;
}

std::optional<int> sign_beside(const Expr& formula, const Approach& approach, const Bound& reach) {
  const Cone cone{(-log(Real(reach))).lower()};
  std::optional<int> sign;
  if (!certainly_less(1, cone.depth)) return sign;
  const Bindings none;
  Scope scope(none);
  expand(formula, scope, approach, cone, [&](const Expansion& whole, const Asymptotics& algebra) {
    return (sign = algebra.sign(whole)).has_value();
  });
  return sign;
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
