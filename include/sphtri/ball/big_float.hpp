// An MPFR number. The public headers include this one, so it is free of FLINT.
#pragma once

#include <mpfr.h>

namespace sphtri::detail {

/// Owns an mpfr_t.
class BigFloat {
 public:
  explicit BigFloat(mpfr_prec_t bits) { mpfr_init2(&value_, bits); }
  ~BigFloat() { mpfr_clear(&value_); }
  BigFloat(const BigFloat&) = delete;
  BigFloat& operator=(const BigFloat&) = delete;
  mpfr_ptr raw() { return &value_; }

 private:
  __mpfr_struct value_{};
};

}  // namespace sphtri::detail
