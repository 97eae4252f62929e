// Random triangles, in double precision: a second opinion from geometry, never a certified value.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "sphtri/sphere/vertices.hpp"

namespace sphtri {

/// A primal triangle has three independent uniform vertices, a dual one three independent uniform poles.
enum class Population { primal, dual };

class Sampler {
 public:
  /// `kappa` is the given side c (primal) or angle α (dual). Throws InputError unless it lies in (0, π), at
  /// least 1e-9 from each end: nearer than that, doubles do not resolve the triangles.
  Sampler(Population population, std::optional<double> kappa, std::uint64_t seed);

  /// Unit vertices. A triangle depends on the seed and its index alone, so threads may draw in any order.
  [[nodiscard]] Vertices<double> triangle(std::uint64_t index) const;

 private:
  Population population_;
  /// The point of the equator at the distance κ from (1, 0, 0).
  std::optional<Vector<double>> given_;
  std::uint64_t seed_;
};

/// Something that is measured on a triangle with unit vertices.
struct Measurement {
  std::string_view name;
  double (*of)(const Vertices<double>&);
  /// How a figure would label it.
  std::string_view symbol = name;
};

/// a, b, c, alpha, beta, gamma, sigma, tau, and then the coordinates of §4: `median` = PC and
/// `median_angle` = ∠BPC, where P halves AB; `bisector` = AQ and `bisector_angle` = ∠AQC, where AQ halves α.
std::span<const Measurement> measurements();

}  // namespace sphtri
