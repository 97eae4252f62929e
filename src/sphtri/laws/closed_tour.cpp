// The closed tour, by residues of its Laplace transform. The notation and the proofs are in
// docs/theory/tours.md.
#include <algorithm>
#include <cmath>
#include <numbers>
#include <stdexcept>

#include "sphtri/laws/tour_sums.hpp"
#include "sphtri/laws/tours.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

/// Deeper in a tail, a value would take hours.
constexpr double most_tail_bits = 20'000;

Real choose(long n, long k) { return Real::of(arb_bin_uiui, static_cast<ulong>(n), static_cast<ulong>(k)); }
Real signed_choose(long n, long k) { return k % 2 == 0 ? choose(n, k) : -choose(n, k); }

Number top_of_support(long n) { return Number::pi(2 * (n / 2)); }

/// The same series at −δ, with its coefficients conjugated.
ComplexSeries mirrored(const ComplexSeries& series, long length) {
  ComplexSeries result;
  for (long k = 0; k < length; ++k) {
    const Complex c = series[k];
    result.set(k, k % 2 == 0 ? Complex(c.real(), -c.imaginary()) : Complex(-c.real(), c.imaginary()));
  }
  return result;
}

/// B_q, from the sums m₀ … m_(q + 1).
ComplexSeries paired_sums(const std::vector<ComplexSeries>& m, long n) {
  const std::size_t q = m.size() - 2;
  ComplexSeries total;
  for (std::size_t j = 0; j <= q; ++j) {
    check_deadline();
    const ComplexSeries term =
        ComplexSeries::of(acb_poly_mullow, n, m[j + 1] + m[j + 1] + m[j], mirrored(m[q - j], n)) +
        ComplexSeries::of(acb_poly_mullow, n, m[j] + m[j], mirrored(m[q - j + 1], n));
    total = total + term * Complex(signed_choose(static_cast<long>(q), static_cast<long>(q - j)));
  }
  return total;
}

/// (πδ cot πδ)ⁿ V, where N whole turns lie below x.
ComplexSeries residue_factor(const Real& x, long whole_turns, long n) {
  ComplexSeries v;
  for (long k = 0; k <= 2 * whole_turns; ++k)
    v = v + phase_series(2 * (k * Real::pi() - x), n) * Complex(signed_choose(n, k));
  const Series angle = Series(Real::pi()).shifted(1);
  const Series ratio = Series::of_pair<arb_poly_div_series>(Series::of<arb_poly_cos_series>(angle, n),
                                                            Series::of<arb_poly_sinc_series>(angle, n), n);
  Series power;
  arb_poly_pow_ui_trunc_binexp(power.raw(), ratio.raw(), static_cast<ulong>(n), n, precision());
  return ComplexSeries::of(acb_poly_mullow, n, ComplexSeries(power), v);
}

/// The formula has an absolute error. Near 0 the density is about x^(2n − 3)/(2ⁿ (2n − 3)!), and so much is
/// lost.
Bits bits_lost_in_tail(const Real& distance, long n) {
  const auto order = static_cast<double>(2 * n - 3);
  const double bits = (order * (std::log(order) - 1) - order * log(Real(distance.magnitude())).approximate()) /
                      std::numbers::ln2;
  if (bits > most_tail_bits) throw Unsupported("the tail of a closed tour below about 1e-6000");
  return static_cast<Bits>(std::max(0.0, bits));
}

/// The terms that give the working precision, or as much as the radius of x allows.
long terms_needed(const Number& x, long n, bool is_cumulative) {
  constexpr Bits bits_lost_a_step = 10;
  constexpr Bits argument_bits_a_term = 6;
  const Real distance = is_cumulative || n % 2 == 1 ? x.ball() : min(x.ball(), (top_of_support(n) - x).ball());
  const long wanted = (precision() + bits_lost_in_tail(distance, n) + bits_lost_a_step * n) / 2 + 4;
  if (x.exact() || x.ball().is_point()) return wanted;
  return std::min(wanted, -x.ball().radius().log2() / argument_bits_a_term);
}

/// For x inside the support. Not finite if x may be a multiple of 2π, but is not known to be.
Real by_residues(const Number& x, long n, bool is_cumulative) {
  const TourSums sums{n, terms_needed(x, n, is_cumulative)};
  if (sums.terms < n + 3) return Real::indeterminate();
  const ScopedPrecision raised(2 * sums.terms + 2 * n + 32);
  const long turns = std::lround(x.ball().approximate() / (2 * std::numbers::pi));
  const Real xi = [&] {
    const ScopedPrecision finer(sums.recurrence_bits() + (x.exact() ? 0 : arb_bits(x.ball().raw())));
    const Number difference = x - Number::pi(2 * turns);
    return difference.exact() ? difference.exact()->enclose() : difference.ball();
  }();
  if (!xi.is_zero() && !xi.is_nonzero()) return Real::indeterminate();
  const long whole_turns = xi.is_negative() ? turns - 1 : turns;

  const ComplexSeries pairs = paired_sums(sums.at(xi, is_cumulative ? n : n + 1), n);
  const ComplexSeries factor = residue_factor(xi + 2 * turns * Real::pi(), whole_turns, n);
  const Complex rho =
      ComplexSeries::of(acb_poly_mullow, n, factor, pairs)[n - 1] * (2 / pow(16 * Real::pi(), n));
  if (!(is_cumulative ? rho.imaginary() : rho.real()).contains(0))
    throw std::logic_error("the law of a closed tour is not real");
  if (!is_cumulative) return rho.imaginary();
  Real constant;
  for (long k = 0; k <= whole_turns; ++k) constant += choose(n, 2 * k);
  return ldexp(constant, 1 - n) + rho.real();
}

}  // namespace

Number closed_tour_pdf(const Number& x, long steps) {
  check_steps(steps, 3, most_closed_steps);
  if (steps <= 4 && x.equals(Exact::pi(2))) return Real::infinity();
  const Real to_top = (top_of_support(steps) - x).ball();
  if (x.ball().is_nonpositive() || to_top.is_negative() || (to_top.is_nonpositive() && steps > 3)) return 0;
  if (!x.ball().is_positive() || !to_top.is_positive()) return Real::indeterminate();
  return by_residues(x, steps, false);
}

Number closed_tour_cdf(const Number& x, long steps) {
  check_steps(steps, 3, most_closed_steps);
  const Real to_top = (top_of_support(steps) - x).ball();
  if (x.ball().is_nonpositive()) return 0;
  if (to_top.is_nonpositive()) return 1;
  if (steps % 2 == 0 && x.equals(Exact::pi(Rational(steps, 2)))) return Rational(1, 2);
  // The function rises, and the formula would magnify the radius.
  if (!x.exact() && !x.ball().is_point())
    return hull(closed_tour_cdf(x.ball().lower(), steps).ball(),
                closed_tour_cdf(x.ball().upper(), steps).ball());
  return by_residues(x, steps, true);
}

}  // namespace sphtri
