// The verdict on an equation at all its test points.
#pragma once

#include <functional>

#include "sphtri/claims/compare.hpp"
#include "sphtri/claims/points.hpp"

namespace sphtri {

/// Hears, from any thread, how many of an equation's points are done.
using Advanced = std::function<void(std::size_t done, std::size_t total)>;

/// The worst point is the first that refutes, or else the first that is undecided, or else the first with
/// the fewest digits. That does not depend on the order in which threads finish.
Result check_at_points(const Equation& equation, const TestPoints& points, long digits, bool proved,
                       std::vector<KnownValues>& known, const Advanced& advanced);

}  // namespace sphtri
