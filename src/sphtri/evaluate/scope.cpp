#include "sphtri/evaluate/scope.hpp"

#include <algorithm>
#include <array>

#include "sphtri/evaluate/cauchy.hpp"
#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/evaluate/integral.hpp"
#include "sphtri/evaluate/isolated_zero.hpp"
#include "sphtri/evaluate/limit.hpp"
#include "sphtri/evaluate/sums.hpp"
#include "sphtri/formula/differentiate.hpp"
#include "sphtri/formula/print.hpp"
#include "sphtri/formula/remembered.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/functions/table.hpp"
#include "sphtri/runtime/attempt.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

/// A DomainError that already names its subformula.
class LocatedDomainError : public DomainError {
 public:
  using DomainError::DomainError;
};

}  // namespace

std::optional<bool> takes_first_branch(Relation relation, const Real& difference) {
  if (relation == Relation::prefer) return difference.midpoint().is_negative();
  const bool upward = relation == Relation::greater || relation == Relation::greater_equal;
  const bool strict = relation == Relation::less || relation == Relation::greater;
  const Real excess = upward ? difference : -difference;
  if (strict ? excess.is_positive() : excess.is_nonnegative()) return true;
  if (strict ? excess.is_nonpositive() : excess.is_negative()) return false;
  return std::nullopt;
}

Scope::Scope(Scope& parent, IsolatedZero zero) : Scope(parent, zero.variable) { zero_ = std::move(zero); }

std::unique_ptr<Scope> Scope::fork() const {
  std::unique_ptr<Scope> copy(new Scope(*this));
  copy->is_fork_ = true;
  copy->forked_parent_ = parent_ ? parent_->fork() : nullptr;
  copy->parent_ = copy->forked_parent_.get();
  copy->root_ = parent_ ? copy->parent_->root_ : copy.get();
  return copy;
}

bool Scope::is_blurred(const Expr& formula) const {
  if (parent_ == nullptr) return false;
  if (formula->depends_on(variable_) &&
      (zero_ ? parent_->is_blurred(zero_->formula) : !assigned_.ball().is_point()))
    return true;
  return parent_->is_blurred(formula);
}

std::vector<Expr> Scope::zeros_under(const Expr& formula) const {
  if (parent_ == nullptr) return {};
  std::vector<Expr> zeros = parent_->zeros_under(formula);
  if (zero_ && formula->depends_on(variable_)) zeros.push_back(zero_->formula);
  return zeros;
}

Expr Scope::formula_of(Symbol variable) const {
  if (parent_) return variable == variable_ ? Expr() : parent_->formula_of(variable);
  const auto found = std::ranges::find(*bindings_, variable, &Binding::variable);
  const Expr* formula = found == bindings_->end() ? nullptr : std::get_if<Expr>(&found->value);
  return formula ? *formula : Expr();
}

const Number& Scope::assigned() {
  if (zero_ && zero_precision_ < precision()) {
    zero_->ball = narrowed(*zero_, *parent_);
    assigned_ = zero_->ball;
    zero_precision_ = precision();
  }
  return assigned_;
}

void Scope::assign(Real value, Width width) {
  assigned_ = std::move(value);
  width_ = width;
  ++assignments_;
}

void Scope::assign_integer(long value) {
  assigned_ = value;
  ++assignments_;
}

const Number& Scope::value(const Expr& formula) {
  if (parent_ && !formula->depends_on(variable_)) return parent_->value(formula);
  if (parent_ && formula->op == Op::variable) return assigned();
  if (formula->op == Op::abbreviation) return value(formula[0]);
  Slot<Number>& slot = slots_[formula];
  if (is_current(slot)) return slot.value;
  if (precision() > 4096) check_deadline();
  try {
    slot.value = compute(formula);
  } catch (const LocatedDomainError&) {
    throw;
  } catch (const Divergent&) {
    throw;
  } catch (const DomainError& error) {
    throw LocatedDomainError(to_text(formula, 100) + " is undefined: " + error.what(), error.cause());
  }
  slot.assignment = assignments_;
  slot.precision = precision();
  if (effort_ == Effort::algebra && failures_left_ > 0) {
    if (const std::optional<Exact> guess = simple_number_in(slot.value)) {
      if (proves_zero(operation(Op::subtract, {formula, exact_formula(*guess)}), *this)) {
        slot.value = *guess;
      } else {
        --failures_left_;
      }
    }
  }
  return slot.value;
}

const Expr& Scope::rewritten(const Expr& formula, Expr (*rewrite)(const Expr&)) {
  for (auto [entry, end] = root_->rewrites_.equal_range(formula); entry != end; ++entry) {
    if (entry->second.first == rewrite) return entry->second.second;
  }
  return root_->rewrites_.emplace(formula, std::pair(rewrite, remembered(formula, rewrite)))->second.second;
}

