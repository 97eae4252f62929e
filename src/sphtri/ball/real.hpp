// A real ball. Operations round to the thread's precision and always contain the exact result.
// Outside a function's domain, or where that cannot be told, the result is not finite.
#pragma once

#include <concepts>

#include "sphtri/ball/bound.hpp"
#include "sphtri/ball/rational.hpp"
#include "sphtri/runtime/context.hpp"

namespace sphtri {

class Real {
 public:
  Real() { arb_init(&value_); }
  template <std::integral I>
  Real(I integer) : Real() {
    arb_set_si(&value_, static_cast<slong>(integer));
  }
  explicit Real(const Rational& value) : Real() { arb_set_fmpq(&value_, value.raw(), precision()); }
  /// Exactly the bound's value.
  explicit Real(const Bound& value) : Real() { arf_set_mag(arb_midref(&value_), value.raw()); }
  explicit Real(arb_srcptr value) : Real() { arb_set(&value_, value); }
  Real(const Real& other) : Real(other.raw()) {}
  Real(Real&& other) noexcept : Real() { arb_swap(&value_, &other.value_); }
  Real& operator=(Real other) noexcept {
    arb_swap(&value_, &other.value_);
    return *this;
  }
  ~Real() { arb_clear(&value_); }

  /// The result of `function(result, arguments…, precision)`, for any Arb function of that shape.
  template <class Function, class... Arguments>
  static Real of(Function function, const Arguments&... arguments) {
    Real result;
    function(result.raw(), handle(arguments)..., precision());
    return result;
  }
  static Real pi() { return of(arb_const_pi); }
  static Real indeterminate();
  static Real infinity();
  /// Exactly the double. Only for values that may be chosen freely, such as a first guess.
  static Real chosen(double value);
  /// [−radius, radius]
  static Real within(const Bound& radius) { return Real().widened(radius); }

  arb_ptr raw() { return &value_; }
  [[nodiscard]] arb_srcptr raw() const { return &value_; }

  // Each of these holds for the whole ball.
  [[nodiscard]] bool is_finite() const { return arb_is_finite(raw()) != 0; }
  [[nodiscard]] bool is_infinite() const;
  [[nodiscard]] bool is_point() const { return arb_is_exact(raw()) != 0; }
  [[nodiscard]] bool is_zero() const { return arb_is_zero(raw()) != 0; }
  [[nodiscard]] bool is_nonzero() const { return is_positive() || is_negative(); }
  [[nodiscard]] bool is_positive() const { return arb_is_positive(raw()) != 0; }
  [[nodiscard]] bool is_negative() const { return arb_is_negative(raw()) != 0; }
  [[nodiscard]] bool is_nonnegative() const { return arb_is_nonnegative(raw()) != 0; }
  [[nodiscard]] bool is_nonpositive() const { return arb_is_nonpositive(raw()) != 0; }

  [[nodiscard]] bool contains(const Real& other) const { return arb_contains(raw(), other.raw()) != 0; }
  [[nodiscard]] bool overlaps(const Real& other) const { return arb_overlaps(raw(), other.raw()) != 0; }

  [[nodiscard]] Real midpoint() const;
  /// Points at or below, and at or above, the whole ball.
  [[nodiscard]] Real lower() const;
  [[nodiscard]] Real upper() const;
  [[nodiscard]] Bound radius() const;
  /// An upper bound of |x|; infinite unless the ball is finite.
  [[nodiscard]] Bound magnitude() const;
  [[nodiscard]] Real widened(const Bound& error) const;
  /// Relative accuracy in bits, within ±2^60.
  [[nodiscard]] Bits accuracy() const;
  /// The midpoint, roughly: for heuristics and figures, never for a result.
  [[nodiscard]] double approximate() const { return arf_get_d(arb_midref(raw()), ARF_RND_NEAR); }

  Real& operator+=(const Real& other) {
    arb_add(raw(), raw(), other.raw(), precision());
    return *this;
  }
  void add_product(const Real& a, const Real& b) { arb_addmul(raw(), a.raw(), b.raw(), precision()); }

 private:
  static arb_srcptr handle(const Real& value) { return value.raw(); }
  static const fmpq* handle(const Rational& value) { return value.raw(); }
  template <std::integral I>
  static I handle(I value) {
    return value;
  }

  arb_struct value_{};
};

inline Real operator-(Real a) {
  arb_neg(a.raw(), a.raw());
  return a;
}
inline Real operator+(const Real& a, const Real& b) { return Real::of(arb_add, a, b); }
inline Real operator-(const Real& a, const Real& b) { return Real::of(arb_sub, a, b); }
inline Real operator*(const Real& a, const Real& b) { return Real::of(arb_mul, a, b); }
inline Real operator/(const Real& a, const Real& b) { return Real::of(arb_div, a, b); }

/// a × 2^exponent, exactly.
inline Real ldexp(Real a, Bits exponent) {
  arb_mul_2exp_si(a.raw(), a.raw(), exponent);
  return a;
}
inline Real half(Real a) { return ldexp(std::move(a), -1); }

inline bool certainly_less(const Real& a, const Real& b) { return arb_lt(a.raw(), b.raw()) != 0; }
inline bool certainly_at_most(const Real& a, const Real& b) { return arb_le(a.raw(), b.raw()) != 0; }

/// The smallest ball around both.
Real hull(const Real& a, const Real& b);
/// For a quantity known to be ≥ 0: the ball without its negative part.
Real nonnegative_part(Real a);
Real abs(Real a);
inline Real min(const Real& a, const Real& b) { return Real::of(arb_min, a, b); }
inline Real max(const Real& a, const Real& b) { return Real::of(arb_max, a, b); }

inline Real square(const Real& a) { return a.is_nonzero() ? a * a : nonnegative_part(a * a); }
Real pow(const Real& base, long exponent);
/// For base ≥ 0; unlike arb_pow, finite on a ball that reaches 0 if the exponent is positive.
Real pow(const Real& base, const Real& exponent);
inline Real sqrt(const Real& a) { return Real::of(arb_sqrt, a); }
inline Real exp(const Real& a) { return Real::of(arb_exp, a); }
inline Real log(const Real& a) { return Real::of(arb_log, a); }
inline Real sin(const Real& a) { return Real::of(arb_sin, a); }
inline Real cos(const Real& a) { return Real::of(arb_cos, a); }
inline Real sinc(const Real& a) { return Real::of(arb_sinc, a); }
inline Real sinh(const Real& a) { return Real::of(arb_sinh, a); }
inline Real cosh(const Real& a) { return Real::of(arb_cosh, a); }
inline Real atan(const Real& a) { return Real::of(arb_atan, a); }
inline Real atan2(const Real& y, const Real& x) { return Real::of(arb_atan2, y, x); }

struct SineCosine {
  Real sin;
  Real cos;
};
SineCosine sin_cos(const Real& a);

/// For a finite bound whose exponent is small enough to be written out.
inline Rational as_rational(const Bound& bound) {
  Rational value;
  mag_get_fmpq(value.raw(), bound.raw());
  return value;
}

}  // namespace sphtri
