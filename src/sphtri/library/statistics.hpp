// What the library computes of a law, as enclosures at the working precision.
#pragma once

#include "sphtri/laws/law.hpp"
#include "sphtri/library/bridge.hpp"

namespace sphtri {

/// The argument is ignored by statistics that take none. κ, if given, lies in (0, π).
Number law_statistic(const Law& law, detail::Statistic statistic, const Number& argument);

}  // namespace sphtri
