#include "sphtri/check/compare.hpp"

#include <algorithm>

#include "sphtri/io/words.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

using CellOutcome = CellCheck::Outcome;

constexpr long digits_of_a_double = 17;
constexpr long digits_of_a_float = 9;

/// The digits at which the true value is sought, and shown after a failure.
long digits_compared(const Numeral& found, const Tolerance& tolerance) {
  const long shown = std::ssize(found.digits);
  if (found.kind == Numeral::Kind::decimal && shown > 0 && tolerance.rule == Tolerance::Rule::shown &&
      !tolerance.binary) {
    return shown;
  }
  const long held = found.kind == Numeral::Kind::hexadecimal ? shown * 5 / 4 : shown;  // log10(16) < 5/4
  return std::max(
      {held, tolerance.digits, tolerance.binary == float_bits ? digits_of_a_float : digits_of_a_double});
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
  if (ball.is_infinite()) return without_measure(!found.is_finite() && found.negative == ball.is_negative());

  const std::optional<bool> passed = accepts(tolerance, found, truth);
  if (!passed) return std::nullopt;
  const Number held = value_held(found, tolerance);
  if (!held.ball().is_finite()) return without_measure(*passed);
  const Real difference = (held - truth).ball();
  sharp = difference.accuracy() >= 14;
  return CellCheck{.outcome = *passed ? CellOutcome::passed : CellOutcome::failed,
                   .error = deviation(held, truth, tolerance),
                   .plausible_modes = plausible_modes(found, difference, ball)};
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
                              const Tolerance& tolerance, long digits) {
  // Once the outcome is known, one more rung may sharpen the error; an error of zero would never be sharp.
  std::optional<CellCheck> result;
  Rounded truth;
  Ladder ladder = ladder_for(formula, bits_for_digits(digits));
  try {
    do {
      const ScopedPrecision scope(ladder.precision());
      const Number value = evaluate(formula, bindings);
      bool sharp = false;
      std::optional<CellCheck> latest = compare_with_ball(found, value, tolerance, sharp);
      if (!latest) continue;
      const bool last = sharp || result.has_value();
      result = std::move(latest);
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
  if (result->outcome == CellOutcome::failed) {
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
                  const Tolerance& tolerance, std::optional<double> seconds) {
  if (found.kind == Numeral::Kind::undecided)
    return {.outcome = CellOutcome::undecided, .reason = "the table gives no value"};
  const long digits = digits_compared(found, tolerance);
  const ScopedTimeout timeout(seconds.value_or(default_timeout(digits)));
  try {
    return climb_until_decided(found, formula, bindings, tolerance, digits);
  } catch (const DomainError& error) {
    const bool shows_pole = found.kind == Numeral::Kind::infinite && error.cause() == DomainError::Cause::pole;
    CellCheck result = without_measure(found.kind == Numeral::Kind::missing || shows_pole);
    result.expected = undefined_mark;
    result.reason = error.what();
    return result;
  } catch (const Undecided& error) {
    return {.outcome = CellOutcome::undecided, .reason = error.what()};
  } catch (const InputError& error) {
    return {.outcome = CellOutcome::undecided, .reason = error.what()};
  }
}

}  // namespace sphtri
