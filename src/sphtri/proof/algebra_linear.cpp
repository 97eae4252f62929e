// The part of Algebra that reads formulas as linear forms: limits of ranges, and the arguments of sines and
// exponentials.
#include "sphtri/functions/table.hpp"
#include "sphtri/proof/algebra.hpp"
#include "sphtri/proof/budget.hpp"
#include "sphtri/proof/relations.hpp"
#include "sphtri/proof/triangle.hpp"

namespace sphtri::proof {

Algebra::Algebra(const ProofDomain& domain, Scales& scales) : coordinates_(region_, scales) {
  if (domain.triangle) {
    for (auto& [name, form] : add_triangle(region_, scales, angles_, tower_))
      variables_.emplace(name, std::move(form));
  }
  for (const Range& range : domain.ranges) add_range(range);
}

// A limit that the algebra cannot read is dropped: the proof then covers more than was claimed.
void Algebra::add_range(const Range& range) {
  require(!range.is_integer);
  Region::Limits limits;
  if (range.lower) {
    shown([&] { return (limits.lower = form_of(range.lower)).has_value(); });
    shown([&] { return (limits.upper = form_of(range.upper)).has_value(); });
  }
  if (limits.lower && limits.upper) {
    // Nothing is said of a range that may be empty or reversed, where that can be told.
    const LinearForm width = *limits.upper - *limits.lower;
    const bool is_plain = std::ranges::all_of(
        width.terms(), [&](const auto& term) { return term.first <= atom_pi || region_.is_free(term.first); });
    require(!is_plain || (!width.terms().empty() && is_nonnegative(region_.sign(width))));
  }
  require(variables_.emplace(range.variable.name(), LinearForm(region_.add_free(limits))).second);
  range_variables_.push_back(range.variable);
}

const std::optional<LinearForm>& Algebra::linear(const Expr& formula) {
  if (const auto found = forms_.find(formula); found != forms_.end()) return found->second;
  visit(formula);
  std::optional<LinearForm> form = compute_linear(formula);
  if (!form && point_) form = nonlinear_form(value(formula));
  return forms_[formula] = std::move(form);
}

std::optional<LinearForm> Algebra::compute_linear(const Expr& formula) {
  const Op op = formula->op;
  if (point_ && op == Op::variable) return LinearForm(opaque(formula));
  if (op == Op::number)
    return literals_ == Literals::as_variables ? literal(formula) : LinearForm(atom_one, formula->value);
  if (op == Op::pi) return LinearForm::pi();
  if (op == Op::abbreviation) return linear(formula[0]);
  if (op == Op::variable) {
    require(variables_.contains(formula->symbol.name()));
    return variables_.at(formula->symbol.name());
  }
  if (primitive_of(formula) == Primitive::logarithm) return logarithm_of(formula[0]);
  if (primitive_of(formula) == Primitive::angle) {
    const Surd& y = value(formula[0]);
    const Surd& x = value(formula[1]);
    return angle_of_point(x, y, sign(formula[1]), sign(formula[0]));
  }
  if (op == Op::call) {
    const Expr meaning = meaning_of(formula);
    const Primitive primitive = meaning ? primitive_of(meaning) : Primitive::none;
    return primitive == Primitive::angle || primitive == Primitive::logarithm ? linear(meaning) : std::nullopt;
  }
  if (op == Op::conditional) {
    const Expr branch = branch_taken(formula);
    return branch ? linear(branch) : std::nullopt;
  }
  if (formula->is_binder()) return std::nullopt;

  const std::optional<LinearForm>& u = linear(formula[0]);
  if (!u) return std::nullopt;
  if (op == Op::negate) return *u * -1;
  const std::optional<LinearForm>& v = linear(formula[1]);
  if (!v) return std::nullopt;
  if (op == Op::add) return *u + *v;
  if (op == Op::subtract) return *u - *v;
  const auto left = u->rational();
  const auto right = v->rational();
  if (op == Op::multiply && left) return *v * *left;
  if (op == Op::multiply && right) return *u * *right;
  if (op == Op::divide && right && !right->is_zero()) return *u * (1 / *right);
  if (op == Op::power && left && right && right->is_integer())
    return LinearForm(atom_one, *value(formula).constant());
  return std::nullopt;
}

LinearForm Algebra::form_of(const Expr& formula) {
  if (const std::optional<LinearForm>& form = linear(formula)) return *form;
  visit(formula);
  switch (formula->op) {
    case Op::abbreviation:
      return form_of(formula[0]);
    case Op::negate:
      return form_of(formula[0]) * -1;
    case Op::add:
    case Op::subtract: {
      const LinearForm first = form_of(formula[0]);
      return first + form_of(formula[1]) * (formula->op == Op::add ? 1 : -1);
    }
    default:
      return nonlinear_form(value(formula));
  }
}

/// The value as a linear form in the atoms, if it is one.
std::optional<LinearForm> Algebra::as_linear(const Surd& value) const {
  if (const std::optional<Rational> constant = value.constant()) return LinearForm(atom_one, *constant);
  if (value.has_roots()) return std::nullopt;
  const Fraction& fraction = value.terms().begin()->second;
  const std::optional<Rational> divisor = fraction.denominator().constant();
  if (!divisor) return std::nullopt;
  LinearForm form;
  Polynomial rest = fraction.numerator();
  for (const std::size_t i : fraction.numerator().variables()) {
    if (coordinates_[i].kind != Kind::plain || rest.degree(i) != 1) return std::nullopt;
    const std::vector<Polynomial> parts = rest.coefficients(i);
    const std::optional<Rational> slope = parts[1].constant();
    if (!slope) return std::nullopt;
    form = form + coordinates_[i].argument() * *slope;
    rest = parts[0];
  }
  return (form + LinearForm(atom_one, *rest.constant())) * (1 / *divisor);
}

// A value gets an atom only if it is no combination of earlier ones, so that exp((x + y)²) is related to
// exp(xy).
LinearForm Algebra::nonlinear_form(const Surd& value) {
  if (const std::optional<LinearForm> form = as_linear(value)) return *form;
  if (!nonlinear_.empty()) {
    std::vector<Surd> basis = {1};
    std::vector<LinearForm> forms = {LinearForm(atom_one)};
    for (const auto& [variable, coordinate] : coordinates_.all()) {
      if (coordinate.kind != Kind::plain) continue;
      basis.emplace_back(Polynomial::variable(variable));
      forms.push_back(coordinate.argument());
    }
    for (const auto& [atom, earlier] : nonlinear_) {
      basis.push_back(earlier);
      forms.emplace_back(atom);
    }
    if (const auto factors = combination_for(value, basis)) {
      LinearForm sum;
      for (std::size_t i = 0; i < forms.size(); ++i) sum = sum + forms[i] * (*factors)[i];
      return sum;
    }
  }
  const Fraction& first = value.terms().begin()->second;
  const Rational scale = first.numerator().leading_coefficient() / first.denominator().leading_coefficient();
  const Surd part = value / scale;
  Region::Traits traits = traits_of({&part, 1}, tower_.enclose(part), point_ ? KnownSign() : tower_.sign(part));
  traits.varies = varies(part);
  const Atom atom = region_.add_determined(std::move(traits));
  nonlinear_.emplace(atom, part);
  return LinearForm(atom, scale);
}

Surd Algebra::of_linear(const LinearForm& form) {
  const auto of_atom = [&](Atom atom) -> Surd {
    if (atom == atom_one) return 1;
    if (nonlinear_.contains(atom)) return nonlinear_.at(atom);
    return !point_ && inverse_functions_.contains(atom) ? of_angle(atom) : coordinates_.plain(atom);
  };
  Surd sum;
  for (const auto& [atom, coefficient] : form.terms()) sum = sum + Surd(coefficient) * of_atom(atom);
  return sum;
}

}  // namespace sphtri::proof
