// A run in a page of Markdown, for a repository browser.
#pragma once

#include <string>

#include "sphtri/page/overview.hpp"

namespace sphtri {

std::string summary_markdown(const CheckedLedger& ledger);

}  // namespace sphtri
