// Exact integers and fractions.
#pragma once

#include <compare>
#include <concepts>
#include <optional>
#include <string>
#include <string_view>

#include "sphtri/ball/flint.hpp"
#include "sphtri/runtime/context.hpp"

namespace sphtri {

/// Owns an fmpz.
class Integer {
 public:
  Integer() = default;
  ~Integer() { fmpz_clear(&value_); }
  Integer(const Integer&) = delete;
  Integer& operator=(const Integer&) = delete;

  fmpz* raw() { return &value_; }
  [[nodiscard]] const fmpz* raw() const { return &value_; }

 private:
  fmpz value_ = 0;
};

std::string decimal_string(const fmpz* integer);

class Rational {
 public:
  Rational() { fmpq_init(&value_); }
  template <std::integral I>
  Rational(I integer) : Rational() {
    fmpz_set_si(fmpq_numref(&value_), static_cast<slong>(integer));
  }
  Rational(long numerator, long denominator);
  Rational(const Rational& other) : Rational() { fmpq_set(&value_, &other.value_); }
  Rational(Rational&& other) noexcept : Rational() { fmpq_swap(&value_, &other.value_); }
  Rational& operator=(Rational other) noexcept {
    fmpq_swap(&value_, &other.value_);
    return *this;
  }
  ~Rational() { fmpq_clear(&value_); }

  /// digits × 10^exponent. Throws InputError unless `digits` is a run of 0–9.
  static Rational from_decimal(std::string_view digits, long exponent);

  fmpq* raw() { return &value_; }
  [[nodiscard]] const fmpq* raw() const { return &value_; }

  [[nodiscard]] int sign() const { return fmpq_sgn(&value_); }
  [[nodiscard]] bool is_zero() const { return fmpq_is_zero(&value_) != 0; }
  [[nodiscard]] bool is_integer() const { return fmpz_is_one(fmpq_denref(&value_)) != 0; }
  /// The value, if it is an integer below 2^62 in size.
  [[nodiscard]] std::optional<long> to_long() const;
  [[nodiscard]] Rational numerator() const;
  [[nodiscard]] Rational denominator() const;
  [[nodiscard]] Rational floor() const;
  /// The bits of the numerator or the denominator, whichever is longer.
  [[nodiscard]] Bits height() const { return static_cast<Bits>(fmpq_height_bits(&value_)); }
  /// "3" or "-3/4".
  [[nodiscard]] std::string to_string() const;

  friend bool operator==(const Rational& a, const Rational& b) { return fmpq_equal(a.raw(), b.raw()) != 0; }
  friend std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
    return fmpq_cmp(a.raw(), b.raw()) <=> 0;
  }

 private:
  fmpq value_{};
};

Rational operator-(const Rational& a);
Rational operator+(const Rational& a, const Rational& b);
Rational operator-(const Rational& a, const Rational& b);
Rational operator*(const Rational& a, const Rational& b);
/// Throws DomainError for b = 0.
Rational operator/(const Rational& a, const Rational& b);
Rational abs(const Rational& a);
/// Throws DomainError for a negative power of 0.
Rational pow(const Rational& base, long exponent);
/// The n-th root of a ≥ 0, if it is rational.
std::optional<Rational> exact_root(const Rational& a, long n);

}  // namespace sphtri
