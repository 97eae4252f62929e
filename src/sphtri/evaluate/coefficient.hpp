// The constants of an asymptotic expansion. Each keeps its formula, so that exact algebra can be asked whether
// a sum of them is 0.
#pragma once

#include <memory>
#include <optional>
#include <unordered_map>

#include "sphtri/evaluate/disc_scope.hpp"

namespace sphtri {

/// Thrown where a function cannot be shown to have an expansion.
struct NoExpansion : std::exception {
  /// It certainly has no value anywhere next to the point.
  bool is_undefined = false;
};

class Constants;

class Coefficient {
 public:
  Coefficient(Rational value = 0) : rational_(std::move(value)) {}
  Coefficient(int value) : rational_(value) {}
  /// A rational value of a formula. Exact algebra sees how τ/2 − κ is related to κ, but not how their values
  /// are.
  Coefficient(Rational value, Expr origin);
  Coefficient(Constants& owner, Expr formula, Disc value);

  /// Null unless it is known to be rational.
  [[nodiscard]] const Rational* rational() const { return general_ ? nullptr : &rational_; }
  [[nodiscard]] bool is_zero() const { return !general_ && rational_.is_zero(); }
  [[nodiscard]] Expr formula() const;
  [[nodiscard]] Disc value() const { return general_ ? general_->value : Disc(Real(rational_)); }
  /// The sign of its real part, if that is certain.
  [[nodiscard]] std::optional<int> sign() const;
  /// False if it depends on a parameter that ranges over a complex disc.
  [[nodiscard]] bool is_real() const;

  friend Coefficient operator-(const Coefficient& a);
  friend Coefficient operator+(const Coefficient& a, const Coefficient& b);
  friend Coefficient operator*(const Coefficient& a, const Coefficient& b);

 private:
  struct General {
    Constants* owner;
    Expr formula;
    Disc value;
  };
  Rational rational_;
  Expr origin_;
  std::shared_ptr<const General> general_;
};

inline Coefficient operator-(const Coefficient& a, const Coefficient& b) { return a + -b; }

/// Makes coefficients of formulas.
class Constants {
 public:
  /// With `parameters`, the scope gives those variables the diameters of their discs.
  Constants(Scope& scope, Region* parameters) : scope_(scope), parameters_(parameters) {}

  /// For a formula in primitives. Throws NoExpansion if it has no finite value.
  Coefficient of(const Expr& formula);
  /// Throws NoExpansion where the power is not certainly analytic in the base.
  Coefficient power(const Coefficient& base, const Coefficient& exponent);
  /// From now on, this formula counts as that value.
  void assume(const Expr& formula, const Rational& value) { known_.insert_or_assign(formula, value); }

  [[nodiscard]] bool varies(const Expr& formula) const {
    return parameters_ && !parameters_->is_constant(formula);
  }
  /// About −log₂ of the smallest constant that was told from 0.
  [[nodiscard]] Bits finest_bits() const { return finest_bits_; }
  /// Whether a constant stayed near 0 for want of precision in a variable of an outer integral.
  [[nodiscard]] bool is_starved() const { return is_starved_; }

 private:
  Coefficient compute(const Expr& formula);
  bool is_nonzero_somewhere(const Expr& formula);

  Scope& scope_;
  Region* parameters_;
  /// The parameters at the centres of their discs.
  std::vector<std::unique_ptr<Scope>> at_centres_;
  Bits working_precision_ = precision();
  std::unordered_map<Expr, Coefficient> known_;
  Bits finest_bits_ = 0;
  bool is_starved_ = false;
};

/// The value of a formula, if it is exactly an integer. Throws NoExpansion if it has no finite value.
std::optional<long> integer_value_of(const Expr& formula, Constants& constants);

}  // namespace sphtri
