// `integral`: a formula as the integrand of adaptive quadrature (docs/theory/single-integrals.md).
#pragma once

#include "sphtri/evaluate/integral.hpp"
#include "sphtri/quad/adaptive.hpp"

namespace sphtri {

Number integral_value(const Expr& integral, Scope& scope, const QuadratureOptions& options);

}  // namespace sphtri
