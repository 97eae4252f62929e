#include "sphtri/compare/compare.hpp"

#include <algorithm>

#include "sphtri/evaluate/limit.hpp"
#include "sphtri/runtime/errors.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

using CellOutcome = CellCheck::Outcome;

/// The digits at which the true value is sought, and shown after a failure.
long digits_compared(const Numeral& found, const Tolerance& tolerance) {
  const long shown = std::ssize(found.digits);
  if (found.kind == Numeral::Kind::decimal && shown > 0 && tolerance.rule == Tolerance::Rule::shown &&
      !tolerance.binary) {
    return shown;
  }
  const long held = found.kind == Numeral::Kind::hexadecimal ? shown * 5 / 4 : shown;  // log10(16) < 5/4
  return std::max({held, tolerance.digits, identifying_digits(tolerance.binary.value_or(double_format))});
}

unsigned plausible_modes(const Numeral& found, const Real& difference, const Real& truth) {
  if (found.kind != Numeral::Kind::decimal || certainly_less(pow(Real(10), found.place), abs(difference)))
    return 0;
  unsigned modes = 0;
  for (const Rounding mode : {Rounding::down, Rounding::up, Rounding::zero, Rounding::away}) {
    if (lies_toward(mode, difference, truth) != false) modes |= 1U << static_cast<unsigned>(mode);
  }
  return modes;
}

CellCheck without_measure(bool passed) {
  if (passed) return {};
  return {.outcome = CellOutcome::failed, .error = Deviation::total(), .plausible_modes = 0};
}

/// Empty if the ball is too wide to tell. `sharp` says whether the error is known to the digits reported.
std::optional<CellCheck> compare_with_ball(const Numeral& found, const Number& truth,
                                           const Tolerance& tolerance, bool& sharp) {
  const Real& ball = truth.ball();
  sharp = true;
  if (!ball.is_finite() && !ball.is_infinite()) return std::nullopt;
  if (!found.is_finite() && found.kind != Numeral::Kind::infinite) return without_measure(false);
  if (tolerance.rule == Tolerance::Rule::side) {
    const bool from_below = tolerance.mode == Rounding::down;
    if ((ball.is_infinite() && ball.is_positive() == from_below) ||
        (!found.is_finite() && found.negative == from_below))
      return without_measure(true);
  }
  if (ball.is_infinite()) return without_measure(!found.is_finite() && found.negative == ball.is_negative());

  const std::optional<bool> passed = accepts(tolerance, found, truth);
  if (!passed) return std::nullopt;
  const Number held = value_held(found, tolerance);
  if (!held.ball().is_finite()) return without_measure(*passed);
  const Real difference = (held - truth).ball();
  sharp = difference.accuracy() >= 14;
  std::optional<CellCheck::Shown> shown;
  if (found.kind == Numeral::Kind::decimal)
    shown = {std::ssize(found.digits), found.has_exponent ? 0 : -found.place, difference.is_nonzero()};
  return CellCheck{.outcome = *passed ? CellOutcome::passed : CellOutcome::failed,
                   .error = deviation(held, truth, tolerance),
                   .plausible_modes = plausible_modes(found, difference, ball),
                   .shown = shown};
}

/// Whether the true value lies on the due side of a bound: above it for `side` 1, below it for −1.
std::optional<bool> respects_bound(const std::string& text, int side, const Number& truth) {
  if (text.empty()) return true;
  const Numeral bound = read_numeral(text, '.');
  const Real& ball = truth.ball();
  if (bound.kind == Numeral::Kind::infinite)
    return bound.negative == (side > 0) || (ball.is_infinite() && ball.is_negative() == bound.negative);
  if (!bound.is_finite()) return false;
  if (ball.is_infinite()) return ball.is_negative() == (side < 0);
  const Real margin = (Number(side) * (truth - bound.value())).ball();
  if (margin.is_nonnegative()) return true;
  return margin.is_negative() ? std::optional(false) : std::nullopt;
}

