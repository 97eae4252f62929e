// Syntax tree to Surd. Whatever it accepts is defined on a dense part of the domain, and continuous where
// defined. Anything else throws NoProof.
#pragma once

#include <map>
#include <span>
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
  /// Whether they are shown to be equal wherever both are defined.
  bool are_equal(const Expr& lhs, const Expr& rhs);
  /// The sign wherever the formula is defined. It is strict if any rule shows that.
  KnownSign best_sign(const Expr& formula);
  /// The branch that a conditional takes wherever it is defined; null if that is not shown.
  Expr branch_taken(const Expr& conditional);
  /// As `continuous_form`.
  const Expr& continuous(const Expr& formula);
  /// Whether the formula is shown to be 0 at the point.
  bool vanishes_here(const Expr& formula);

 private:
  // algebra.cpp
  Surd compute(const Expr& formula);
  Surd of_power(const Expr& base, const Expr& exponent);
  Surd of_call(const Expr& call);
  Surd of_conditional(const Expr& formula);
  Surd of_derivative(const Expr& formula);
  Surd rational_power(Surd root, const Rational& power);
  Surd square_root(const Expr& radicand);
  /// As `in_primitives`, but null for a function that is to be a variable of its own.
  [[nodiscard]] Expr meaning_of(const Expr& call) const;
  [[nodiscard]] bool is_at_range_variable(const Expr& derivative) const;
  void require_defined(const Expr& formula);

  // algebra_signs.cpp
  KnownSign sign(const Expr& formula);
  KnownSign sign_by_shape(const Expr& formula);
  KnownSign best_sign_by_shape(const Expr& formula);
  bool is_positive(const Expr& formula);
  Expr compute_continuous(const Expr& formula);
  void require_continuous_power(const Expr& base, const Expr& exponent);
  Expr continuous_call(const Expr& call);

  // algebra_linear.cpp
  void add_range(const Range& range);
  /// Empty unless the formula is linear in variables, π, logarithms and inverse trigonometric functions.
  const std::optional<LinearForm>& linear(const Expr& formula);
  std::optional<LinearForm> compute_linear(const Expr& formula);
  /// Any formula as a linear form, with a new atom for each part that is not linear.
  LinearForm form_of(const Expr& formula);
  [[nodiscard]] std::optional<LinearForm> as_linear(const Surd& value) const;
  LinearForm nonlinear_form(const Surd& value);
  Surd of_linear(const LinearForm& form);

  // algebra_angles.cpp
  LinearForm angle_of_point(const Surd& x, const Surd& y, KnownSign of_x, KnownSign of_y);
  Surd of_angle(Atom angle);
  bool vanishes(const LinearForm& angle);
  bool vanishes_as_rational_turns(const LinearForm& angle);

  // algebra_logarithms.cpp
  LinearForm logarithm_of(const Expr& argument);
  LinearForm logarithm(const Surd& argument);
  LinearForm logarithm_of_number(Rational number);
  LinearForm logarithm_of_sum(const Surd& sum);
  LinearForm new_logarithm(const Surd& argument);
  Surd exponential(const LinearForm& exponent);
  bool is_zero(const Surd& value);

  // algebra_unknowns.cpp
  /// A quantity with a variable of its own: `what` of these values.
  struct Unknown {
    std::variant<Op, const Signature*, Expr> what;
    std::vector<Surd> values;
    friend bool operator==(const Unknown&, const Unknown&) = default;
  };
  Atom atom_for(Unknown unknown, const std::function<Region::Traits()>& describe);
  Region::Traits traits_of(std::span<const Surd> arguments, Real ball, KnownSign sign);
  [[nodiscard]] bool varies(const Surd& value) const;
  Atom opaque(const Expr& formula);
  Expr by_known_facts(const Expr& call);

  // algebra_at_point.cpp
  LinearForm literal(const Expr& number);
  std::vector<Polynomial> relations();
  bool is_zero_here(const Surd& value);
  [[nodiscard]] static bool is_odd_integral(const Expr& integral);

  const KnownPoint* point_ = nullptr;
  Literals literals_ = Literals::exact;
  /// The literals that have a variable of their own.
  std::vector<std::pair<Rational, LinearForm>> free_literals_;
  std::vector<std::pair<Unknown, Atom>> unknowns_;
  /// For an atom log |u|, the u.
  std::map<Atom, Surd> logarithms_;
  /// The atoms that stand for a value that is not linear.
  std::map<Atom, Surd> nonlinear_;
  struct Angle {
    Surd x;
    Surd y;
    bool may_jump = false;
    /// Its value outside a sine or cosine, once that is needed.
    std::optional<Surd> value{};
  };
  std::map<Atom, Angle> inverse_functions_;
  /// A root of 0 may be defined at the points of the domain and not beside them, so these two never meet.
  bool has_root_of_zero_ = false;
  bool differentiates_off_domain_ = false;
  /// How many branches are being read that may be undefined where the whole formula is not.
  int undecided_branches_ = 0;

  Region region_;
  Coordinates coordinates_;
  Tower tower_{coordinates_};
  Angles angles_{coordinates_, tower_};
  std::map<std::string, LinearForm> variables_;
  std::vector<Symbol> range_variables_;
  std::unordered_map<Expr, Surd> values_;
  std::unordered_map<Expr, std::optional<LinearForm>> forms_;
  std::unordered_map<Expr, KnownSign> signs_;
  std::unordered_map<Expr, KnownSign> best_signs_;
  std::unordered_map<Expr, Expr> continuous_forms_;
  std::unordered_set<Expr> defined_;
  /// Since the last square root.
  std::vector<Expr> sums_divided_by_;
};

/// Square roots of square roots reach this order.
constexpr int highest_root = 8;

/// Pays for a visit to a node, and keeps the recursion shallow.
void visit(const Expr& formula);

}  // namespace sphtri::proof
