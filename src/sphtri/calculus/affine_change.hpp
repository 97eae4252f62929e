// An affine change of both variables of a double integral (docs/theory/proofs.md).
#pragma once

#include "sphtri/calculus/statement.hpp"

namespace sphtri {

/// Sums of double integrals in the new variables that equal the given one: one for each order of integration.
/// None unless the region is a polygon, the change is affine, and the integrand is continuous and of one sign.
std::vector<Expr> after_affine_change(const Expr& double_integral, const Substitution& change,
                                      const Domain& domain);

}  // namespace sphtri
