// The links that a chain, an antiderivative or a formula for an inner integral give rise to.
#pragma once

#include <functional>
#include <vector>

#include "sphtri/claims/claim.hpp"

namespace sphtri {

/// A formula offered for the integrals that lie deepest in a claim.
struct Discharge {
  /// Otherwise it is the value of the integral.
  bool is_antiderivative = false;
  /// Reads the formula where these integration variables are in scope.
  std::function<Expr(const std::vector<Symbol>&)> formula;
};

/// Fills in `checked` and `links` from `stated` and `via`. Throws InputError if the discharge does not apply.
void link_claim(Claim& claim, const std::optional<Discharge>& discharge);

/// The variables that a domain binds, in order.
std::vector<Symbol> variables_of(const Domain& domain);

}  // namespace sphtri
