#include "sphtri/compare/tolerance.hpp"

#include <algorithm>
#include <bit>

namespace sphtri {
namespace {

/// Empty while the balls are too wide to tell.
using Decision = std::optional<bool>;

Decision either_holds(Decision a, Decision b) {
  if (a == true || b == true) return true;
  return a && b ? Decision(false) : std::nullopt;
}

Decision both_hold(Decision a, Decision b) {
  if (a == false || b == false) return false;
  return a && b ? Decision(true) : std::nullopt;
}

Number size_of(const Number& x) {
  if (!x.exact()) return abs(x.ball());
  return x.ball().is_negative() ? -x : x;
}

/// error ≤ limit, for a limit known to lie between two numbers.
Decision within_limit(const Number& error, const Number& least, const Number& most) {
  if (error.is_zero() || (least - error).ball().is_nonnegative()) return true;
  return (most - error).ball().is_negative() ? Decision(false) : std::nullopt;
}

/// The least and the greatest e for which 10^e ≤ |x| < 10^(e + 1) may hold.
std::optional<std::pair<long, long>> decades_of(const Number& x) {
  if (!x.ball().is_nonzero()) return std::nullopt;
  if (const auto first = round_decimal(x, 1, Rounding::zero)) return {{first->exponent, first->exponent}};
  const auto nearest = round_decimal(x, 1, Rounding::nearest);
  if (!nearest) return std::nullopt;
  return {{nearest->exponent - (nearest->digits == "1" ? 1 : 0), nearest->exponent}};
}

Decision is_rounded_to_significant_digits(const Numeral& found, const Number& truth, Rounding mode) {
  if (found.digits.empty()) return within_limit(size_of(truth), 0, 0);
  const long shown = std::ssize(found.digits);
  if (const auto rounded = round_decimal(truth, shown, mode)) {
    return *rounded == Decimal{found.negative, found.digits, found.place + shown - 1};
  }
  // No rounding doubles a number, or moves it by a whole unit of its last place.
  if (certainly_less(abs(truth.ball()), half(abs(found.value().ball())))) return false;
  const Real error = abs((found.value() - truth).ball());
  return certainly_at_most(scale_factor(10, found.place).ball(), error) ? Decision(false) : std::nullopt;
}

/// Rounding to a place is rounding to significant digits, once a leading digit is put before the number.
Decision is_rounded_to_place(const Numeral& found, const Number& truth, Rounding mode) {
  const long digits = std::ssize(found.digits) + 2;
  const Number lead = Number(truth.ball().is_negative() ? -2 : 2) * scale_factor(10, found.place + digits - 1);
  const auto rounded = round_decimal(truth + lead, digits, mode);
  if (!rounded) return std::nullopt;
  return rounded == round_decimal(found.value() + lead, digits, Rounding::nearest);
}

Decision is_rounded_to_binary(const Number& found, const Number& truth, BinaryFormat format, Rounding mode) {
  if (const auto rounded = round_binary(truth.ball(), format, mode)) {
    return arb_equal(rounded->raw(), found.ball().raw()) != 0;
  }
  const auto least = round_binary(truth.ball().lower(), format, mode);
  const auto most = round_binary(truth.ball().upper(), format, mode);
  return certainly_less(found.ball(), *least) || certainly_less(*most, found.ball()) ? Decision(false)
                                                                                     : std::nullopt;
}

/// A hexadecimal numeral is a double, unless it shows more bits.
Bits bits_shown(const Numeral& found) {
  if (found.digits.empty()) return double_format.bits;
  const auto first = static_cast<unsigned>(std::stoi(found.digits.substr(0, 1), nullptr, 16));
  return std::max(double_format.bits,
                  4 * (std::ssize(found.digits) - 1) + static_cast<Bits>(std::bit_width(first)));
}

/// The last digit may be filled up with zero bits, as when MPFR prints a double as 0x2.b7e151628aed2p+0.
Decision is_rounded_hexadecimal(const Numeral& found, const Number& truth, Rounding mode) {
  constexpr Bits extended_bits = 64;
  constexpr Bits quadruple_bits = 113;
  const Bits shown = bits_shown(found);
  const auto is_rounded_to = [&](Bits bits) {
    return is_rounded_to_binary(found.value(), truth, {bits, bits == double_format.bits}, mode);
  };
  Decision decision = is_rounded_to(shown);
  for (const Bits bits : {double_format.bits, extended_bits, quadruple_bits}) {
    if (bits < shown && shown < bits + 4) decision = either_holds(decision, is_rounded_to(bits));
  }
  return decision;
}

Decision is_rounded_as_shown(const Numeral& found, const Number& truth, Rounding mode) {
  if (found.kind == Numeral::Kind::infinite) return false;
  if (found.kind == Numeral::Kind::hexadecimal) return is_rounded_hexadecimal(found, truth, mode);
  if (found.kind == Numeral::Kind::fraction) return within_limit(size_of(found.value() - truth), 0, 0);
  const Decision significant = is_rounded_to_significant_digits(found, truth, mode);
  // 0.000 and 1.000 may come from a fixed number of decimals. 0, 0.0 and 1.0 are how exact values are printed.
  const bool fixed = !found.has_exponent && found.place <= -2;
  return significant == true || !fixed ? significant
                                       : either_holds(significant, is_rounded_to_place(found, truth, mode));
}

Decision has_correct_digits(const Number& error, const Number& truth, const Tolerance& tolerance) {
  const auto decades = decades_of(truth);
  if (!decades) return within_limit(error, 0, size_of(truth));
  const Number units = tolerance.mode == Rounding::nearest ? Rational(1, 2) : Rational(1);
  return within_limit(error, units * scale_factor(10, decades->first + 1 - tolerance.digits),
                      units * scale_factor(10, decades->second + 1 - tolerance.digits));
}

/// The point of the ball nearest to 0, in size.
Real least_size(const Real& ball) { return ball.is_nonzero() ? abs(ball).lower() : Real(); }

Decision is_near_enough(const Number& found, const Number& truth, const Tolerance& tolerance) {
  if (found.ball().is_infinite()) return false;
  const Number difference = found - truth;
  const Number error = size_of(difference);
  const Decision side = lies_toward(tolerance.mode, difference.ball(), truth.ball());
  if (tolerance.rule == Tolerance::Rule::side) return side;
  if (tolerance.rule == Tolerance::Rule::digits)
    return both_hold(side, has_correct_digits(error, truth, tolerance));
  if (tolerance.rule == Tolerance::Rule::bounds) {
    const Number limit = Number(tolerance.absolute) + Number(tolerance.relative) * size_of(truth);
    return both_hold(side, within_limit(error, limit, limit));
  }
  const auto limit_at = [&](const Real& size) { return Number(tolerance.ulps) * ulp(size, *tolerance.binary); };
  return both_hold(
      side, within_limit(error, limit_at(least_size(truth.ball())), limit_at(abs(truth.ball()).upper())));
}

}  // namespace

Number value_held(const Numeral& numeral, const Tolerance& tolerance) {
  return tolerance.binary && numeral.kind != Numeral::Kind::fraction
             ? nearest_binary(numeral, *tolerance.binary)
             : numeral.value();
}

std::optional<bool> accepts(const Tolerance& tolerance, const Numeral& found, const Number& truth) {
  using enum Tolerance::Rule;
  const Decision decision = tolerance.rule == shown
                                ? is_rounded_as_shown(found, truth, tolerance.mode)
                                : is_near_enough(value_held(found, tolerance), truth, tolerance);
  if (decision == true || !tolerance.binary) return decision;
  const Number held = value_held(found, tolerance);
  if (tolerance.rule == side) return decision;
  if ((tolerance.rule == digits || tolerance.rule == bounds) && is_normal(held.ball(), *tolerance.binary))
    return decision;
  return either_holds(decision, is_rounded_to_binary(held, truth, *tolerance.binary, tolerance.mode));
}

std::optional<bool> lies_toward(Rounding mode, const Real& found_minus_truth, const Real& truth) {
  if (mode == Rounding::nearest || found_minus_truth.is_zero()) return true;
  if (!found_minus_truth.is_nonzero()) return std::nullopt;
  if (mode == Rounding::down || mode == Rounding::up)
    return found_minus_truth.is_positive() == (mode == Rounding::up);
  if (truth.is_zero()) return mode == Rounding::away;
  if (!truth.is_nonzero()) return std::nullopt;
  return (found_minus_truth.is_positive() == truth.is_positive()) == (mode == Rounding::away);
}

void Deviation::include(const Deviation& other) {
  absolute = std::max(absolute, other.absolute);
  relative = std::max(relative, other.relative);
  ulps = std::max(ulps, other.ulps);
  if (other.correct_digits)
    correct_digits = std::min(*other.correct_digits, correct_digits.value_or(*other.correct_digits));
}

Deviation deviation(const Number& found, const Number& truth, const Tolerance& tolerance) {
  const Bound error = (found - truth).ball().magnitude();
  if (error.is_zero()) return {};
  const auto decades = decades_of(truth);
  const Real size = least_size(truth.ball());

  const ScopedPrecision scope(64);
  Deviation result{error, (Real(error) / size).magnitude(),
                   (Real(error) / ulp(size, tolerance.binary.value_or(double_format))).magnitude(), 0};
  if (decades) {
    // error ≤ ½ × 10^(decade + 1 − N) for every N ≤ decade + 1 − log10(2 × error).
    const Real digits = Real(decades->first + 1) - log(Real(ldexp(error, 1))) / Real::of(arb_const_log10);
    if (digits.is_positive())
      result.correct_digits = arf_get_si(arb_midref(digits.lower().raw()), ARF_RND_FLOOR);
  }
  return result;
}

}  // namespace sphtri
