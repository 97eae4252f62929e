#include "sphtri/quad/taylor_model.hpp"

#include <algorithm>
#include <array>

namespace sphtri {
namespace {

/// Two orders may differ by a fraction of at most this many bits, so that its parts fit a long.
constexpr Bits most_order_height = 40;

/// Cauchy's bound is tried on circles of radius 9/8, 3/2, 2, 4, 8, 16, 64, …, for as long as it improves. The
/// first suits a singularity nearby. The exponents then grow by a third each time, to suit a tiny panel.
constexpr int most_circles = 24;

Real next_circle(const Real& radius) {
  Real second = half(3);
  if (certainly_less(radius, second)) return second;
  const Bits exponent = radius.magnitude().log2();
  return ldexp(Real(1), exponent + exponent / 3);
}

/// F′ is bounded from discs that are larger than its argument's by these factors, in eighths. The larger, the
/// nearer the bound is to the truth, until a singularity comes near.
constexpr std::array<unsigned long, 3> perturbation_reaches = {9, 16, 32};

/// A disc that holds p(ζ) for |ζ| ≤ radius.
Disc polynomial_range(const Series& p, const Bound& radius = Bound(1)) {
  return {p[0], p.size_from(1, radius) * radius};
}

Disc model_range(const TaylorModel& a) { return polynomial_range(a.polynomial) + Disc(0, a.remainder); }

/// As |ζ| ≤ 1, the lower order bounds both remainders.
void add_remainder(TaylorModel& a, const Bound& size, long order) {
  if (size.is_zero()) return;
  a.remainder_order = a.remainder.is_zero() ? order : std::min(a.remainder_order, order);
  a.remainder += size;
}

/// Moves the terms beyond the model's length into its remainder.
void cut_off(TaylorModel& a) {
  add_remainder(a, a.polynomial.size_from(a.terms), a.terms);
  a.polynomial.truncate(a.terms);
  a.range = tighter(a.range, model_range(a));
}

[[noreturn]] void no_model(bool wants_terms = false, long wants_power = 1) {
  NoModel failure;
  failure.wants_terms = wants_terms;
  failure.wants_power = wants_power;
  throw failure;
}

/// The same function, written with an order at most its own.
TaylorModel with_order(TaylorModel a, const Rational& order) {
  if (a.order == order) return a;
  const Rational excess = a.order - order;
  if (excess < 0 || excess.height() > most_order_height) no_model();
  if (!excess.is_integer()) no_model(false, *excess.denominator().to_long());
  const long places = std::min(*excess.to_long(), a.terms);
  a.order = order;
  a.polynomial = a.polynomial.shifted(places);
  a.remainder_order += places;
  a.range = Disc(0, a.range.magnitude());
  cut_off(a);
  return a;
}

TaylorModel natural_power(TaylorModel base, long exponent) {
  TaylorModel result = TaylorModel::of(Series(1), base.terms);
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 != 0) result = result * base;
    if (exponent > 1) base = base * base;
  }
  return result;
}

}  // namespace

// If |F(P) − c| ≤ M on |ζ| ≤ λ, Cauchy's bound gives M λ^−n/(1 − 1/λ).
Bound composition_tail(const Image& image, const Series& p, long n) {
  Bound best = Bound::infinity();
  Real reach(Rational(9, 8));
  for (int circle = 0; circle < most_circles; ++circle) {
    const Bound deviation = image(polynomial_range(p, reach.magnitude())).radius();
    const Bound tail = deviation * (reach / (pow(reach, n) * (reach - 1))).magnitude();
    if (!(tail < best)) break;
    best = tail;
    reach = next_circle(reach);
  }
  return best;
}

// If F maps a disc of radius R into one of radius M, then |F′| ≤ M R/(R² − r²) at the distance r from its
// centre (Schwarz and Pick).
Bound perturbation(const Image& image, const Series& p, const Bound& error) {
  if (error.is_zero()) return error;
  const Disc values = polynomial_range(p) + Disc(0, error);
  const Real r(values.radius());
  Bound slope = Bound::infinity();
  for (const unsigned long eighths : perturbation_reaches) {
    const Bound radius = ldexp(values.radius() * Bound(eighths), -3);
    const Real big_r(radius);
    const Bound candidate =
        image(Disc(values.centre(), radius)).radius() * (big_r / ((big_r - r) * (big_r + r))).magnitude();
    if (!(candidate < slope)) break;
    slope = candidate;
  }
  return slope * error;
}

TaylorModel TaylorModel::of(Series polynomial, long terms) {
  TaylorModel model{.terms = terms, .polynomial = std::move(polynomial), .range = Disc::indeterminate()};
  cut_off(model);
  if (!model.range.is_finite()) no_model();
  return model;
}

