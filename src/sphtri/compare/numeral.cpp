#include "sphtri/compare/numeral.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <optional>

#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

using NumeralKind = Numeral::Kind;

constexpr std::string_view hexadecimal_digits = "0123456789abcdef";

std::string_view take_run(std::string_view& text, std::string_view alphabet) {
  const std::string_view run = text.substr(0, text.find_first_not_of(alphabet));
  text.remove_prefix(run.size());
  return run;
}

std::string_view take_digits(std::string_view& text) {
  const auto* end = std::ranges::find_if_not(text, is_digit);
  const std::string_view run(text.begin(), end);
  text.remove_prefix(run.size());
  return run;
}

bool take_any(std::string_view& text, std::initializer_list<std::string_view> prefixes) {
  return std::ranges::any_of(prefixes, [&](std::string_view prefix) { return take_prefix(text, prefix); });
}

/// True for a minus.
bool take_sign(std::string_view& text) { return !take_prefix(text, "+") && take_any(text, {"-", "−", "–"}); }

/// True for a minus, also as spreadsheets' number formats write it: (1.5) and 1.5-.
bool take_number_sign(std::string_view& text) {
  const bool bracketed = text.starts_with('(') && text.ends_with(')');
  if (!bracketed && (text.size() < 2 || !text.ends_with('-'))) return take_sign(text);
  text.remove_suffix(1);
  text.remove_prefix(bracketed ? 1 : 0);
  if (bracketed) take_prefix(text, "-");  // how our own tables guard a sign
  return true;
}

/// Without what spreadsheets, NumPy and Boost's tables put around a number.
std::string_view unwrapped(std::string_view text) {
  if (const std::size_t open = text.find('('); text.ends_with(')') && open != std::string_view::npos) {
    std::string_view type = text;
    if (take_prefix(type, "SC_(") ||
        (take_any(type, {"np.", "numpy."}) && take_any(type, {"float", "longdouble", "int", "uint"})))
      text = text.substr(open + 1, text.size() - open - 2);
  }
  constexpr std::array<std::array<std::string_view, 2>, 3> wrappers = {{{"=\"", "\""}, {"'", "'"}, {"'", ""}}};
  for (const auto& [before, after] : wrappers) {
    if (text.size() > before.size() + after.size() && text.ends_with(after) && take_prefix(text, before)) {
      return text.substr(0, text.size() - after.size());
    }
  }
  return text;
}

NumeralKind kind_of_word(std::string_view word) {
  constexpr std::array<std::string_view, 5> infinite = {"inf", "infinity", "∞", "oo", "1.#inf"};
  constexpr std::array<std::string_view, 13> missing = {"",        "nan",     "nan(ind)",      "na",    "n/a",
                                                        "null",    "none",    "indeterminate", "#num!", "#n/a",
                                                        "#div/0!", "#value!", undefined_mark};
  if (std::ranges::count(infinite, word) > 0) return NumeralKind::infinite;
  if (std::ranges::count(missing, word) > 0) return NumeralKind::missing;
  return word == undecided_mark ? NumeralKind::undecided : NumeralKind::text;
}

/// The whole text as a signed integer.
std::optional<long> read_exponent(std::string_view text) {
  constexpr long most = 10'000'000'000'000'000;
  const bool negative = take_sign(text);
  const std::string_view digits = take_digits(text);
  if (digits.empty() || !text.empty()) return std::nullopt;
  long size = 0;
  for (const char digit : digits) size = std::min(most, 10 * size + (digit - '0'));
  return negative ? -size : size;
}

/// "× 10^-7", "*10^(-7)" or "·10⁻⁷"
std::optional<long> read_power_of_ten(std::string_view text) {
  text = trimmed(text);
  if (!take_any(text, {"*", "×", "x", "·", "⋅"})) return std::nullopt;
  text = trimmed(text);
  if (!take_prefix(text, "10")) return std::nullopt;
  if (take_any(text, {"^", "**"})) {
    const bool bracketed = text.starts_with('(') && text.ends_with(')');
    return read_exponent(bracketed ? text.substr(1, text.size() - 2) : text);
  }
  constexpr std::array<std::string_view, 10> raised = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  std::string exponent = take_prefix(text, "⁻") ? "-" : "";
  while (!text.empty()) {
    const auto* digit =
        std::ranges::find_if(raised, [&](std::string_view sign) { return take_prefix(text, sign); });
    if (digit == raised.end()) return std::nullopt;
    exponent += std::to_string(digit - raised.begin());
  }
  return read_exponent(exponent);
}

bool read_hexadecimal(std::string_view text, Numeral& numeral) {
  numeral.digits = take_run(text, hexadecimal_digits);
  const std::string_view fraction = take_any(text, {".", ","}) ? take_run(text, hexadecimal_digits) : "";
  numeral.digits += fraction;
  const std::optional<long> exponent = take_prefix(text, "p") ? read_exponent(text) : std::nullopt;
  numeral.place = exponent.value_or(0) - 4 * std::ssize(fraction);
  return exponent && !numeral.digits.empty();
}

