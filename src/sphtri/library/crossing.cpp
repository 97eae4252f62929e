#include "sphtri/library/crossing.hpp"

#include "sphtri/compare/binary.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri::detail {
namespace {

void assign_rounded(mpfr_ptr target, const Real& point, mpfr_rnd_t mode) {
  mpfr_check_range(target, arf_get_mpfr(target, arb_midref(point.raw()), mode), mode);
}

}  // namespace

Number finite_argument(mpfr_srcptr x) {
  if (x == nullptr) return 0;
  if (mpfr_number_p(x) == 0) throw DomainError("sphtri: an argument is not finite");
  return number_held(x);
}

bool offer(const Real& value, const Acceptance& accept) {
  if (!value.is_finite() && !value.is_infinite()) return false;
  BigFloat lower(precision());
  BigFloat upper(precision());
  assign_rounded(lower.raw(), value.lower(), MPFR_RNDD);
  assign_rounded(upper.raw(), value.upper(), MPFR_RNDU);
  return accept(lower.raw(), upper.raw());
}

}  // namespace sphtri::detail
