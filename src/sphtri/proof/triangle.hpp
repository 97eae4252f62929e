// Everything that the prover assumes of a spherical triangle.
#pragma once

#include <string_view>
#include <utility>
#include <vector>

#include "sphtri/proof/angles.hpp"

namespace sphtri::proof {

/// Adds a triangle to the domain. Returns a, b, c, alpha, beta, gamma, sigma and tau by name.
std::vector<std::pair<std::string_view, LinearForm>> add_triangle(Region& region, Scales& scales,
                                                                  Angles& angles, Tower& tower);

}  // namespace sphtri::proof
