// What an integrand does at a singular end of its range, from its asymptotic expansion
// (docs/theory/single-integrals.md).
#pragma once

#include <memory>

#include "sphtri/evaluate/expansion_scope.hpp"
#include "sphtri/evaluate/model_scope.hpp"
#include "sphtri/integrate/deep_formula.hpp"
#include "sphtri/quad/integrand.hpp"

namespace sphtri {

class SingularEnd {
 public:
  /// The range lies on the side `direction` = ±1 of the point. `parameters` is as for ExpansionScope.
  SingularEnd(Scope& scope, Region* parameters, Expr integrand, Symbol variable, Expr point, int direction,
              const Real& length);

  /// The integrand has an expansion, and so is defined next to the end.
  [[nodiscard]] bool is_expanded() const { return is_expanded_; }
  /// The integral certainly diverges here.
  [[nodiscard]] bool diverges() const { return diverges_; }
  /// A sine or cosine swings faster than any logarithm.
  [[nodiscard]] bool oscillates() const { return oscillates_; }
  /// The integrand falls exponentially.
  [[nodiscard]] bool decays() const { return decays_; }
  /// The integrand is negligible from as near to the end as bisection can follow its swings.
  bool fades_within_few_swings();
  /// A subformula that is taken to be 0 at the end without proof; null if there is none.
  [[nodiscard]] const Expr& assumed_zero() const { return assumed_zero_; }
  [[nodiscard]] EndKind kind() const { return kind_; }
  [[nodiscard]] const Constants& constants() const { return constants_; }
  [[nodiscard]] const Approach& approach() const { return approach_; }

  /// Expansions on a cone in the variable t of the approach.
  std::unique_ptr<ExpansionScope> expansions(const Cone& cone, std::size_t least_terms = 0);

  std::optional<DeepFormula> deep_formula();

  // These take true distances, as Integrand's functions of the same names do.
  Envelope envelope(const Cone& cone);
  Real last_piece(const Real& distance);
  /// A bound of the integrand on a disc of distances; infinite unless its expansion holds there.
  Bound size_on(const Disc& distances);
  std::optional<LeadingPower> leading_power(const Expr& part);
  /// False where the distance is known to reach a singularity just outside the range.
  bool may_reach(const Real& distance);

 private:
  bool survey();
  bool converges_if_nonzero(const Expr& limit);
  bool survey_assuming_zero();
  void classify();
  [[nodiscard]] Real depth_at(const Real& distance) const;
  std::optional<Expansion> real_expansion(const Real& depth, std::size_t least_terms);
  [[nodiscard]] Bound mass_of(const Bounded& part, const Cone& cone) const;

  Scope& scope_;
  Region* parameters_;
  Expr integrand_;
  /// The distance from the end is t × 2^unit_bits.
  Bits unit_bits_;
  Approach approach_;
  Constants constants_;
  std::size_t terms_ = term_counts.front();
  std::unique_ptr<ExpansionScope> deepest_;
  bool is_expanded_ = false;
  bool diverges_ = false;
  bool oscillates_ = false;
  bool decays_ = false;
  Expr assumed_zero_;
  EndKind kind_ = EndKind::rough;
  /// The expansion for the last piece, and the depth from which it holds.
  std::optional<std::pair<Real, Expansion>> last_;
  std::optional<Real> least_depth_;
};

}  // namespace sphtri
