#include "sphtri/quad/plane_model.hpp"

#include <algorithm>
#include <numeric>

namespace sphtri {
namespace {

constexpr long packed_length = (PlaneModel::degree + 1) * (PlaneModel::degree + 1);

long packed_index(const Both<long>& powers) {
  return (PlaneModel::degree + 1) * (powers[0] + powers[1]) + powers[0];
}

/// Calls visit(powers, coefficient) for each term that is not exactly 0.
template <class Visit>
void for_each_term(const Series& polynomial, Visit visit) {
  for (long total = 0; packed_index({0, total}) < polynomial.length(); ++total) {
    for (long i = 0; i <= total && packed_index({i, total - i}) < polynomial.length(); ++i) {
      const arb_srcptr coefficient = polynomial.raw()->coeffs + packed_index({i, total - i});
      if (arb_is_zero(coefficient) == 0) visit(Both<long>{i, total - i}, coefficient);
    }
  }
}

Bound magnitude_of(arb_srcptr ball) {
  Bound size;
  arb_get_mag(size.raw(), ball);
  return size;
}

Bound sum_of(std::span<const Bound> sizes) { return std::accumulate(sizes.begin(), sizes.end(), Bound()); }

Bound lower_bound_of(const Real& positive) {
  Bound least;
  if (positive.is_positive()) arb_get_mag_lower(least.raw(), positive.raw());
  return least;
}

}  // namespace

PlaneModel::PlaneModel(const Real& constant) : polynomial_(constant), range_(constant) {}

PlaneModel PlaneModel::linear(std::size_t direction, const Real& centre, const Real& slope) {
  PlaneModel model(centre);
  model.polynomial_.set(packed_index(direction == 0 ? Both<long>{1, 0} : Both<long>{0, 1}), slope);
  model.range_ = Disc(centre, slope.magnitude());
  return model;
}

PlaneModel PlaneModel::within(const Disc& range, const Both<Bound>& variation) {
  PlaneModel model(range.centre());
  model.add_remainder(range.radius(), variation);
  model.range_ = range;
  return model;
}

std::vector<Bound> PlaneModel::sizes() const {
  std::vector<Bound> sums(degree + 1);
  for_each_term(polynomial_, [&](const Both<long>& powers, arb_srcptr coefficient) {
    sums[static_cast<std::size_t>(powers[0] + powers[1])] += magnitude_of(coefficient);
  });
  return sums;
}

Both<Bound> PlaneModel::polynomial_variation() const {
  Both<Bound> sums;
  for_each_term(polynomial_, [&](const Both<long>& powers, arb_srcptr coefficient) {
    for (const std::size_t i : directions)
      sums[i] += magnitude_of(coefficient) * Bound(static_cast<unsigned long>(powers[i]));
  });
  return sums;
}

Both<Bound> PlaneModel::variation() const {
  const Both<Bound> sums = polynomial_variation();
  return {sums[0] + remainders_[0], sums[1] + remainders_[1]};
}

void PlaneModel::add_remainder(const Bound& size, const Both<Bound>& shares) {
  if (size.is_zero()) return;
  // The larger share gets the whole, so the sum is a bound whatever the shares are.
  const std::size_t larger = shares[0] < shares[1] ? 1 : 0;
  remainders_[larger] += size;
}

void PlaneModel::tighten_range() {
  const std::vector<Bound> all = sizes();
  range_ = tighter(range_, Disc(polynomial_[0], sum_of(std::span(all).subspan(1)) + remainder()));
}

Real PlaneModel::at(const Both<Real>& point) const {
  Both<std::vector<Real>> monomials = {{{1}, {1}}};
  for (const std::size_t i : directions) {
    while (std::ssize(monomials[i]) <= degree) monomials[i].push_back(monomials[i].back() * point[i]);
  }
  Real sum;
  for_each_term(polynomial_, [&](const Both<long>& powers, arb_srcptr coefficient) {
    sum.add_product(Real(coefficient), monomials[0][static_cast<std::size_t>(powers[0])] *
                                           monomials[1][static_cast<std::size_t>(powers[1])]);
  });
  return sum.widened(remainder());
}

// If |A Q − 1| < 1, then Q has no zero, and A has the sign of Q at every real point.
std::optional<int> PlaneModel::sign() const {
  if (range_.diameter().is_nonzero()) return range_.diameter().is_positive() ? 1 : -1;
  if (!inverse_by_residual().is_finite()) return std::nullopt;
  return polynomial_[0].is_positive() ? 1 : -1;
}

PlaneModel operator-(PlaneModel a) {
  a.polynomial_ = -a.polynomial_;
  a.range_ = -a.range_;
  return a;
}

PlaneModel operator+(PlaneModel a, const PlaneModel& b) {
  a.polynomial_ = a.polynomial_ + b.polynomial_;
  for (const std::size_t i : directions) a.remainders_[i] += b.remainders_[i];
  a.range_ = a.range_ + b.range_;
  if (a.is_finite()) a.tighten_range();
  return a;
}

// (P + r)(Q + s) = PQ + r (Q + s) + s P.
PlaneModel operator*(const PlaneModel& a, const PlaneModel& b) {
  if (!a.is_finite() || !b.is_finite()) return PlaneModel(Real::indeterminate());
  PlaneModel product;
  arb_poly_mullow(product.polynomial_.raw(), a.polynomial_.raw(), b.polynomial_.raw(), packed_length,
                  precision());
  const std::vector<Bound> of_a = a.sizes();
  const std::vector<Bound> of_b = b.sizes();
  Bound dropped;
  Bound highest_of_b;
  for (std::size_t d = 1; d < of_a.size(); ++d) {
    highest_of_b += of_b[of_b.size() - d];
    dropped += of_a[d] * highest_of_b;
  }
  if (!dropped.is_zero()) product.add_remainder(dropped, product.polynomial_variation());
  for (const std::size_t i : directions)
    product.remainders_[i] += a.remainders_[i] * b.range_.magnitude() + b.remainders_[i] * sum_of(of_a);
  product.range_ = a.range_ * b.range_;
  product.tighten_range();
  return product;
}

PlaneModel pow(PlaneModel base, long natural_exponent) {
  PlaneModel result(1);
  for (long left = natural_exponent; left > 0; left /= 2) {
    if (left % 2 != 0) result = result * base;
    if (left > 1) base = base * base;
  }
  return result;
}

// Let Q be the series of 1/P, and |A Q − 1| ≤ e < 1. Then |1/A − Q| ≤ |Q| e/(1 − e).
PlaneModel PlaneModel::inverse_by_residual() const {
  if (!is_finite() || !Disc(polynomial_[0], remainder()).diameter().is_nonzero())
    return PlaneModel(Real::indeterminate());
  PlaneModel result;
  result.polynomial_ = Series::of<arb_poly_inv_series>(polynomial_, is_constant() ? 1 : packed_length);
  result.range_ = Disc::indeterminate();
  result.tighten_range();
  if (is_constant()) return result;
  const Real residual((*this * result + PlaneModel(-1)).range_.magnitude());
  if (!certainly_less(residual, 1)) return PlaneModel(Real::indeterminate());
  const Bound error = result.range_.magnitude() * (residual / (1 - residual)).magnitude();
  result.add_remainder(error, variation());
  result.range_ = result.range_ + Disc(0, error);
  result.range_ = tighter(result.range_,
                          Disc::ring(lower_bound_of(1 / Real(range_.magnitude())), result.range_.magnitude()));
  return result;
}

PlaneModel PlaneModel::inverse() const {
  PlaneModel result = inverse_by_residual();
  const Disc plain = sphtri::inverse(range_);
  if (!(result.is_finite() && result.remainder() < plain.radius())) {
    return is_constant() ? result : within(tighter(plain, result.range_), variation());
  }
  result.range_ = tighter(result.range_, plain);
  return result;
}

// A function without a zero has an analytic logarithm on the discs, wherever its values lie.
PlaneModel PlaneModel::power(const Number& exponent) const {
  const Real& ball = exponent.ball();
  if (range_.diameter().is_positive()) {
    const auto composition = [&](const Series& p, long length) {
      Series result;
      arb_poly_pow_arb_series(result.raw(), p.raw(), ball.raw(), length, precision());
      return result;
    };
    const auto image = [&](const Disc& z) {
      return exponent.rational() ? pow(z, *exponent.rational()) : exp(Disc(ball) * log(z));
    };
    return composed(image, composition);
  }
  const Real least = pow(1 / Real(inverse().range_.magnitude()), ball);
  const Real most = pow(Real(range_.magnitude()), ball);
  return within(Disc::ring(lower_bound_of(min(least, most)), max(least, most).magnitude()), variation());
}

// The terms of total degree d are the coefficient of λᵈ in F(P(λz)), so the bounds for one variable apply to
// the polynomial in λ whose coefficients are the sizes of P's.
PlaneModel PlaneModel::composed(const Image& image, const Composition& composition) const {
  const Disc range = image(range_);
  if (is_constant()) return PlaneModel(range.diameter());
  if (!composition || !range.is_finite()) return within(range, variation());

  Series majorant(polynomial_[0]);
  const std::vector<Bound> all = sizes();
  for (long d = 1; d <= degree; ++d) majorant.set(d, Real(all[static_cast<std::size_t>(d)]));
  PlaneModel result;
  if (majorant.length() > 1)
    result.add_remainder(composition_tail(image, majorant, degree + 1), polynomial_variation());
  result.add_remainder(perturbation(image, majorant, remainder()), remainders_);
  if (!(result.remainder() < range.radius())) return within(range, variation());
  result.polynomial_ = composition(polynomial_, majorant.length() > 1 ? packed_length : 1);
  if (!result.polynomial_.size_from(0).is_finite()) return within(range, variation());
  result.range_ = range;
  result.tighten_range();
  return result;
}

// P = (z − root) Q + p, where p is free of z. The rest A − (z − root) Q is at most |p| + r, and is 0 at the
// root. By the maximum principle its quotient is largest on |z| = 1. As A is 0 at the root, |p| ≤ r.
PlaneModel PlaneModel::divided(std::size_t direction, const Real& root) const {
  const auto index = [&](long own, long other) {
    return packed_index(direction == 0 ? Both<long>{own, other} : Both<long>{other, own});
  };
  PlaneModel quotient;
  Bound left_over;
  for (long other = 0; other <= degree; ++other) {
    Real carry;
    for (long own = degree - other; own >= 0; --own) {
      carry = carry * root + polynomial_[index(own, other)];
      if (own > 0 && !carry.is_zero()) quotient.polynomial_.set(index(own - 1, other), carry);
    }
    left_over += carry.magnitude();
  }
  const Bound gain = (1 / (1 - abs(root))).magnitude();
  for (const std::size_t i : directions) quotient.remainders_[i] = remainders_[i] * gain;
  quotient.add_remainder(std::min(left_over, remainder()) * gain, remainders_);
  quotient.range_ = Disc(0, range_.magnitude() * gain);
  quotient.tighten_range();
  return quotient;
}

}  // namespace sphtri
