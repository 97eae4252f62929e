// An inequality on its whole domain, by subdivision in ball arithmetic. The same search finds a witness.
#pragma once

#include <functional>

#include "sphtri/calculus/statement.hpp"

namespace sphtri {

enum class SearchOutcome { proved, refuted, open };

/// Is given a point of the domain, and says whether the statement certainly fails there.
using WitnessTest = std::function<bool(const Substitution& point)>;

/// `proved` means what it does for `establish`. The work is counted, not timed.
SearchOutcome subdivide(const Equation& inequality, const WitnessTest& refutes);

}  // namespace sphtri
