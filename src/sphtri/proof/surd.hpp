// Rational functions extended by square roots. Each stands for a real function on a dense part of the domain.
// The roots need not be independent: a Surd other than 0 may be the function 0, and then has no inverse.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <set>
#include <vector>

#include "sphtri/proof/fraction.hpp"

namespace sphtri::proof {

class Surd;

/// Root i is the non-negative square root of element i, in which only earlier roots occur.
using Radicands = std::vector<Surd>;
/// A product of distinct roots: bit i for root i.
using RootSet = std::uint64_t;
constexpr std::size_t most_roots = 64;

/// Whether a polynomial with a related variable is shown to vanish on no open set.
using DivisorTest = std::function<bool(const Polynomial&)>;

class Surd {
 public:
  Surd() = default;
  Surd(const Fraction& coefficient, RootSet roots = 0, const Radicands* radicands = nullptr);
  Surd(const Polynomial& polynomial) : Surd(Fraction(polynomial)) {}
  Surd(const Rational& value) : Surd(Fraction(value)) {}
  Surd(int value) : Surd(Rational(value)) {}

  /// No coefficient is 0.
  [[nodiscard]] const std::map<RootSet, Fraction>& terms() const { return terms_; }
  [[nodiscard]] bool is_zero() const { return terms_.empty(); }
  [[nodiscard]] bool has_roots() const { return !is_zero() && terms_.rbegin()->first != 0; }
  [[nodiscard]] std::optional<Rational> constant() const;

  struct Split;
  /// For a Surd that has roots.
  [[nodiscard]] Split split() const;
  /// These throw NoProof unless the function is shown to vanish on no open set. Without a test they refuse
  /// every related variable, so none is divided by unseen.
  [[nodiscard]] Surd inverse(const DivisorTest& test = {}) const;
  void require_nonzero(const DivisorTest& test = {}) const;
  /// The variables of its coefficients and of their roots.
  [[nodiscard]] std::set<std::size_t> variables() const;

  friend bool operator==(const Surd& a, const Surd& b) { return a.terms_ == b.terms_; }
  friend Surd operator-(Surd a);
  friend Surd operator+(Surd a, const Surd& b);
  friend Surd operator*(const Surd& a, const Surd& b);

 private:
  std::map<RootSet, Fraction> terms_;
  const Radicands* radicands_ = nullptr;
};

/// rest + coefficient × root, for the last root that occurs.
struct Surd::Split {
  Surd rest;
  Surd coefficient;
  Surd root;

  [[nodiscard]] Surd conjugate() const;
  /// The product with the conjugate. The root does not occur in it.
  [[nodiscard]] Surd norm() const;
};

inline Surd operator-(const Surd& a, const Surd& b) { return a + -b; }
inline Surd operator/(const Surd& a, const Surd& b) { return a * b.inverse(); }

/// base^exponent for exponent ≥ 0, in any ring.
template <class T>
T natural_power(const T& base, long exponent, const T& one) {
  if (exponent <= 1) return exponent == 0 ? one : base;
  const T root = natural_power(base, exponent / 2, one);
  return exponent % 2 == 0 ? root * root : root * root * base;
}

inline Surd pow(const Surd& base, long exponent) {
  return natural_power<Surd>(exponent < 0 ? base.inverse() : base, std::abs(exponent), 1);
}

}  // namespace sphtri::proof
