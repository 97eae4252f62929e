// Exact proofs of identities. The method, and the facts that it assumes, are in docs/proofs.md.
#pragma once

#include <functional>
#include <vector>

#include "sphtri/formula/parse.hpp"

namespace sphtri {

/// Where a claim is made.
struct ProofDomain {
  /// Open intervals. Their limits may use earlier variables, and those of the triangle. With null limits, a
  /// variable takes all real values.
  std::vector<Range> ranges{};
  /// Whether a, b, c, alpha, beta, gamma, sigma and tau belong to a spherical triangle.
  bool triangle = false;
};

/// True only if both sides are defined on a dense part of the domain, and equal wherever both are defined.
/// False says nothing. The work is bounded by counts, not by the clock; any thread may call it.
bool proves(const Expr& lhs, const Expr& rhs, const ProofDomain& domain);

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