TaylorModel TaylorModel::within(const Disc& range, long terms) {
  if (!range.is_finite()) no_model();
  return {.terms = terms, .polynomial = Series(range.centre()), .remainder = range.radius(), .range = range};
}

TaylorModel TaylorModel::flattened() const { return is_zero() ? of(Series(), terms) : with_order(*this, 0); }

void TaylorModel::improve_head(const Real& value) {
  if (!(value.radius() < polynomial[0].radius())) return;
  polynomial.set(0, value);
  range = tighter(range, model_range(*this));
}

void TaylorModel::factor_exact_zeros() {
  while (!is_zero() && polynomial[0].is_zero() && (remainder.is_zero() || remainder_order > 0)) {
    order = order + 1;
    polynomial = polynomial.shifted(-1);
    --remainder_order;
    range = model_range(*this);
  }
}

TaylorModel operator-(TaylorModel a) {
  a.polynomial = -a.polynomial;
  a.range = -a.range;
  return a;
}

TaylorModel operator+(const TaylorModel& a, const TaylorModel& b) {
  const Rational order = a.is_zero() ? b.order : b.is_zero() ? a.order : std::min(a.order, b.order);
  TaylorModel sum = with_order(a.is_zero() ? b : a, order);
  if (a.is_zero() || b.is_zero()) return sum;
  const TaylorModel other = with_order(b, order);
  sum.polynomial = sum.polynomial + other.polynomial;
  sum.range = sum.range + other.range;
  add_remainder(sum, other.remainder, other.remainder_order);
  cut_off(sum);
  return sum;
}

TaylorModel operator*(const TaylorModel& a, const TaylorModel& b) {
  TaylorModel product{.terms = a.terms,
                      .order = a.order + b.order,
                      .polynomial = a.polynomial * b.polynomial,
                      .range = a.range * b.range};
  add_remainder(product, a.remainder * (b.polynomial.size_from(0) + b.remainder), a.remainder_order);
  add_remainder(product, b.remainder * a.polynomial.size_from(0), b.remainder_order);
  cut_off(product);
  return product;
}

TaylorModel pow(const TaylorModel& base, const Rational& exponent) {
  if (const std::optional<long> n = exponent.to_long(); n && *n >= 0) return natural_power(base, *n);
  const auto composition = [&](const Series& p, long length) {
    Series result;
    arb_poly_pow_arb_series(result.raw(), p.raw(), Real(exponent).raw(), length, precision());
    return result;
  };
  TaylorModel factor = base;
  factor.order = 0;
  TaylorModel power = compose([&](const Disc& z) { return pow(z, exponent); }, composition, factor);
  power.order = base.order * exponent;
  return power;
}

TaylorModel compose(const Image& image, const Composition& composition, const TaylorModel& argument) {
  const TaylorModel a = argument.flattened();
  const Disc range = image(a.range);
  if (!range.is_finite()) {
    // If the polynomial alone avoids the singularities, the remainder is to blame, and more terms shrink it.
    no_model(a.remainder_order > 1 && image(polynomial_range(a.polynomial)).is_finite());
  }
  TaylorModel crude = from_head(image(Disc(a.polynomial[0])), range, {&a, 1});
  if (!composition) return crude;

  TaylorModel result{.terms = a.terms, .range = range};
  if (a.polynomial.length() > 1) add_remainder(result, composition_tail(image, a.polynomial, a.terms), a.terms);
  add_remainder(result, perturbation(image, a.polynomial, a.remainder), a.remainder_order);
  if (!(result.remainder < crude.remainder)) return crude;
  result.polynomial = composition(a.polynomial, a.terms);
  if (!result.polynomial.size_from(0).is_finite()) return crude;
  cut_off(result);
  return result;
}

TaylorModel from_head(const Disc& head, const Disc& range, std::span<const TaylorModel> arguments) {
  TaylorModel model = TaylorModel::within(range, arguments.front().terms);
  if (head.is_finite() &&
      std::ranges::all_of(arguments, [](const TaylorModel& a) { return a.is_exact_to(1); })) {
    // Schwarz's lemma: if the arguments vary like ζᵏ, then |A(ζ) − A(0)| ≤ |ζ|ᵏ max |A − A(0)|.
    model.polynomial = Series(head.diameter());
    model.remainder = (range - head).magnitude();
    model.remainder_order = model.terms;
    for (const TaylorModel& a : arguments) {
      long k = 1;
      while (k < model.remainder_order && a.polynomial[k].is_zero() && a.is_exact_to(k + 1)) ++k;
      model.remainder_order = k;
    }
  }
  return model;
}

}  // namespace sphtri
