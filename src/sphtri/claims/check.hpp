// The verdict on one claim.
#pragma once

#include <functional>

#include "sphtri/claims/result.hpp"

namespace sphtri {

/// Checks the claim's links and its equation, but not the claims that it requires.
/// `advanced` hears, from any thread, how many of an equation's points are done.
Result check_claim(const Claim& claim, const Settings& settings,
                   const std::function<void(std::size_t done, std::size_t total)>& advanced = {});

/// What a part is to a claim. A claim asserts the steps of its chain, and only makes use of the others.
enum class Role { step, hint, requirement };

/// Makes `whole` no stronger than a part on which it rests. A part that fails lends it its witness.
/// Only a step can refute it: any other false part leaves it undecided.
void rest_on(Result& whole, const Result& part, const std::string& part_name, Role role);

}  // namespace sphtri
