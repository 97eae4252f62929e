// The report's figures as SVG, each from computed data. They illustrate; they certify nothing.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "sphtri/claims/result.hpp"

namespace sphtri {

/// A triangle on the sphere with its vertices, sides and angles named.
std::string triangle_figure();

/// The four densities, each over the histogram of a million triangles.
std::vector<std::string> density_panels(std::uint64_t seed);

/// Those panels as one SVG file, in colours that read on a light and on a dark page.
std::string densities_file(const std::vector<std::string>& panels);

/// The digits certified at each test point of a claim over a variable in (0, 2π) and one in (0, π).
/// Empty unless the claim is certified at such points.
std::string digits_panel(const CheckedClaim& checked);

/// The sampled triangles with lhs ≤ 0, and the curve on which rhs changes its sign, over the two
/// measurements on which rhs depends. Empty unless the claim is of such a region.
std::string region_panel(const Claim& claim, std::uint64_t seed);

}  // namespace sphtri
