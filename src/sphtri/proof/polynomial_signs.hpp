// Signs of polynomials on the whole domain, by exact rules. No sign is ever inferred from a sample.
#pragma once

#include <map>

#include "sphtri/proof/coordinates.hpp"
#include "sphtri/proof/fraction.hpp"

namespace sphtri::proof {

class PolynomialSigns {
 public:
  explicit PolynomialSigns(const Coordinates& coordinates) : coordinates_(coordinates) {}

  /// Empty for 0.
  KnownSign of(const Fraction& fraction);
  /// For a base from `factor`.
  KnownSign of_irreducible(const Polynomial& base);
  /// For a polynomial other than 0.
  bool vanishes_on_no_open_set(const Polynomial& p);
  /// Is told the sign of a fraction that vanishes on no open set. That gives the sign of one factor, if all the
  /// others have one.
  void learn(const Fraction& fraction, int direction);

 private:
  [[nodiscard]] bool has_pole(const Polynomial& p) const;
  const Factors& factors_of(const Polynomial& p);
  KnownSign of_polynomial(const Polynomial& p);
  [[nodiscard]] KnownSign as_linear_form(const Polynomial& p) const;
  [[nodiscard]] KnownSign as_sine(const Polynomial& p) const;
  KnownSign by_coefficients(const Polynomial& p, std::size_t variable);
  KnownSign on_interval(const Polynomial& p, std::size_t variable, const Rational& from,
                        const std::optional<Rational>& to, int towards);
  KnownSign by_discriminant(const Polynomial& p, std::size_t variable);

  const Coordinates& coordinates_;
  std::map<Polynomial, KnownSign> known_;
  std::map<Polynomial, Factors> factors_;
};

}  // namespace sphtri::proof
