// A piece of a range of integration, and the Gauss–Legendre sums over it (docs/theory/single-integrals.md).
#pragma once

#include <vector>

#include "sphtri/quad/sums.hpp"

namespace sphtri {

/// The part of the range from `start` to start + 2^−depth, in fractions of its length from one end.
/// Counting from the nearer end keeps panels next to it exact, however small they are.
struct Panel {
  Side side = Side::lower;
  Real start;
  long depth = 0;

  [[nodiscard]] bool touches(Side end) const { return start.is_zero() && (depth == 0 || side == end); }
  [[nodiscard]] bool has_singular_end(Integrand& f) const;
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
};

/// The integrand in w is analytic, and at most `size`, inside the Bernstein ellipse ρ of the rule's interval.
struct Ellipse {
  Real rho;
  Bound size;
};

/// The rule of this degree on the panel, at the working precision. It errs by at most `gauss_error`, since the
/// integral over 0 < w < 1 is half of one over [−1, 1].
RuleSum gauss_sum(const Panel& panel, const Chart& chart, long degree);

}  // namespace sphtri
