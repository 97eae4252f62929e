#include "sphtri/evaluate/growth_scope.hpp"

#include "sphtri/formula/rewrite.hpp"
#include "sphtri/functions/table.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {

const Growth& GrowthScope::growth(const Expr& formula) {
  if (const auto found = growths_.find(formula); found != growths_.end()) return found->second;
  Growth result{is_constant(formula) ? constant(formula) : Real::indeterminate()};
  if (!is_constant(formula)) {
    try {
      result = piece_.of(models_.model(formula));
    } catch (const NoModel&) {
      result = compute(formula);
    }
  }
  return growths_[formula] = std::move(result);
}

Growth GrowthScope::compute(const Expr& f) {
  switch (f->op) {
    case Op::negate:
      return -growth(f[0]);
    case Op::add:
      return piece_.add(growth(f[0]), growth(f[1]));
    case Op::subtract:
      return piece_.add(growth(f[0]), -growth(f[1]));
    case Op::multiply:
      return growth(f[0]) * growth(f[1]);
    case Op::divide:
      return growth(f[0]) * pow(growth(f[1]), -1);
    case Op::power:
      if (const std::optional<Rational> exponent = rational_exponent(f)) return pow(growth(f[0]), *exponent);
      return growth(constants().rewritten(f, as_exponential));
    case Op::call:
      return call_growth(f);
    case Op::conditional:
      return conditional_growth(f);
    default:
      return {binder_image(f, *this).diameter()};
  }
}

Growth GrowthScope::call_growth(const Expr& call) {
  const Function& function = entry_of(call);
  const Growth& u = growth(call[0]);
  if (!u.factor.is_finite()) return u;
  if (function.primitive == Primitive::absolute_value) return abs(u);
  if (function.primitive == Primitive::logarithm) return piece_.log(u);
  if (function.primitive == Primitive::exponential) return piece_.exp(u);

  const Real values = piece_.range(u);
  const Real value = value_on_ranges(call);
  const bool is_wave = function.primitive == Primitive::sine || function.primitive == Primitive::cosine;
  if (function.primitive == Primitive::sine && values.magnitude() < Bound(1) && !values.is_nonzero()) {
    return u * Growth{cos(values)};  // sin u = u cos ξ
  }
  if (value.is_finite()) return {value};
  if (is_wave) return {Real::within(Bound(2))};
  for (const Neighbourhood& near : function.near) {
    const bool inside = near.place == "1"
                            ? u.factor.is_nonnegative() && growth(1 - call[0]).factor.is_nonnegative()
                            : u.has_plain_sign() && (near.place == "inf" ? u : -u).factor.is_positive();
    if (inside) return growth(lower(instantiate(near.formula, call)));
  }
  return {value};
}

Real GrowthScope::value_on_ranges(const Expr& call) {
  std::vector<Number> ranges;
  std::vector<const Number*> arguments;
  ranges.reserve(call->args.size());
  try {
    for (const Expr& argument : call->args) {
      ranges.push_back(is_constant(argument) ? constants().value(argument) : piece_.range(growth(argument)));
      if (!ranges.back().ball().is_finite()) return Real::indeterminate();
      arguments.push_back(&ranges.back());
    }
    const Real value = entry_of(call).value(arguments).ball();
    return value.is_finite() ? value : Real::indeterminate();
  } catch (const DomainError&) {
    return Real::indeterminate();
  }
}

Growth GrowthScope::conditional_growth(const Expr& f) {
  const Growth& difference = growth(operation(Op::subtract, {f[0], f[1]}));
  if (!difference.factor.is_finite()) return difference;
  const std::optional<bool> first = takes_first_branch(f->relation, difference.factor);
  if (first && (difference.has_plain_sign() || f->relation == Relation::prefer))
    return growth(f[*first ? 2 : 3]);
  return piece_.either(growth(f[2]), growth(f[3]));
}

}  // namespace sphtri
