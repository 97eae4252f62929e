// The open tour: a sum of independent steps, whose Laplace transform is inverted term by term.
#include <array>

#include "sphtri/laws/tours.hpp"
#include "sphtri/runtime/errors.hpp"

#include SPHTRI_ARB_HEADER(arb_hypgeom.h)

namespace sphtri {
namespace {

/// t^m/m! × ₁F₂(n; (m + 1)/2, m/2 + 1; −t²/4). This is gₙ for m = 2n − 1, and its integral Gₙ for m = 2n.
Real convolved_sine(const Real& t, long n, long m) {
  const Real upper = n;
  static_assert(sizeof(Real) == sizeof(arb_struct), "Arb reads an array of balls");
  const std::array<Real, 2> lower = {half(Real(m + 1)), half(Real(m + 2))};
  Real series;
  arb_hypgeom_pfq(series.raw(), upper.raw(), 1, lower.front().raw(), 2, (-square(half(t))).raw(), 0,
                  precision());
  return pow(t, m) / Real::of(arb_fac_ui, static_cast<ulong>(m)) * series;
}

/// 2⁻ⁿ Σ C(n, k) g(x − kπ) over kπ < x, for x up to about nπ/2.
Real sum_over_half_turns(const Number& x, long n, long m) {
  // The terms of a series reach e^x times its sum at most, and the sum over k loses less than a bit a step.
  const double size = std::max(0.0, x.ball().approximate());
  const ScopedPrecision guarded(precision() + static_cast<Bits>(1.5 * size) + n + 8);
  Real sum;
  for (long k = 0; k <= n; ++k) {
    check_deadline();
    const Real t = (x - Number::pi(k)).ball();
    if (t.is_nonpositive()) break;
    sum.add_product(Real::of(arb_bin_uiui, static_cast<ulong>(n), static_cast<ulong>(k)),
                    convolved_sine(nonnegative_part(t), n, m));
  }
  return ldexp(sum, -n);
}

/// The law is symmetric, so the nearer end is taken for the origin. That keeps both tails accurate.
Number open_tour_law(const Number& x, long n, bool is_cumulative) {
  check_steps(n, 1, most_open_steps);
  const Number from_top = Number::pi(n) - x;
  if (x.ball().is_nonpositive()) return 0;
  if (from_top.ball().is_nonpositive()) return is_cumulative ? 1 : 0;
  if (is_cumulative && x.equals(Exact::pi(Rational(n, 2)))) return Rational(1, 2);
  if (!(x.ball().radius() < Bound(1))) return hull(0, 1);
  const bool is_reflected = (from_top - x).ball().midpoint().is_negative();
  const Real value = sum_over_half_turns(is_reflected ? from_top : x, n, is_cumulative ? 2 * n : 2 * n - 1);
  return is_cumulative && is_reflected ? 1 - value : value;
}

}  // namespace

void check_steps(long steps, long least, long most) {
  if (steps < least) throw DomainError("the steps of this tour must be " + std::to_string(least) + " or more");
  if (steps > most) throw InputError("this tour exceeds the limit of " + std::to_string(most) + " steps");
}

Number open_tour_pdf(const Number& x, long steps) { return open_tour_law(x, steps, false); }
Number open_tour_cdf(const Number& x, long steps) { return open_tour_law(x, steps, true); }

}  // namespace sphtri
