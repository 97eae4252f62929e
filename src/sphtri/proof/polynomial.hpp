// Polynomials over the integers. Every operation is paid for from the Budget and keeps to the size limits.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "sphtri/ball/real.hpp"

// After ball/flint.hpp, which sets the order of FLINT's headers.
#include <flint/fmpz_mpoly.h>

namespace sphtri::proof {

/// The variables from this one on may be related to the others, so that a polynomial in them can be the
/// function 0 without being the polynomial 0.
constexpr std::size_t first_related_variable = 16;
constexpr std::size_t most_variables = 32;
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
  /// The first term without its coefficient, for a polynomial other than 0.
  [[nodiscard]] Polynomial leading_monomial() const;
  [[nodiscard]] Rational coefficient_of(const Polynomial& monomial) const;
  /// The variables that occur, in rising order.
  [[nodiscard]] std::vector<std::size_t> variables() const;
  [[nodiscard]] bool has_related_variable() const;
  [[nodiscard]] long degree(std::size_t variable) const;
  /// Element k multiplies the k-th power of the variable.
  [[nodiscard]] std::vector<Polynomial> coefficients(std::size_t variable) const;
  [[nodiscard]] Real at(const std::function<const Real&(std::size_t variable)>& ball_of) const;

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
