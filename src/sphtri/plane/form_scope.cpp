#include "sphtri/plane/form_scope.hpp"

#include "sphtri/formula/rewrite.hpp"

namespace sphtri {
namespace {

Expr exponent_or_zero(const Form& a) { return a.exponent ? a.exponent : Expr(0); }

Form negated(Form a) {
  a.factor = -a.factor;
  if (a.half_plane) a.half_plane->sign = -a.half_plane->sign;
  return a;
}

}  // namespace

FormScope::FormScope(AxisOrders& axes, const Both<Real>& starts, const Both<Real>& widths, Polydisc polydisc)
    : Region(axes.scope(), {axes.variables()[0], axes.variables()[1]}),
      axes_(axes),
      algebra_(std::move(polydisc)) {
  for (const std::size_t i : directions) {
    const PlaneModel whole = PlaneModel(starts[i]) + PlaneModel(widths[i]) * algebra_.coordinate(i);
    spans_[i] = starts[i] + widths[i] * hull(0, 1);
    Form coordinate{starts[i].is_zero() ? PlaneModel(widths[i]) : whole};
    coordinate.orders[i] = starts[i].is_zero() ? 1 : 0;
    forms_.emplace(variable(axes.variables()[i]), std::move(coordinate));
  }
}

const Form& FormScope::with_exponent(const Expr& formula) {
  if (const auto found = forms_.find(formula); found != forms_.end()) return found->second;
  check_deadline();
  Form result;
  try {
    result = is_constant(formula) ? Form{PlaneModel(axes_.constant(formula))} : compute(formula);
    if (!result.factor.is_finite()) throw NoForm(NoForm::Remedy::halving);
  } catch (NoForm& failure) {
    if (!failure.logarithms) failure.logarithms = logarithms_in(formula->args);
    throw;
  }
  if (result.exponent) result.half_plane.reset();
  return forms_[formula] = std::move(result);
}

Both<bool> FormScope::logarithms_in(const std::vector<Expr>& formulas) const {
  Both<bool> found{};
  for (const Expr& formula : formulas) {
    const auto known = forms_.find(formula);
    for (const std::size_t i : directions)
      found[i] = found[i] || (known != forms_.end() && known->second.has_logarithm[i]);
  }
  return found;
}

const Form& FormScope::form(const Expr& formula) {
  const Form& whole = with_exponent(formula);
  if (!whole.exponent) return whole;
  if (const auto found = folded_forms_.find(formula); found != folded_forms_.end()) return found->second;
  Form result = folded(whole);
  return folded_forms_[formula] = std::move(result);
}

Disc FormScope::disc(const Expr& formula) {
  const Form flat = algebra_.flattened(form(formula));
  if (flat.winds[0] || flat.winds[1] || flat.is_real_only) throw NoForm(NoForm::Remedy::none);
  return flat.factor.range();
}

Form FormScope::compute(const Expr& f) {
  switch (f->op) {
    case Op::negate:
      return negated(with_exponent(f[0]));
    case Op::add:
      return with_zeros_taken_out(sum(with_exponent(f[0]), with_exponent(f[1])), f);
    case Op::subtract:
      if (f[0] == f[1]) return product(with_exponent(f[0]), {});
      return with_zeros_taken_out(sum(with_exponent(f[0]), negated(with_exponent(f[1]))), f);
    case Op::multiply:
      return product(with_exponent(f[0]), with_exponent(f[1]));
    case Op::divide:
      return product(with_exponent(f[0]), power(f[1], -1));
    case Op::power:
      return is_constant(f[1]) ? power(f[0], constant_exponent(f[1])) : varying_power(f);
    case Op::call:
      return with_zeros_taken_out(of_call(f), f);
    case Op::conditional:
      return conditional(f);
    default:
      return {PlaneModel::within(binder_image(f, *this), {})};
  }
}

// The factor is analytic in t. If the formula is of a higher order than the form's at some points of the edge,
// the factor is 0 at those, and so all along the edge.
Form FormScope::with_zeros_taken_out(Form a, const Expr& formula) {
  for (const std::size_t i : directions) {
    for (long count = 0; count < algebra_.polydisc().degree && !a.exponent && algebra_.may_vanish_on_axis(a, i);
         ++count) {
      const AxisOrders::Order order = axes_.compare(formula, i, a.orders[i], spans_[1 - i]);
      if (order == AxisOrders::Order::infinite) return {};
      if (order != AxisOrders::Order::higher) break;
      a = algebra_.with_zero_taken_out(std::move(a), i);
    }
  }
  return a;
}

Form FormScope::folded(Form a) {
  if (!a.exponent) return a;
  const Expr formula = std::exchange(a.exponent, {});
  const Form& exponent = form(formula);
  if (!exponent.lacks_orders_of_sign(-1)) {
    if (exponent.has_logarithm != Both<bool>{}) {
      NoForm failure(NoForm::Remedy::none);
      failure.logarithms = exponent.has_logarithm;
      throw failure;
    }
    if (const std::optional<Form> by_terms = decay_by_terms(formula)) return product(a, *by_terms);
    return product(a, algebra_.decay(exponent));
  }
  Form bounded = algebra_.flattened(exponent);
  bounded.factor =
      bounded.factor.composed([](const Disc& z) { return exp(z); }, Series::of<arb_poly_exp_series>);
  bounded.half_plane.reset();
  return product(a, bounded);
}

// In exp(−x − y) each term decays toward one axis, so the corner needs no blow-up.
std::optional<Form> FormScope::decay_by_terms(const Expr& exponent) {
  const bool is_negated = exponent->op == Op::negate;
  const Expr& terms = is_negated ? exponent[0] : exponent;
  const Form& whole = form(exponent);
  const bool is_corner = whole.orders[0].sign() == -1 && whole.orders[1].sign() == -1;
  if (!is_corner || (terms->op != Op::add && terms->op != Op::subtract) || whole.factor.sign())
    return std::nullopt;
  const auto factor_of = [&](const Expr& term, bool is_subtracted) {
    return folded({.factor = PlaneModel(1), .exponent = is_subtracted ? operation(Op::negate, {term}) : term});
  };
  try {
    return product(factor_of(terms[0], is_negated),
                   factor_of(terms[1], is_negated != (terms->op == Op::subtract)));
  } catch (const NoForm&) {
    return std::nullopt;
  }
}

bool FormScope::grows(const Expr& exponent) {
  const Form& a = form(exponent);
  return !a.lacks_orders_of_sign(-1) && algebra_.sign(a) > 0;
}

int FormScope::sign(const Expr& formula) {
  const Form& a = with_exponent(formula);
  return a.is_zero() ? 0 : algebra_.sign(a);
}

Coefficient FormScope::constant_exponent(const Expr& formula) {
  try {
    const Coefficient exponent = axes_.coefficients().of(formula);
    return exponent.rational() ? Coefficient(*exponent.rational()) : exponent;
  } catch (const NoExpansion&) {
    throw NoForm(NoForm::Remedy::none);
  }
}

// Where one exponential grows, the larger is taken out of both terms.
Form FormScope::sum(Form a, Form b) {
  if (a.is_zero() || b.is_zero()) return a.is_zero() ? b : a;
  Expr common = a.exponent;
  if (a.exponent != b.exponent || (common && form(common).lacks_orders_of_sign(-1))) {
    const Expr difference = exponent_or_zero(a) - exponent_or_zero(b);
    const Expr other = b.exponent;
    const bool has_growth = (a.exponent && grows(a.exponent)) || (b.exponent && grows(b.exponent));
    if (!has_growth) {
      common = {};
    } else if (grows(difference)) {
      a.exponent = {};
      b.exponent = -difference;
    } else {
      common = other;
      a.exponent = difference;
      b.exponent = {};
    }
    a = folded(std::move(a));
    b = folded(std::move(b));
  }
  Form result = algebra_.sum(a, b);
  result.exponent = common;
  return result;
}

Form FormScope::product(const Form& a, const Form& b) {
  Form result = FormAlgebra::product(a, b);
  if (!result.is_zero() && (a.exponent || b.exponent))
    result.exponent = exponent_or_zero(a) + exponent_or_zero(b);
  return result;
}

// Of two growing exponentials, neither need be the larger. But a sum of positive terms is at least their
// geometric mean.
std::optional<Form> FormScope::power_of_growing_sum(const Expr& base, const Coefficient& exponent) {
  const bool is_scaled = base->op == Op::divide && is_constant(base[1]) && sign(base[1]) > 0;
  const Expr& terms = is_scaled ? base[0] : base;
  if (terms->op != Op::add || exponent.sign() != -1) return std::nullopt;
  const Form& a = with_exponent(terms[0]);
  const Form& b = with_exponent(terms[1]);
  if (!a.exponent || !b.exponent || a.factor.sign() != 1 || b.factor.sign() != 1) return std::nullopt;
  const Form& difference = form(a.exponent - b.exponent);
  const bool is_corner = difference.orders[0].sign() == -1 && difference.orders[1].sign() == -1;
  if (!is_corner || difference.factor.sign()) return std::nullopt;
  Form bound = product(power(terms[0], exponent * Rational(1, 2)), power(terms[1], exponent * Rational(1, 2)));
  if (is_scaled) bound = product(bound, power(base[1], -exponent));
  bound.factor = PlaneModel::within(Disc(0, bound.factor.range().magnitude()), {});
  bound.is_real_only = true;
  return bound;
}

Form FormScope::power(const Expr& base, const Coefficient& exponent) {
  if (exponent.sign() == -1 && base->op == Op::multiply && exponent.rational() &&
      exponent.rational()->is_integer())
    return product(power(base[0], exponent), power(base[1], exponent));  // each is more easily kept from 0
  if (std::optional<Form> bound = power_of_growing_sum(base, exponent)) return *bound;
  const Form& a = with_exponent(base);
  const bool is_whole = exponent.rational() && exponent.rational()->is_integer();
  if (is_whole && exponent.sign() == -1 && base->op == Op::power && !is_constant(base) && is_constant(base[1]))
    return power(base[0], constant_exponent(base[1]) * exponent);
  Form result = algebra_.power(a, exponent);
  if (a.exponent && !exponent.is_zero()) result.exponent = a.exponent * exponent.formula();
  return result;
}

Form FormScope::varying_power(const Expr& f) {
  const Form& base = with_exponent(f[0]);
  if (!base.has_orders() || base.exponent || !form(f[1]).lacks_orders_of_sign(-1))
    return with_exponent(constants().rewritten(f, as_exponential));
  const Form exponent = algebra_.flattened(form(f[1]));
  Form rest{base.factor};
  rest.restrict_like(base);
  rest = FormAlgebra::product(algebra_.logarithm(rest), exponent);
  rest = algebra_.flattened(std::move(rest));
  rest.factor = rest.factor.composed([](const Disc& z) { return exp(z); }, {});
  rest.half_plane.reset();
  return product(algebra_.monomial_power(base, exponent), rest);
}

Form FormScope::conditional(const Expr& f) {
  const Expr test = operation(Op::subtract, {f[0], f[1]});
  const Real side = f->relation == Relation::prefer ? with_exponent(test).factor.range().centre() : sign(test);
  return with_exponent(f[*takes_first_branch(f->relation, side) ? 2 : 3]);
}

}  // namespace sphtri