Number Scope::compute(const Expr& f) {
  switch (f->op) {
    case Op::number:
      return f->value;
    case Op::pi:
      return Number::pi();
    case Op::variable:
      return bound_value(f->symbol);
    case Op::negate:
      return -value(f[0]);
    case Op::add:
      return value(f[0]) + value(f[1]);
    case Op::subtract:
      if (f[0] == f[1] && value(f[0]).ball().is_finite()) return 0;
      return value(f[0]) - value(f[1]);
    case Op::multiply:
      return value(f[0]) * value(f[1]);
    case Op::divide:
      if (f[0] == f[1] && value(f[0]).ball().is_finite() && value(f[0]).ball().is_nonzero()) return 1;
      return value(f[0]) / value(f[1]);
    case Op::power:
      return pow(value(f[0]), value(f[1]));
    case Op::call:
      return call_value(f);
    case Op::conditional:
      return conditional_value(f);
    case Op::integral:
      return integral_value(with_sums_written_out(f, *this, f->free_variables), *this);
    case Op::derivative:
      return derivative_value(f);
    case Op::sum:
      return sum_value(f, *this);
    case Op::abbreviation:
      break;
  }
  return value(f[0]);
}

Number Scope::bound_value(Symbol variable) {
  for (const Binding& binding : *bindings_) {
    if (binding.variable != variable) continue;
    if (const Exact* exact = std::get_if<Exact>(&binding.value)) return *exact;
    return value(std::get<Expr>(binding.value));
  }
  throw InputError("'" + variable.name() + "' has no value");
}

Number Scope::call_value(const Expr& call) {
  const Function& function = entry_of(call);
  if (function.value == nullptr) return defined_value(call);
  std::array<const Number*, 4> arguments{};
  bool known = true;
  for (std::size_t i = 0; i < function.arity; ++i) {
    const Number& argument = value(call[i]);
    if (argument.ball().is_infinite()) throw DomainError("an argument is infinite");
    known = known && argument.ball().is_finite();
    arguments.at(i) = &argument;
  }
  if (!known) return Real::indeterminate();
  const bool is_circular = function.primitive == Primitive::sine || function.primitive == Primitive::cosine;
  if (is_circular && parent_ && !arguments[0]->exact())
    return circular_value(call[0], arguments[0]->ball(), function.primitive == Primitive::sine);
  Number result = function.value({arguments.data(), function.arity});
  const bool is_unknown = !result.ball().is_finite() && !result.ball().is_infinite();
  return is_unknown && !function.edge.test.empty() ? edge_value(call) : result;
}

// Integrands often hold the sine and the cosine of one angle, and both cost little more than one.
Real Scope::circular_value(const Expr& angle, const Real& ball, bool is_sine) {
  Phase& phase = phases_[angle];
  (is_sine ? phase.needs_sine : phase.needs_cosine) = true;
  if (!phase.needs_sine || !phase.needs_cosine) return is_sine ? sin(ball) : cos(ball);
  if (!is_current(phase.both)) phase.both = {sin_cos(ball), assignments_, precision()};
  return is_sine ? phase.both.value.sin : phase.both.value.cos;
}

Number Scope::edge_value(const Expr& call) {
  const Edge& edge = entry_of(call).edge;
  if (is_blurred(call) || !value(instantiate(edge.test, call)).is_zero()) return Real::indeterminate();
  return value(instantiate(edge.value, call));
}

Number Scope::defined_value(const Expr& call) {
  for (const Expr& argument : call->args) value(argument);
  try {
    return value(rewritten(call, unfold));
  } catch (const DomainError& error) {  // its message names a part of the definition, which nobody typed
    throw DomainError("an argument is outside its domain", error.cause());
  }
}

Number Scope::conditional_value(const Expr& f) {
  const Number difference = f[0] == f[1] || effort_ == Effort::algebra
                                ? value(operation(Op::subtract, {f[0], f[1]}))
                                : value(f[0]) - value(f[1]);
  if (!difference.ball().is_finite() && !difference.ball().is_infinite()) return Real::indeterminate();
  if (const auto first = takes_first_branch(f->relation, difference.ball())) return value(f[*first ? 2 : 3]);
  // A branch that fails may be the one not taken.
  return if_computable([&] { return hull(value(f[2]).ball(), value(f[3]).ball()); })
      .value_or(Real::indeterminate());
}

Number Scope::derivative_value(const Expr& typed) {
  const Expr f = with_sums_written_out(typed, *this, typed->free_variables);
  const Expr& resolved = rewritten(f, resolve_derivative);
  if (resolved == f) return cauchy_derivative(f, *this);
  if (!value(rewritten(f, function_at_point)).ball().is_finite()) return Real::indeterminate();
  std::optional<Number> by_rules;
  try {
    by_rules = value(resolved);
  } catch (const DomainError&) {  // x |x| has a derivative at 0, though the rules give none
    if (is_wide()) return Real::indeterminate();
  }
  if (by_rules && (!by_rules->ball().is_finite() || !may_be_isolated(f, *this))) return *by_rules;
  if (is_defined_beside(f, *this) && by_rules) return *by_rules;
  if (by_rules && is_blurred(f)) return Real::indeterminate();
  throw Undecided(to_text(typed, 100) +
                  " may not exist at this point: the rules of differentiation do not apply there");
}

}  // namespace sphtri
