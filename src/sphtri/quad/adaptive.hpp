// Adaptive quadrature with proved error bounds and singular ends (docs/theory/single-integrals.md).
#pragma once

#include "sphtri/quad/integrand.hpp"

namespace sphtri {

/// What was done on one panel.
struct PanelReport {
  Real from;
  Real to;
  std::string rule;
  long nodes = 0;
  Bound error;
};

struct QuadratureOptions {
  long most_panels = 200'000;
  /// Of a Gauss rule. 0: as the precision suggests. A lower limit gives more panels, or a wider ball.
  long most_degree = 0;
  /// No other integral will reuse this one's Gauss nodes.
  bool single_use = false;
  /// The size of a whole of which this integral is a part. Errors far below it do not matter.
  Bound size_of_whole{};
  std::function<void(const PanelReport&)> report{};
  /// Hears, from any thread, the fraction of a long sum that is done.
  std::function<void(double)> progress{};
};

/// Thrown once `finds_singular_point` has found some.
struct RangeSplits : std::exception {
  explicit RangeSplits(Bound seen) : size(std::move(seen)) {}
  /// About the integral of |f| over the largest panel seen.
  Bound size;
};

/// The integral, to about the working precision relative to that of |f|. It is not finite if the precision
/// does not suffice to evaluate f. Throws Undecided, naming the place, where f cannot be bounded.
Real integrate(Integrand& f, const QuadratureOptions& options = {});

}  // namespace sphtri
