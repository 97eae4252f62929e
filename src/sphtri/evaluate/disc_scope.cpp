#include "sphtri/evaluate/disc_scope.hpp"

#include <algorithm>

#include "sphtri/evaluate/integral.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/functions/table.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

std::vector<Symbol> with_variable(std::vector<Symbol> variables, Symbol variable) {
  variables.push_back(variable);
  return variables;
}

/// One of the formulas of a call's entry, on discs for its one or two arguments.
Disc entry_image(std::string_view formula, const Function& function, const Disc& x, const Disc& y) {
  const Bindings none;
  Scope constants(none);
  DiscScope second(constants, Symbol("y"));
  DiscScope first(second, Symbol("x"));
  first.assign(x);
  second.assign(y);
  std::vector<Expr> variables = {variable(Symbol("x")), variable(Symbol("y"))};
  variables.resize(function.arity);
  return first.disc(lower(instantiate(formula, call(function.name, variables))));
}

/// If |f − f₀| ≤ |f₀|/2 on the disc |x − x₀| ≤ R, and |F(x₀) − p| < R |f₀|/2, then x − (F(x) − p)/f₀ maps that
/// disc into itself as a contraction. Its fixed point is the quantile, analytic in p and the parameter.
Disc quantile_image(const Function& function, Discs arguments) {
  constexpr Bits most_tail_bits = 1 << 15;
  const Disc& p = arguments.front();
  const Disc& parameter = arguments.back();
  if (!certainly_less(abs(p.diameter()), 1)) return Disc::indeterminate();
  const Real size = abs(p.centre());
  const Bits tail_bits = size.is_zero() ? 0 : -std::min(size.magnitude().log2(), (1 - size).magnitude().log2());
  const ScopedPrecision scope(precision() + 2 * std::min(tail_bits, most_tail_bits));

  const std::array<Number, 2> centres = {p.centre(), parameter.centre()};
  const std::array<const Number*, 2> at_centres = {&centres.front(), &centres.back()};
  Real x0;
  try {
    x0 = function.value({at_centres.data(), function.arity}).ball().midpoint();
  } catch (const DomainError&) {
    return Disc::indeterminate();
  }
  const Real f0 = entry_image(function.density, function, Disc(x0), Disc(parameter.centre())).centre();
  const Bound residual = (entry_image(function.distribution, function, Disc(x0), parameter) - p).magnitude();
  const Disc around(x0, (Real(residual) * 17 / (8 * f0)).magnitude());  // a little more than twice
  const Real variation((entry_image(function.density, function, around, parameter) - Disc(f0)).magnitude());
  return certainly_at_most(variation, half(abs(f0))) ? around : Disc::indeterminate();
}

/// Cauchy: |f′| ≤ M/R, if f stays in a disc of radius M up to R further out.
Disc derivative_image(const Expr& derivative, Region& region) {
  const Disc point = region.disc(derivative[1]);
  const Bound margin = ldexp(point.radius(), -2) + ldexp(Bound(1), -precision());
  DiscScope inner(region, derivative->symbol);
  inner.assign(point + Disc(0, margin));
  return {0, inner.disc(derivative[0]).radius() * (1 / Real(margin)).magnitude()};
}

}  // namespace

bool Region::is_constant(const Expr& formula) const {
  return std::ranges::none_of(varying_, [&](Symbol variable) { return formula->depends_on(variable); });
}

Real Region::constant(const Expr& formula) {
  try {
    const Real& ball = constants_.value(formula).ball();
    return ball.is_finite() ? ball : Real::indeterminate();
  } catch (const DomainError&) {
    return Real::indeterminate();
  }
}

std::optional<Rational> Region::rational_exponent(const Expr& power) {
  if (!is_constant(power[1]) || !constant(power[1]).is_finite()) return std::nullopt;
  const Rational* exponent = constants_.value(power[1]).rational();
  return exponent ? std::optional(*exponent) : std::nullopt;
}

Expr as_exponential(const Expr& power) {
  return call("exp", {operation(Op::multiply, {power[1], call("log", {power[0]})})});
}

DiscScope::DiscScope(Region& parent, Symbol variable)
    : Region(parent.constants(), with_variable(parent.varying(), variable)),
      parent_(&parent),
      variable_(variable) {}

void DiscScope::assign(Disc value) {
  assigned_ = std::move(value);
  ++assignments_;
}

Disc DiscScope::disc(const Expr& formula) {
  if (is_constant(formula)) return Disc(constant(formula));
  if (!formula->depends_on(variable_)) return parent_->disc(formula);
  if (formula->op == Op::variable) return assigned_;
  auto& [assignment, value] = slots_[formula];
  if (assignment != assignments_) {
    value = compute(formula);
    assignment = assignments_;
  }
  return value;
}

Disc DiscScope::compute(const Expr& f) {
  switch (f->op) {
    case Op::negate:
      return -disc(f[0]);
    case Op::add:
      return disc(f[0]) + disc(f[1]);
    case Op::subtract:
      return f[0] == f[1] ? disc(f[0]) * Disc() : disc(f[0]) - disc(f[1]);
    case Op::multiply:
      return disc(f[0]) * disc(f[1]);
    case Op::divide:
      return disc(f[0]) / disc(f[1]);
    case Op::power:
      if (const std::optional<Rational> exponent = rational_exponent(f)) return pow(disc(f[0]), *exponent);
      return disc(constants().rewritten(f, as_exponential));
    case Op::call: {
      std::vector<Disc> arguments;
      arguments.reserve(f->args.size());
      for (const Expr& argument : f->args) arguments.push_back(disc(argument));
      return call_image(entry_of(f), arguments);
    }
    case Op::conditional: {
      const Disc difference = disc(f[0]) - disc(f[1]);
      const std::optional<bool> first = takes_first_branch(f->relation, difference.diameter());
      return first && difference.is_finite() ? disc(f[*first ? 2 : 3]) : Disc::indeterminate();
    }
    case Op::integral:
    case Op::derivative:
    case Op::sum:
      return binder_image(f, *this);
    default:
      throw std::logic_error("a formula to be bounded is not in primitives");
  }
}

Disc binder_image(const Expr& binder, Region& region) {
  if (binder->op == Op::sum) return Disc::indeterminate();
  return binder->op == Op::integral ? integral_image(binder, region) : derivative_image(binder, region);
}

void require_images(const Expr& formula, Symbol variable) {
  transform(formula, [&](const Expr& node) {
    if (node->op == Op::sum && node->depends_on(variable))
      throw Unsupported("under integral or diff, sums need fixed limits and at most 10,000 terms in all");
    if (node->op == Op::call && node->depends_on(variable) && !entry_of(node).image &&
        entry_of(node).distribution.empty()) {
      throw Unsupported(node->function->name + " cannot stand under integral or diff");
    }
    return node;
  });
}

Disc call_image(const Function& function, Discs arguments) {
  if (!std::ranges::all_of(arguments, &Disc::is_finite)) return Disc::indeterminate();
  if (function.image) return function.image(arguments);
  return function.distribution.empty() ? Disc::indeterminate() : quantile_image(function, arguments);
}

}  // namespace sphtri
