// The ellipses about a panel on which the integrand is analytic, and the Gauss degree that follows from them.
#pragma once

#include <vector>

#include "sphtri/quad/panel.hpp"

namespace sphtri {

struct GaussPlan {
  Chart chart{};
  std::vector<Ellipse> ellipses{};

  struct Choice {
    long degree;
    const Ellipse* ellipse;
  };
  /// The least degree whose error is about `tolerance`; a huge one if there is no ellipse.
  [[nodiscard]] Choice best(const Bound& tolerance) const;
};

/// `tolerance` and `loss` only decide how far the search goes.
GaussPlan plan_from_middle(Integrand& f, const Panel& panel, const Bound& tolerance, Bits loss);

/// For a panel at a singular end of the range, where f is a power series in a root of the distance.
GaussPlan plan_from_end(Integrand& f, const Panel& panel, const Bound& tolerance, Bits loss);

}  // namespace sphtri
