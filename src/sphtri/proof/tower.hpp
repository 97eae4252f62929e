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
  /// These three throw NoProof unless what they divide by is shown to vanish on no open set.
  Surd inverse(const Surd& value) { return value.inverse(divisor_test_); }
  Surd power(const Surd& base, long exponent) {
    return pow(exponent < 0 ? inverse(base) : base, std::abs(exponent));
  }
  void require_nonzero(const Surd& value) { value.require_nonzero(divisor_test_); }
  /// Is told the sign of a value that has been divided by.
  void learn(const Surd& divisor, int direction) {
    if (!divisor.has_roots()) signs_.learn(divisor.terms().begin()->second, direction);
  }
  /// Empty for 0.
  KnownSign sign(const Surd& value);
  /// True only if no denominator vanishes and no variable is infinite anywhere in the domain.
  bool is_finite_everywhere(const Surd& value);
  /// The value at the region's point. If it is finite, the Surd is continuous there.
  [[nodiscard]] Real enclose(const Surd& value) const;

 private:
  Surd adjoin(const Surd& radicand, bool positive);
  Surd sqrt_of_integer(Rational integer);
  Surd sqrt_of_fraction(const Fraction& radicand);
  Surd abs_of_irreducible(const Polynomial& base);
  KnownSign sign_by_terms(const Surd& value);

  const Coordinates& coordinates_;
  PolynomialSigns signs_;
  DivisorTest divisor_test_ = [this](const Polynomial& p) { return signs_.vanishes_on_no_open_set(p); };
  Radicands radicands_;
  /// The roots known to be nowhere 0.
  RootSet positive_ = 0;
};

}  // namespace sphtri::proof
