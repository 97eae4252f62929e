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

/// One evaluation, which replaces `best` if it is narrower.
void improve(Rounded& best, const Expr& formula, const Bindings& bindings, Effort effort,
             const Notes::Wishes& wishes) {
  Notes notes(wishes);
  const ScopedNotes listening(notes);
  Number value = evaluate(formula, bindings, effort);
  if (!value.ball().is_infinite() && !value.exact() && best.value.ball().radius() < value.ball().radius())
    return;
  best = {.value = std::move(value), .assumes = notes.assumptions(), .explanation = notes.explanation()};
}

constexpr Bits first_look_bits = 64;

/// More time is advised only where the rounding could then be decided.
std::string why_out_of_time(const Real& ball, Bits target, const Undecided& limit) {
  if (ball.is_finite() && !ball.is_nonzero() && ball.radius().log2() < -target) {
    return "time limit reached; the enclosure contains 0, and if the value is 0 no time will decide it";
  }
  if (ball.is_finite() && ball.accuracy() > 2 * target + 64) {
    return "time limit reached; the enclosure contains a rounding boundary, and if the value is on it no time "
           "will decide it";
  }
  return limit.what();
}

}  // namespace

Number evaluate(const Expr& formula, const Bindings& bindings, Effort effort) {
  free_caches_at_thread_exit();
  return Scope(bindings, effort).value(formula);
}

Rounded evaluate_quickly(const Expr& formula, const Bindings& bindings, Bits target) {
  constexpr std::chrono::milliseconds allowed(500);
  const Clock::time_point deadline = Clock::now() + allowed;
  Rounded best;
  try {
    for (Bits bits = first_look_bits / 4; bits < std::min(target / 2, 4 * first_look_bits); bits *= 3) {
      const ScopedContext afresh({bits, deadline});
      improve(best, formula, bindings, Effort::balls, {});
    }
  } catch (const Undecided&) {
    return best;
  } catch (const DomainError&) {
    return {};
  } catch (const InputError&) {
    return best;
  }
  return best;
}

Ladder ladder_for(const Expr& formula, Bits target) {
  if (formula->quadrature_depth == 0) return {target, target + 32768};
  return {target, formula->quadrature_depth == 1 ? 1500 : 400};
}

double default_timeout(long digits) {
  return 50 * std::pow(std::max(1.0, static_cast<double>(digits) / 200), 3);
}

Rounded evaluate_rounded(const Expr& formula, const Bindings& bindings, long digits, Rounding mode,
                         const Notes::Wishes& wishes, const std::function<void(const Rounded&)>& improved) {
  const Bits target = bits_for_digits(digits);
  Ladder ladder = ladder_for(formula, target);
  Rounded result;
  try {
    // One long call into Arb cannot be stopped, so a listener first gets an enclosure that costs next to
    // nothing.
    if (improved && target > 4 * first_look_bits && formula->quadrature_depth == 0) {
      const ScopedPrecision scope(first_look_bits);
      improve(result, formula, bindings, Effort::balls, {});
      improved(result);
    }
    Bits missing = 0;
    do {
      const ScopedPrecision scope(ladder.precision());
      improve(result, formula, bindings, effort_on(ladder), wishes);
      result.text = rounded_text(result.value, digits, mode);
      if (result.text) return result;
      if (improved) improved(result);
      missing = target - std::max<Bits>(0, result.value.ball().accuracy());
    } while (ladder.climb(missing));
    result.reason = why_undecided(result.value.ball(), target);
  } catch (const Unsupported& lack) {
    result.reason = lack.what();
  } catch (const Undecided& limit) {
    const bool is_out_of_time = dynamic_cast<const TimeLimit*>(&limit) != nullptr;
    std::string reason = is_out_of_time ? why_out_of_time(result.value.ball(), target, limit) : limit.what();
    if (!result.value.ball().is_finite()) result = evaluate_quickly(formula, bindings, target);
    result.reason = std::move(reason);
  }
  return result;
}

}  // namespace sphtri
