// The square roots of one attempt. A radicand is split into factors of known sign, so that √(uv) = √u √v is
// seen.
#pragma once

#include "sphtri/proof/polynomial_signs.hpp"
#include "sphtri/proof/surd.hpp"

namespace sphtri::proof {

class Tower {
 public:
  explicit Tower(const Coordinates& coordinates) : coordinates_(coordinates), signs_(coordinates) {}
  Tower(const Tower&) = delete;
  Tower& operator=(const Tower&) = delete;

  /// The caller has proved radicand ≥ 0. Throws NoProof if it may vanish on an open set.
  Surd sqrt(const Surd& radicand);
  Surd abs(const Surd& value);
  /// Empty for 0.
  KnownSign sign(const Surd& value);
  /// The value at the point of a local region. If it is finite, the Surd is continuous there.
  [[nodiscard]] Real enclose(const Surd& value) const;

 private:
  Surd adjoin(const Surd& radicand, bool positive);
  Surd sqrt_of_integer(Rational integer);
  Surd sqrt_of_fraction(const Fraction& radicand);
  Surd abs_of_irreducible(const Polynomial& base);
  KnownSign sign_by_terms(const Surd& value);

  const Coordinates& coordinates_;
  PolynomialSigns signs_;
  Radicands radicands_;
  /// The roots known to be nowhere 0.
  RootSet positive_ = 0;
};

}  // namespace sphtri::proof
