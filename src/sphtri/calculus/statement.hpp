// What a claim says, the hints that it offers, and the proof that may come of them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "sphtri/formula/rewrite.hpp"
#include "sphtri/proof/prove.hpp"

namespace sphtri {

using Domain = ProofDomain;

/// lhs = rhs on a domain, or an inequality between them.
struct Equation {
  Expr lhs;
  Expr rhs;
  Domain domain;
  std::optional<Relation> relation{};
  /// If not null, the statement is |lhs − rhs| ≤ tolerance.
  Expr tolerance{};

  [[nodiscard]] bool is_inequality() const { return relation || tolerance; }
  [[nodiscard]] bool is_strict() const { return relation == Relation::less || relation == Relation::greater; }
  /// An inequality says that all of these are positive, or unless it is strict, that none is negative.
  [[nodiscard]] std::vector<Expr> gaps() const;
  /// Sums whose limits are then numbers are written out.
  [[nodiscard]] Equation substituted(const Substitution& values) const;
};

/// None of these is trusted. Each is tried on every integral, and used where its hypotheses can be shown.
struct Hints {
  std::vector<Expr> antiderivatives{};
  /// One or two variables of integration, in terms of new ones.
  Substitution change{};
  /// The range of the one new variable. An affine change needs none.
  std::optional<Range> new_range{};

  [[nodiscard]] bool empty() const { return antiderivatives.empty() && change.empty(); }
  [[nodiscard]] Hints substituted(const Substitution& values) const;
};

/// One use of a rule of calculus.
struct ProofStep {
  enum class Rule { fundamental_theorem, change_of_variable, adjoining_ranges };
  Rule rule = Rule::fundamental_theorem;
  Expr integral;
  /// The antiderivative, or the integrals that the integral equals.
  Expr result;

  friend bool operator==(const ProofStep&, const ProofStep&) = default;
};

struct ProofAttempt {
  bool succeeded = false;
  std::vector<ProofStep> steps{};
  /// Why a hint was of no use for any integral; "" if each was used.
  std::string obstacle{};
};

}  // namespace sphtri
