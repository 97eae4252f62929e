// Syntax tree to Surd. Whatever it accepts is defined on a dense part of the domain, and continuous where
// defined. Anything else throws NoProof.
#pragma once

#include <map>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <variant>

#include "sphtri/proof/angles.hpp"
#include "sphtri/proof/prove.hpp"

namespace sphtri::proof {

class Algebra {
 public:
  Algebra(const ProofDomain& domain, Scales& scales);
  /// About one point. What has no rule then becomes a variable of its own, and so may every long literal.
  enum class Literals { exact, as_variables };
  Algebra(const KnownPoint& point, Literals literals, Scales& scales);

  const Surd& value(const Expr& formula);
  /// Empty unless the formula is linear in variables, π and inverse trigonometric functions.
  const std::optional<LinearForm>& linear(const Expr& formula);
  /// Whether the form is shown to be 0.
  bool vanishes(const LinearForm& angle);
  /// Whether the formula is shown to be 0 at the point.
  bool vanishes_here(const Expr& formula);

 private:
  // algebra.cpp
  Surd compute(const Expr& formula);
  Surd of_linear(const LinearForm& form);
  Surd of_power(const Expr& base, const Expr& exponent);
  Surd of_call(const Expr& call);
  Surd of_conditional(const Expr& formula);
  Surd of_derivative(const Expr& formula);
  Surd exponential(const LinearForm& exponent);
  Surd rational_power(Surd root, const Rational& power);
  Surd square_root(const Expr& radicand);
  KnownSign sign(const Expr& formula);
  KnownSign sign_by_shape(const Expr& formula);
  void require_defined(const Expr& formula);

  // algebra_linear.cpp
  void add_range(const Range& range);
  std::optional<LinearForm> compute_linear(const Expr& formula);
  std::optional<LinearForm> inverse_function(const Expr& call);
  LinearForm angle_of_point(const Surd& x, const Surd& y, KnownSign of_x, KnownSign of_y);
  LinearForm angle(const Expr& formula);

  // algebra_at_point.cpp
  /// A quantity with a variable of its own: `what` of these values.
  struct Unknown {
    std::variant<Op, const Signature*, Expr> what;
    std::vector<Surd> values;
    friend bool operator==(const Unknown&, const Unknown&) = default;
  };
  Atom atom_for(Unknown unknown, const std::function<Real()>& enclose);
  Atom opaque(const Expr& formula);
  LinearForm literal(const Expr& number);
  [[nodiscard]] std::optional<LinearForm> as_linear(const Surd& value) const;
  LinearForm nonlinear_form(const Expr& formula);
  LinearForm logarithm(const Surd& argument);
  std::vector<Polynomial> relations();
  bool is_zero_here(const Surd& value);

  const KnownPoint* point_ = nullptr;
  Literals literals_ = Literals::exact;
  std::vector<std::pair<Unknown, Atom>> unknowns_;
  /// The literals that have a variable of their own.
  std::vector<std::pair<Rational, LinearForm>> free_literals_;
  /// The argument of each atom that is a logarithm.
  std::map<Atom, Surd> logarithms_;

  Region region_;
  Coordinates coordinates_;
  Tower tower_{coordinates_};
  Angles angles_{coordinates_, tower_};
  std::map<std::string, LinearForm> variables_;
  std::unordered_map<Expr, Surd> values_;
  std::unordered_map<Expr, std::optional<LinearForm>> forms_;
  std::unordered_map<Expr, KnownSign> signs_;
  std::unordered_set<Expr> defined_;
};

/// A call as its entry states it for proofs; null if it does not.
Expr in_primitives(const Expr& call);

/// Pays for a visit to a node, and keeps the recursion shallow.
void visit(const Expr& formula);

}  // namespace sphtri::proof
