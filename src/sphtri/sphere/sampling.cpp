#include "sphtri/sphere/sampling.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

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

double median_length(const Drawn& t) { return radians(arc_between(median_foot(t), t[2])); }
double median_angle(const Drawn& t) { return radians(angle_at(median_foot(t), t[1], t[2])); }
double bisector_length(const Drawn& t) { return radians(arc_between(bisector_foot(t), t[0])); }
double bisector_angle(const Drawn& t) { return radians(angle_at(bisector_foot(t), t[0], t[2])); }

template <double (*Measure)(const Drawn&)>
double on_vertices(const Draw& draw) {
  return Measure(draw.vertices);
}

constexpr std::array<Measurement, 13> measurement_table{{
    {"a", on_vertices<side_opposite<0>>},
    {"b", on_vertices<side_opposite<1>>},
    {"c", on_vertices<side_opposite<2>>},
    {"alpha", on_vertices<angle_of<0>>},
    {"beta", on_vertices<angle_of<1>>},
    {"gamma", on_vertices<angle_of<2>>},
    {"sigma", on_vertices<drawn_area>},
    {"tau", on_vertices<drawn_perimeter>},
    {"median", on_vertices<median_length>, "PC"},
    {"median_angle", on_vertices<median_angle>, "∠BPC"},
    {"bisector", on_vertices<bisector_length>, "AQ"},
    {"bisector_angle", on_vertices<bisector_angle>, "∠AQC"},
    {"length", [](const Draw& tour) { return std::accumulate(tour.steps.begin(), tour.steps.end(), 0.0); }},
}};

std::vector<double> tour_steps(Random& random, long count, bool is_closed) {
  const Direction start = uniform_direction(random);
  Direction here = start;
  std::vector<double> steps;
  steps.reserve(static_cast<std::size_t>(count));
  for (long step = 1; step <= count; ++step) {
    const Direction next = is_closed && step == count ? start : uniform_direction(random);
    steps.push_back(radians(arc_between(here, next)));
    here = next;
  }
  return steps;
}

}  // namespace

std::optional<Population> population_named(std::string_view name) {
  const auto* found = std::ranges::find(population_names, name);
  if (found == population_names.end()) return std::nullopt;
  return static_cast<Population>(found - population_names.begin());
}

Sampler::Sampler(Population population, std::optional<double> kappa, std::uint64_t seed, long steps)
    : population_(population), seed_(seed), steps_(steps) {
  if (is_tour(population)) {
    const long least = least_steps(population);
    if (kappa) throw InputError("only a triangle can have a given side or angle");
    if (steps < least || steps > most_sampled_steps)
      throw InputError("this tour needs its steps, from " + std::to_string(least) + " to " +
                       std::to_string(most_sampled_steps));
  } else if (steps != 0) {
    throw InputError("only a tour has steps");
  }
  if (!kappa) return;
  constexpr double margin = 0.999e-9;
  const bool inside = *kappa > margin && *kappa < std::numbers::pi - margin;
  if (!inside) throw InputError("the given kappa must lie between 1e-9 and pi - 1e-9");
  given_ = {std::cos(*kappa), std::sin(*kappa), 0};
}

Draw Sampler::draw(std::uint64_t index) const {
  Random random(seed_, index);
  if (is_tour(population_))
    return {.steps = tour_steps(random, steps_, population_ == Population::closed_tour)};
  const Direction u = given_ ? Direction{1, 0, 0} : uniform_direction(random);
  const Direction v = given_ ? *given_ : uniform_direction(random);
  const Direction w = uniform_direction(random);
  if (population_ == Population::primal) return {{u, v, w}};
  // The paper's vertices for the poles A′ = w, B′ = u, C′ = v. Its B is A′ × C′, not the cyclic C′ × A′.
  // That amounts to reversing B′, which leaves the law as it is and makes α the arc B′C′, not π less that.
  return {{unit(cross(u, v)), unit(cross(w, v)), unit(cross(w, u))}};
}

std::span<const Measurement> measurements() { return measurement_table; }

std::span<const Measurement> measurements(Population population) {
  return is_tour(population) ? measurements().last(1) : measurements().first(measurements().size() - 1);
}

}  // namespace sphtri
