#include "sphtri/ball/decimal.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "sphtri/runtime/errors.hpp"
#include "sphtri/runtime/ladder.hpp"

namespace sphtri {
namespace {

constexpr std::array<std::string_view, 5> rounding_names = {"nearest", "down", "up", "zero", "away"};
constexpr Bits most_binary_exponent = Bits{1} << 52;

/// (integer + a fraction in [0, 1)) × 10^−scale, where the integer has more digits than are to be kept.
struct Truncated {
  std::string integer;
  bool has_fraction = false;
  long scale = 0;
};

bool rounds_outward(const Truncated& value, std::size_t kept, bool negative, Rounding mode) {
  const char first_dropped = value.integer.at(kept);
  const bool more = value.has_fraction || value.integer.find_first_not_of('0', kept + 1) != std::string::npos;
  if (mode == Rounding::nearest) {
    const bool odd = (value.integer[kept - 1] - '0') % 2 != 0;
    return first_dropped > '5' || (first_dropped == '5' && (more || odd));
  }
  const bool inexact = first_dropped != '0' || more;
  return inexact && (mode == Rounding::away || mode == (negative ? Rounding::down : Rounding::up));
}

Decimal round_truncated(Truncated value, bool negative, long digits, Rounding mode) {
  const auto kept = static_cast<std::size_t>(digits);
  const bool outward = rounds_outward(value, kept, negative, mode);
  const long exponent = std::ssize(value.integer) - 1 - value.scale;
  Decimal result{negative, std::move(value.integer), exponent};
  result.digits.resize(kept);
  if (!outward) return result;
  for (std::size_t i = kept; i-- > 0;) {
    if (result.digits[i] != '9') {
      ++result.digits[i];
      return result;
    }
    result.digits[i] = '0';
  }
  result.digits.front() = '1';
  ++result.exponent;
  return result;
}

/// A scale such that, if |x| ≥ 2^(binary_exponent − 3), then x × 10^scale has more than `digits` integer
/// digits.
long scale_for(Bits binary_exponent, long digits) {
  return digits + 3 - std::lround(static_cast<double>(binary_exponent) * std::log10(2.0));
}

Real times_power_of_ten(const Real& value, long scale) {
  const Real power = Real::of(arb_ui_pow_ui, ulong{10}, static_cast<ulong>(std::abs(scale)));
  return scale >= 0 ? value * power : value / power;
}

/// The precision at which scaling adds next to nothing to the radius.
Bits scaling_precision(const Real& ball, long digits) {
  return std::max(bits_for_digits(digits), arb_bits(ball.raw())) + 64;
}

Truncated truncate(const Real& point, long scale) {
  Integer floor;
  const bool inexact = arf_get_fmpz(floor.raw(), arb_midref(point.raw()), ARF_RND_FLOOR) != 0;
  return {decimal_string(floor.raw()), inexact, scale};
}

bool is_printable(const Real& ball) { return std::abs(ball.magnitude().log2()) <= most_binary_exponent; }

std::string lower_bound_text(const Real& ball, long digits, bool flip) {
  Real point = ball.lower();
  if (point.is_zero()) return "0";
  const bool negative = point.is_negative();
  if (!is_printable(point)) {
    if (point.magnitude().log2() > 0) return flip ? "inf" : "-inf";
    if (!negative) return "0";
    point = -ldexp(Real(1), -most_binary_exponent);
  }
  const ScopedPrecision scope(scaling_precision(point, digits));
  const long scale = scale_for(point.magnitude().log2(), digits);
  const Real scaled = abs(times_power_of_ten(point, scale).lower());
  Decimal result = round_truncated(truncate(scaled, scale), negative, digits, Rounding::down);
  result.negative = negative != flip;
  return result.to_string();
}

}  // namespace

std::string_view name(Rounding mode) { return rounding_names.at(static_cast<std::size_t>(mode)); }

Rounding rounding_named(std::string_view text) {
  const auto* found = std::ranges::find(rounding_names, text);
  if (found == rounding_names.end()) {
    throw InputError("unknown rounding mode '" + std::string(text) + "'; use nearest, down, up, zero or away");
  }
  return static_cast<Rounding>(found - rounding_names.begin());
}

std::string Decimal::to_string() const {
  if (digits.empty()) return "0";
  std::string text = negative ? "-" : "";
  const bool positional = exponent >= -5 && exponent < std::ssize(digits);
  if (positional && exponent < 0) {
    return text.append("0.").append(static_cast<std::size_t>(-exponent - 1), '0').append(digits);
  }
  const auto before_point = static_cast<std::size_t>(positional ? exponent + 1 : 1);
  text.append(digits, 0, before_point);
  if (before_point < digits.size()) text.append(".").append(digits, before_point);
  if (!positional) text.append(exponent < 0 ? "e" : "e+").append(std::to_string(exponent));
  return text;
}

Decimal round_decimal(const Rational& value, long digits, Rounding mode) {
  if (value.is_zero()) return {};
  const auto bits = [](const fmpz* integer) { return static_cast<Bits>(fmpz_bits(integer)); };
  const long scale = scale_for(bits(fmpq_numref(value.raw())) - bits(fmpq_denref(value.raw())), digits);
  const Rational scaled = abs(value) * pow(Rational(10), scale);
  return round_truncated({scaled.floor().to_string(), !scaled.is_integer(), scale}, value.sign() < 0, digits,
                         mode);
}

std::optional<Decimal> round_decimal(const Real& ball, long digits, Rounding mode) {
  if (ball.is_zero()) return Decimal{};
  if (ball.accuracy() < 2) return std::nullopt;
  if (!is_printable(ball)) throw InputError("the value's exponent exceeds the limit of 10^15");
  const ScopedPrecision scope(scaling_precision(ball, digits));
  const long scale = scale_for(ball.magnitude().log2(), digits);
  const Real scaled = abs(times_power_of_ten(ball, scale));

  // Rounding is monotone, so the two ends decide; with no integer between them they need not both be printed.
  Decimal inner = round_truncated(truncate(scaled.lower(), scale), ball.is_negative(), digits, mode);
  if (arb_contains_int(scaled.raw()) == 0 ||
      inner == round_truncated(truncate(scaled.upper(), scale), ball.is_negative(), digits, mode)) {
    return inner;
  }
  return std::nullopt;
}

std::optional<Decimal> round_decimal(const Number& value, long digits, Rounding mode) {
  if (value.rational()) return round_decimal(*value.rational(), digits, mode);
  return round_decimal(value.ball(), digits, mode);
}

DecimalInterval round_outward(const Number& value, long digits) {
  if (const Rational* exact = value.rational()) {
    return {round_decimal(*exact, digits, Rounding::down).to_string(),
            round_decimal(*exact, digits, Rounding::up).to_string()};
  }
  const Real& ball = value.ball();
  if (ball.is_infinite())
    return ball.is_positive() ? DecimalInterval{"inf", "inf"} : DecimalInterval{"-inf", "-inf"};
  if (!ball.is_finite()) return {"-inf", "inf"};
  return {lower_bound_text(ball, digits, false), lower_bound_text(-ball, digits, true)};
}

std::string describe(const Real& place) {
  if (place.is_infinite()) return place.is_positive() ? "inf" : "-inf";
  if (!place.is_finite()) return "an unknown point";
  if (!place.is_nonzero() || !is_printable(place)) return "0";
  constexpr long shown = 12;
  Decimal text = round_decimal(place.midpoint(), shown, Rounding::nearest)
                     .value_or(round_decimal(Rational(0), shown, Rounding::nearest));
  const long kept = text.exponent < shown ? std::max(1L, text.exponent + 1) : 1;
  while (std::ssize(text.digits) > kept && text.digits.back() == '0') text.digits.pop_back();
  return text.to_string();
}

}  // namespace sphtri
