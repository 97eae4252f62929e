#include "sphtri/library/bridge.hpp"

#include "sphtri/laws/distribution.hpp"
#include "sphtri/library/crossing.hpp"
#include "sphtri/library/statistics.hpp"
#include "sphtri/runtime/errors.hpp"
#include "sphtri/runtime/ladder.hpp"

namespace sphtri::detail {
namespace {

Law law_of(Quantity quantity, mpfr_srcptr kappa) {
  return {quantity, kappa != nullptr ? std::optional(finite_argument(kappa)) : std::nullopt};
}

}  // namespace

void check_kappa(mpfr_srcptr kappa) {
  free_caches_at_thread_exit();
  const ScopedPrecision scope(mpfr_get_prec(kappa) + 64);
  const Distribution checked(law_of(Quantity::area, kappa));
}

void narrow_until(const Request& request, long bits, const Acceptance& accept) {
  free_caches_at_thread_exit();
  const bool is_probability = request.statistic == Statistic::cdf || request.statistic == Statistic::sf;
  const Acceptance accept_probability = [&](mpfr_srcptr lower, mpfr_srcptr upper) {
    BigFloat one(MPFR_PREC_MIN);
    mpfr_set_ui(one.raw(), 1, MPFR_RNDN);
    return accept(lower, mpfr_cmp_ui(upper, 1) > 0 ? one.raw() : upper);
  };
  Ladder ladder(bits, 4 * bits + 4096);
  do {
    const ScopedPrecision scope(ladder.precision());
    const Real value = law_statistic(law_of(request.quantity, request.kappa), request.statistic,
                                     finite_argument(request.argument))
                           .ball();
    if (offer(value, is_probability ? accept_probability : accept)) return;
  } while (ladder.climb());
  throw Undecided("sphtri: the rounding of the result could not be decided");
}

}  // namespace sphtri::detail
