#include "sphtri/formula/disc_scope.hpp"

#include <algorithm>

#include "sphtri/ball/errors.hpp"
#include "sphtri/formula/functions.hpp"
#include "sphtri/formula/pieces.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/quad/coarse.hpp"

namespace sphtri {
namespace {

std::vector<Symbol> with_variable(std::vector<Symbol> variables, Symbol variable) {
  variables.push_back(variable);
  return variables;
}

Disc integral_image(const Expr& integral, Region& region) {
  DiscScope inner(region, integral->symbol);
  const auto value_of = [&](const Expr& formula) { return region.disc(formula).diameter(); };
  Disc sum;
  for (const Piece& piece :
       split_at_kinks({integral[0], integral[1], integral[2]}, integral->symbol, value_of)) {
    sum = sum + coarse_integral(region.disc(piece.lower), region.disc(piece.upper), [&](Disc x) {
            inner.assign(std::move(x));
            return inner.disc(piece.integrand);
          });
  }
  return sum;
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
      const bool known = f->function->image && std::ranges::all_of(arguments, &Disc::is_finite);
      return known ? f->function->image(arguments) : Disc::indeterminate();
    }
    case Op::conditional: {
      const Disc difference = disc(f[0]) - disc(f[1]);
      const std::optional<bool> first = takes_first_branch(f->relation, difference.diameter());
      return first && difference.is_finite() ? disc(f[*first ? 2 : 3]) : Disc::indeterminate();
    }
    case Op::integral:
    case Op::derivative:
      return binder_image(f, *this);
    default:
      throw std::logic_error("a formula to be bounded is not in primitives");
  }
}

Disc binder_image(const Expr& binder, Region& region) {
  return binder->op == Op::integral ? integral_image(binder, region) : derivative_image(binder, region);
}

Disc call_image(std::string_view name, const std::vector<Disc>& arguments) {
  const Bindings none;
  Scope constants(none);
  DiscScope second(constants, Symbol("y"));
  DiscScope first(second, Symbol("x"));
  first.assign(arguments.front());
  second.assign(arguments.back());
  std::vector<Expr> variables = {variable(Symbol("x")), variable(Symbol("y"))};
  variables.resize(arguments.size());
  return first.disc(lower(call(name, variables)));
}

}  // namespace sphtri
