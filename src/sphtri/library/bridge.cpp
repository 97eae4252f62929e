#include "sphtri/library/bridge.hpp"

#include "sphtri/laws/distribution.hpp"
#include "sphtri/library/statistics.hpp"
#include "sphtri/runtime/errors.hpp"
#include "sphtri/runtime/ladder.hpp"

namespace sphtri::detail {
namespace {

/// The number that x holds: as a fraction, unless its exponent would make that too long.
Number number_of(mpfr_srcptr x) {
  constexpr mpfr_exp_t longest_exponent = 1 << 16;
  if (x == nullptr || mpfr_zero_p(x) != 0) return 0;
  if (mpfr_number_p(x) == 0) throw DomainError("sphtri: an argument is not finite");
  Real point;
  arf_set_mpfr(arb_midref(point.raw()), x);
  if (std::abs(mpfr_get_exp(x)) > longest_exponent) return point;
  Rational fraction;
  arf_get_fmpq(fraction.raw(), arb_midref(point.raw()));
  return fraction;
}

void assign_rounded(mpfr_ptr target, const Real& point, mpfr_rnd_t mode) {
  mpfr_check_range(target, arf_get_mpfr(target, arb_midref(point.raw()), mode), mode);
}

Law law_of(Quantity quantity, mpfr_srcptr kappa) {
  return {quantity, kappa != nullptr ? std::optional(number_of(kappa)) : std::nullopt};
}

}  // namespace

void check_kappa(mpfr_srcptr kappa) {
  free_caches_at_thread_exit();
  const ScopedPrecision scope(mpfr_get_prec(kappa) + 64);
  const Distribution checked(law_of(Quantity::area, kappa));
}

void narrow_until(const Request& request, long bits,
                  const std::function<bool(mpfr_srcptr lower, mpfr_srcptr upper)>& accept) {
  free_caches_at_thread_exit();
  const bool is_probability = request.statistic == Statistic::cdf || request.statistic == Statistic::sf;
  Ladder ladder(bits, 4 * bits + 4096);
  do {
    const ScopedPrecision scope(ladder.precision());
    const Real value =
        law_statistic(law_of(request.quantity, request.kappa), request.statistic, number_of(request.argument))
            .ball();
    if (!value.is_finite() && !value.is_infinite()) continue;
    BigFloat lower(precision());
    BigFloat upper(precision());
    assign_rounded(lower.raw(), value.lower(), MPFR_RNDD);
    assign_rounded(upper.raw(), value.upper(), MPFR_RNDU);
    if (is_probability && mpfr_cmp_ui(upper.raw(), 1) > 0) mpfr_set_ui(upper.raw(), 1, MPFR_RNDN);
    if (accept(lower.raw(), upper.raw())) return;
  } while (ladder.climb());
  throw Undecided("sphtri: the rounding of the result could not be decided");
}

}  // namespace sphtri::detail
