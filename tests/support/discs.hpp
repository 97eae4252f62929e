// Seeded discs, and the test of an image against a function's values at complex points.
#pragma once

#include <algorithm>
#include <functional>
#include <vector>

#include "sphtri/ball/disc.hpp"
#include "sphtri/runtime/random.hpp"
#include "support/balls.hpp"

namespace sphtri::testing {

inline Real random_point(Random& random, double low, double high) {
  return Real::chosen(low + (high - low) * random.uniform());
}

/// Half of the radii are near `most_radius`, and the others up to 2^12 times smaller.
inline Disc random_disc(Random& random, double low, double high, double most_radius) {
  const Real centre = random_point(random, low, high);
  const Bits shrink = std::max(0L, random.between(-12, 12));
  return {centre, ldexp(random_point(random, most_radius / 4, most_radius), -shrink).magnitude()};
}

/// The point of the unit circle at so many half turns.
inline Complex on_unit_circle(const Real& half_turns) {
  return Complex(Real::of(arb_cos_pi, half_turns), Real::of(arb_sin_pi, half_turns));
}

inline Complex rim_point(const Disc& disc, const Real& half_turns) {
  return Complex(disc.centre()) + on_unit_circle(half_turns) * Real(disc.radius());
}

inline Real modulus(const Complex& z) {
  Real result;
  acb_abs(result.raw(), z.raw(), precision());
  return result;
}

using Points = std::vector<Complex>;
using Reference = std::function<Complex(const Points&)>;

/// An analytic function strays furthest on the rims. The image must hold the values at the real ends and at
/// complex points of the rims, and its radius must be at most `slack` times the furthest of them from its
/// centre.
inline ::testing::AssertionResult is_image(const Disc& image, const std::vector<Disc>& arguments,
                                           const Reference& reference, long slack, Random& random) {
  constexpr int samples = 6;
  const Bound rounding = ldexp(image.magnitude() + Bound(1), 16 - precision());
  const ScopedPrecision scope(2 * precision() + 64);
  const auto failure = [&] {
    auto result = ::testing::AssertionFailure() << "the image " << show(image.diameter()) << " of";
    for (const Disc& disc : arguments) result << " " << show(disc.diameter());
    return result;
  };
  if (!image.is_finite()) return failure() << " is not finite";
  Bound furthest;
  for (int sample = 0; sample < samples; ++sample) {
    Points points;
    points.reserve(arguments.size());
    for (const Disc& disc : arguments) {
      points.push_back(rim_point(disc, sample < 2 ? Real(sample) : random_point(random, 0, 2)));
    }
    const Real distance = modulus(reference(points) - Complex(image.centre()));
    // The reference has rounding errors of its own, which must be negligible.
    if (!(distance.radius() < rounding) || certainly_less(Real(image.radius()), distance)) {
      return failure() << " misses a value at the distance " << show(distance);
    }
    furthest = std::max(furthest, distance.magnitude());
  }
  if (image.radius() < furthest * Bound(static_cast<unsigned long>(slack)) + rounding)
    return ::testing::AssertionSuccess();
  return failure() << " is " << (Real(image.radius()) / Real(furthest)).approximate() << " times too wide";
}

}  // namespace sphtri::testing
