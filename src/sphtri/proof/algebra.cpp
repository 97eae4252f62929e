#include "sphtri/proof/algebra.hpp"

#include "sphtri/formula/differentiate.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/functions/table.hpp"
#include "sphtri/proof/budget.hpp"

namespace sphtri::proof {

/// Square roots of square roots reach this order.
constexpr int highest_root = 8;

void visit(const Expr& formula) {
  constexpr int deepest_formula = 400;
  constexpr long cost_of_a_node = 500;
  require(formula->depth <= deepest_formula);
  Budget::spend(cost_of_a_node);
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
      return of_linear(angle(formula));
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
      return formula->op == Op::multiply ? u * v : u / v;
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
      break;
  }
  return coordinates_.plain(opaque(formula));
}

Surd Algebra::of_linear(const LinearForm& form) {
  Surd sum;
  for (const auto& [atom, coefficient] : form.terms()) {
    sum = sum + Surd(coefficient) * (atom == atom_one ? 1 : coordinates_.plain(atom));
  }
  return sum;
}

Surd Algebra::of_power(const Expr& base, const Expr& exponent) {
  const auto power = value(exponent).constant();
  if (point_ && !(power && (*power * highest_root).is_integer())) {
    return exponential(angle(operation(Op::multiply, {exponent, call("log", {base})})));
  }
  require(power && (*power * highest_root).is_integer() && abs(*power) <= most_coefficient_bits);
  if (!power->is_integer()) return rational_power(square_root(base), 2 * *power);
  if (power->is_zero()) value(base).require_nonzero();
  return pow(value(base), *power->to_long());
}

// For a base ≥ 0, and a power of two as the denominator.
Surd Algebra::rational_power(Surd root, const Rational& power) {
  require(abs(power) <= 2 * most_coefficient_bits);
  for (long order = *power.denominator().to_long(); order > 1; order /= 2) root = tower_.sqrt(root);
  return pow(root, *power.numerator().to_long());
}

Surd Algebra::square_root(const Expr& radicand) {
  const Surd& square = value(radicand);
  require(is_nonnegative(sign(radicand)));
  return tower_.sqrt(square);
}

Surd Algebra::exponential(const LinearForm& exponent) {
  Surd product = 1;
  for (const auto& [atom, coefficient] : exponent.terms()) {
    if (logarithms_.contains(atom) && (coefficient * highest_root).is_integer()) {
      product = product * rational_power(logarithms_.at(atom), coefficient);
      continue;
    }
    const auto [variable, count] = coordinates_.multiple(atom, Kind::exponential, coefficient);
    product = product * pow(Surd(Polynomial::variable(variable)), count);
  }
  return product;
}

Expr in_primitives(const Expr& call) {
  const Function& function = entry_of(call);
  if (!function.for_proofs.empty()) return instantiate(function.for_proofs, call);
  // A definition by cases serves bounds alone.
  const Expr meaning = function.definition.empty() ? Expr() : unfold(call);
  return meaning && meaning->op != Op::conditional ? meaning : Expr();
}

Surd Algebra::of_call(const Expr& call) {
  switch (primitive_of(call)) {
    case Primitive::absolute_value:
      return tower_.abs(value(call[0]));
    case Primitive::exponential:
      return exponential(angle(call[0]));
    case Primitive::sine:
      return angles_.phase(angle(call[0])).sin;
    case Primitive::cosine:
      return angles_.phase(angle(call[0])).cos;
    case Primitive::logarithm:
    case Primitive::angle:
      require(point_ != nullptr);
      return of_linear(angle(call));
    default: {
      const Expr meaning = in_primitives(call);
      return meaning ? value(meaning) : coordinates_.plain(opaque(call));
    }
  }
}

// A condition that fails at a single point matters, so its sign must be strict.
Surd Algebra::of_conditional(const Expr& formula) {
  const Relation relation = formula->relation;
  require(relation != Relation::prefer);
  const Surd& left = value(formula[0]);
  const Surd excess = left - value(formula[1]);
  excess.require_nonzero();
  if (const KnownSign known = tower_.sign(excess); is_strict(known)) {
    const bool asks_less = relation == Relation::less || relation == Relation::less_equal;
    return value(formula[asks_less == (known->direction < 0) ? 2 : 3]);
  }
  const Surd& then = value(formula[2]);
  require(then == value(formula[3]));
  return then;
}

// The derivative's formula may be defined where the function is not: diff(log(x), x) = 1/x for x < 0.
Surd Algebra::of_derivative(const Expr& formula) {
  if (point_) {  // there the formula is known to be defined
    const Expr resolved = resolve_derivative(formula);
    return resolved == formula ? coordinates_.plain(opaque(formula)) : value(resolved);
  }
  require_defined(formula[1]);
  require_defined(substitute(formula[0], {{formula->symbol, formula[1]}}));
  const Expr resolved = resolve_derivative(formula);
  require(resolved->op != Op::derivative);
  return value(resolved);
}

// Weaker than having a value: logarithms and angles may be added and multiplied.
void Algebra::require_defined(const Expr& formula) {
  if (!defined_.insert(formula).second) return;
  visit(formula);
  const Op op = formula->op;
  if (op == Op::negate || op == Op::add || op == Op::subtract || op == Op::multiply) {
    for (const Expr& argument : formula->args) require_defined(argument);
  } else if (op == Op::abbreviation) {
    require_defined(formula[0]);
  } else if (op == Op::divide) {
    require_defined(formula[0]);
    value(formula[1]).require_nonzero();
  } else if (primitive_of(formula) == Primitive::logarithm) {
    value(formula[0]).require_nonzero();
    require(is_nonnegative(sign(formula[0])));
  } else if (!linear(formula)) {
    value(formula);
  }
}

// For a formula that has a value.
KnownSign Algebra::sign(const Expr& formula) {
  if (const auto found = signs_.find(formula); found != signs_.end()) return found->second;
  KnownSign known = point_ ? std::nullopt : sign_by_shape(formula);
  if (!known) known = tower_.sign(value(formula));
  return signs_[formula] = known;
}

// A sum of squares is evident as typed, and hard to recognise once expanded.
KnownSign Algebra::sign_by_shape(const Expr& formula) {
  switch (formula->op) {
    case Op::abbreviation:
      return sign(formula[0]);
    case Op::call:
      if (const Expr meaning = in_primitives(formula); meaning && meaning->op == Op::power)
        return sign(meaning);
      return std::nullopt;
    case Op::negate:
      return negated(sign(formula[0]));
    case Op::power:
      if ((*value(formula[1]).constant() / 2).is_integer()) return Sign{1, false};
      return sign(formula[0]);
    case Op::multiply:
    case Op::divide:
      if (formula[0] == formula[1]) return Sign{1, false};
      if (const KnownSign first = sign(formula[0])) return sign_of_product(first, sign(formula[1]));
      return std::nullopt;
    case Op::add:
      if (const KnownSign first = sign(formula[0])) return sign_of_sum(first, sign(formula[1]));
      return std::nullopt;
    default:
      return std::nullopt;
  }
}

}  // namespace sphtri::proof
