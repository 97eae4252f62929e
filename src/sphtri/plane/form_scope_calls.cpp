// The forms of the functions of the table.
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/plane/form_scope.hpp"

namespace sphtri {

Form FormScope::of_call(const Expr& call) {
  switch (primitive_of(call)) {
    case Primitive::absolute_value:
      return with_exponent(sign(call[0]) < 0 ? operation(Op::negate, {call[0]}) : call[0]);
    case Primitive::exponential:
      form(call[0]);
      return {.factor = PlaneModel(1), .exponent = call[0]};
    case Primitive::logarithm: {
      const Form& a = with_exponent(call[0]);
      return a.exponent ? algebra_.sum(algebra_.logarithm(a), form(a.exponent)) : algebra_.logarithm(a);
    }
    case Primitive::angle:
      return angle(call);
    case Primitive::sine:
    case Primitive::cosine:
      if (const Form& a = form(call[0]); a.lacks_orders_of_sign(-1) || !a.lacks_orders_of_sign(1)) break;
      has_wave_ = true;
      return {.factor = PlaneModel::within(Disc(0, Bound(1)), {}), .is_real_only = true};
    case Primitive::remainder:
      break;
    case Primitive::step:
    case Primitive::none:
      if (const Expr nearby = near_singular_place(call)) return with_exponent(nearby);
  }
  return of_analytic_call(call);
}

Form FormScope::angle(const Expr& f) {
  const auto arctangent = [](const Expr& u, const Expr& v) {
    return call("atan", {operation(Op::divide, {u, v})});
  };
  const Form& x = form(f[1]);
  const Form& y = form(f[0]);
  const bool is_right = !x.is_zero() && x.factor.sign() == 1;
  if (is_right &&
      (y.is_zero() || !y.factor.sign() || !(x.factor.range().magnitude() < y.factor.range().magnitude())))
    return with_exponent(arctangent(f[0], f[1]));
  if (y.is_zero() && sign(f[1]) < 0) return {PlaneModel(Real::pi())};
  if (sign(f[0]) == 0) throw NoForm(NoForm::Remedy::halving);
  return with_exponent(exact_formula(Exact::pi(Rational(sign(f[0]), 2))) - arctangent(f[1], f[0]));
}

Expr FormScope::near_singular_place(const Expr& call) {
  const IntegerTest integer_value = [&](const Expr& formula) {
    return is_constant(formula) ? integer_value_of(formula, axes_.coefficients()) : std::nullopt;
  };
  for (const Neighbourhood& near : entry_of(call).near) {
    const Expr& argument = call[near.argument];
    if (is_constant(argument)) continue;
    if (near.is_infinite()) {
      const Expr& exponent = with_exponent(argument).exponent;
      const auto has_pole = [](const Form& a) {
        return !a.is_real_only && !a.lacks_orders_of_sign(-1) && a.lacks_orders_of_sign(1);
      };
      if (!(exponent && grows(exponent)) && !has_pole(form(argument))) continue;
      if (sign(argument) != (near.place == "inf" ? 1 : -1)) continue;
    } else {
      const Form& gap = form(operation(Op::subtract, {instantiate(near.place, call), argument}));
      if (!gap.has_orders() || !gap.lacks_orders_of_sign(-1)) continue;
    }
    if (const Expr formula = near.make ? near.make(call, integer_value) : instantiate(near.formula, call))
      return constants().rewritten(formula, lower);
  }
  return {};
}

Form FormScope::of_analytic_call(const Expr& call) {
  const Function& function = entry_of(call);
  Form result;
  std::vector<PlaneModel> arguments;
  std::vector<Disc> ranges;
  Both<Bound> variation;
  for (const Expr& argument : call->args) {
    const Form flat = algebra_.flattened(form(argument));
    result.restrict_like(flat);
    arguments.push_back(flat.factor);
    ranges.push_back(flat.factor.range());
    for (const std::size_t i : directions) variation[i] += flat.factor.variation()[i];
  }
  const auto image = [&](const Disc& z) { return call_image(function, {&z, 1}); };
  result.factor = function.arity == 1 && function.primitive != Primitive::remainder
                      ? arguments.front().composed(image, function.series)
                      : PlaneModel::within(call_image(function, ranges), variation);
  if (result.factor.is_finite()) return result;
  for (const Neighbourhood& near : function.near) {
    if (near.is_infinite()) continue;
    const Form& gap = form(operation(Op::subtract, {instantiate(near.place, call), call[near.argument]}));
    if (!gap.has_orders() && !gap.factor.sign()) algebra_.fail_at_zero(gap);
  }
  FormAlgebra::fail_on_width(variation);
}

}  // namespace sphtri
