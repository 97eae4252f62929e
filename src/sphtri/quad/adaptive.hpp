// Adaptive Gauss–Legendre quadrature with proved error bounds and singular ends (docs/integrals.md).
#pragma once

#include "sphtri/quad/integrand.hpp"

namespace sphtri {

struct QuadratureLimits {
  long most_panels = 200'000;
  /// 0: as the precision suggests. A lower limit gives more panels, or a wider ball.
  long most_degree = 0;
};

/// The integral, to about the working precision relative to that of |f|. It is not finite if the precision
/// does not suffice to evaluate f. Throws Undecided, naming the place, where f cannot be bounded.
Real integrate(Integrand& f, const QuadratureLimits& limits = {});

}  // namespace sphtri
