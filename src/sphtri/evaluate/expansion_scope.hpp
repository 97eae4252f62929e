// Evaluation in asymptotic expansions, as the variable approaches a point. Formulas must be in primitives
// (`lower`). An expansion shows that the formula is defined on the cone, and analytic unless the cone is real.
#pragma once

#include "sphtri/evaluate/expansion.hpp"

namespace sphtri {

/// The variable is point + step × t.
struct Approach {
  Symbol variable;
  Expr point;
  Rational step;
};

class ExpansionScope : public Region {
 public:
  /// `parameters` is null, or bounds other variables on discs; the expansion is then analytic in them.
  ExpansionScope(Scope& scope, Region* parameters, Constants& constants, const Approach& approach, Cone cone,
                 std::size_t terms);

  /// Throws NoExpansion.
  const Expansion& expansion(const Expr& formula);
  Disc disc(const Expr& formula) override { return algebra_.range(expansion(formula)); }
  [[nodiscard]] const Asymptotics& algebra() const { return algebra_; }

  /// The formula that the entry gives for a call whose argument is near a singular place; otherwise null.
  Expr near_singular_place(const Expr& call);

  /// What was met on the way, for the choice of a method.
  struct Findings {
    /// Some part has a bound only at real points.
    bool is_rough = false;
    /// The sines and cosines of unbounded arguments.
    std::vector<Expr> waves{};
    /// The first root, logarithm or other singular function whose argument has a limit that cannot be told
    /// from its singular place: that difference, and its limit.
    Expr doubtful_zero{};
    Expr doubtful_limit{};
  };
  [[nodiscard]] const Findings& findings() const { return findings_; }
  [[nodiscard]] const std::unordered_map<Expr, Expansion>& parts() const { return expansions_; }

 private:
  Expansion compute(const Expr& formula);
  const Expansion& critical(const Expr& formula);
  Expansion power(const Expr& base, const Coefficient& exponent);
  Expansion conditional(const Expr& formula);
  Expansion of_call(const Expr& call);
  Expansion absolute_value(const Expr& call);
  Expansion angle(const Expr& call);
  Expansion of_analytic_call(const Expr& call);
  Expansion of_binder(const Expr& binder);
  Expansion of_ranges(const Expr& call);
  std::optional<Expansion> compose(const Expr& function, Symbol variable, const Expansion& argument);
  /// Notes that a formula has a bound at real points only, and throws unless the cone is real.
  void require_real(const Expr& formula);

  Region* parameters_;
  Constants& coefficients_;
  Symbol variable_;
  Asymptotics algebra_;
  std::unordered_map<Expr, Expansion> expansions_;
  Findings findings_;
};

/// The real points so near to the end that every leading term outweighs the rest.
Cone deepest_cone();

/// The lengths of expansions that are tried in turn, for as long as leading terms cancel.
constexpr std::array<std::size_t, 4> term_counts = {2, 4, 8, 14};

/// Coefficients keep their formulas, so their balls need not be long.
constexpr Bits expansion_precision = 128;

}  // namespace sphtri
