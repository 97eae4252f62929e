// Random triangles and tours, in double precision: a second opinion from geometry, never a certified value.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "sphtri/sphere/vertices.hpp"

namespace sphtri {

/// A primal triangle has three independent uniform vertices, a dual one three independent uniform poles.
/// A tour goes from one such vertex to the next, and a closed one returns to its first.
enum class Population { primal, dual, open_tour, closed_tour };

/// As users write them, in that order.
constexpr std::array<std::string_view, 4> population_names = {"primal", "dual", "open-tour", "closed-tour"};
/// Empty for an unknown name.
std::optional<Population> population_named(std::string_view name);

constexpr bool is_tour(Population population) { return population >= Population::open_tour; }
constexpr long least_steps(Population tour) { return tour == Population::closed_tour ? 3 : 1; }
constexpr long most_sampled_steps = 1000;

/// The unit vertices of a triangle, or the steps of a tour.
struct Draw {
  Vertices<double> vertices{};
  std::vector<double> steps{};
};

class Sampler {
 public:
  /// `kappa` is the given side c (primal) or angle α (dual). Throws InputError unless it lies in (0, π), at
  /// least 1e-9 from each end: nearer than that, doubles do not resolve the triangles.
  /// A tour has `steps` instead: at least one, and three if it is closed.
  Sampler(Population population, std::optional<double> kappa, std::uint64_t seed, long steps = 0);

  /// It depends on the seed and the index alone, so threads may draw in any order.
  [[nodiscard]] Draw draw(std::uint64_t index) const;
  /// "triangle" or "tour"
  [[nodiscard]] std::string_view noun() const { return is_tour(population_) ? "tour" : "triangle"; }

 private:
  Population population_;
  /// The point of the equator at the distance κ from (1, 0, 0).
  std::optional<Vector<double>> given_;
  std::uint64_t seed_;
  long steps_;
};

/// Something that is measured on a triangle or a tour.
struct Measurement {
  std::string_view name;
  double (*of)(const Draw&);
  /// How a figure would label it.
  std::string_view symbol = name;
};

/// a, b, c, alpha, beta, gamma, sigma, tau, and then the coordinates of §4: `median` = PC and
/// `median_angle` = ∠BPC, where P halves AB; `bisector` = AQ and `bisector_angle` = ∠AQC, where AQ halves α.
/// Last comes the `length` of a tour.
std::span<const Measurement> measurements();
/// Those that belong to a population.
std::span<const Measurement> measurements(Population population);

}  // namespace sphtri