/// Fails a value that has passed if its bounds are wrong. False if the ball is too wide to tell.
bool apply_bounds(CellCheck& check, const DecimalInterval& bounds, const Number& truth) {
  if (check.outcome != CellOutcome::passed) return true;
  const std::optional<bool> lower = respects_bound(bounds.lower, 1, truth);
  const std::optional<bool> upper = respects_bound(bounds.upper, -1, truth);
  if (lower != false && upper != false) return lower && upper;
  check.outcome = CellOutcome::failed;
  check.plausible_modes = 0;
  check.reason = lower == false
                     ? "the true value is not at or above its lower bound " + quoted_excerpt(bounds.lower)
                     : "the true value is not at or below its upper bound " + quoted_excerpt(bounds.upper);
  return true;
}

void add_expected(CellCheck& failure, const Numeral& found, const Rounded& truth, long digits) {
  if (!truth.text) {
    const auto [lower, upper] = round_outward(truth.value, truth.value.ball().is_nonzero() ? digits : 1);
    failure.expected = "[" + lower + ", " + upper + "]";
    return;
  }
  failure.expected = *truth.text;
  const Numeral expected = read_numeral(failure.expected, '.');
  if (found.kind == Numeral::Kind::decimal && found.negative == expected.negative &&
      found.place + std::ssize(found.digits) == expected.place + std::ssize(expected.digits)) {
    failure.agreeing_digits = static_cast<std::size_t>(
        std::ranges::mismatch(found.digits, expected.digits).in1 - found.digits.begin());
  }
}

CellCheck climb_until_decided(const Numeral& found, const Expr& formula, const Bindings& bindings,
                              const Tolerance& tolerance, const DecimalInterval& bounds, long digits) {
  // Once the outcome is known, one more rung may sharpen the error; an error of zero would never be sharp.
  std::optional<CellCheck> result;
  Rounded truth;
  Ladder ladder = ladder_for(formula, bits_for_digits(digits));
  try {
    do {
      const ScopedPrecision scope(ladder.precision());
      Notes notes;
      const ScopedNotes listening(notes);
      const Number value = evaluate(formula, bindings, effort_on(ladder));
      bool sharp = false;
      std::optional<CellCheck> latest = compare_with_ball(found, value, tolerance, sharp);
      if (!latest || !apply_bounds(*latest, bounds, value)) continue;
      const bool last = sharp || result.has_value();
      result = std::move(latest);
      result->assumes = notes.assumptions();
      truth.value = value;
      if (last) break;
    } while (ladder.climb());
  } catch (const Undecided&) {
    if (!result) throw;
  }
  if (!result)
    throw Undecided(
        "the limit of precision was reached; if the value is 0 or on the edge of the tolerance, allow for that "
        "with --atol");
  if (result->outcome == CellOutcome::failed && result->reason.empty()) {
    if (const auto rounded = round_decimal(truth.value, digits, tolerance.mode)) {
      truth.text = rounded->to_string();
    } else {
      truth = evaluate_rounded(formula, bindings, digits, tolerance.mode);
    }
    add_expected(*result, found, truth, digits);
  }
  return *result;
}

}  // namespace

CellCheck compare(const Numeral& found, const Expr& formula, const Bindings& bindings,
                  const Tolerance& tolerance, std::optional<double> seconds, const DecimalInterval& bounds) {
  if (found.kind == Numeral::Kind::undecided)
    return {.outcome = CellOutcome::undecided, .reason = "the table gives no value"};
  const long digits = digits_compared(found, tolerance);
  const ScopedTimeout timeout(seconds.value_or(default_timeout(digits)));
  try {
    try {
      return climb_until_decided(found, formula, bindings, tolerance, bounds, digits);
    } catch (const DomainError& error) {
      const bool has_bounds = !bounds.lower.empty() || !bounds.upper.empty();
      const bool is_infinite = found.kind == Numeral::Kind::infinite;
      CellCheck result = without_measure(is_infinite ? has_pole(formula, bindings, found.negative ? -1 : 1)
                                                     : found.kind == Numeral::Kind::missing && !has_bounds);
      result.expected = undefined_mark;
      result.reason = error.what();
      if (is_infinite && result.outcome == CellOutcome::failed)
        result.reason += "; the whole formula is not found to tend to " + found.to_string();
      return result;
    }
  } catch (const Undecided& error) {
    return {.outcome = CellOutcome::undecided, .reason = error.what()};
  } catch (const InputError& error) {
    return {.outcome = CellOutcome::undecided, .reason = error.what()};
  }
}

}  // namespace sphtri
