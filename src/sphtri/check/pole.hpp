// Whether a formula that has no value at a point has a pole there.
#pragma once

#include "sphtri/evaluate/evaluate.hpp"

namespace sphtri {

/// True only if the whole formula grows beyond all bounds as its variables approach their values from some
/// side. A pole of a part is not enough: atan(1/x), x·log(x) and 1/Γ(x) have none at 0. Where the sign of the
/// pole is found, it must be the one given.
bool has_pole(const Expr& formula, const Bindings& bindings, bool negative);

}  // namespace sphtri
