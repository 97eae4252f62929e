// Tables and claims ask the same of one formula at many points, so the answers are kept.
#pragma once

#include "sphtri/formula/expr.hpp"

namespace sphtri {

/// rewrite(formula), for a rewrite that depends on nothing else. Any thread may call it.
Expr remembered(const Expr& formula, Expr (*rewrite)(const Expr&));

}  // namespace sphtri
