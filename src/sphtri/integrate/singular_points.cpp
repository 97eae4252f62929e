#include "sphtri/integrate/singular_points.hpp"

#include <algorithm>
#include <unordered_set>

#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/evaluate/isolated_zero.hpp"
#include "sphtri/formula/differentiate.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/functions/table.hpp"

namespace sphtri {
namespace {

/// A zero of this order is a simple zero of the last derivative that is tried.
constexpr int highest_zero_order = 4;

class CriticalFactors {
 public:
  CriticalFactors(const Expr& integrand, std::span<const Symbol> variables, Scope& values)
      : variables_(variables), values_(values) {
    visit(integrand);
  }
  std::vector<Expr> found;

 private:
  [[nodiscard]] bool varies(const Expr& node) const {
    return std::ranges::any_of(variables_, [&](Symbol variable) { return node->depends_on(variable); });
  }

  void visit(const Expr& node) {
    if (!varies(node) || node->is_binder() || !visited_.insert(node).second) return;
    if (node->op == Op::conditional) {
      const Expr test = operation(Op::subtract, {node[0], node[1]});
      visit(test);
      if (node->relation != Relation::prefer) add_factors(test);
      if (const auto first = takes_first_branch(node->relation, ball_of(test, values_)))
        visit(node[*first ? 2 : 3]);
      return;
    }
    for (const Expr& argument : node->args) visit(argument);
    if (node->op == Op::divide) add_factors(node[1]);
    if (node->op == Op::power && (node[1]->op != Op::number || !node[1]->value.is_integer()))
      add_factors(node[0]);
    if (node->op != Op::call) return;
    const Primitive primitive = primitive_of(node);
    if (primitive == Primitive::logarithm || primitive == Primitive::absolute_value ||
        primitive == Primitive::angle)
      add_factors(node[0]);
    if (primitive == Primitive::angle) add_factors(node[1]);
    for (const Neighbourhood& near : entry_of(node).near) {
      if (!near.is_infinite())
        add_factors(operation(Op::subtract, {instantiate(near.place, node), node[near.argument]}));
    }
  }

  void add_factors(const Expr& u) {
    if (!varies(u) || !factored_.insert(u).second) return;
    if (u->op == Op::multiply) add_factors(u[1]);
    const bool has_zeros_of_first = u->op == Op::multiply || u->op == Op::divide || u->op == Op::negate ||
                                    u->op == Op::power || primitive_of(u) == Primitive::absolute_value;
    if (has_zeros_of_first) return add_factors(u[0]);
    if (u->quadrature_depth == 0) found.push_back(u);
  }

  std::span<const Symbol> variables_;
  Scope& values_;
  std::unordered_set<Expr> visited_;
  std::unordered_set<Expr> factored_;
};

std::optional<SingularPoint> simple_zero_in(const Expr& factor, Symbol variable, const Real& range,
                                            Scope& scope) {
  for (const bool as_multiple_of_pi : {false, true}) {
    const std::optional<Rational> fraction =
        simplest_fraction_in(as_multiple_of_pi ? range / Real::pi() : range);
    if (!fraction) continue;
    const Exact guess = as_multiple_of_pi ? Exact::pi(*fraction) : Exact(*fraction);
    const bool is_short = 3 * fraction->height() < precision();
    if (is_short && proves_zero(substitute(factor, {{variable, exact_formula(guess)}}), scope))
      return SingularPoint{guess.enclose(), guess};
  }
  return std::nullopt;
}

}  // namespace

std::optional<SingularPoint> find_zero(const Expr& factor, Symbol variable, const Real& range, Scope& scope) {
  // A factor that is 0 all along would have zeros without end.
  constexpr double odd_fraction = 0.3819660112;
  Scope values(scope, variable);
  values.assign(range.midpoint() + Real(range.radius()) * Real::chosen(odd_fraction));
  if (!ball_of(factor, values).is_nonzero()) return std::nullopt;

  if (auto simple = simple_zero_in(factor, variable, range, scope)) return simple;
  Expr derivative = factor;
  for (int order = 1; order <= highest_zero_order; ++order) {
    if (const std::optional<IsolatedZero> zero = isolate_zero(derivative, variable, range, scope)) {
      Scope there(scope, *zero);
      if (order == 1 || proves_zero(factor, there) || simple_zero_in(factor, variable, zero->ball, scope)) {
        if (auto simple = simple_zero_in(factor, variable, zero->ball, scope)) return simple;
        return SingularPoint{.ball = zero->ball, .zero_of = derivative};
      }
    }
    derivative = scope.rewritten(sphtri::derivative(derivative, variable, sphtri::variable(variable)),
                                 derivative_in_primitives);
    // Where a derivative is not 0, those before it have no multiple zero.
    values.assign(range, Scope::Width::range);
    if (const Real slope = ball_of(derivative, values); slope.is_nonzero() || !slope.is_finite()) break;
  }
  return std::nullopt;
}

std::vector<Expr> critical_factors(const Expr& integrand, std::span<const Symbol> variables, Scope& values) {
  return CriticalFactors(integrand, variables, values).found;
}

std::optional<SingularPoint> find_singular_point(const Expr& integrand, Symbol variable, const Real& range,
                                                 Scope& scope) {
  Scope values(scope, variable);
  values.assign(range, Scope::Width::range);
  std::vector<Expr> factors = critical_factors(integrand, {&variable, 1}, values);
  std::erase_if(factors, [&](const Expr& factor) { return ball_of(factor, values).is_nonzero(); });
  for (const Expr& factor : factors) {
    if (auto point = find_zero(factor, variable, range, scope)) return point;
  }
  return std::nullopt;
}

Expr simple_before_mapping(const SingularPoint& point, const Piece& piece, Symbol variable, Scope& scope) {
  if (!piece.inverse) return {};
  Scope there(scope, IsolatedZero{variable, point.zero_of, point.ball});
  const std::optional<Exact> guess = simple_number_in(ball_of(piece.position, there));
  if (!guess) return {};
  const Expr place = substitute(piece.inverse, {{variable, exact_formula(*guess)}});
  return proves_zero(substitute(point.zero_of, {{variable, place}}), scope) ? place : Expr();
}

}  // namespace sphtri
