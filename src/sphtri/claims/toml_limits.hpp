// What toml++ must not be given: it recurses once for each part of a dotted key, and slows down with their
// number.
#pragma once

#include "sphtri/claims/ledger.hpp"

namespace sphtri {

/// Throws InputError, with the place, for keys or brackets that nest far deeper than a claims file has use for.
void check_toml_limits(const LedgerFile& file);

}  // namespace sphtri
