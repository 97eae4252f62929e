// Exact proofs of whole statements: case by case, by the rules of calculus and then by algebra.
#pragma once

#include "sphtri/calculus/statement.hpp"

namespace sphtri {

/// Succeeds only if both sides are defined on a dense part of the domain, and the statement holds wherever they
/// both are. Failure says nothing of the statement.
/// The ranges after the first `rising_ranges` are those of integrals, and their limits may be in either order.
ProofAttempt establish(const Equation& statement, const Hints& hints = {},
                       std::size_t rising_ranges = SIZE_MAX);

}  // namespace sphtri
