#include "sphtri/ball/rational.hpp"

#include <cstring>

#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

template <auto Operation>
Rational combine(const Rational& a, const Rational& b) {
  Rational result;
  Operation(result.raw(), a.raw(), b.raw());
  return result;
}

Rational from_integer(const fmpz* integer) {
  Rational result;
  fmpz_set(fmpq_numref(result.raw()), integer);
  return result;
}

}  // namespace

std::string decimal_string(const fmpz* integer) {
  std::string text(fmpz_sizeinbase(integer, 10) + 2, '\0');
  fmpz_get_str(text.data(), 10, integer);
  text.resize(std::strlen(text.c_str()));
  return text;
}

Rational::Rational(long numerator, long denominator) : Rational(Rational(numerator) / denominator) {}

Rational Rational::from_decimal(std::string_view digits, long exponent) {
  if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos) {
    throw InputError("'" + std::string(digits) + "' is not a run of digits");
  }
  Rational mantissa;
  fmpz_set_str(fmpq_numref(mantissa.raw()), std::string(digits).c_str(), 10);
  return exponent == 0 ? mantissa : mantissa * pow(Rational(10), exponent);
}

std::optional<long> Rational::to_long() const {
  if (!is_integer() || height() > 62) return std::nullopt;
  return fmpz_get_si(fmpq_numref(raw()));
}

Rational Rational::numerator() const { return from_integer(fmpq_numref(raw())); }
Rational Rational::denominator() const { return from_integer(fmpq_denref(raw())); }

Rational Rational::floor() const {
  Rational result;
  fmpz_fdiv_q(fmpq_numref(result.raw()), fmpq_numref(raw()), fmpq_denref(raw()));
  return result;
}

std::string Rational::to_string() const {
  std::string text = decimal_string(fmpq_numref(raw()));
  return is_integer() ? text : text + "/" + decimal_string(fmpq_denref(raw()));
}

Rational operator-(const Rational& a) {
  Rational result;
  fmpq_neg(result.raw(), a.raw());
  return result;
}
Rational operator+(const Rational& a, const Rational& b) { return combine<fmpq_add>(a, b); }
Rational operator-(const Rational& a, const Rational& b) { return combine<fmpq_sub>(a, b); }
Rational operator*(const Rational& a, const Rational& b) { return combine<fmpq_mul>(a, b); }
Rational operator/(const Rational& a, const Rational& b) {
  if (b.is_zero()) throw DomainError("division by zero");
  return combine<fmpq_div>(a, b);
}
Rational abs(const Rational& a) { return a.sign() < 0 ? -a : a; }

Rational pow(const Rational& base, long exponent) {
  if (exponent < 0 && base.is_zero()) throw DomainError("division by zero");
  Rational result;
  fmpq_pow_si(result.raw(), base.raw(), exponent);
  return result;
}

std::optional<Rational> exact_root(const Rational& a, long n) {
  Rational root;
  fmpz_root(fmpq_numref(root.raw()), fmpq_numref(a.raw()), n);
  fmpz_root(fmpq_denref(root.raw()), fmpq_denref(a.raw()), n);
  fmpq_canonicalise(root.raw());
  if (pow(root, n) != a) return std::nullopt;
  return root;
}

}  // namespace sphtri
