// The verdict on one claim.
#pragma once

#include <functional>

#include "sphtri/claims/result.hpp"

namespace sphtri {

/// Checks the claim's links and its equation, but not the claims that it requires.
/// `advanced` hears, from any thread, how many of an equation's points are done.
Result check_claim(const Claim& claim, const Settings& settings,
                   const std::function<void(std::size_t done, std::size_t total)>& advanced = {});

/// Whether a claim asserts a part, as it does a line of its chain, or only makes use of it.
enum class Role { assertion, support };

/// Makes `whole` no stronger than a part on which it rests. A part that fails lends it its witness.
void rest_on(Result& whole, const Result& part, const std::string& part_name, Role role);

}  // namespace sphtri
