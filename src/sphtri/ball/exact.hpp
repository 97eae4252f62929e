// Numbers q + rπ with q and r rational. As π is irrational, equality is that of the two parts.
#pragma once

#include <optional>
#include <string>

#include "sphtri/ball/real.hpp"

namespace sphtri {

struct Exact {
  Rational rational;
  Rational pi_multiple;

  Exact() = default;
  Exact(Rational q, Rational r = 0) : rational(std::move(q)), pi_multiple(std::move(r)) {}
  static Exact pi(Rational multiple = 1) { return {0, std::move(multiple)}; }

  [[nodiscard]] bool is_rational() const { return pi_multiple.is_zero(); }
  [[nodiscard]] bool is_zero() const { return is_rational() && rational.is_zero(); }
  [[nodiscard]] Bits height() const;
  /// A ball with the full working precision, however closely q and rπ cancel.
  [[nodiscard]] Real enclose() const;
  /// A formula: "3*pi/50", "2*pi - 1/1000".
  [[nodiscard]] std::string to_string() const;

  friend bool operator==(const Exact&, const Exact&) = default;
};

Exact operator-(const Exact& a);
Exact operator+(const Exact& a, const Exact& b);
Exact operator-(const Exact& a, const Exact& b);
Exact operator*(const Exact& a, const Rational& b);
/// The product and the quotient, where they are of the form q + rπ. The divisor is not 0.
std::optional<Exact> product(const Exact& a, const Exact& b);
std::optional<Exact> quotient(const Exact& a, const Exact& b);

}  // namespace sphtri
