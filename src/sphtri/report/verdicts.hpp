// The results of `verify` for programs to read.
#pragma once

#include <string>
#include <vector>

#include "sphtri/claims/ledger.hpp"
#include "sphtri/claims/result.hpp"

namespace sphtri {

std::string verdicts_json(const std::vector<CheckedClaim>& claims, const Settings& settings);
std::string verdicts_junit(const std::vector<CheckedClaim>& claims, const Settings& settings);
/// The claims without their verdicts.
std::string listing_json(const Ledger& claims);

}  // namespace sphtri
