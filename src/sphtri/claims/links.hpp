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
  /// Whether it is one of several hints. It then gets links only where it stands in for an integral.
  bool is_one_of_several = false;
  /// Reads the formula where these integration variables are in scope.
  std::function<Expr(const std::vector<Symbol>&)> formula{};
};

/// Fills in `checked` and `links` from `stated` and `via`. Throws InputError if the discharge does not apply.
void link_claim(Claim& claim, const std::optional<Discharge>& discharge);

/// The claim with every integral evaluated as it stands. Its hints still serve the prover.
Claim without_stand_in(Claim claim);

}  // namespace sphtri
