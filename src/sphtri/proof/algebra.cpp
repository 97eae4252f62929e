#include "sphtri/proof/algebra.hpp"

#include "sphtri/formula/differentiate.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/functions/table.hpp"
#include "sphtri/proof/budget.hpp"

namespace sphtri::proof {

void visit(const Expr& formula) {
  constexpr int deepest_formula = 400;
  constexpr long cost_of_a_node = 500;
  require(formula->depth <= deepest_formula);
  Budget::spend(cost_of_a_node);
}

bool Algebra::are_equal(const Expr& lhs, const Expr& rhs) {
  if (const auto& left = linear(lhs)) {
    const auto& right = linear(rhs);
    if (right && shown([&] { return vanishes(*left - *right); })) return true;
  }
  const Surd& left = value(lhs);
  const Surd& right = value(rhs);
  return left == right || (!logarithms_.empty() && is_zero(left - right));
}

const Surd& Algebra::value(const Expr& formula) {
  if (const auto found = values_.find(formula); found != values_.end()) return found->second;
  visit(formula);
  return values_[formula] = compute(formula);
}

Surd Algebra::compute(const Expr& formula) {
  switch (formula->op) {
    case Op::number:
    case Op::pi:
    case Op::variable:
      return of_linear(form_of(formula));
    case Op::negate:
      return -value(formula[0]);
    case Op::add:
    case Op::subtract:
    case Op::multiply:
    case Op::divide: {
      const Surd& u = value(formula[0]);
      const Surd& v = value(formula[1]);
      if (formula->op == Op::add) return u + v;
      if (formula->op == Op::subtract) return u - v;
      // A typed divisor is not 0 where the formula is defined, but that of sin(x)/x for sinc may be.
      if (formula->op == Op::divide && point_) require(sign_of_ball(point_->enclose(formula[1])).has_value());
      if (formula->op == Op::multiply) return u * v;
      const Surd reciprocal = tower_.inverse(v);
      if (!point_ && formula[1]->op == Op::add) sums_divided_by_.push_back(formula[1]);
      return u * reciprocal;
    }
    case Op::power:
      return of_power(formula[0], formula[1]);
    case Op::call:
      return of_call(formula);
    case Op::conditional:
      return of_conditional(formula);
    case Op::derivative:
      return of_derivative(formula);
    case Op::abbreviation:
      return value(formula[0]);
    case Op::integral:
      if (point_ && is_odd_integral(formula)) return 0;
      break;
    case Op::sum:
      break;
  }
  return coordinates_.plain(opaque(formula));
}

Surd Algebra::of_power(const Expr& base, const Expr& exponent) {
  const auto power = value(exponent).constant();
  if (!power || !(*power * highest_root).is_integer()) {
    if (value(base).is_zero() && is_positive(exponent)) return square_root(base);
    // 0⁰ is 1, which is no limit of the powers beside it. At a point, the exponent may be an integer in
    // disguise.
    require(point_ ? point_->enclose(base).is_positive()
                   : is_strict(best_sign(exponent)) || is_strict(best_sign(base)));
    return exponential(form_of(operation(Op::multiply, {exponent, call("log", {base})})));
  }
  require(abs(*power) <= most_coefficient_bits);
  if (!power->is_integer()) return rational_power(square_root(base), 2 * *power);
  if (power->is_zero()) tower_.require_nonzero(value(base));
  return tower_.power(value(base), *power->to_long());
}

// For a base ≥ 0, and a power of two as the denominator.
Surd Algebra::rational_power(Surd root, const Rational& power) {
  require(abs(power) <= 2 * most_coefficient_bits);
  if (root.is_zero() && power.sign() > 0) return root;
  for (long order = *power.denominator().to_long(); order > 1; order /= 2) root = tower_.sqrt(root);
  return tower_.power(root, *power.numerator().to_long());
}

Surd Algebra::square_root(const Expr& radicand) {
  const Surd& square = value(radicand);
  if (square.is_zero()) {
    require(!differentiates_off_domain_);
    has_root_of_zero_ = true;
    return 0;
  }
  require(is_nonnegative(sign(radicand)) || is_nonnegative(best_sign(radicand)));
  // The root of a divisor's square needs its sign, which may be evident only as it is typed.
  for (const Expr& divisor : std::exchange(sums_divided_by_, {})) {
    if (const KnownSign known = sign_by_shape(divisor)) tower_.learn(value(divisor), known->direction);
  }
  return tower_.sqrt(square);
}

// About a point, the cases of a definition may meet.
Expr Algebra::meaning_of(const Expr& call) const {
  if (!entry_of(call).facts.domain.empty()) return {};
  const Expr meaning = in_primitives(call);
  return meaning && point_ && meaning->op == Op::conditional ? Expr() : meaning;
}

Surd Algebra::of_call(const Expr& call) {
  switch (primitive_of(call)) {
    case Primitive::absolute_value:
      return value(call[0]).is_zero() ? 0 : tower_.abs(value(call[0]));
    case Primitive::exponential:
      return exponential(form_of(call[0]));
    case Primitive::sine:
      return angles_.phase(form_of(call[0])).sin;
    case Primitive::cosine:
      return angles_.phase(form_of(call[0])).cos;
    case Primitive::logarithm:
    case Primitive::angle:
      return of_linear(form_of(call));
    default: {
      Expr meaning = by_known_facts(call);
      if (!meaning) meaning = meaning_of(call);
      if (!meaning) return coordinates_.plain(opaque(call));
      // A definition may pass over an argument, which must still be defined.
      for (const Expr& argument : call->args) {
        if (!point_) require_defined(argument);
      }
      return value(meaning);
    }
  }
}

// A condition that fails at a single point matters, so a sign that is not strict decides only one way.
Expr Algebra::branch_taken(const Expr& conditional) {
  const Relation relation = conditional->relation;
  require(relation != Relation::prefer);
  const bool asks_less = relation == Relation::less || relation == Relation::less_equal;
  const bool asks_strictly = relation == Relation::less || relation == Relation::greater;
  const Expr excess = operation(Op::subtract, {conditional[asks_less ? 1 : 0], conditional[asks_less ? 0 : 1]});
  if (value(excess).is_zero()) return conditional[asks_strictly ? 3 : 2];
  const KnownSign known = best_sign(excess);
  if (!known || (!known->strict && (known->direction > 0) == asks_strictly)) return {};
  return conditional[known->direction > 0 ? 2 : 3];
}

Surd Algebra::of_conditional(const Expr& formula) {
  if (const Expr branch = branch_taken(formula)) return value(branch);
  ++undecided_branches_;
  const Surd& then = value(formula[2]);
  require(then == value(formula[3]));
  --undecided_branches_;
  return then;
}

// The variables of a triangle cannot move one at a time without leaving the domain.
bool Algebra::is_at_range_variable(const Expr& derivative) const {
  return derivative[1] == variable(derivative->symbol) &&
         std::ranges::count(range_variables_, derivative->symbol) > 0;
}

// The derivative's formula may be defined where the function is not: diff(log(x), x) = 1/x for x < 0.
Surd Algebra::of_derivative(const Expr& formula) {
  if (point_) {  // there the formula is known to be defined
    const Expr resolved = resolve_derivative(formula);
    return resolved == formula ? coordinates_.plain(opaque(formula)) : value(resolved);
  }
  if (!is_at_range_variable(formula)) {
    require(!has_root_of_zero_);
    differentiates_off_domain_ = true;
  }
  require_defined(formula[1]);
  require_defined(function_at_point(formula));
  const Expr resolved = resolve_derivative(formula);
  require(resolved->op != Op::derivative);
  return value(resolved);
}

// Cheaper than a value, as logarithms and angles need no variables.
void Algebra::require_defined(const Expr& formula) {
  if (defined_.contains(formula)) return;
  visit(formula);
  const Op op = formula->op;
  if (op == Op::negate || op == Op::add || op == Op::subtract || op == Op::multiply) {
    for (const Expr& argument : formula->args) require_defined(argument);
  } else if (op == Op::abbreviation) {
    require_defined(formula[0]);
  } else if (op == Op::divide) {
    require_defined(formula[0]);
    tower_.require_nonzero(value(formula[1]));
  } else if (!linear(formula)) {
    value(formula);
  }
  defined_.insert(formula);
}

}  // namespace sphtri::proof