/// Appends the groups of three that follow the leading digits of a number, as in 1,234,567.
void take_thousands(std::string_view& text, Numeral& numeral, char mark) {
  if (numeral.digits.empty() || numeral.digits.size() > 3 || numeral.digits.front() == '0') return;
  for (const std::string_view separator : {",", ".", " ", "\u00A0", "\u202F", "'", "’"}) {
    if (separator.front() == mark) continue;
    std::string groups;
    std::string_view rest = text;
    for (std::string_view ahead = rest; take_prefix(ahead, separator); rest = ahead) {
      const std::string_view group = take_digits(ahead);
      if (group.size() != 3) break;
      groups += group;
    }
    if (groups.empty() || rest.starts_with(separator)) continue;
    const bool could_be_mark = mark == 0 && groups.size() == 3 && (separator == "," || separator == ".");
    if (could_be_mark && !rest.starts_with('.') && !rest.starts_with(',')) {
      numeral.ambiguous = rest.empty();
      return;
    }
    numeral.digits += groups;
    text = rest;
    return;
  }
}

bool read_decimal(std::string_view text, Numeral& numeral, char mark) {
  numeral.digits = take_digits(text);
  take_thousands(text, numeral, mark);
  if ((text.starts_with('.') && mark != ',') || (text.starts_with(',') && mark != '.')) {
    numeral.mark = text.front();
    text.remove_prefix(1);
    const std::string_view fraction = take_digits(text);
    if (fraction.empty() && numeral.mark == ',') return false;
    numeral.digits += fraction;
    numeral.place = -std::ssize(fraction);
  }
  if (numeral.digits.empty()) return false;
  if (!take_run(text, "`").empty()) take_run(text, "0123456789.");  // Mathematica's precision mark
  if (text.empty()) return true;

  numeral.has_exponent = true;
  // Fortran drops the letter before an exponent of three digits: 0.15-300.
  const bool bare = numeral.mark != 0 && text.size() == 4 && (text.front() == '-' || text.front() == '+');
  std::optional<long> exponent = read_power_of_ten(text);
  // PARI/GP puts a blank before the letter.
  if (take_any(text, {"e", "d", "q", "*^"}) || (numeral.mark != 0 && take_any(text, {" e", " d"})) || bare)
    exponent = read_exponent(text);
  if (trimmed(text) == "%") exponent = -2;
  numeral.place += exponent.value_or(0);
  return exponent.has_value();
}

}  // namespace

Numeral read_numeral(std::string_view cell, char mark) {
  const std::string lower = lower_case(unwrapped(trimmed(cell)));
  std::string_view text = lower;
  Numeral numeral{.negative = take_number_sign(text)};
  const std::string_view word = text;
  const bool hexadecimal = take_prefix(text, "0x");
  if (hexadecimal && lower.starts_with('0') &&
      (text.size() == 2 * sizeof(float) || text.size() == 2 * sizeof(double)) &&
      text.find_first_not_of(hexadecimal_digits) == std::string_view::npos)
    return {.kind = NumeralKind::bit_pattern, .digits = std::string(text)};
  if (!(hexadecimal ? read_hexadecimal(text, numeral) : read_decimal(text, numeral, mark))) {
    return {.kind = kind_of_word(word), .negative = numeral.negative};
  }
  numeral.kind = hexadecimal ? NumeralKind::hexadecimal : NumeralKind::decimal;
  numeral.digits.erase(0, numeral.digits.find_first_not_of('0'));
  return numeral;
}

Numeral read_fraction(std::string_view cell) {
  Numeral numeral{
      .kind = NumeralKind::fraction, .negative = take_sign(cell), .digits = std::string(take_digits(cell))};
  if (numeral.digits.empty() || !take_prefix(cell, "/") || cell.starts_with('0')) return {};
  numeral.denominator = take_digits(cell);
  numeral.digits.erase(0, numeral.digits.find_first_not_of('0'));
  return cell.empty() && !numeral.denominator.empty() ? numeral : Numeral();
}

Numeral decode_bits(const Numeral& pattern) {
  const std::uint64_t bits = std::stoull(pattern.digits, nullptr, 16);
  const double value = pattern.digits.size() == 2 * sizeof(float)
                           ? std::bit_cast<float>(static_cast<std::uint32_t>(bits))
                           : std::bit_cast<double>(bits);
  std::array<char, 32> text{};
  char* end = std::to_chars(text.begin(), text.end(), std::abs(value), std::chars_format::hex).ptr;
  const std::string prefix = std::string(std::signbit(value) ? "-" : "") + (std::isfinite(value) ? "0x" : "");
  return read_numeral(prefix + std::string(text.data(), end));
}

std::string Numeral::to_string() const {
  const std::string sign = negative ? "-" : "";
  if (kind == Kind::infinite) return sign + "inf";
  if (digits.empty()) return "0";
  if (kind == Kind::fraction) return sign + digits + "/" + denominator;
  return sign + (kind == Kind::hexadecimal ? "0x" + digits + "p" : digits + "e") + std::to_string(place);
}

Number Numeral::value() const {
  if (kind == Kind::infinite) return negative ? -Real::infinity() : Real::infinity();
  if (digits.empty()) return 0;
  const bool hexadecimal = kind == Kind::hexadecimal;
  Rational integer;
  fmpz_set_str(fmpq_numref(integer.raw()), digits.c_str(), hexadecimal ? 16 : 10);
  if (kind == Kind::fraction) integer = integer / Rational::from_decimal(denominator, 0);
  return Number(negative ? -integer : integer) * scale_factor(hexadecimal ? 2 : 10, place);
}

Number scale_factor(long base, long exponent) {
  constexpr long most_exact_exponent = 20'000;
  if (std::abs(exponent) <= most_exact_exponent) return pow(Rational(base), exponent);
  return pow(Real(base), exponent);
}

}  // namespace sphtri
