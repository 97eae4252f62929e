#include "sphtri/ball/disc.hpp"

namespace sphtri {
namespace {

template <auto Operation, class... Bounds>
Bound bound_of(const Bounds&... arguments) {
  Bound result;
  Operation(result.raw(), arguments.raw()...);
  return result;
}

/// For f = sin or cos: |f(c + h) − f(c)| ≤ |f(c)| (cosh r − 1) + |f′(c)| sinh r, and cosh r − 1 = 2 sinh²(r/2).
Disc wave_image(const Real& value, const Real& slope, const Bound& radius) {
  const Bound half_sinh = bound_of<mag_sinh>(ldexp(radius, -1));
  return {value,
          ldexp(value.magnitude() * half_sinh * half_sinh, 1) + slope.magnitude() * bound_of<mag_sinh>(radius)};
}

Disc integer_power(Disc base, long exponent) {
  Disc result(1);
  for (; exponent > 1; exponent /= 2) {
    if (exponent % 2 != 0) result = result * base;
    base = base * base;
  }
  return exponent == 0 ? result : result * base;
}

}  // namespace

Disc::Disc(Real diameter) : diameter_(diameter.is_finite() ? std::move(diameter) : Real::indeterminate()) {
  if (is_finite()) arb_get_mag_lower(floor_.raw(), diameter_.raw());
}

Disc::Disc(const Complex& box)
    : Disc(box.real().midpoint(), bound_of<mag_hypot>(box.real().radius(), box.imaginary().magnitude())) {}

Disc Disc::ring(const Bound& floor, const Bound& size) {
  Disc result(0, size);
  result.raise_floor(floor);
  return result;
}

void Disc::raise_floor(const Bound& floor) {
  if (is_finite() && floor_ < floor) floor_ = floor;
}

Disc operator-(Disc a) {
  a.diameter_ = -a.diameter_;
  return a;
}

Disc operator+(const Disc& a, const Disc& b) {
  Disc sum(a.centre() + b.centre(), a.radius() + b.radius());
  if (sum.floor_.is_zero()) {  // lower bound: |a + b| ≥ ||a| − |b||
    sum.raise_floor(bound_of<mag_sub_lower>(a.floor_, b.magnitude()));
    sum.raise_floor(bound_of<mag_sub_lower>(b.floor_, a.magnitude()));
  }
  return sum;
}

Disc operator*(const Disc& a, const Disc& b) {
  if (!a.is_finite() || !b.is_finite()) return Disc::indeterminate();
  const Real a_centre = a.centre();
  Disc product(a_centre * b.centre(), a_centre.magnitude() * b.radius() + a.radius() * b.magnitude());
  product.raise_floor(bound_of<mag_mul_lower>(a.floor_, b.floor_));
  return product;
}

Disc inverse(const Disc& a) {
  if (a.floor_.is_zero()) return Disc::indeterminate();
  Disc result(0, bound_of<mag_inv>(a.floor_));
  // 1/z maps the disc with diameter [p, q] onto the disc with diameter [1/q, 1/p].
  if (a.diameter_.is_nonzero()) {
    result = tighter(Disc(hull(1 / a.diameter_.lower(), 1 / a.diameter_.upper())), result);
  }
  result.raise_floor(bound_of<mag_inv_lower>(a.magnitude()));
  return result;
}

Disc tighter(const Disc& a, const Disc& b) {
  Disc result = b.radius() < a.radius() ? b : a;
  result.raise_floor(a.floor_);
  result.raise_floor(b.floor_);
  return result;
}

Disc exp(const Disc& a) {
  if (!a.is_finite()) return a;
  Disc result = image_by_rim([](const Real& x) { return exp(x); }, a.centre(), a.diameter_.upper());
  Bound least;
  if (const Real left = exp(a.diameter_.lower()); left.is_finite()) arb_get_mag_lower(least.raw(), left.raw());
  result.raise_floor(least);
  return result;
}

Disc pow(const Disc& base, const Rational& exponent) {
  if (!base.is_finite()) return base;
  if (const std::optional<long> n = exponent.to_long()) {
    return *n < 0 ? integer_power(inverse(base), -*n) : integer_power(base, *n);
  }
  if (!base.diameter().is_positive()) return Disc::indeterminate();
  if (abs(exponent) > 64) return exp(Disc(Real(exponent)) * log(base));
  const Rational whole = exponent.floor();
  const Rational fraction = exponent - whole;
  const auto root = [&](const Real& x) { return fraction * 2 == 1 ? sqrt(x) : pow(x, Real(fraction)); };
  const Disc rooted = image_by_rim(root, base.centre(), base.diameter().lower());
  return whole.is_zero() ? rooted : rooted * pow(base, whole);
}

Disc log(const Disc& a) {
  if (!a.diameter().is_positive()) return Disc::indeterminate();
  return image_by_rim([](const Real& x) { return log(x); }, a.centre(), a.diameter().lower());
}

Disc sin(const Disc& a) {
  const SineCosine at = sin_cos(a.centre());
  return wave_image(at.sin, at.cos, a.radius());
}

Disc cos(const Disc& a) {
  const SineCosine at = sin_cos(a.centre());
  return wave_image(at.cos, at.sin, a.radius());
}

Disc atan(const Disc& a) {
  // The cuts start at ±i, at the distance d = √(1 + c²). Upper bound: ∫₀ʳ dt/(d − t)² = r/(d (d − r)).
  const Real radius(a.radius());
  const Real distance = sqrt(1 + square(a.centre()));
  if (!certainly_less(radius, distance)) return Disc::indeterminate();
  return {atan(a.centre()), (radius / (distance * (distance - radius))).magnitude()};
}

Disc abs(const Disc& a) {
  if (a.diameter().is_negative()) return -a;
  return a.diameter().is_positive() ? a : Disc::indeterminate();
}

}  // namespace sphtri
