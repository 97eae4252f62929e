// Polynomials over the integers. Every operation is paid for from the Budget and keeps to the size limits.
#pragma once

#include <array>
#include <optional>
#include <utility>
#include <vector>

#include "sphtri/ball/real.hpp"

// After ball/flint.hpp, which sets the order of FLINT's headers.
#include <flint/fmpz_mpoly.h>

namespace sphtri::proof {

constexpr std::size_t most_variables = 16;
constexpr long highest_degree = 256;
constexpr Bits most_coefficient_bits = 4096;

class Polynomial {
 public:
  Polynomial();
  explicit Polynomial(const Rational& integer);
  Polynomial(int integer) : Polynomial(Rational(integer)) {}
  Polynomial(const Polynomial& other);
  Polynomial(Polynomial&& other) noexcept : Polynomial() { std::swap(value_, other.value_); }
  Polynomial& operator=(Polynomial other) noexcept {
    std::swap(value_, other.value_);
    return *this;
  }
  ~Polynomial();

  static Polynomial variable(std::size_t index);

  fmpz_mpoly_struct* raw() { return &value_; }
  [[nodiscard]] const fmpz_mpoly_struct* raw() const { return &value_; }

  [[nodiscard]] long terms() const { return value_.length; }
  [[nodiscard]] bool is_zero() const { return terms() == 0; }
  [[nodiscard]] bool is_one() const;
  [[nodiscard]] std::optional<Rational> constant() const;
  [[nodiscard]] Rational leading_coefficient() const;
  /// The variables that occur.
  [[nodiscard]] std::vector<std::size_t> variables() const;
  [[nodiscard]] long degree(std::size_t variable) const;
  /// Element k multiplies the k-th power of the variable.
  [[nodiscard]] std::vector<Polynomial> coefficients(std::size_t variable) const;
  /// The value at balls, one for each variable up to the last that occurs.
  [[nodiscard]] Real at(const std::vector<Real>& values) const;

  friend bool operator==(const Polynomial& a, const Polynomial& b);
  /// An arbitrary order, for maps.
  friend bool operator<(const Polynomial& a, const Polynomial& b);

 private:
  fmpz_mpoly_struct value_{};
};

Polynomial operator-(Polynomial a);
Polynomial operator+(const Polynomial& a, const Polynomial& b);
Polynomial operator-(const Polynomial& a, const Polynomial& b);
Polynomial operator*(const Polynomial& a, const Polynomial& b);
/// For b that divides a.
Polynomial operator/(const Polynomial& a, const Polynomial& b);
/// Its leading coefficient is positive.
Polynomial gcd(const Polynomial& a, const Polynomial& b);

/// content × Π base^exponent, with irreducible bases whose leading coefficients are positive.
struct Factors {
  struct Power {
    Polynomial base;
    long exponent;
  };
  Rational content;
  std::vector<Power> powers;
};
Factors factor(const Polynomial& a);

}  // namespace sphtri::proof
