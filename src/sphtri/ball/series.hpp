// A polynomial with real balls as coefficients: the start of a power series.
#pragma once

#include "sphtri/ball/real.hpp"

#include SPHTRI_ARB_HEADER(arb_poly.h)

namespace sphtri {

class Series {
 public:
  Series() { arb_poly_init(&value_); }
  explicit Series(const Real& constant) : Series() { set(0, constant); }
  Series(const Series& other) : Series() { arb_poly_set(&value_, &other.value_); }
  Series(Series&& other) noexcept : Series() { arb_poly_swap(&value_, &other.value_); }
  Series& operator=(Series other) noexcept {
    arb_poly_swap(&value_, &other.value_);
    return *this;
  }
  ~Series() { arb_poly_clear(&value_); }

  /// f(p) to `length` terms, for any of Arb's functions arb_poly_f_series.
  template <auto Function>
  static Series of(const Series& p, long length) {
    Series result;
    Function(result.raw(), p.raw(), length, precision());
    return result;
  }

  /// The result of `function(result, p, q, length, precision)`, such as arb_poly_mullow.
  template <auto Function>
  static Series of_pair(const Series& p, const Series& q, long length) {
    Series result;
    Function(result.raw(), p.raw(), q.raw(), length, precision());
    return result;
  }

  arb_poly_struct* raw() { return &value_; }
  [[nodiscard]] const arb_poly_struct* raw() const { return &value_; }

  [[nodiscard]] long length() const { return value_.length; }
  Real operator[](long k) const { return k < length() ? Real(value_.coeffs + k) : Real(); }
  void set(long k, const Real& coefficient) { arb_poly_set_coeff_arb(raw(), k, coefficient.raw()); }
  void truncate(long length) { arb_poly_truncate(raw(), length); }

  /// Times z^places; for places < 0 the first terms are dropped.
  [[nodiscard]] Series shifted(long places) const {
    Series result;
    (places < 0 ? arb_poly_shift_right : arb_poly_shift_left)(result.raw(), raw(), std::abs(places));
    return result;
  }

  /// An upper bound of Σ |c_k| radius^(k − first) over k ≥ first.
  [[nodiscard]] Bound size_from(long first, const Bound& radius = Bound(1)) const {
    Bound sum;
    Bound term;
    for (long k = length() - 1; k >= first; --k) {
      arb_get_mag(term.raw(), value_.coeffs + k);
      sum *= radius;
      sum += term;
    }
    return sum;
  }

  friend Series operator-(Series p) {
    arb_poly_neg(p.raw(), p.raw());
    return p;
  }
  friend Series operator+(Series p, const Series& q) {
    arb_poly_add(p.raw(), p.raw(), q.raw(), precision());
    return p;
  }
  friend Series operator*(const Series& p, const Series& q) {
    Series result;
    arb_poly_mul(result.raw(), p.raw(), q.raw(), precision());
    return result;
  }

 private:
  arb_poly_struct value_{};
};

}  // namespace sphtri
