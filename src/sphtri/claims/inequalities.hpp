// Inequalities between their test points, and those that are written as equations.
#pragma once

#include "sphtri/claims/result.hpp"

namespace sphtri {

/// The inequality that `if(u < v, 1, 0) = 1` and the like stand for; empty for any other statement.
std::optional<Equation> hidden_inequality(const Equation& equation);

/// For a statement that is certified at its points. If it is or hides an inequality, a search of the whole
/// domain may prove it, or refute it with a witness of its own.
Result after_search(Result at_points, const Equation& statement, long digits);

}  // namespace sphtri
