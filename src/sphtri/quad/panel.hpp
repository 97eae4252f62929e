// A piece of a range of integration, and the Gauss–Legendre sums over it (docs/integrals.md).
#pragma once

#include <vector>

#include "sphtri/quad/integrand.hpp"

namespace sphtri {

/// The part of the range from `start` to start + 2^−depth, in fractions of its length from one end.
/// Counting from the nearer end keeps panels next to it exact, however small they are.
struct Panel {
  Side side = Side::lower;
  Real start;
  long depth = 0;

  [[nodiscard]] bool touches(Side end) const { return start.is_zero() && (depth == 0 || side == end); }
  [[nodiscard]] std::pair<Panel, Panel> halves() const;
  [[nodiscard]] Real width(Integrand& f) const { return ldexp(f.length(), -depth); }
  /// The point that lies `fraction` of the way through the panel, away from its end.
  [[nodiscard]] Real point(Integrand& f, const Real& fraction) const;
};

/// The fraction of the panel is w^power for 0 < w < 1, which removes a singularity at its end.
struct Chart {
  long power = 1;
  /// The integrand in w is even, so half of a rule on [−1, 1] serves.
  bool even = false;
  /// The integrand is not known to be analytic for |w| < hole.
  Bound hole{};
};

/// The integrand in w is analytic, and at most `size`, inside the Bernstein ellipse ρ of the rule's interval.
struct Ellipse {
  Real rho;
  Bound size;
};

/// The integral over the panel by the rule of this degree, with its error. With a hole, the part
/// 0 < w < 2 hole is left out.
Real panel_integral(Integrand& f, const Panel& panel, const Chart& chart, const Ellipse& ellipse, long degree);

}  // namespace sphtri
