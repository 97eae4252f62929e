// A polynomial with complex balls as coefficients: the start of a power series.
#pragma once

#include "sphtri/ball/complex.hpp"
#include "sphtri/ball/series.hpp"

#include SPHTRI_ARB_HEADER(acb_poly.h)

namespace sphtri {

class ComplexSeries {
 public:
  ComplexSeries() { acb_poly_init(&value_); }
  /// constant + slope × z
  explicit ComplexSeries(const Complex& constant, const Complex& slope = Complex()) : ComplexSeries() {
    set(0, constant);
    set(1, slope);
  }
  explicit ComplexSeries(const Series& real) : ComplexSeries() { acb_poly_set_arb_poly(&value_, real.raw()); }
  ComplexSeries(const ComplexSeries& other) : ComplexSeries() { acb_poly_set(&value_, &other.value_); }
  ComplexSeries(ComplexSeries&& other) noexcept : ComplexSeries() { acb_poly_swap(&value_, &other.value_); }
  ComplexSeries& operator=(ComplexSeries other) noexcept {
    acb_poly_swap(&value_, &other.value_);
    return *this;
  }
  ~ComplexSeries() { acb_poly_clear(&value_); }

  /// The result of `function(result, arguments…, length, precision)`, for any Arb function of that shape.
  template <class Function, class... Arguments>
  static ComplexSeries of(Function function, long length, const Arguments&... arguments) {
    ComplexSeries result;
    function(result.raw(), arguments.raw()..., length, precision());
    return result;
  }

  acb_poly_struct* raw() { return &value_; }
  [[nodiscard]] const acb_poly_struct* raw() const { return &value_; }

  Complex operator[](long k) const {
    Complex coefficient;
    acb_poly_get_coeff_acb(coefficient.raw(), raw(), k);
    return coefficient;
  }
  void set(long k, const Complex& coefficient) { acb_poly_set_coeff_acb(raw(), k, coefficient.raw()); }

  friend ComplexSeries operator+(ComplexSeries p, const ComplexSeries& q) {
    acb_poly_add(p.raw(), p.raw(), q.raw(), precision());
    return p;
  }
  friend ComplexSeries operator-(ComplexSeries p, const ComplexSeries& q) {
    acb_poly_sub(p.raw(), p.raw(), q.raw(), precision());
    return p;
  }
  friend ComplexSeries operator*(ComplexSeries p, const Complex& factor) {
    acb_poly_scalar_mul(p.raw(), p.raw(), factor.raw(), precision());
    return p;
  }

 private:
  acb_poly_struct value_{};
};

}  // namespace sphtri
