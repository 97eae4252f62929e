// The trapezoidal rule after a change of variable that makes the integrand fall doubly exponentially, with a
// proved error bound (docs/theory/single-integrals.md). It takes any integrable power or logarithm at the ends
// of a panel.
#pragma once

#include <array>

#include "sphtri/quad/panel.hpp"

namespace sphtri {

/// One end of a panel of width H. The parameter u > 0 stands for the point at the distance H/(1 + eʷ) from it,
/// with w = own eᵘ − other e⁻ᵘ + linear u. The other end has `own` and `other` exchanged.
struct Tip {
  Panel panel;
  /// It is the end of the panel that lies further from the panel's own end of the range.
  bool is_far = false;
  /// The end of the range that it is, if f is singular there.
  std::optional<Side> singular{};
  Real own{};
  Real other{};
  Real linear{};

  /// The point at this distance from it.
  [[nodiscard]] Real point(Integrand& f, const Real& distance) const;
};

struct DoubleExponentialRule {
  std::array<Tip, 2> tips;
  Real step{};
  /// The nodes toward each tip are at u = k × step for k up to this. They share the node at 0.
  std::array<long, 2> counts{};
  Bound error{};

  [[nodiscard]] long nodes() const { return counts[0] + counts[1] + 1; }
};

/// A rule that errs by about `tolerance` at most, unless the panel is better halved. `goal` is about how many
/// bits the tolerance lies below the integral of |f|.
std::optional<DoubleExponentialRule> plan_double_exponential(Integrand& f, const Panel& panel,
                                                             const Bound& tolerance, Bits goal);

/// The rule's sum, starting at the working precision. Each node gets the precision that keeps the rounding
/// errors of all within about `tolerance`.
RuleSum double_exponential_sum(Integrand& f, const DoubleExponentialRule& rule, const Bound& tolerance);

}  // namespace sphtri
