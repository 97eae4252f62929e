// What a claim says, typeset: its equation, its macros, and the steps of its proof.
#pragma once

#include "sphtri/claims/result.hpp"

namespace sphtri {

std::string inline_math(std::string_view content);

/// The sides, with the lines of `via` between them.
std::string chain_html(const Equation& equation, const std::vector<Expr>& via, const Notation& notation);

/// Also of a Monte Carlo claim. `whole` includes the lines of a chain.
std::string equation_html(const Claim& claim, bool whole = true);

/// "where …", for those macros that `other` has too, or for those that it has not.
std::string macros_html(const Claim& claim, const Claim& other, bool shared);
/// The same for the macros that the two sides need.
std::string side_macros_html(const Claim& claim);

/// How the integrals of a proved claim were removed; nothing if it has none.
std::string proof_html(const CheckedClaim& checked);

}  // namespace sphtri
