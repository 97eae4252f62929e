// Triangles from their vertices, by vector geometry alone: no identity of spherical trigonometry is used.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "sphtri/ball/rational.hpp"
#include "sphtri/sphere/vector.hpp"

namespace sphtri {

/// The directions of A, B and C from the centre; their lengths do not matter.
template <class T>
using Vertices = std::array<Vector<T>, 3>;

/// The sides a, b, c and the angles α, β, γ. The perimeter is a + b + c, the area α + β + γ − π.
template <class T>
std::array<Arc<T>, 6> sides_and_angles(const Vertices<T>& vertices) {
  const auto& [A, B, C] = vertices;
  return {arc_between(B, C), arc_between(C, A), arc_between(A, B),
          angle_at(A, B, C), angle_at(B, C, A), angle_at(C, A, B)};
}

/// How many of the test triangles are nearly degenerate, and how many others there are at least.
constexpr std::size_t extreme_triangle_count = 14;
constexpr std::size_t fewest_spread_triangles = 114;

/// `count` triangles, or 128 if that is more. None is degenerate. The first have small integer vertices and
/// are spread evenly over all shapes. The last 14 are within 1e-20 of degenerate, one of each kind and
/// orientation: tiny, needle, flat, hemisphere, lune with a short side, lune with a long side.
std::vector<Vertices<Rational>> test_triangles(std::size_t count, std::uint64_t seed);

}  // namespace sphtri
