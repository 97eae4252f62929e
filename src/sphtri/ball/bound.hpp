// An upper bound of a nonnegative quantity, to 30 bits. Every operation rounds up.
#pragma once

#include "sphtri/ball/flint.hpp"
#include "sphtri/runtime/context.hpp"

namespace sphtri {

class Bound {
 public:
  Bound() { mag_init(&value_); }
  explicit Bound(unsigned long integer) : Bound() { mag_set_ui(&value_, integer); }
  Bound(const Bound& other) : Bound() { mag_set(&value_, &other.value_); }
  Bound(Bound&& other) noexcept : Bound() { mag_swap(&value_, &other.value_); }
  Bound& operator=(Bound other) noexcept {
    mag_swap(&value_, &other.value_);
    return *this;
  }
  ~Bound() { mag_clear(&value_); }

  static Bound infinity() {
    Bound result;
    mag_inf(result.raw());
    return result;
  }

  mag_ptr raw() { return &value_; }
  [[nodiscard]] mag_srcptr raw() const { return &value_; }

  [[nodiscard]] bool is_finite() const { return mag_is_finite(raw()) != 0; }
  [[nodiscard]] bool is_zero() const { return mag_is_zero(raw()) != 0; }
  /// About log2 of the bound, within ±2^60: for choosing degrees and precisions, never for a result.
  [[nodiscard]] Bits log2() const {
    constexpr Bits huge = Bits{1} << 60;
    if (mag_cmp_2exp_si(raw(), huge) > 0) return huge;
    if (mag_cmp_2exp_si(raw(), -huge) < 0) return -huge;
    return fmpz_get_si(MAG_EXPREF(raw()));
  }

  Bound& operator+=(const Bound& other) {
    mag_add(raw(), raw(), other.raw());
    return *this;
  }
  Bound& operator*=(const Bound& other) {
    mag_mul(raw(), raw(), other.raw());
    return *this;
  }
  friend Bound operator+(Bound a, const Bound& b) { return a += b; }
  friend Bound operator*(Bound a, const Bound& b) { return a *= b; }
  friend bool operator<(const Bound& a, const Bound& b) { return mag_cmp(a.raw(), b.raw()) < 0; }

 private:
  mag_struct value_{};
};

/// a × 2^exponent, exactly.
inline Bound ldexp(Bound a, Bits exponent) {
  mag_mul_2exp_si(a.raw(), a.raw(), exponent);
  return a;
}

}  // namespace sphtri
