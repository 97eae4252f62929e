#include "sphtri/evaluate/model_scope.hpp"

#include <algorithm>

#include "sphtri/formula/rewrite.hpp"
#include "sphtri/functions/table.hpp"

namespace sphtri {
namespace {

/// The sign of the function on the real axis.
int sign_of(const TaylorModel& model) {
  if (model.is_zero()) return 0;
  if (!model.range.diameter().is_nonzero()) throw NoModel();
  return model.range.diameter().is_positive() ? 1 : -1;
}

}  // namespace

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

/// A leading coefficient that rounding hides is 0 only if the expansion at the end says so.
void ModelScope::factor_zeros(TaylorModel& model, const Expr& formula) const {
  constexpr Bits trusted_accuracy = 16;
  for (model.factor_exact_zeros(); !model.is_zero() && model.is_exact_to(1); model.factor_exact_zeros()) {
    if (model.polynomial[0].accuracy() > trusted_accuracy) return;
    const std::optional<LeadingPower> leading = end_->leading_power(formula);
    if (!leading || leading->order * end_->power < model.order) return;
    if (leading->order * end_->power == model.order) {
      return model.improve_head(leading->coefficient * pow(end_->radius, Real(leading->order)));
    }
    model.improve_head(0);
    if (!model.polynomial[0].is_zero()) return;
  }
}

TaylorModel ModelScope::compute(const Expr& f) {
  switch (f->op) {
    case Op::negate:
      return -model(f[0]);
    case Op::add:
      return model(f[0]) + model(f[1]);
    case Op::subtract:
      return model(f[0]) + -model(f[1]);
    case Op::multiply:
      return model(f[0]) * model(f[1]);
    case Op::divide:
      return model(f[0]) * pow(model(f[1]), -1);
    case Op::power:
      if (const std::optional<Rational> exponent = rational_exponent(f)) return pow(model(f[0]), *exponent);
      return model(constants().rewritten(f, as_exponential));
    case Op::call:
      return call_model(f);
    case Op::conditional:
      return conditional_model(f);
    default:
      return TaylorModel::within(binder_image(f, *this), terms_);
  }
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
  return model(f[*takes_first_branch(f->relation, sign) ? 2 : 3]);
}

}  // namespace sphtri
