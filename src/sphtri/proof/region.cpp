#include "sphtri/proof/region.hpp"

#include <flint/ulong_extras.h>

#include <algorithm>
#include <cmath>

#include "sphtri/proof/budget.hpp"
#include "sphtri/proof/polynomial.hpp"

namespace sphtri::proof {

Rational LinearForm::coefficient(Atom atom) const {
  const auto found = terms_.find(atom);
  return found == terms_.end() ? Rational(0) : found->second;
}

std::optional<Rational> LinearForm::rational() const {
  if (terms_.size() != terms_.count(atom_one)) return std::nullopt;
  return coefficient(atom_one);
}

void LinearForm::add(Atom atom, const Rational& coefficient) {
  Budget::spend(10 + coefficient.height());
  const Rational& sum = terms_[atom] = terms_[atom] + coefficient;
  require(sum.height() <= most_coefficient_bits);
  if (sum.is_zero()) terms_.erase(atom);
}

LinearForm operator+(LinearForm a, const LinearForm& b) {
  for (const auto& [atom, coefficient] : b.terms()) a.add(atom, coefficient);
  return a;
}

LinearForm operator-(const LinearForm& a, const LinearForm& b) { return a + b * -1; }

LinearForm operator*(const LinearForm& a, const Rational& b) {
  LinearForm result;
  for (const auto& [atom, coefficient] : a.terms()) result.add(atom, coefficient * b);
  return result;
}

// The sample divides each range in the ratio of the root of another prime, so that it obeys no relation.
Atom Region::add_free(Limits limits) {
  const Real share = 1 / sqrt(Real(n_nth_prime(atoms_.size())));
  const Real lower = limits.lower ? enclose(*limits.lower) : limits.upper ? enclose(*limits.upper) - 1 : 0;
  const Real upper = limits.upper ? enclose(*limits.upper) : lower + 1;
  free_.push_back(
      add_determined({.limits = std::move(limits), .ball = lower + share * (upper - lower), .varies = true}));
  return free_.back();
}

Atom Region::add_determined(Traits traits) {
  atoms_.push_back(std::move(traits));
  return atoms_.size() - 1;
}

std::array<Atom, 3> Region::add_triangle_angles() {
  first_angle_ = atoms_.size();
  return {add_determined({.varies = true}), add_determined({.varies = true}), add_determined({.varies = true})};
}

bool Region::is_constant(const LinearForm& form) const {
  return std::ranges::all_of(form.terms(), [&](const auto& term) { return is_constant(term.first); });
}

// From the last atom to the first, each is replaced by the limit that makes the form smaller.
std::optional<Region::Extreme> Region::least(LinearForm form) const {
  bool attained = true;
  while (!form.terms().empty() && form.terms().rbegin()->first > atom_pi) {
    const auto [atom, coefficient] = *form.terms().rbegin();
    if (first_angle_ && atom >= *first_angle_ && atom < *first_angle_ + 3) {
      std::array<Rational, 4> at_corners;
      for (std::size_t i = 0; i < 3; ++i) {
        at_corners[i] = form.coefficient(*first_angle_ + i);
        at_corners[3] = at_corners[3] + at_corners[i];
        form.add(*first_angle_ + i, -at_corners[i]);
      }
      form.add(atom_pi, std::ranges::min(at_corners));
      attained = false;
      continue;
    }
    const Limits& limits = atoms_[atom].limits;
    const auto& limit = coefficient.sign() > 0 ? limits.lower : limits.upper;
    if (!limit) return std::nullopt;
    form = form + (*limit - LinearForm(atom)) * coefficient;
    if (coefficient.sign() > 0 ? limits.excludes_lower : limits.excludes_upper) attained = false;
  }
  return Extreme{{form.coefficient(atom_one), form.coefficient(atom_pi)}, attained};
}

std::optional<Region::Extreme> Region::greatest(const LinearForm& form) const {
  auto extreme = least(form * -1);
  if (extreme) extreme->value = -extreme->value;
  return extreme;
}

KnownSign Region::sign_if_nonnegative(const LinearForm& form) const {
  const auto extreme = least(form);
  if (!extreme) return std::nullopt;
  if (extreme->value.is_zero()) return Sign{1, !extreme->attained};
  if (extreme->value.enclose().is_positive()) return Sign{1, true};
  return std::nullopt;
}

Real Region::enclose(const LinearForm& form) const {
  Real sum;
  for (const auto& [atom, coefficient] : form.terms()) {
    sum.add_product(Real(coefficient), atom == atom_one ? 1 : atom == atom_pi ? Real::pi() : atoms_[atom].ball);
  }
  return sum;
}

KnownSign Region::sign(const LinearForm& form) const {
  if (is_local_ || is_constant(form)) {
    const KnownSign evident = sign_of_ball(enclose(form));
    if (evident || is_local_) return evident;
  }
  if (const KnownSign positive = sign_if_nonnegative(form)) return positive;
  return negated(sign_if_nonnegative(form * -1));
}

KnownSign Region::sign_of_sine(const LinearForm& angle) const {
  if (is_local_ || is_constant(angle)) {
    const KnownSign evident = sign_of_ball(sin(enclose(angle)));
    if (evident || is_local_) return evident;
  }
  const auto low = least(angle);
  const auto high = greatest(angle);
  if (!low || !high) return std::nullopt;
  // Guess k, then prove kπ ≤ angle ≤ (k + 1)π.
  const double guess = std::floor((half((low->value + high->value).enclose()) / Real::pi()).approximate());
  if (!(std::abs(guess) < 1e9)) return std::nullopt;
  const auto k = static_cast<long>(guess);
  const KnownSign between = sign_of_product(sign_if_nonnegative(angle - LinearForm::pi(k)),
                                            sign_if_nonnegative(LinearForm::pi(k + 1) - angle));
  return k % 2 == 0 ? between : negated(between);
}

KnownSign Region::sign_of_cosine(const LinearForm& angle) const {
  return sign_of_sine(angle + LinearForm::pi({1, 2}));
}

}  // namespace sphtri::proof
