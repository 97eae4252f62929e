// The part of Algebra that knows the inverse trigonometric functions, each as the angle of a point.
#include "sphtri/proof/algebra.hpp"
#include "sphtri/proof/budget.hpp"
#include "sphtri/proof/relations.hpp"

namespace sphtri::proof {

// A point that may reach the cut x < 0, y = 0 from below has an angle that may jump. That angle gets no limits,
// so only the sines and cosines of its integer multiples, which do not jump, can be formed.
LinearForm Algebra::angle_of_point(const Surd& x, const Surd& y, KnownSign of_x, KnownSign of_y) {
  // A sign is strict only where its formula is defined, and the angle may come to serve other formulas.
  if (undecided_branches_ > 0 && !point_ && !(x.constant() && y.constant())) {
    if (of_x) of_x->strict = false;
    if (of_y) of_y->strict = false;
  }
  if (y.is_zero() && is_strict(of_x)) return of_x->direction > 0 ? LinearForm() : LinearForm::pi();
  if (x.is_zero() && is_strict(of_y)) return LinearForm::pi({of_y->direction, 2});
  for (const auto& [atom, earlier] : inverse_functions_) {
    if (earlier.x == x && earlier.y == y && !earlier.may_jump) return LinearForm(atom);
  }
  if (point_) require(is_nonnegative(of_x) || is_strict(of_y));
  const Surd radius_squared = x * x + y * y;
  tower_.require_nonzero(radius_squared);

  Region::Traits traits{.ball = atan2(tower_.enclose(y), tower_.enclose(x))};
  const bool may_jump = !is_nonnegative(of_x) && !is_nonnegative(of_y) && !is_strict(of_y);
  if (!may_jump) {
    const Rational reach = is_nonnegative(of_x) ? Rational(1, 2) : 1;
    const bool falls_short = is_strict(is_nonnegative(of_x) ? of_x : of_y);
    Region::Limits& limits = traits.limits;
    limits = {LinearForm::pi(-reach), LinearForm::pi(reach), falls_short, falls_short};
    if (of_y) {
      (of_y->direction > 0 ? limits.lower : limits.upper) = LinearForm();
      (of_y->direction > 0 ? limits.excludes_lower : limits.excludes_upper) = of_y->strict;
    }
  }
  traits.is_constant = coordinates_.are_constant(x.variables()) && coordinates_.are_constant(y.variables());
  // A constant angle has a constant tangent.
  traits.varies =
      !point_ && radius_squared.constant() ? varies(x) || varies(y) : x.constant() && !x.is_zero() && varies(y);
  const Atom atom = region_.add_determined(std::move(traits));
  inverse_functions_.emplace(atom, Angle{x, y, may_jump});
  angles_.define(atom, 1, [this, x, y, radius_squared] {
    const Surd scale = tower_.inverse(tower_.sqrt(radius_squared));
    return Phase{x * scale, y * scale};
  });
  return LinearForm(atom);
}

// An angle becomes a variable, unless it is a combination of π, the free variables and the angles that are
// variables already. The sample point suggests such a relation, and `vanishes` decides it.
Surd Algebra::of_angle(Atom angle) {
  Angle& own = inverse_functions_.at(angle);
  require(!own.may_jump);
  if (own.value) return *own.value;
  std::vector<Atom> atoms = {angle, atom_one, atom_pi};
  for (const Atom atom : region_.free_atoms()) atoms.push_back(atom);
  for (const auto& [variable, coordinate] : coordinates_.all()) {
    if (coordinate.kind == Kind::plain && inverse_functions_.contains(coordinate.atom))
      atoms.push_back(coordinate.atom);
  }
  std::vector<Real> samples;
  samples.reserve(atoms.size());
  for (const Atom atom : atoms) samples.push_back(region_.enclose(LinearForm(atom)));

  if (const auto relation = guess_relation(samples)) {
    LinearForm zero;
    for (std::size_t i = 0; i < atoms.size(); ++i) zero.add(atoms[i], (*relation)[i]);
    const LinearForm solved = zero * (1 / relation->front());
    if (shown([&] { return vanishes(solved); }) || shown([&] { return vanishes(zero); }))
      return *(own.value = of_linear(LinearForm(angle) - solved));
  }
  return *(own.value = coordinates_.plain(angle));
}

// An angle in (−2π, 2π) whose cosine is 1 is 0.
bool Algebra::vanishes(const LinearForm& angle) {
  if (vanishes_as_rational_turns(angle)) return true;
  for (const int side : {1, -1}) {
    const KnownSign room = region_.sign(LinearForm::pi(2) + angle * side);
    if (!is_nonnegative(room) || !is_strict(room)) return false;
  }
  return angles_.phase(angle).cos == 1;
}

// Formulas like Machin's need only integers, so their coefficients may be large.
bool Algebra::vanishes_as_rational_turns(const LinearForm& angle) {
  if (angle.terms().empty()) return true;
  Rational scale = 1 / angle.terms().begin()->second;
  for (const auto& [atom, coefficient] : angle.terms()) scale = scale * (coefficient * scale).denominator();
  std::vector<RationalTurn> turns;
  for (const auto& [atom, coefficient] : angle.terms()) {
    if (atom == atom_pi) continue;
    const auto found = inverse_functions_.find(atom);
    if (found == inverse_functions_.end() || !found->second.x.constant() || !found->second.y.constant())
      return false;
    turns.push_back({*found->second.x.constant(), *found->second.y.constant(), coefficient * scale});
  }
  const Real scaled = region_.enclose(angle * scale);
  return !scaled.is_nonzero() && scaled.magnitude() < Bound(1) && is_multiple_of_pi(turns);
}

}  // namespace sphtri::proof
