// The panels of figures as SVG, each from computed data. They illustrate; they certify nothing.
#pragma once

#include <cstdint>
#include <string>

#include "sphtri/claims/presentation.hpp"
#include "sphtri/claims/result.hpp"

namespace sphtri {

/// The size in pixels of a panel of densities or digits.
constexpr int panel_width = 380;
constexpr int panel_height = 250;

/// A triangle on the sphere with its vertices, sides and angles named.
std::string triangle_figure();

/// Throws DomainError if the statistic of a triangle is undefined.
std::string density_panel(const DensityPanel& panel, std::uint64_t seed);

std::string map_panel(const LevelMap& map);

/// The digits certified at each test point of a claim over two ranges. Empty unless the claim holds.
std::string digits_panel(const CheckedClaim& checked);

/// The sampled triangles with lhs ≤ 0, and the curve on which rhs changes its sign, over the two
/// measurements on which rhs depends. Empty unless the claim is of such a region.
std::string region_panel(const Claim& claim, std::uint64_t seed);

}  // namespace sphtri
