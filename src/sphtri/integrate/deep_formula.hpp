// An integrand so near to an end that no precision could tell the point from the end.
#pragma once

#include "sphtri/evaluate/expansion_scope.hpp"

namespace sphtri {

/// A formula in the distance from the end. Each part whose expansion converges like a power of that distance is
/// replaced by the expansion, with its remainder.
class DeepFormula {
 public:
  /// `near` is on a real cone. Throws NoExpansion.
  DeepFormula(const Expr& integrand, const Approach& approach, ExpansionScope& near);

  /// Not finite outside the cone. `points` is a scope for the variable of the approach.
  Real at(const Real& distance, Scope& points) const;

 private:
  Expr formula_;
  Rational unit_;
  Real depth_;
};

}  // namespace sphtri
