#include "sphtri/sphere/sampling.hpp"

#include <cmath>
#include <numbers>

#include "sphtri/runtime/errors.hpp"
#include "sphtri/runtime/random.hpp"

namespace sphtri {
namespace {

using Direction = Vector<double>;
using Drawn = Vertices<double>;

/// Marsaglia's method, which needs no function but the square root and so is the same on every platform.
Direction uniform_direction(Random& random) {
  while (true) {
    const double u = 2 * random.uniform() - 1;
    const double v = 2 * random.uniform() - 1;
    const double s = u * u + v * v;
    if (s >= 1) continue;
    const double scale = 2 * std::sqrt(1 - s);
    return {scale * u, scale * v, 1 - 2 * s};
  }
}

double radians(const Arc<double>& arc) { return std::atan2(std::sqrt(arc.y_squared), arc.x); }

template <std::size_t vertex>
double side_opposite(const Drawn& t) {
  return radians(arc_between(t[(vertex + 1) % 3], t[(vertex + 2) % 3]));
}

template <std::size_t vertex>
double angle_of(const Drawn& t) {
  return radians(angle_at(t[vertex], t[(vertex + 1) % 3], t[(vertex + 2) % 3]));
}

double drawn_area(const Drawn& t) {
  return angle_of<0>(t) + angle_of<1>(t) + angle_of<2>(t) - std::numbers::pi;
}

double drawn_perimeter(const Drawn& t) {
  return side_opposite<0>(t) + side_opposite<1>(t) + side_opposite<2>(t);
}

Direction median_foot(const Drawn& t) { return t[0] + t[1]; }

/// B and C, each scaled to the distance 1 from the axis through A, add up to a vector that halves α.
Direction bisector_foot(const Drawn& t) {
  return (1 / length(cross(t[0], t[1]))) * t[1] + (1 / length(cross(t[0], t[2]))) * t[2];
}

constexpr std::array<Measurement, 12> measurement_table{{
    {"a", side_opposite<0>},
    {"b", side_opposite<1>},
    {"c", side_opposite<2>},
    {"alpha", angle_of<0>},
    {"beta", angle_of<1>},
    {"gamma", angle_of<2>},
    {"sigma", drawn_area},
    {"tau", drawn_perimeter},
    {"median", [](const Drawn& t) { return radians(arc_between(median_foot(t), t[2])); }, "PC"},
    {"median_angle", [](const Drawn& t) { return radians(angle_at(median_foot(t), t[1], t[2])); }, "∠BPC"},
    {"bisector", [](const Drawn& t) { return radians(arc_between(bisector_foot(t), t[0])); }, "AQ"},
    {"bisector_angle", [](const Drawn& t) { return radians(angle_at(bisector_foot(t), t[0], t[2])); }, "∠AQC"},
}};

}  // namespace

Sampler::Sampler(Population population, std::optional<double> kappa, std::uint64_t seed)
    : population_(population), seed_(seed) {
  if (!kappa) return;
  constexpr double margin = 0.999e-9;
  const bool inside = *kappa > margin && *kappa < std::numbers::pi - margin;
  if (!inside) throw InputError("the given kappa must lie between 1e-9 and pi - 1e-9");
  given_ = {std::cos(*kappa), std::sin(*kappa), 0};
}

Vertices<double> Sampler::triangle(std::uint64_t index) const {
  Random random(seed_, index);
  const Direction u = given_ ? Direction{1, 0, 0} : uniform_direction(random);
  const Direction v = given_ ? *given_ : uniform_direction(random);
  const Direction w = uniform_direction(random);
  if (population_ == Population::primal) return {u, v, w};
  // The paper's vertices for the poles A′ = w, B′ = u, C′ = v. Its B is A′ × C′, not the cyclic C′ × A′.
  // That amounts to reversing B′, which leaves the law as it is and makes α the arc B′C′, not π less that.
  return {unit(cross(u, v)), unit(cross(w, v)), unit(cross(w, u))};
}

std::span<const Measurement> measurements() { return measurement_table; }

}  // namespace sphtri
