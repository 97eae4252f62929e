#include "sphtri/quad/plane_model.hpp"

#include <algorithm>
#include <numeric>

namespace sphtri {
namespace {

Bound sum_of(std::span<const Bound> sizes) { return std::accumulate(sizes.begin(), sizes.end(), Bound()); }

/// Bounds the terms of a product beyond the degree that is kept.
Bound dropped_size(const PlaneSeries& p, const PlaneSeries& q) {
  if (p.is_constant() || q.is_constant()) return {};
  const std::vector<Bound> first = p.sizes();
  const std::vector<Bound> second = q.sizes();
  Bound dropped;
  Bound highest_of_second;
  for (std::size_t d = 1; d < first.size(); ++d) {
    highest_of_second += second[second.size() - d];
    dropped += first[d] * highest_of_second;
  }
  return dropped;
}

Bound lower_bound_of(const Real& positive) {
  Bound least;
  if (positive.is_positive()) arb_get_mag_lower(least.raw(), positive.raw());
  return least;
}

}  // namespace

PlaneModel PlaneModel::linear(std::size_t direction, const Real& centre, const Real& slope, long degree) {
  PlaneModel model(PlaneSeries(centre, degree));
  model.polynomial_.set(direction == 0 ? Both<long>{1, 0} : Both<long>{0, 1}, slope);
  model.tighten_range();
  return model;
}

PlaneModel PlaneModel::within(const Disc& range, const Both<Bound>& variation) {
  PlaneModel model(range.centre());
  model.add_remainder(range.radius(), variation);
  model.range_ = range;
  return model;
}

Both<Bound> PlaneModel::variation() const {
  const Both<Bound> slopes = polynomial_.slopes();
  return {slopes[0] + remainders_[0], slopes[1] + remainders_[1]};
}

void PlaneModel::add_remainder(const Bound& size, const Both<Bound>& shares) {
  remainders_[shares[0] < shares[1] ? 1 : 0] += size;
}

void PlaneModel::tighten_range() {
  const std::vector<Bound> sizes = polynomial_.sizes();
  range_ = tighter(range_, Disc(polynomial_.head(), sum_of(std::span(sizes).subspan(1)) + remainder()));
}

PlaneModel PlaneModel::or_within(const Disc& range, const Both<Bound>& variation) {
  if (!polynomial_.is_finite() || !(remainder() < range.radius())) return within(range, variation);
  range_ = range;
  tighten_range();
  return std::move(*this);
}

// If |A Q − 1| < 1, then Q has no zero, and A has the sign of Q at every real point.
std::optional<int> PlaneModel::sign() const {
  if (range_.diameter().is_nonzero()) return range_.diameter().is_positive() ? 1 : -1;
  if (!inverse_by_residual().is_finite()) return std::nullopt;
  return polynomial_.head().is_positive() ? 1 : -1;
}

Real PlaneModel::least_size() const {
  if (ldexp(range_.radius(), 1) < range_.centre().magnitude()) return abs(range_.diameter()).lower();
  return (1 / Real(inverse().range_.magnitude())).lower();
}

Real PlaneModel::least_if_positive() const {
  if (range_.diameter().is_positive()) return least_size();
  const bool is_positive = polynomial_.head().is_positive();
  const Bound most_inverse = is_positive ? inverse_by_residual().range_.magnitude() : Bound::infinity();
  return most_inverse.is_finite() ? (1 / Real(most_inverse)).lower() : Real::indeterminate();
}

PlaneModel operator-(PlaneModel a) {
  a.polynomial_ = -std::move(a.polynomial_);
  a.range_ = -a.range_;
  return a;
}

PlaneModel operator+(PlaneModel a, const PlaneModel& b) {
  if (!a.is_finite() || !b.is_finite()) return PlaneModel::unknown();
  a.polynomial_ = std::move(a.polynomial_) + b.polynomial_;
  for (const std::size_t i : directions) a.remainders_[i] += b.remainders_[i];
  a.range_ = a.range_ + b.range_;
  a.tighten_range();
  return a;
}

// (P + r)(Q + s) = PQ + r (Q + s) + s P.
PlaneModel operator*(const PlaneModel& a, const PlaneModel& b) {
  if (!a.is_finite() || !b.is_finite()) return PlaneModel::unknown();
  PlaneModel product(a.polynomial_ * b.polynomial_);
  if (const Bound dropped = dropped_size(a.polynomial_, b.polynomial_); !dropped.is_zero())
    product.add_remainder(dropped, product.polynomial_.slopes());
  const Bound size_of_a = b.remainder().is_zero() ? Bound() : sum_of(a.polynomial_.sizes());
  for (const std::size_t i : directions)
    product.remainders_[i] += a.remainders_[i] * b.range_.magnitude() + b.remainders_[i] * size_of_a;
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

// Let Q be the series of 1/P. Then P Q − 1 has only terms beyond the degree that is kept, which bounds
// e = |A Q − 1|. If e < 1, then |1/A − Q| ≤ |Q| e/(1 − e).
PlaneModel PlaneModel::inverse_by_residual() const {
  if (!is_finite() || !polynomial_.head().widened(remainder()).is_nonzero()) return unknown();
  PlaneModel result(polynomial_.power(-1));
  const Bound size = sum_of(result.polynomial_.sizes());
  const Real residual(dropped_size(polynomial_, result.polynomial_) + remainder() * size);
  if (!size.is_finite() || !certainly_less(residual, 1)) return unknown();
  result.add_remainder(size * (residual / (1 - residual)).magnitude(), variation());
  result.tighten_range();
  result.range_ = tighter(result.range_,
                          Disc::ring(lower_bound_of(1 / Real(range_.magnitude())), result.range_.magnitude()));
  return result;
}

PlaneModel PlaneModel::inverse() const {
  PlaneModel result = inverse_by_residual();
  const Disc range = tighter(sphtri::inverse(range_), result.range_);
  if (is_constant()) return result;
  return result.is_finite() ? result.or_within(range, variation()) : within(range, variation());
}

// A function without a zero has an analytic logarithm on the discs, wherever its values lie. Let W be the
// series of P^γ. Along a ray λz the derivative of W/P^γ is (W′P − γP′W)/P^(γ + 1). That numerator has only
// terms beyond the degree that is kept: those of degrees a in P and b in W, times b − γa. Integrating over 0 <
// λ < 1 divides them by a + b. Lastly A = P (1 + δ), where |δ| is at most the remainder over the least |P|.
PlaneModel PlaneModel::power(const Number& exponent) const {
  const Real& gamma = exponent.ball();
  const Real least = least_if_positive();
  if (!least.is_positive()) return unknown();
  if (is_constant()) return PlaneModel(pow(polynomial_.head(), gamma));
  const Real most(range_.magnitude());
  const Both<Real> extremes = {pow(least, gamma), pow(most, gamma)};
  const Disc range = tighter(
      Disc::ring(lower_bound_of(min(extremes[0], extremes[1])), max(extremes[0], extremes[1]).magnitude()),
      exponent.rational() ? pow(range_, *exponent.rational()) : exp(Disc(gamma) * log(range_)));
  const Real error(remainder());
  if (!certainly_less(2 * error, least)) return within(range, variation());

  const auto largest = [&](const Real& k) {
    return max(pow(least - error, k), pow(most + error, k)).magnitude();
  };
  PlaneModel result(polynomial_.power(gamma));
  const Bound defect = std::max(gamma.magnitude(), Bound(1)) * dropped_size(polynomial_, result.polynomial_);
  result.add_remainder(largest(gamma) * largest(-gamma - 1) * defect, polynomial_.slopes());
  result.add_remainder(largest(gamma) * (pow(1 - error / (least - error), -abs(gamma)) - 1).magnitude(),
                       remainders_);
  return result.or_within(range, variation());
}

// As for a power, the derivative of W − log P along a ray is (W′P − P′)/P.
PlaneModel PlaneModel::logarithm() const {
  const Real error(remainder());
  const Real least = least_if_positive() - error;
  if (is_constant()) return PlaneModel(log(polynomial_.head()));
  if (!certainly_less(error, least)) return within(log(range_), variation());
  PlaneModel result(polynomial_.logarithm());
  result.add_remainder(dropped_size(polynomial_, result.polynomial_) * (1 / least).magnitude(),
                       polynomial_.slopes());
  result.add_remainder(log(1 - error / least).magnitude(), remainders_);
  return result.or_within(log(range_), variation());
}

// The terms of total degree d are the coefficient of λᵈ in F(P(λz)), so the bounds for one variable apply to
// the polynomial in λ whose coefficients are the sizes of P's.
PlaneModel PlaneModel::composed(const Image& image, const Composition& composition) const {
  const Disc range = image(range_);
  if (is_constant()) return PlaneModel(range.diameter());
  if (!composition || !range.is_finite()) return within(range, variation());

  Series majorant(polynomial_.head());
  const std::vector<Bound> sizes = polynomial_.sizes();
  for (std::size_t d = 1; d < sizes.size(); ++d) majorant.set(static_cast<long>(d), Real(sizes[d]));
  PlaneModel result;
  if (!polynomial_.is_constant())
    result.add_remainder(composition_tail(image, majorant, polynomial_.degree() + 1), polynomial_.slopes());
  result.add_remainder(perturbation(image, majorant, remainder()), remainders_);
  if (!(result.remainder() < range.radius())) return within(range, variation());
  result.polynomial_ = polynomial_.composed(composition);
  return result.or_within(range, variation());
}

// P = (z − root) Q + p, where p is free of z. The rest A − (z − root) Q is at most |p| + r, and is 0 at the
// root. By the maximum principle its quotient is largest on |z| = 1. As A is 0 at the root, |p| ≤ r.
PlaneModel PlaneModel::divided(std::size_t direction, const Real& root) const {
  const auto powers = [&](long own, long other) {
    return direction == 0 ? Both<long>{own, other} : Both<long>{other, own};
  };
  const long degree = polynomial_.degree();
  PlaneModel quotient(PlaneSeries(0, degree));
  Bound left_over;
  for (long other = 0; other <= degree; ++other) {
    Real carry;
    for (long own = degree - other; own >= 0; --own) {
      carry = carry * root + polynomial_[powers(own, other)];
      if (own > 0 && !carry.is_zero()) quotient.polynomial_.set(powers(own - 1, other), carry);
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
