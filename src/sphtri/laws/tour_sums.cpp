#include "sphtri/laws/tour_sums.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>

namespace sphtri {
namespace {

/// On |η| = 5 the kernels of the first tail are analytic, and below 8.
constexpr long kernel_radius = 5;
constexpr long kernel_bound = 8;

/// centre + δ
Series about(const Real& centre) {
  Series line(centre);
  line.set(1, 1);
  return line;
}

/// a − ½, exactly.
Real half_below(long a) { return half(Real(2 * a - 1)); }

/// e_p(α) = Γ(α)/Γ(α + p), about a place of α.
Series gamma_ratio(const Real& place, const Real& p, long length) {
  return Series::of_pair<arb_poly_mullow>(Series::of<arb_poly_gamma_series>(about(place), length),
                                          Series::of<arb_poly_rgamma_series>(about(place + p), length), length);
}

Series times_line(const Series& f, const Real& centre, long length) {
  return Series::of_pair<arb_poly_mullow>(f, about(centre), length);
}

Series over_line(const Series& f, const Real& centre, long length) {
  Series quotient;
  Real last;
  for (long k = 0; k < length; ++k) quotient.set(k, last = (f[k] - last) / centre);
  return quotient;
}

Series series_power(const Series& f, long exponent, long length) {
  Series power;
  arb_poly_pow_ui_trunc_binexp(power.raw(), f.raw(), static_cast<ulong>(exponent), length, precision());
  return power;
}

/// The terms a < A of each sum.
std::vector<ComplexSeries> direct_sums(const TourSums& sums, const Real& xi, long highest) {
  const long n = sums.steps;
  std::vector<ComplexSeries> direct(static_cast<std::size_t>(highest + 1));
  Series u = gamma_ratio(half_below(0), half(Real(3)), n);
  for (long a = 0; a < sums.terms; ++a) {
    check_deadline();
    const Real place = half_below(a);
    const Complex phase = unit_phase(-place * xi);
    Series term = series_power(u, n, n);
    for (ComplexSeries& sum : direct) {
      sum = std::move(sum) + ComplexSeries(term) * phase;
      term = times_line(term, place, n);
    }
    u = over_line(times_line(u, place, n), Real(a + 1), n);
  }
  return direct;
}

/// The first of the dₖ in uⁿ = Σ dₖ e_(3n/2 + k). A factor u convolves dₖ/(p)ₖ with (3/2)ₖ/k!.
std::vector<Real> factorial_series(long n, long count) {
  Series binomial(1);
  for (long k = 1; k < count; ++k) binomial.set(k, binomial[k - 1] * (2 * k + 1) / (2 * k));
  std::vector<Real> d = {1};
  for (long factors = 1; factors < n; ++factors) {
    check_deadline();
    std::vector<Real> rising = {1};
    for (long k = 1; k < count; ++k) rising.push_back(rising.back() * half(Real(3 * factors + 2 * k - 2)));
    Series scaled;
    for (std::size_t k = 0; k < d.size(); ++k) scaled.set(static_cast<long>(k), d[k] / rising[k]);
    scaled = Series::of_pair<arb_poly_mullow>(scaled, binomial, count);
    d = std::move(rising);
    for (std::size_t k = 0; k < d.size(); ++k) d[k] = d[k] * scaled[static_cast<long>(k)];
  }
  return d;
}

/// The series of b = (η/2)/sinh(η/2) for an even n, and of e^(η/4) √b for an odd one.
Series first_tail_kernel(bool is_even, long length) {
  Series reciprocal(1);  // of b, in η²
  const long squares = (length + 1) / 2;
  for (long k = 1; k < squares; ++k) reciprocal.set(k, reciprocal[k - 1] / (8 * k * (2 * k + 1)));
  const Series in_squares = is_even ? Series::of<arb_poly_inv_series>(reciprocal, squares)
                                    : Series::of<arb_poly_rsqrt_series>(reciprocal, squares);
  Series kernel;
  for (long k = 0; k < squares; ++k) kernel.set(2 * k, in_squares[k]);
  if (is_even) return kernel;
  Series exponential(1);
  for (long k = 1; k < length; ++k) exponential.set(k, exponential[k - 1] / (4 * k));
  return Series::of_pair<arb_poly_mullow>(kernel, exponential, length);
}

/// y^(p − 1) ∫₀ʸ e^(−δη) kernel(η) η^(−p) dη for y = iξ, without the term 1/η that it has for p = 1.
ComplexSeries kernel_integral(long n, const Real& xi) {
  const bool is_even = n % 2 == 0;
  const Real ratio = Real(xi.magnitude()) / kernel_radius;
  const double bits_a_term = -log(ratio).approximate() / std::log(2.0);
  const long length = static_cast<long>(static_cast<double>(precision()) / bits_a_term) + 2;
  const Series kernel = first_tail_kernel(is_even, length);
  const Bound dropped = (2 * kernel_bound * pow(ratio, length) / (1 - ratio)).magnitude();

  // With y = iξ, the terms are real and imaginary in turn.
  std::vector<Real> terms;
  terms.reserve(static_cast<std::size_t>(length));
  Real power = 1;
  for (long m = 0; m < length; ++m, power = power * xi)
    terms.push_back(kernel[m] * (m % 4 < 2 ? power : -power));
  ComplexSeries integral;
  Complex factor(1);  // (−y)ʳ/r!
  for (long r = 0; r < n; ++r) {
    check_deadline();
    std::array<Real, 2> parts;
    for (std::size_t m = 0; m < terms.size(); ++m) {
      const long twice_exponent = 2 * (static_cast<long>(m) + r) + (is_even ? 0 : 1);
      if (twice_exponent > 0) parts.at(m % 2) += ldexp(terms[m], 1) / twice_exponent;
    }
    Complex sum(parts[0], parts[1]);
    sum.widen(dropped);
    integral.set(r, sum * factor);
    factor = factor * Complex(0, -xi / (r + 1));
  }
  return integral;
}

/// Σ e_p(α) e^(−i(a − ½)ξ) over a ≥ 1, with p = 1 for an even n and p = ½ for an odd one. ξ is not 0.
ComplexSeries first_sum(long n, const Real& xi) {
  const Complex y(0, xi);
  const ComplexSeries integral = kernel_integral(n, xi);
  ComplexSeries sum;
  if (n % 2 == 0) {
    const Complex constant = Complex::of(acb_log, y) + Complex(Real::of(arb_const_euler));
    sum = ComplexSeries() - ComplexSeries(constant) -
          ComplexSeries(Series::of<arb_poly_digamma_series>(about(half_below(1)), n)) - integral;
  } else {
    const ComplexSeries ratio(gamma_ratio(half_below(1), half_below(0), n));
    sum = ComplexSeries(Complex(sqrt(Real::pi())) / sqrt(y)) -
          ComplexSeries::of(acb_poly_mullow, n, ratio, integral);
    sum = sum * (unit_phase(-xi / 4) * (1 / sqrt(sinc(half(xi)))));
  }
  return ComplexSeries::of(acb_poly_mullow, n, sum, phase_series(xi, n));
}

/// The tails h_p = Σ e_p(α) e^(−i(a − ½)ξ) over a ≥ A, for `count` orders from the `first` on in steps of 1.
/// At ξ = 0 the first of them diverges, and is left 0.
std::vector<ComplexSeries> tails(const TourSums& sums, const Real& xi, const Real& first, std::size_t count) {
  const long n = sums.steps;
  const Bits result_bits = precision();
  const ScopedPrecision raised(sums.recurrence_bits());
  ComplexSeries h = xi.is_zero() ? ComplexSeries() : first_sum(n, xi);
  Series e = gamma_ratio(half_below(1), first, n);
  for (long a = 1; a < sums.terms; ++a) {
    check_deadline();
    if (!xi.is_zero()) h = std::move(h) - ComplexSeries(e) * unit_phase(-half_below(a) * xi);
    e = over_line(times_line(e, half_below(a), n), half_below(a) + first, n);
  }

  const Complex shrink = Complex(1) - unit_phase(xi);
  const Complex edge = unit_phase(-half_below(sums.terms - 1) * xi);
  std::vector<ComplexSeries> result(count);
  Real p = first;
  for (ComplexSeries& kept : result) {
    check_deadline();
    acb_poly_set_round(kept.raw(), h.raw(), result_bits);
    h = std::move(h) * (shrink * (1 / p)) + ComplexSeries(e) * (edge * (1 / p));
    e = over_line(e, half_below(sums.terms) + p, n);
    p += 1;
  }
  return result;
}

/// What the dropped part of the factorial series adds to the j-th sum on |δ| = ½:
/// 2 Γ(P + 1) Γ(A − 1 + j)/((P − j − 1) Γ(A + P − 2)), with P = 3n/2 + A.
Bound dropped_part(const TourSums& sums, long j) {
  const auto gamma = [](const Real& x) { return Real::of(arb_gamma, x); };
  const long a = sums.terms;
  const Real p = half(Real(3 * sums.steps + 2 * a));
  return (2 * gamma(p + 1) * gamma(a - 1 + j) / ((p - (j + 1)) * gamma(p + (a - 2)))).magnitude();
}

}  // namespace

Complex unit_phase(const Real& angle) {
  const auto [sine, cosine] = sin_cos(angle);
  return Complex(cosine, sine);
}

ComplexSeries phase_series(const Real& rate, long length) {
  return ComplexSeries::of(acb_poly_exp_series, length, ComplexSeries(Complex(), Complex(0, rate)));
}

std::vector<ComplexSeries> TourSums::at(const Real& xi, long highest) const {
  if (terms < steps + 3 || highest > steps + 1 || (xi.is_zero() && 2 * highest + 2 >= 3 * steps) ||
      !certainly_less(abs(xi), Real(Rational(16, 5)))) {
    throw std::logic_error("the sums of a tour are asked for outside their range");
  }
  // weights[i] belongs to the order first + i.
  const Real first = steps % 2 == 0 ? Real(1) : half(Real(1));
  std::vector<Real> weights(static_cast<std::size_t>((3 * steps - 1) / 2));
  std::ranges::move(factorial_series(steps, terms), std::back_inserter(weights));
  const std::vector<ComplexSeries> h = tails(*this, xi, first, weights.size());

  std::vector<ComplexSeries> sums = direct_sums(*this, xi, highest);
  long j = 0;
  for (ComplexSeries& sum : sums) {
    check_deadline();
    for (std::size_t i = 0; i < weights.size(); ++i) sum = std::move(sum) + h[i] * Complex(weights[i]);
    const Bound error = dropped_part(*this, j++);
    for (long k = 0; k < steps; ++k) {  // Cauchy's estimate
      Complex coefficient = sum[k];
      coefficient.widen(ldexp(error, k));
      sum.set(k, coefficient);
    }
    // α e_p = e_(p − 1) − (p − 1) e_p
    for (std::size_t i = 0; i < weights.size(); ++i)
      weights[i] = (i + 1 < weights.size() ? weights[i + 1] : Real()) - (first + i - 1) * weights[i];
  }
  return sums;
}

}  // namespace sphtri
