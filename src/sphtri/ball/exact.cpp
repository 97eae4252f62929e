#include "sphtri/ball/exact.hpp"

#include <algorithm>

namespace sphtri {

Bits Exact::height() const { return std::max(rational.height(), pi_multiple.height()); }

Real Exact::enclose() const {
  if (is_rational()) return Real(rational);
  if (rational.is_zero()) return Real(pi_multiple) * Real::pi();
  const Bits wanted = precision();
  for (Bits guard_bits = 8;; guard_bits *= 4) {  // this ends, because π is irrational and so the sum is not 0
    const ScopedPrecision scope(wanted + guard_bits);
    Real sum = Real(rational) + Real(pi_multiple) * Real::pi();
    if (sum.accuracy() >= wanted) return sum;
  }
}

std::string Exact::to_string() const {
  if (is_rational()) return rational.to_string();
  const Rational numerator = abs(pi_multiple.numerator());
  std::string text = pi_multiple.sign() < 0 ? "-" : "";
  text += numerator == 1 ? "pi" : numerator.to_string() + "*pi";
  if (!pi_multiple.is_integer()) text += "/" + pi_multiple.denominator().to_string();
  if (!rational.is_zero()) text += (rational.sign() < 0 ? " - " : " + ") + abs(rational).to_string();
  return text;
}

Exact operator-(const Exact& a) { return {-a.rational, -a.pi_multiple}; }
Exact operator+(const Exact& a, const Exact& b) {
  return {a.rational + b.rational, a.pi_multiple + b.pi_multiple};
}
Exact operator-(const Exact& a, const Exact& b) {
  return {a.rational - b.rational, a.pi_multiple - b.pi_multiple};
}
Exact operator*(const Exact& a, const Rational& b) { return {a.rational * b, a.pi_multiple * b}; }

std::optional<Exact> product(const Exact& a, const Exact& b) {
  if (b.is_rational()) return a * b.rational;
  if (a.is_rational()) return b * a.rational;
  return std::nullopt;
}

std::optional<Exact> quotient(const Exact& a, const Exact& b) {
  if (b.is_rational()) return a * (1 / b.rational);
  const Rational ratio = a.pi_multiple / b.pi_multiple;
  if (ratio * b.rational == a.rational) return Exact(ratio);
  return std::nullopt;
}

}  // namespace sphtri
