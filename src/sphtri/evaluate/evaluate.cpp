#include "sphtri/evaluate/evaluate.hpp"

#include <algorithm>
#include <cmath>

#include "sphtri/evaluate/scope.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

std::optional<std::string> rounded_text(const Number& value, long digits, Rounding mode) {
  if (value.ball().is_infinite()) return value.ball().is_positive() ? "inf" : "-inf";
  if (const std::optional<Decimal> decimal = round_decimal(value, digits, mode)) return decimal->to_string();
  return std::nullopt;
}

std::string why_undecided(const Real& ball, Bits target) {
  const std::string limit = " at the precision limit; more --digits raise it";
  if (!ball.is_finite())
    return "no finite enclosure" + limit + ", unless an argument is on the edge of a domain";
  if (!ball.is_nonzero()) return "the enclosure contains 0" + limit + ", unless the value is 0";
  if (ball.accuracy() < target) return "the enclosure is too wide" + limit;
  return "the enclosure contains a rounding boundary" + limit + ", unless the value is on it";
}

}  // namespace

Number evaluate(const Expr& formula, const Bindings& bindings) {
  free_caches_at_thread_exit();
  return Scope(bindings).value(formula);
}

Ladder ladder_for(const Expr& formula, Bits target) {
  if (formula->quadrature_depth == 0) return {target, target + 32768};
  return {target, formula->quadrature_depth == 1 ? 1500 : 400};
}

double default_timeout(long digits) {
  return 50 * std::pow(std::max(1.0, static_cast<double>(digits) / 200), 3);
}

Rounded evaluate_rounded(const Expr& formula, const Bindings& bindings, long digits, Rounding mode) {
  const Bits target = bits_for_digits(digits);
  Ladder ladder = ladder_for(formula, target);
  Rounded result;
  try {
    Bits missing = 0;
    do {
      const ScopedPrecision scope(ladder.precision());
      result.value = evaluate(formula, bindings);
      result.text = rounded_text(result.value, digits, mode);
      if (result.text) return result;
      missing = target - std::max<Bits>(0, result.value.ball().accuracy());
    } while (ladder.climb(missing));
    result.reason = why_undecided(result.value.ball(), target);
  } catch (const Undecided& limit) {
    result.reason = limit.what();
  }
  return result;
}

}  // namespace sphtri
