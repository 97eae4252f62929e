// Exact proofs of identities. The method, and the facts that it assumes, are in docs/theory/proofs.md.
#pragma once

#include <functional>
#include <vector>

#include "sphtri/formula/parse.hpp"
#include "sphtri/proof/sign.hpp"

namespace sphtri {

/// Where a claim is made.
struct ProofDomain {
  /// Open intervals. Their limits may use earlier variables, and those of the triangle. With null limits, a
  /// variable takes all real values.
  std::vector<Range> ranges{};
  /// Whether a, b, c, alpha, beta, gamma, sigma and tau belong to a spherical triangle.
  bool triangle = false;

  friend bool operator==(const ProofDomain&, const ProofDomain&) = default;
};

/// True only if both sides are defined on a dense part of the domain, and equal wherever both are defined.
/// False says nothing. The work is bounded by counts, not by the clock; any thread may call it.
bool proves(const Expr& lhs, const Expr& rhs, const ProofDomain& domain);

/// The sign that a formula has wherever it is defined, if it is defined on a dense part of the domain.
/// Empty says nothing, and is also the answer for 0.
proof::KnownSign sign_on(const Expr& formula, const ProofDomain& domain);

/// The branch that a conditional takes throughout the domain; null if that is not shown.
Expr branch_on(const Expr& conditional, const ProofDomain& domain);

/// Null unless the formula is shown to be defined and continuous at *every* point of the domain. It is then the
/// same function without macros, `if` and `diff`, in primitives and in functions that state their domain.
Expr continuous_form(const Expr& formula, const ProofDomain& domain);

/// A call as its entry states it for proofs; null if it does not.
Expr in_primitives(const Expr& call);

/// What is known of one point, at which each variable has a value.
struct KnownPoint {
  /// A ball around the value of a formula there.
  std::function<Real(const Expr&)> enclose;
  /// Formulas that are 0 there.
  std::vector<Expr> zeros{};
};

/// For a formula that is defined at the point: true only if it is exactly 0 there. False says nothing.
bool vanishes_at(const Expr& formula, const KnownPoint& point);

}  // namespace sphtri
