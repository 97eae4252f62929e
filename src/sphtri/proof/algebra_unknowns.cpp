// The part of Algebra that makes a variable of what it has no rule for. An identity in such variables holds at
// their true values too, so to ignore a relation between them loses proofs and nothing else.
#include "sphtri/functions/table.hpp"
#include "sphtri/proof/algebra.hpp"
#include "sphtri/proof/budget.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri::proof {
namespace {

/// Not finite where the function has no value, or none within its limits.
Real value_on_balls(const Function& function, const std::vector<Number>& arguments) {
  std::vector<const Number*> pointers;
  for (const Number& argument : arguments) {
    if (!argument.ball().is_finite()) return Real::indeterminate();
    pointers.push_back(&argument);
  }
  try {
    return function.value ? function.value(pointers).ball() : Real::indeterminate();
  } catch (const DomainError&) {
    return Real::indeterminate();
  } catch (const InputError&) {
    return Real::indeterminate();
  }
}

}  // namespace

Atom Algebra::atom_for(Unknown unknown, const std::function<Region::Traits()>& describe) {
  const auto found = std::ranges::find(unknowns_, unknown, &std::pair<Unknown, Atom>::first);
  if (found != unknowns_.end()) return found->second;
  Region::Traits traits = describe();
  require(!point_ || traits.ball.is_finite());
  unknowns_.emplace_back(std::move(unknown), region_.add_determined(std::move(traits)));
  return unknowns_.back().second;
}

// For a continuous function of the arguments.
Region::Traits Algebra::traits_of(std::span<const Surd> arguments, Real ball, KnownSign sign) {
  Region::Traits traits{.ball = std::move(ball)};
  if (point_) {
    require(traits.ball.is_finite());
    return traits;
  }
  traits.is_constant =
      std::ranges::all_of(arguments, [&](const Surd& u) { return coordinates_.are_constant(u.variables()); });
  traits.has_pole =
      !std::ranges::all_of(arguments, [&](const Surd& u) { return tower_.is_finite_everywhere(u); });
  Region::Limits& limits = traits.limits;
  if (traits.is_constant && traits.ball.is_nonzero()) {
    if (const auto below = rational_below(traits.ball)) limits.lower = LinearForm(atom_one, *below);
    if (const auto above = rational_below(-traits.ball)) limits.upper = LinearForm(atom_one, -*above);
  } else if (sign) {
    (sign->direction > 0 ? limits.lower : limits.upper) = LinearForm();
    limits.excludes_lower = limits.excludes_upper = sign->strict;
  }
  return traits;
}

// A rational function is constant on no open set if it holds a free variable and no related one, or if it holds
// just one variable, and that varies. Nor is a root of it.
bool Algebra::varies(const Surd& value) const {
  if (point_ || value.terms().size() != 1) return false;
  if (value.has_roots()) return varies(value * value);
  const std::set<std::size_t> variables = value.variables();
  if (variables.size() > 1 && *variables.rbegin() >= first_related_variable) return false;
  return std::ranges::any_of(variables, [&](std::size_t v) { return region_.varies(coordinates_[v].atom); });
}

// Calls of one function share a variable if their arguments are equal.
Atom Algebra::opaque(const Expr& formula) {
  require(point_ || (formula->op == Op::call && !entry_of(formula).facts.domain.empty()));
  Unknown unknown{formula, {}};
  if (formula->op == Op::call) {
    unknown.what = formula->function;
    for (const Expr& argument : formula->args) unknown.values.push_back(value(argument));
  }
  if (point_)
    return atom_for(std::move(unknown), [&] { return Region::Traits{.ball = point_->enclose(formula)}; });

  const Function& function = entry_of(formula);
  for (const std::string_view condition : function.facts.domain)
    require(is_positive(instantiate(condition, formula)));
  return atom_for(unknown, [&] {
    std::vector<Number> arguments;
    for (const Surd& u : unknown.values) {
      const bool is_constant = coordinates_.are_constant(u.variables());
      arguments.push_back(u.constant()  ? Number(*u.constant())
                          : is_constant ? tower_.enclose(u)
                                        : Real::indeterminate());
    }
    return traits_of(unknown.values, value_on_balls(function, arguments),
                     function.facts.is_positive ? KnownSign(Sign{1, true}) : std::nullopt);
  });
}

/// A simpler formula for the call, by its special values or its symmetry; null if neither applies.
Expr Algebra::by_known_facts(const Expr& call) {
  const Facts& facts = entry_of(call).facts;
  if (facts.values.empty() && facts.parity == 0) return {};
  for (const Expr& argument : call->args) value(argument);
  for (const std::string_view condition : facts.domain)
    require(point_ || is_positive(instantiate(condition, call)));
  for (const SpecialValue& special : facts.values) {
    if (value(call[special.argument]) == value(instantiate(special.place, call)))
      return instantiate(special.value, call);
  }
  const Surd& first = value(call[0]);
  if (facts.parity == 0 || first.is_zero() ||
      first.terms().begin()->second.numerator().leading_coefficient() > 0)
    return {};
  std::vector<Expr> mirrored = call->args;
  mirrored[0] = -mirrored[0];
  return facts.parity * with_arguments(call, std::move(mirrored));
}

}  // namespace sphtri::proof
