// The rule for one direction of a box, and its error (docs/theory/double-integrals.md).
//
// It integrates f = t^power A(t) over (0, 1), where A is analytic with |A| ≤ 1 on the disc |2t − 1| ≤ reach.
// If A winds, that holds on the Riemann surface of log t, for |arg t| ≤ winding_angle + max(0, −log |t|).
#pragma once

#include <compare>

#include "sphtri/quad/gauss_jacobi.hpp"

namespace sphtri {

constexpr int winding_angle = 5;

/// No disc may be smaller than this.
inline Real least_reach() { return ldexp(Real(5), -2); }

/// A Gauss rule, or for an A that winds the double-exponential rule.
struct AxisPlan {
  long nodes = 0;
  /// Of the double-exponential rule: the nodes on the side of t = 1, and its step in units of 2^−16.
  long upper_nodes = 0;
  long step = 0;

  friend auto operator<=>(const AxisPlan&, const AxisPlan&) = default;
};

// `rise` is power + 1.

/// A rule whose error is about 2^−bits of the integral of t^power. It is absurdly long where none serves.
AxisPlan plan_axis(const Real& rise, bool winds, const Real& reach, Bits bits);

/// The error of the rule with its true nodes.
Bound axis_error(const AxisPlan& plan, const Real& rise, const Real& reach);

/// The integral of f is about Σ weight × f(node). The nodes are points, and fall toward 0.
struct AxisRule {
  std::vector<Real> nodes;
  std::vector<Real> weights;
  /// What rounding the nodes to points adds to the error.
  Bound rounding;
};

AxisRule axis_rule(const AxisPlan& plan, const AnyPrecision& power);

}  // namespace sphtri
