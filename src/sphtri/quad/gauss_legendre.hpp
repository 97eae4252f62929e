// Gauss–Legendre rules on [−1, 1] and their error bound (docs/theory/quadrature.md).
#pragma once

#include <memory>
#include <vector>

#include "sphtri/ball/real.hpp"

namespace sphtri {

/// The rule of an even degree n. Its nodes are ±nodes[k], each with weights[k]; nodes fall from near 1.
struct GaussRule {
  std::vector<Real> nodes;
  std::vector<Real> weights;
};

/// The rule to at least the working precision. Rules are shared between threads and kept.
std::shared_ptr<const GaussRule> gauss_rule(long degree);

/// ρ = a + √(a² − 1), for the ellipse with foci ±1 and semi-major axis a > 1.
Real ellipse_parameter(const Real& semi_major_axis);

/// The error of the rule on [−1, 1] for f analytic inside the ellipse ρ, with |f| ≤ size there.
Bound gauss_error(long degree, const Real& rho, const Bound& size);

/// An even degree, at most 2^40, at which gauss_error is about `tolerance`. This is an estimate in doubles:
/// the caller must still add gauss_error at the degree it uses.
long gauss_degree(const Real& rho, const Bound& size, const Bound& tolerance);

/// The next degree of a sparse sequence, so that many integrals share few rules.
long shared_degree(long degree);

}  // namespace sphtri
