// Finite sums over integers.
#pragma once

#include "sphtri/evaluate/scope.hpp"

namespace sphtri {

/// The value of a sum node. It is 0 if the last index is below the first.
Number sum_value(const Expr& sum, Scope& scope);

/// The formula with its sums written out term by term, as bounds and proofs need them. A sum stays if it is
/// long, or if a limit holds a variable other than those in `known`, to which the scope gives values.
Expr with_sums_written_out(const Expr& formula, Scope& scope, const std::vector<Symbol>& known);

}  // namespace sphtri
