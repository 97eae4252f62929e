// The part of Algebra that reads formulas as linear forms: limits of ranges, and angles.
#include "sphtri/functions/table.hpp"
#include "sphtri/proof/algebra.hpp"
#include "sphtri/proof/budget.hpp"
#include "sphtri/proof/triangle.hpp"

namespace sphtri::proof {

Algebra::Algebra(const ProofDomain& domain, Scales& scales) : coordinates_(region_, scales) {
  if (domain.triangle) {
    for (auto& [name, form] : add_triangle(region_, scales, angles_, tower_))
      variables_.emplace(name, std::move(form));
  }
  for (const Range& range : domain.ranges) add_range(range);
}

// A limit that is not linear is dropped: the proof then covers more than was claimed.
void Algebra::add_range(const Range& range) {
  const auto limits = range.lower ? Region::Limits{linear(range.lower), linear(range.upper)} : Region::Limits();
  const Atom atom = region_.add_free(limits);
  if (limits.lower && limits.upper) {
    // Nothing is said of a range that may be empty or reversed.
    const LinearForm width = *limits.upper - *limits.lower;
    require(!width.terms().empty() && is_nonnegative(region_.sign(width)));
  }
  require(variables_.emplace(range.variable.name(), LinearForm(atom)).second);
}

const std::optional<LinearForm>& Algebra::linear(const Expr& formula) {
  if (const auto found = forms_.find(formula); found != forms_.end()) return found->second;
  visit(formula);
  std::optional<LinearForm> form = compute_linear(formula);
  if (!form && point_) form = nonlinear_form(formula);
  return forms_[formula] = std::move(form);
}

LinearForm Algebra::angle(const Expr& formula) {
  const std::optional<LinearForm>& form = linear(formula);
  require(form.has_value());
  return *form;
}

std::optional<LinearForm> Algebra::compute_linear(const Expr& formula) {
  const Op op = formula->op;
  if (point_ && op == Op::variable) return LinearForm(opaque(formula));
  if (op == Op::number)
    return literals_ == Literals::as_variables ? literal(formula) : LinearForm(atom_one, formula->value);
  if (op == Op::pi) return LinearForm::pi();
  if (op == Op::abbreviation) return linear(formula[0]);
  if (op == Op::call) return inverse_function(formula);
  if (op == Op::variable) {
    require(variables_.contains(formula->symbol.name()));
    return variables_.at(formula->symbol.name());
  }
  if (op == Op::conditional || formula->is_binder()) return std::nullopt;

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

std::optional<LinearForm> Algebra::inverse_function(const Expr& call) {
  if (point_ && primitive_of(call) == Primitive::logarithm) return logarithm(value(call[0]));
  if (primitive_of(call) != Primitive::angle) {
    const Expr meaning = in_primitives(call);
    return meaning && primitive_of(meaning) == Primitive::angle ? linear(meaning) : std::nullopt;
  }
  const Surd& y = value(call[0]);
  const Surd& x = value(call[1]);
  return angle_of_point(x, y, sign(call[1]), sign(call[0]));
}

// A point that may reach the cut x < 0, y = 0 from below has an angle that may jump. That angle gets no limits,
// so only the sines and cosines of its integer multiples, which do not jump, can be formed.
LinearForm Algebra::angle_of_point(const Surd& x, const Surd& y, KnownSign of_x, KnownSign of_y) {
  Region::Limits limits;
  if (point_) require(is_nonnegative(of_x) || is_strict(of_y));
  if (is_nonnegative(of_x) || is_nonnegative(of_y) || is_strict(of_y)) {
    const Rational reach = is_nonnegative(of_x) ? Rational(1, 2) : 1;
    limits = {LinearForm::pi(-reach), LinearForm::pi(reach)};
    if (of_y) (of_y->direction > 0 ? limits.lower : limits.upper) = LinearForm();
  }
  const Surd radius_squared = x * x + y * y;
  radius_squared.require_nonzero();
  const Atom atom = region_.add_determined(std::move(limits));
  if (point_) region_.locate(atom, atan2(tower_.enclose(y), tower_.enclose(x)));
  angles_.define(atom, 1, [this, x, y, radius_squared] {
    const Surd scale = tower_.sqrt(radius_squared).inverse();
    return Phase{x * scale, y * scale};
  });
  return LinearForm(atom);
}

// An angle in (−2π, 2π) whose cosine is 1 is 0.
bool Algebra::vanishes(const LinearForm& angle) {
  if (angle.terms().empty()) return true;
  for (const int side : {1, -1}) {
    const KnownSign room = region_.sign(LinearForm::pi(2) + angle * side);
    if (!is_nonnegative(room) || !is_strict(room)) return false;
  }
  return angles_.phase(angle).cos == 1;
}

}  // namespace sphtri::proof
