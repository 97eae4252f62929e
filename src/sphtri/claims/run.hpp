// Checking claims, on all cores. Apart from timings, results do not depend on the number of threads.
#pragma once

#include <functional>
#include <vector>

#include "sphtri/claims/ledger.hpp"
#include "sphtri/claims/result.hpp"
#include "sphtri/io/terminal.hpp"

namespace sphtri {

/// Checks the claims and those that they require. `finished` gets each claim in order, one call at a time.
/// Throws std::logic_error if a claim is both proved and refuted.
std::vector<CheckedClaim> run_claims(const Ledger& claims, const Settings& settings, Progress& progress,
                                     const std::function<void(const CheckedClaim&)>& finished = {});

}  // namespace sphtri
