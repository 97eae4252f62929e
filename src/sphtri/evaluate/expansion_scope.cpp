#include "sphtri/evaluate/expansion_scope.hpp"

#include <algorithm>

#include "sphtri/formula/differentiate.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

/// A function without a short rule for its derivatives gets at most this many Taylor terms.
constexpr std::size_t most_derivatives = 8;
/// An argument whose limit is within 2^−this of a singular place is expanded by the formula for that place.
constexpr Bits nearness_bits = 20;

std::vector<Symbol> varying_with(Region* parameters, Symbol variable) {
  std::vector<Symbol> all = parameters ? parameters->varying() : std::vector<Symbol>();
  all.push_back(variable);
  return all;
}

bool holds_derivative_node(const Expr& formula) {
  bool found = false;
  transform(formula, [&](const Expr& node) {
    found = found || node->op == Op::derivative;
    return node;
  });
  return found;
}

}  // namespace

Cone deepest_cone() { return {ldexp(Real(1), 40)}; }

ExpansionScope::ExpansionScope(Scope& scope, Region* parameters, Constants& constants, const Approach& approach,
                               Cone cone, std::size_t terms)
    : Region(scope, varying_with(parameters, approach.variable)),
      parameters_(parameters),
      coefficients_(constants),
      variable_(approach.variable),
      algebra_(constants, std::move(cone), terms) {
  if (!algebra_.cone().depth.is_positive()) throw NoExpansion();
  const Expansion distance = Expansion::of(approach.step, Scale::of_level(0, -1));
  expansions_.emplace(variable(variable_), algebra_.sum(Expansion::of(constants.of(approach.point)), distance));
}

const Expansion& ExpansionScope::expansion(const Expr& formula) {
  if (const auto found = expansions_.find(formula); found != expansions_.end()) return found->second;
  Expansion result =
      formula->depends_on(variable_) ? compute(formula) : Expansion::of(coefficients_.of(formula));
  return expansions_[formula] = std::move(result);
}

Expansion ExpansionScope::compute(const Expr& f) {
  switch (f->op) {
    case Op::negate:
      return -expansion(f[0]);
    case Op::add:
      return algebra_.sum(expansion(f[0]), expansion(f[1]));
    case Op::subtract:
      return f[0] == f[1] ? algebra_.product(expansion(f[0]), {})
                          : algebra_.sum(expansion(f[0]), -expansion(f[1]));
    case Op::multiply:
      return algebra_.product(expansion(f[0]), expansion(f[1]));
    case Op::divide:
      return algebra_.product(expansion(f[0]), power(f[1], -1));
    case Op::power:
      if (f[1]->depends_on(variable_)) return expansion(constants().rewritten(f, as_exponential));
      return power(f[0], coefficients_.of(f[1]));
    case Op::call:
      return of_call(f);
    case Op::conditional:
      return conditional(f);
    default:
      return of_binder(f);
  }
}

void ExpansionScope::require_real(const Expr& formula) {
  if (!algebra_.cone().is_real() || coefficients_.varies(formula)) throw NoExpansion();
  findings_.is_rough = true;
}

const Expansion& ExpansionScope::critical(const Expr& formula) {
  const Expansion& a = expansion(formula);
  const bool is_doubtful =
      !a.terms.empty() && trend(a.leading_scale()) == 0 && !a.terms.front().coefficient.sign();
  if (is_doubtful && !findings_.doubtful_zero) {
    findings_.doubtful_zero = formula;
    findings_.doubtful_limit = a.terms.front().coefficient.formula();
  }
  return a;
}

Expansion ExpansionScope::power(const Expr& base, const Coefficient& exponent) {
  const bool is_integer = exponent.rational() && exponent.rational()->is_integer();
  return algebra_.power(is_integer ? expansion(base) : critical(base), exponent);
}

Expansion ExpansionScope::conditional(const Expr& f) {
  const Expr test = operation(Op::subtract, {f[0], f[1]});
  if (f->relation == Relation::prefer) {
    const Expansion& difference = expansion(test);
    const Disc leading =
        difference.terms.empty() ? difference.rest.factor : difference.terms.front().coefficient.value();
    return expansion(f[*takes_first_branch(f->relation, leading.diameter()) ? 2 : 3]);
  }
  // With complex parameters, a branch continues analytically from their real values.
  if (const std::optional<int> sign = algebra_.sign(expansion(test))) {
    return expansion(f[*takes_first_branch(f->relation, *sign) ? 2 : 3]);
  }
  require_real(f);
  try {
    return algebra_.either(expansion(f[2]), expansion(f[3]));
  } catch (const NoExpansion&) {  // a branch that is undefined may be the one not taken
    throw NoExpansion();
  }
}

Expansion ExpansionScope::of_call(const Expr& call) {
  switch (primitive_of(call)) {
    case Primitive::absolute_value:
      return absolute_value(call);
    case Primitive::exponential:
      return algebra_.exponential(expansion(call[0]));
    case Primitive::logarithm:
      return algebra_.logarithm(critical(call[0]));
    case Primitive::angle:
      return angle(call);
    case Primitive::sine:
    case Primitive::cosine:
      if (expansion(call[0]).is_bounded()) break;
      findings_.waves.push_back(call);
      if (algebra_.cone().is_real() && !coefficients_.varies(call))
        return Expansion::of({{}, Disc(0, Bound(1))});
      return algebra_.wave(expansion(call[0]));
    case Primitive::remainder:
      return of_ranges(call);
    case Primitive::step:
    case Primitive::none:
      if (const Expr nearby = near_singular_place(call)) return expansion(nearby);
  }
  return of_analytic_call(call);
}

