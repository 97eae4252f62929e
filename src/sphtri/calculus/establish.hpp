// Exact proofs of whole statements: case by case, by the rules of calculus and then by algebra.
#pragma once

#include "sphtri/calculus/statement.hpp"

namespace sphtri {

/// Succeeds only if both sides are defined on a dense part of the domain, and the statement holds wherever they
/// both are. Failure says nothing of the statement.
ProofAttempt establish(const Equation& statement, const Hints& hints = {});

}  // namespace sphtri
