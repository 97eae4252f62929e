// A run in a page of Markdown, for a repository browser.
#pragma once

#include <string>

#include "sphtri/page/figures.hpp"

namespace sphtri {

std::string summary_markdown(const CheckedLedger& ledger, const std::vector<Drawing>& drawings);

}  // namespace sphtri
