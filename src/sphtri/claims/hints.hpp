// What a failure means where a hint, `inner` or `antiderivative`, is involved. A hint is checked at points and
// used on whole ranges, so an equation in which it stands for an integral can fail though the claim is true.
#pragma once

#include "sphtri/claims/result.hpp"

namespace sphtri {

/// The part of a result whose witness is not of the stated equation.
constexpr std::string_view hinted_equation = "the equation with the hint";

/// Evaluates the equation as stated at the witness against its form with the hint. The result is refuted only
/// if the stated equation fails there too, and is otherwise undecided.
Result judged_as_stated(Result with_hint, const Equation& stated, long digits);

/// A wrong hint may hide a false equation. This is the stated equation's refutation at the hint's witness, if
/// it fails there.
std::optional<Result> refutation_behind(const Result& refuted_hint, const Equation& stated, long digits);

}  // namespace sphtri
