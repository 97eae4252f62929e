#include "sphtri/ball/number.hpp"

#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

/// Beyond this height a fraction is carried as a ball alone.
constexpr Bits most_exact_bits = Bits{1} << 20;

bool either_infinite(const Number& a, const Number& b) {
  return a.ball().is_infinite() || b.ball().is_infinite();
}

Number infinite_sum(const Real& a, const Real& b) {
  if (a.is_infinite() && b.is_infinite()) {
    if (a.is_positive() != b.is_positive()) throw DomainError("∞ − ∞ has no value");
    return a;
  }
  if (!a.is_finite() && !b.is_finite()) return Real::indeterminate();
  return a.is_infinite() ? a : b;
}

Number infinite_product(const Real& a, const Real& b) {
  if (a.is_zero() || b.is_zero()) throw DomainError("0 × ∞ has no value");
  if (!a.is_nonzero() || !b.is_nonzero()) return Real::indeterminate();
  return a.is_positive() == b.is_positive() ? Real::infinity() : -Real::infinity();
}

bool is_zero_times_finite(const Number& a, const Number& b) { return a.is_zero() && b.ball().is_finite(); }

std::optional<Rational> exact_power(const Rational& base, const Rational& exponent) {
  const std::optional<long> power = exponent.numerator().to_long();
  const std::optional<long> root = exponent.denominator().to_long();
  if (!power || !root || std::abs(*power) > most_exact_bits / base.height()) return std::nullopt;
  if (*root == 1) return pow(base, *power);
  if (base.sign() < 0 || *root > base.height()) return std::nullopt;
  const std::optional<Rational> value = exact_root(base, *root);
  if (!value) return std::nullopt;
  return pow(*value, *power);
}

Number power_of_zero(const Number& exponent) {
  if (exponent.ball().is_negative()) throw DomainError("division by zero", DomainError::Cause::pole);
  if (exponent.ball().is_positive()) return 0;
  return Real::indeterminate();
}

Real integer_power(const Real& base, const Rational& exponent) {
  const std::optional<long> small = exponent.to_long();
  if (small && std::abs(*small) <= 64) return pow(base, *small);
  const Real size = abs(base);
  if (size.is_positive()) check_exponential_growth(Real(exponent) * log(size));
  if (small) return pow(base, *small);
  Real power = pow(size, Real(exponent));
  if ((exponent / 2).is_integer() || base.is_nonnegative()) return power;
  return base.is_negative() ? -power : hull(-power, power);
}

}  // namespace

Number::Number(Exact value) : ball_(value.enclose()) {
  if (value.height() <= most_exact_bits) exact_ = std::move(value);
}

Number operator-(const Number& a) { return a.exact() ? Number(-*a.exact()) : Number(-a.ball()); }

Number operator+(const Number& a, const Number& b) {
  if (a.exact() && b.exact()) return *a.exact() + *b.exact();
  if (either_infinite(a, b)) return infinite_sum(a.ball(), b.ball());
  return a.ball() + b.ball();
}

Number operator-(const Number& a, const Number& b) {
  if (a.exact() && b.exact()) return *a.exact() - *b.exact();
  if (either_infinite(a, b)) return infinite_sum(a.ball(), -b.ball());
  return a.ball() - b.ball();
}

Number operator*(const Number& a, const Number& b) {
  if (a.exact() && b.exact()) {
    if (std::optional<Exact> exact = product(*a.exact(), *b.exact())) return std::move(*exact);
  }
  if (either_infinite(a, b)) return infinite_product(a.ball(), b.ball());
  if (is_zero_times_finite(a, b) || is_zero_times_finite(b, a)) return 0;
  // Arb takes 0 × [±∞] for 0, but the unknown factor may not exist.
  if (!a.ball().is_finite() || !b.ball().is_finite()) return Real::indeterminate();
  return a.ball() * b.ball();
}

Number operator/(const Number& a, const Number& b) {
  if (b.is_zero()) {
    throw DomainError("division by zero", a.is_zero() ? DomainError::Cause::outside : DomainError::Cause::pole);
  }
  if (a.exact() && b.exact()) {
    if (std::optional<Exact> exact = quotient(*a.exact(), *b.exact())) return std::move(*exact);
  }
  if (b.ball().is_infinite()) return a * 0;
  if (a.ball().is_infinite()) return infinite_product(a.ball(), b.ball());
  if (!b.ball().is_nonzero() || !a.ball().is_finite()) return Real::indeterminate();
  if (a.is_zero()) return 0;
  return a.ball() / b.ball();
}

Number pow(const Number& base, const Number& exponent) {
  if (either_infinite(base, exponent)) throw DomainError("a power with an infinite argument has no value");
  if (!base.ball().is_finite() || !exponent.ball().is_finite()) return Real::indeterminate();
  if (exponent.is_zero() || base.equals(Exact(1))) return 1;
  if (exponent.equals(Exact(1))) return base;
  if (base.is_zero()) return power_of_zero(exponent);

  const Rational* power = exponent.rational();
  if (power && base.rational()) {
    if (const std::optional<Rational> exact = exact_power(*base.rational(), *power)) return *exact;
  }
  if (power && power->is_integer()) return integer_power(base.ball(), *power);
  if (base.ball().is_negative() && (exponent.exact() || arb_contains_int(exponent.ball().raw()) == 0)) {
    throw DomainError("a negative number has no fractional power");
  }
  if (base.ball().is_positive() && Bound(64) < exponent.ball().magnitude()) {
    check_exponential_growth(exponent.ball() * log(base.ball()));
  }
  return pow(base.ball(), exponent.ball());
}

void check_exponential_growth(const Real& x) {
  if (x.magnitude().log2() < 50) return;  // far quicker than the comparison
  if (certainly_less(ldexp(Real(1), 50), x)) throw InputError("a value exceeds the limit of exp(2^50)");
}

}  // namespace sphtri
