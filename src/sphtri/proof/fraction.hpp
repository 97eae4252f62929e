// Rational functions in lowest terms, so that equal functions have equal parts.
#pragma once

#include "sphtri/proof/polynomial.hpp"

namespace sphtri::proof {

class Fraction {
 public:
  Fraction() = default;
  Fraction(Polynomial polynomial) : numerator_(std::move(polynomial)) {}
  explicit Fraction(const Rational& value) : numerator_(value.numerator()), denominator_(value.denominator()) {}

  [[nodiscard]] const Polynomial& numerator() const { return numerator_; }
  /// Its leading coefficient is positive.
  [[nodiscard]] const Polynomial& denominator() const { return denominator_; }
  [[nodiscard]] bool is_zero() const { return numerator_.is_zero(); }
  [[nodiscard]] std::optional<Rational> constant() const;
  /// Throws NoProof for 0.
  [[nodiscard]] Fraction inverse() const;

  friend bool operator==(const Fraction&, const Fraction&) = default;
  friend Fraction operator-(const Fraction& a) { return {-a.numerator_, a.denominator_}; }
  friend Fraction operator+(const Fraction& a, const Fraction& b);
  friend Fraction operator*(const Fraction& a, const Fraction& b);

 private:
  Fraction(Polynomial numerator, Polynomial denominator)
      : numerator_(std::move(numerator)), denominator_(std::move(denominator)) {}

  Polynomial numerator_;
  Polynomial denominator_ = 1;
};

}  // namespace sphtri::proof
