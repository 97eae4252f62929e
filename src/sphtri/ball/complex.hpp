// A complex ball: a rectangle. It has no function with a branch cut, so no cut can be crossed unawares.
#pragma once

#include "sphtri/ball/real.hpp"

#include SPHTRI_ARB_HEADER(acb.h)

namespace sphtri {

class Complex {
 public:
  Complex() { acb_init(&value_); }
  explicit Complex(const Real& real, const Real& imaginary = 0) : Complex() {
    acb_set_arb_arb(&value_, real.raw(), imaginary.raw());
  }
  Complex(const Complex& other) : Complex() { acb_set(&value_, &other.value_); }
  Complex(Complex&& other) noexcept : Complex() { acb_swap(&value_, &other.value_); }
  Complex& operator=(Complex other) noexcept {
    acb_swap(&value_, &other.value_);
    return *this;
  }
  ~Complex() { acb_clear(&value_); }

  /// The result of `function(result, arguments…, precision)`, for any Arb function of that shape.
  template <class Function, class... Arguments>
  static Complex of(Function function, const Arguments&... arguments) {
    Complex result;
    function(result.raw(), arguments.raw()..., precision());
    return result;
  }

  acb_ptr raw() { return &value_; }
  [[nodiscard]] acb_srcptr raw() const { return &value_; }

  [[nodiscard]] Real real() const { return Real(acb_realref(raw())); }
  [[nodiscard]] Real imaginary() const { return Real(acb_imagref(raw())); }
  [[nodiscard]] bool is_finite() const { return acb_is_finite(raw()) != 0; }
  [[nodiscard]] Bound magnitude() const {
    Bound result;
    acb_get_mag(result.raw(), raw());
    return result;
  }
  void widen(const Bound& error) { acb_add_error_mag(raw(), error.raw()); }

 private:
  acb_struct value_{};
};

inline Complex operator+(const Complex& a, const Complex& b) { return Complex::of(acb_add, a, b); }
inline Complex operator-(const Complex& a, const Complex& b) { return Complex::of(acb_sub, a, b); }
inline Complex operator*(const Complex& a, const Complex& b) { return Complex::of(acb_mul, a, b); }
inline Complex operator/(const Complex& a, const Complex& b) { return Complex::of(acb_div, a, b); }
inline Complex operator*(const Complex& a, const Real& b) { return Complex::of(acb_mul_arb, a, b); }
inline Complex ldexp(Complex a, Bits exponent) {
  acb_mul_2exp_si(a.raw(), a.raw(), exponent);
  return a;
}

/// The root with positive real part. Not finite if the ball touches (−∞, 0].
inline Complex sqrt(const Complex& a) {
  Complex result;
  acb_sqrt_analytic(result.raw(), a.raw(), 1, precision());
  return result;
}

}  // namespace sphtri
