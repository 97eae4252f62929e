// A real value as formulas see it: a ball, and its exact form q + rπ while that is known.
// A number may be ±∞, at a pole. One that is merely unknown has a ball that is not finite.
#pragma once

#include <optional>

#include "sphtri/ball/exact.hpp"

namespace sphtri {

class Number {
 public:
  Number() : Number(Exact()) {}
  template <std::integral I>
  Number(I integer) : Number(Exact(integer)) {}
  Number(const Rational& value) : Number(Exact(value)) {}
  Number(Exact value);
  Number(Real ball) : ball_(std::move(ball)) {}
  static Number pi(Rational multiple = 1) { return Exact::pi(std::move(multiple)); }

  [[nodiscard]] const Real& ball() const { return ball_; }
  /// Null unless the exact form is known.
  [[nodiscard]] const Exact* exact() const { return exact_ ? &*exact_ : nullptr; }
  /// Null unless the number is known to be rational.
  [[nodiscard]] const Rational* rational() const {
    return exact_ && exact_->is_rational() ? &exact_->rational : nullptr;
  }
  [[nodiscard]] bool is_zero() const { return ball_.is_zero(); }
  [[nodiscard]] bool equals(const Exact& value) const { return exact_ == value; }

 private:
  Real ball_;
  std::optional<Exact> exact_;
};

// These throw DomainError where the result certainly does not exist: 1/0, ∞ − ∞, (−1)^(1/2).
Number operator-(const Number& a);
Number operator+(const Number& a, const Number& b);
Number operator-(const Number& a, const Number& b);
Number operator*(const Number& a, const Number& b);
Number operator/(const Number& a, const Number& b);
Number pow(const Number& base, const Number& exponent);

/// Throws InputError if e^x is certainly too large to hold.
void check_exponential_growth(const Real& x);

}  // namespace sphtri
