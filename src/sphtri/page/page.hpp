// A run as one HTML page that needs no network and no script (docs/report.md).
#pragma once

#include <string>
#include <vector>

#include "sphtri/page/overview.hpp"

namespace sphtri {

/// `densities` are the panels of figures.hpp, which only the paper's report shows.
std::string report_page(const CheckedLedger& ledger, const std::vector<std::string>& densities);

}  // namespace sphtri
