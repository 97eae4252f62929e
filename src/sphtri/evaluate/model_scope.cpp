#include "sphtri/evaluate/model_scope.hpp"

#include <algorithm>

#include "sphtri/formula/differentiate.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/functions/table.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

/// The sign of the function on the real axis.
int sign_of(const TaylorModel& model) {
  if (model.is_zero()) return 0;
  if (!model.range.diameter().is_nonzero()) throw NoModel();
  return model.range.diameter().is_positive() ? 1 : -1;
}

/// Leaves conditionals undefined at their switches, so that a value is a limit too.
Expr without_switches(const Expr& formula, Symbol variable) {
  return transform(formula, [&](const Expr& f) {
    if (f->op != Op::conditional || f->relation == Relation::prefer) return f;
    const bool moves = f[0]->depends_on(variable) || f[1]->depends_on(variable);
    return moves ? with_switch_value(f, f[2], f[3], Expr(1) / 0) : f;
  });
}

}  // namespace

Real EndValues::derivative(const Expr& formula, long k, const Real& distance) {
  if (formula->quadrature_depth > 0) return Real::indeterminate();
  std::vector<Expr>& known = derivatives_[formula];
  while (std::ssize(known) <= k) {
    Expr next = formula;
    for (long i = 0; i < std::ssize(known); ++i) next = differentiate(next, variable_);
    known.push_back(substitute(without_switches(next, variable_), {{variable_, end_}}));
  }
  // Coarse steps of precision let the scope reuse its values.
  const Bits resolving = k == 0 ? std::clamp<Bits>(-distance.magnitude().log2(), 0, 1 << 20) : 0;
  const ScopedPrecision scope((precision() + resolving + 256) / 256 * 256);
  try {
    return scope_.value(known[static_cast<std::size_t>(k)]).ball();
  } catch (const DomainError&) {
    return Real::indeterminate();
  } catch (const Undecided&) {
    check_deadline();
    return Real::indeterminate();
  }
}

ModelScope::ModelScope(Scope& constants, Symbol variable, TaylorModel value, std::optional<End> end)
    : Region(constants, {variable}), terms_(value.terms), end_(std::move(end)) {
  if (end_) value.factor_exact_zeros();
  models_.emplace(sphtri::variable(variable), std::move(value));
}

const TaylorModel& ModelScope::model(const Expr& formula) {
  if (const auto found = models_.find(formula); found != models_.end()) return found->second;
  check_deadline();
  if (is_constant(formula)) return models_[formula] = TaylorModel::of(Series(constant(formula)), terms_);
  TaylorModel result = compute(formula);
  if (end_) factor_zeros(result, formula);
  return models_[formula] = std::move(result);
}

/// A leading coefficient that rounding hides is 0 only if exact arithmetic at the end says so.
void ModelScope::factor_zeros(TaylorModel& model, const Expr& formula) const {
  constexpr long most_derivatives = 8;
  for (model.factor_exact_zeros(); !model.is_zero() && model.is_exact_to(1); model.factor_exact_zeros()) {
    const std::optional<long> k = (model.order / end_->power).to_long();
    if (model.polynomial[0].accuracy() > 16 || !k || *k < 0 || *k > most_derivatives) return;
    const Real value = end_->values->derivative(formula, *k, end_->resolution);
    if (value.is_finite() && (*k == 0 || value.is_zero())) model.improve_head(value);
    if (!model.polynomial[0].is_zero()) return;
  }
}

TaylorModel ModelScope::compute(const Expr& f) {
  switch (f->op) {
    case Op::negate:
      return -model(f[0]);
    case Op::add:
    case Op::subtract:
      return sum_model(f);
    case Op::multiply:
      return model(f[0]) * model(f[1]);
    case Op::divide:
      return model(f[0]) * power(f[1], -1);
    case Op::power:
      if (const std::optional<Rational> exponent = rational_exponent(f)) return power(f[0], *exponent);
      return model(constants().rewritten(f, as_exponential));
    case Op::call:
      return call_model(f);
    case Op::conditional:
      return conditional_model(f);
    default: {
      const Disc range = binder_image(f, *this);
      const bool has_hole =
          std::ranges::any_of(models_, [](const auto& entry) { return entry.second.has_hole; });
      return TaylorModel::within(range, terms_, has_hole);
    }
  }
}

/// Where poles may cancel, a common denominator turns that into zeros, which exact arithmetic can confirm.
TaylorModel ModelScope::sum_model(const Expr& f) {
  TaylorModel sum = model(f[0]) + (f->op == Op::add ? model(f[1]) : -model(f[1]));
  const bool poles_may_cancel = !sum.is_zero() && sum.order < 0 && !sum.polynomial[0].is_nonzero();
  if (!poles_may_cancel || (f[0]->op != Op::divide && f[1]->op != Op::divide)) return sum;
  const auto top = [](const Expr& u) { return u->op == Op::divide ? u[0] : u; };
  const auto bottom = [](const Expr& u) { return u->op == Op::divide ? u[1] : Expr(1); };
  const Expr numerator = operation(f->op, {top(f[0]) * bottom(f[1]), top(f[1]) * bottom(f[0])});
  return model(numerator) * power(bottom(f[0]), -1) * power(bottom(f[1]), -1);
}

TaylorModel ModelScope::power(const Expr& base, const Rational& exponent) {
  TaylorModel factored = model(base);
  const bool polynomial = exponent.is_integer() && exponent >= 0;
  if (!polynomial && end_ && end_->hole.is_positive()) factored.factor_tiny_terms(end_->hole);
  return pow(factored, exponent);
}

TaylorModel ModelScope::call_model(const Expr& call) {
  const Function& function = entry_of(call);
  const TaylorModel& first = model(call[0]);
  if (function.primitive == Primitive::absolute_value) return sign_of(first) < 0 ? -first : first;
  for (const Neighbourhood& near : function.near) {
    const TaylorModel& argument = model(call[near.argument]);
    if (argument.order < 0 && near.place == (sign_of(argument) > 0 ? "inf" : "-inf")) {
      return model(lower(instantiate(near.formula, call)));
    }
  }
  if (function.arity == 1) {
    return compose([&](const Disc& z) { return call_image(function, {&z, 1}); }, function.series, first);
  }
  std::vector<TaylorModel> arguments;
  std::vector<Disc> heads;
  std::vector<Disc> ranges;
  for (const Expr& argument : call->args) {
    arguments.push_back(model(argument).flattened());
    heads.emplace_back(arguments.back().polynomial[0]);
    ranges.push_back(arguments.back().range);
  }
  return from_head(call_image(function, heads), call_image(function, ranges), arguments);
}

TaylorModel ModelScope::conditional_model(const Expr& f) {
  const TaylorModel& difference = model(operation(Op::subtract, {f[0], f[1]}));
  const Real sign = f->relation == Relation::prefer ? difference.polynomial[0] : sign_of(difference);
  TaylorModel branch = model(f[*takes_first_branch(f->relation, sign) ? 2 : 3]);
  branch.has_hole = branch.has_hole || difference.has_hole;
  return branch;
}

}  // namespace sphtri
