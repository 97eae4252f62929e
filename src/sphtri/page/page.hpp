// A run as one HTML page that needs no network and no script (docs/report.md).
#pragma once

#include <string>
#include <vector>

#include "sphtri/page/figures.hpp"

namespace sphtri {

std::string report_page(const CheckedLedger& ledger, const std::vector<Drawing>& drawings);

}  // namespace sphtri
