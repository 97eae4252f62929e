// The tables of a claims file that shape its report.
#pragma once

#include <functional>

#include "sphtri/claims/presentation.hpp"
#include "sphtri/claims/read_claim.hpp"

namespace sphtri {

/// The claims whose ids match a glob. Fails at the glob if there are none.
using ClaimFinder = std::function<Ledger(const FileText& glob)>;

/// Adds a file's [report], [[section]], [[highlight]] and [[figure]]. A text that an earlier file gave stays.
void read_presentation(const Fields& file, const FileDefinitions& definitions, const ClaimFinder& find,
                       Presentation& presentation);

}  // namespace sphtri