Expansion ExpansionScope::absolute_value(const Expr& call) {
  const Expansion& a = critical(call[0]);
  if (const std::optional<int> sign = algebra_.sign(a)) return *sign < 0 ? -a : a;
  require_real(call);
  const Bounded whole = algebra_.collapsed(a);
  return Expansion::of({whole.scale, Disc(abs(whole.factor.diameter()))});
}

Expansion ExpansionScope::angle(const Expr& f) {
  const std::optional<int> of_y = algebra_.sign(expansion(f[0]));
  const std::optional<int> of_x = algebra_.sign(expansion(f[1]));
  const auto arctangent = [](const Expr& u, const Expr& v) {
    return call("atan", {operation(Op::divide, {u, v})});
  };
  if (of_y.value_or(0) != 0 && (of_x != 1 || expansion(f[1]).tends_to_zero())) {
    return expansion(exact_formula(Exact::pi(Rational(*of_y, 2))) - arctangent(f[1], f[0]));
  }
  return of_x == 1 ? expansion(arctangent(f[0], f[1])) : of_ranges(f);
}

Expr ExpansionScope::near_singular_place(const Expr& call) {
  const IntegerTest integer_value = [&](const Expr& formula) {
    return formula->depends_on(variable_) ? std::nullopt : integer_value_of(formula, coefficients_);
  };
  for (const Neighbourhood& near : entry_of(call).near) {
    const Expr& argument = call[near.argument];
    if (!argument->depends_on(variable_)) continue;
    if (near.is_infinite()) {
      const Expansion& a = expansion(argument);
      if (a.is_bounded() || algebra_.sign(a) != (near.place == "inf" ? 1 : -1)) continue;
    } else {
      const auto parts = Asymptotics::about_limit(
          critical(operation(Op::subtract, {instantiate(near.place, call), argument})));
      if (!parts || parts->first.value().magnitude().log2() > -nearness_bits) continue;
    }
    if (const Expr formula = near.make ? near.make(call, integer_value) : instantiate(near.formula, call)) {
      return constants().rewritten(formula, lower);
    }
  }
  return {};
}

/// Taylor's theorem, for a formula in one variable of its own.
std::optional<Expansion> ExpansionScope::compose(const Expr& function, Symbol variable,
                                                 const Expansion& argument) {
  const auto parts = Asymptotics::about_limit(argument);
  if (!parts) return std::nullopt;
  const auto& [limit, epsilon] = *parts;
  DiscScope discs = parameters_ ? DiscScope(*parameters_, variable) : DiscScope(constants(), variable);
  discs.assign(limit.value() + Disc(0, algebra_.range(epsilon).magnitude()));
  if (!discs.disc(function).is_finite()) return std::nullopt;

  const Primitive primitive = primitive_of(function);
  const bool is_wave = primitive == Primitive::sine || primitive == Primitive::cosine;
  const std::size_t wanted = std::min(algebra_.terms() + 1, is_wave ? SIZE_MAX : most_derivatives);
  std::vector<Coefficient> taylor;
  Expr derivative = function;
  Rational factorial = 1;
  Disc remainder;
  while (taylor.size() < wanted) {
    const Expr next = constants().rewritten(
        sphtri::derivative(derivative, variable, sphtri::variable(variable)), derivative_in_primitives);
    const Disc values = discs.disc(next);
    if (!values.is_finite()) break;
    taylor.push_back(coefficients_.of(substitute(derivative, {{variable, limit.formula()}})) * (1 / factorial));
    factorial = factorial * taylor.size();
    remainder = values * Disc(Real(1 / factorial));
    derivative = next;
    if (!is_wave && holds_derivative_node(next)) break;  // its value would be a numerical derivative
  }
  if (taylor.empty()) return std::nullopt;
  return algebra_.polynomial(taylor, remainder, epsilon);
}

Expansion ExpansionScope::of_analytic_call(const Expr& call) {
  std::vector<std::size_t> moving;
  for (std::size_t i = 0; i < call->args.size(); ++i) {
    if (call[i]->depends_on(variable_)) moving.push_back(i);
  }
  if (moving.size() > 1) {  // as a function of the variable itself
    const std::optional<Expansion> whole = compose(call, variable_, expansion(variable(variable_)));
    return whole ? *whole : of_ranges(call);
  }
  std::vector<Expr> arguments = call->args;
  arguments[moving.front()] = variable(variable_);
  const std::optional<Expansion> whole =
      compose(with_arguments(call, std::move(arguments)), variable_, expansion(call[moving.front()]));
  return whole ? *whole : of_ranges(call);
}

Expansion ExpansionScope::of_binder(const Expr& binder) {
  if (std::optional<Expansion> whole = compose(binder, variable_, expansion(variable(variable_))))
    return *whole;
  return Expansion::of({{}, binder_image(binder, *this)});
}

/// A mere bound, from the ranges of the arguments.
Expansion ExpansionScope::of_ranges(const Expr& call) {
  std::vector<Disc> ranges;
  ranges.reserve(call->args.size());
  for (const Expr& argument : call->args) ranges.push_back(disc(argument));
  if (const Disc image = call_image(entry_of(call), ranges); image.is_finite())
    return Expansion::of({{}, image});

  require_real(call);
  std::vector<Number> values;
  std::vector<const Number*> arguments;
  values.reserve(ranges.size());
  try {
    for (std::size_t i = 0; i < ranges.size(); ++i) {
      if (!ranges[i].is_finite()) throw NoExpansion();
      values.push_back(is_constant(call[i]) ? constants().value(call[i]) : Number(ranges[i].diameter()));
      arguments.push_back(&values.back());
    }
    return Expansion::of({{}, Disc(entry_of(call).value(arguments).ball())});
  } catch (const DomainError&) {
    throw NoExpansion();
  }
}

}  // namespace sphtri
