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
  /// Records a sign that has been proved otherwise.
  void learn(const Polynomial& base, Sign sign) { known_[base] = sign; }

 private:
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
