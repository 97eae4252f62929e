// The rules of calculus that turn integrals into formulas, each with its hypotheses (docs/theory/proofs.md).
#pragma once

#include "sphtri/calculus/statement.hpp"

namespace sphtri {

/// How far a hint came with the integral that suited it best.
enum class HintProgress { unsuited, wrong_derivative, not_continuous, not_monotone, no_limits, used };

/// What the rules have done, over all parts of one proof.
struct RuleLog {
  std::vector<ProofStep> steps{};
  std::vector<HintProgress> of_antiderivatives{};
  HintProgress of_change = HintProgress::unsuited;
  /// Bounds the work: each integral that is looked at takes one.
  int integrals_left = 400;

  /// As `ProofAttempt::obstacle`.
  [[nodiscard]] std::string obstacle(const Hints& hints) const;
};

/// A formula that equals the given one wherever that is defined in the domain. The given one is then defined on
/// a dense part of it if the result is. An integral to which no rule applies stays.
Expr with_integrals_resolved(const Expr& formula, const Domain& domain, const Hints& hints, RuleLog& log);

}  // namespace sphtri
