#include "sphtri/sphere/vertices.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>

#include "sphtri/runtime/random.hpp"

namespace sphtri {
namespace {

using ExactVertices = Vertices<Rational>;

/// The same triangle with its vertices renamed in turn.
ExactVertices renamed(ExactVertices vertices, std::size_t turns) {
  std::ranges::rotate(vertices, vertices.begin() + static_cast<long>(turns % 3));
  return vertices;
}

/// The nearest odd integer, which is never 0: no vertex falls on a plane of coordinates by accident.
Rational nearest_odd(double value) { return 2 * std::lround(std::floor(value / 2)) + 1; }

/// No side or angle is a multiple of π/4 or π/6, and no two are equal or supplementary.
bool is_generic(const ExactVertices& vertices) {
  std::set<Rational> seen;
  return std::ranges::all_of(sides_and_angles(vertices), [&](const Arc<Rational>& arc) {
    const Rational cos_squared = arc.x * arc.x / (arc.x * arc.x + arc.y_squared);
    return !(4 * cos_squared).is_integer() && seen.insert(cos_squared).second;
  });
}

/// A generic triangle with about these sides b, c and angle α, each in (0, π).
ExactVertices with_two_sides(double b, double c, double alpha) {
  for (long size = 999;; size += size / 8) {
    const auto radius = static_cast<double>(size);
    ExactVertices vertices{
        {{1, 0, 0},
         {nearest_odd(radius * std::cos(c)), nearest_odd(radius * std::sin(c)), 0},
         {nearest_odd(radius * std::cos(b)), nearest_odd(radius * std::sin(b) * std::cos(alpha)),
          nearest_odd(radius * std::sin(b) * std::sin(alpha))}}};
    if (is_generic(vertices)) return vertices;
  }
}

/// The polar triangle has sides π − α, π − β, π − γ and angles π − a, π − b, π − c.
ExactVertices polar_triangle(const ExactVertices& vertices) {
  const auto& [A, B, C] = vertices;
  return {cross(B, C), cross(C, A), cross(A, B)};
}

/// Two sides and the angle between them range freely over a cube, and so do two angles and a side. The
/// cubes are filled in turn by a shifted Kronecker sequence, which leaves no large gap at any length.
void add_spread_triangles(std::vector<ExactVertices>& triangles, std::size_t count, Random& random) {
  // The powers of 1/g, where g⁴ = g + 1.
  constexpr std::array steps{0.8191725133961645, 0.6710436067037893, 0.5497004779019703};
  std::array place{random.uniform(), random.uniform(), random.uniform()};
  constexpr double pi = std::numbers::pi;
  for (std::size_t i = 0; i < count; ++i) {
    if (i % 2 == 0) {
      for (std::size_t k = 0; k < 3; ++k) place[k] = std::fmod(place[k] + steps[k], 1.0);
      triangles.push_back(with_two_sides(pi * place[0], pi * place[1], pi * place[2]));
    } else {
      triangles.push_back(polar_triangle(with_two_sides(pi * place[1], pi * place[2], pi * place[0])));
    }
  }
}

std::vector<ExactVertices> extreme_triangles(Random& random) {
  const Rational epsilon = Rational::from_decimal("1", -22);
  // Numbers in (1/3, 1) and in (1, 3).
  const auto small = [&] { return Rational(random.between(34, 96), 97); };
  const auto large = [&] { return Rational(random.between(90, 266), 89); };
  const auto near_x_axis = [&] {
    return ExactVertices{{{1, 0, 0}, {1, epsilon * large(), 0}, {1, epsilon * small(), epsilon * large()}}};
  };
  // Side a is short.
  const auto needle = [&] {
    return ExactVertices{{{small() - small() + Rational(1, 101), 1, 0},
                          {1, 0, 0},
                          {1, epsilon * (small() - Rational(2, 3)), epsilon * small()}}};
  };
  // A lies just off the arc BC.
  const auto flat = [&] {
    return ExactVertices{{{1, 0, epsilon * small()}, {1, small(), 0}, {1, -large(), 0}}};
  };
  const auto with_antipode = [](ExactVertices vertices, std::size_t vertex) {
    vertices[vertex] = -vertices[vertex];
    return vertices;
  };

  std::vector<ExactVertices> triangles = {near_x_axis()};
  triangles.push_back(with_antipode(flat(), 0));  // nearly a hemisphere
  for (std::size_t turns = 0; turns < 3; ++turns) {
    triangles.push_back(renamed(needle(), turns));
    triangles.push_back(renamed(flat(), turns));
    triangles.push_back(renamed(with_antipode(near_x_axis(), 0), turns));  // a lune: b, c ≈ π and a ≈ 0
    triangles.push_back(renamed(with_antipode(needle(), 2), turns));       // a lune: a ≈ b + c ≈ π
  }
  return triangles;
}

}  // namespace

std::vector<ExactVertices> test_triangles(std::size_t count, std::uint64_t seed) {
  const std::size_t total = std::max(count, fewest_spread_triangles + extreme_triangle_count);
  std::vector<ExactVertices> triangles;
  Random random(seed);
  add_spread_triangles(triangles, total - extreme_triangle_count, random);
  std::vector<ExactVertices> extreme;
  do {
    extreme = extreme_triangles(random);
  } while (!std::ranges::all_of(extreme, is_generic));
  triangles.insert(triangles.end(), extreme.begin(), extreme.end());
  return triangles;
}

}  // namespace sphtri
