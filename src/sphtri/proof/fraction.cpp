#include "sphtri/proof/fraction.hpp"

#include "sphtri/proof/budget.hpp"

namespace sphtri::proof {

std::optional<Rational> Fraction::constant() const {
  const auto top = numerator_.constant();
  const auto bottom = denominator_.constant();
  if (!top || !bottom) return std::nullopt;
  return *top / *bottom;
}

Fraction Fraction::inverse() const {
  require(!is_zero());
  if (numerator_.leading_coefficient().sign() < 0) return {-denominator_, -numerator_};
  return {denominator_, numerator_};
}

// Henrici's sum: only a factor common to both denominators can cancel.
Fraction operator+(const Fraction& a, const Fraction& b) {
  if (a.is_zero()) return b;
  if (b.is_zero()) return a;
  const Polynomial common = gcd(a.denominator_, b.denominator_);
  const Polynomial only_a = a.denominator_ / common;
  const Polynomial sum = a.numerator_ * (b.denominator_ / common) + b.numerator_ * only_a;
  if (sum.is_zero()) return {};
  const Polynomial cancelled = gcd(sum, common);
  return {sum / cancelled, only_a * (b.denominator_ / cancelled)};
}

Fraction operator*(const Fraction& a, const Fraction& b) {
  if (a.is_zero() || b.is_zero()) return {};
  const Polynomial first = gcd(a.numerator_, b.denominator_);
  const Polynomial second = gcd(b.numerator_, a.denominator_);
  return {(a.numerator_ / first) * (b.numerator_ / second),
          (a.denominator_ / second) * (b.denominator_ / first)};
}

}  // namespace sphtri::proof
