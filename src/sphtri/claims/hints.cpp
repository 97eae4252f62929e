#include "sphtri/claims/hints.hpp"

#include <algorithm>

#include "sphtri/claims/compare.hpp"
#include "sphtri/claims/links.hpp"

namespace sphtri {
namespace {

/// The stated integrals are costly, so they get a modest number of digits, or enough to show the witness's gap.
PointVerdict compare_as_stated(const Equation& stated, const Comparison& witness, long digits) {
  constexpr long least_digits = 20;
  Point point = witness.at;
  point.resize(variables_of(stated.domain).size());  // a link's point goes on with variables of integration
  KnownValues known;
  return compare_at(stated, point, std::min(digits, digits_to_show(witness, least_digits)), false, known);
}

/// Whether a side has a value as stated, and with the hint certainly another.
bool hint_changes(const std::optional<Number>& stated, const std::optional<Number>& with_hint) {
  return stated && with_hint && are_apart(stated->ball(), with_hint->ball());
}

}  // namespace

Result judged_as_stated(Result with_hint, const Equation& stated, long digits) {
  Result result = std::move(with_hint);
  const Comparison witness = *result.worst;
  PointVerdict found = compare_as_stated(stated, witness, digits);
  const Comparison& sides = found.comparison;
  const bool hint_is_undefined = (!witness.lhs || !witness.rhs) && found.verdict == Verdict::certified;
  result.bad_hint =
      hint_is_undefined || hint_changes(sides.lhs, witness.lhs) || hint_changes(sides.rhs, witness.rhs);
  if (found.verdict == Verdict::refuted) {
    result.equation = stated;
    result.worst = std::move(found.comparison);
    result.reason = std::move(found.reason);
    return result;
  }
  result.verdict = Verdict::undecided;
  result.false_support = result.bad_hint;
  result.part = hinted_equation;
  if (result.bad_hint) {
    result.reason = "bad hint: it changes the value of a side, so this failure says nothing of the claim";
  } else if (found.verdict == Verdict::certified) {
    result.reason = "it fails with the hint, but the stated sides cannot be told apart";
  } else {
    result.reason = "it fails with the hint, but the stated sides are undecided: " + found.reason;
  }
  return result;
}

std::optional<Result> refutation_behind(const Result& refuted_hint, const Equation& stated, long digits) {
  PointVerdict found = compare_as_stated(stated, *refuted_hint.worst, digits);
  if (found.verdict != Verdict::refuted) return std::nullopt;
  return Result{.verdict = Verdict::refuted,
                .points = 1,
                .worst = std::move(found.comparison),
                .reason = std::move(found.reason),
                .equation = stated};
}

}  // namespace sphtri
