#include "sphtri/proof/surd.hpp"

#include <bit>

#include "sphtri/proof/budget.hpp"

namespace sphtri::proof {

constexpr long cost_of_a_term = 200;

Surd::Surd(const Fraction& coefficient, RootSet roots, const Radicands* radicands) : radicands_(radicands) {
  if (!coefficient.is_zero()) terms_.emplace(roots, coefficient);
}

std::optional<Rational> Surd::constant() const {
  if (has_roots()) return std::nullopt;
  return is_zero() ? Rational(0) : terms_.begin()->second.constant();
}

Surd operator-(Surd a) {
  for (auto& [roots, coefficient] : a.terms_) coefficient = -coefficient;
  return a;
}

Surd operator+(Surd a, const Surd& b) {
  if (a.radicands_ == nullptr) a.radicands_ = b.radicands_;
  for (const auto& [roots, coefficient] : b.terms_) {
    Fraction& sum = a.terms_[roots];
    sum = sum + coefficient;
    if (sum.is_zero()) a.terms_.erase(roots);
  }
  return a;
}

Surd operator*(const Surd& a, const Surd& b) {
  const Radicands* radicands = a.radicands_ != nullptr ? a.radicands_ : b.radicands_;
  Surd result;
  for (const auto& [roots_a, coefficient_a] : a.terms_) {
    for (const auto& [roots_b, coefficient_b] : b.terms_) {
      Budget::spend(cost_of_a_term);
      Surd term(coefficient_a * coefficient_b, roots_a ^ roots_b, radicands);
      for (RootSet squared = roots_a & roots_b; squared != 0; squared &= squared - 1) {
        term = term * (*radicands)[static_cast<std::size_t>(std::countr_zero(squared))];
      }
      result = std::move(result) + term;
    }
  }
  return result;
}

Surd::Split Surd::split() const {
  const RootSet last = std::bit_floor(terms_.rbegin()->first);
  Split parts{{}, {}, Surd(Polynomial(1), last, radicands_)};
  parts.rest.radicands_ = parts.coefficient.radicands_ = radicands_;
  for (const auto& [roots, coefficient] : terms_) {
    ((roots & last) != 0 ? parts.coefficient : parts.rest).terms_.emplace(roots & ~last, coefficient);
  }
  return parts;
}

Surd Surd::Split::conjugate() const { return rest - coefficient * root; }
Surd Surd::Split::norm() const { return rest * rest - coefficient * coefficient * (root * root); }

// A divisor of zero has the norm 0 at some level, so the recursion refuses it.
Surd Surd::inverse(const DivisorTest& test) const {
  if (!has_roots()) {
    require_nonzero(test);
    return terms_.begin()->second.inverse();
  }
  const Split parts = split();
  if (parts.rest.is_zero())
    return parts.root * (parts.root * parts.root).inverse(test) * parts.coefficient.inverse(test);
  return parts.conjugate() * parts.norm().inverse(test);
}

void Surd::require_nonzero(const DivisorTest& test) const {
  require(!is_zero());
  if (terms_.size() > 1) return split().norm().require_nonzero(test);
  // No radicand vanishes on an open set, so only the coefficient matters.
  const Polynomial& numerator = terms_.begin()->second.numerator();
  require(!numerator.has_related_variable() || (test && test(numerator)));
}

std::set<std::size_t> Surd::variables() const {
  std::set<std::size_t> found;
  RootSet all_roots = 0;
  for (const auto& [roots, coefficient] : terms_) {
    all_roots |= roots;
    for (const std::size_t variable : coefficient.numerator().variables()) found.insert(variable);
    for (const std::size_t variable : coefficient.denominator().variables()) found.insert(variable);
  }
  for (; all_roots != 0; all_roots &= all_roots - 1) {
    Budget::spend(cost_of_a_term);
    found.merge((*radicands_)[static_cast<std::size_t>(std::countr_zero(all_roots))].variables());
  }
  return found;
}

}  // namespace sphtri::proof
