// The keys `sample` and `steps`, which a Monte Carlo claim and a figure's panel share.
#pragma once

#include "sphtri/claims/claim.hpp"
#include "sphtri/claims/fields.hpp"

namespace sphtri {

/// Throws InputError.
Sampling read_population(const Fields& table);

}  // namespace sphtri
