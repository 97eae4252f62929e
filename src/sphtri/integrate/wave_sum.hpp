// A polynomial in sines and cosines as a sum of waves, by the product formulas.
#pragma once

#include "sphtri/evaluate/expansion_scope.hpp"

namespace sphtri {

/// cosine × cos(phase) + sine × sin(phase)
struct Wave {
  Expr phase;
  Expr cosine = 0;
  Expr sine = 0;

  [[nodiscard]] Expr formula() const;
};

/// Waves that add up to the formula on the scope's cone, with no sine or cosine of an unbounded argument left
/// in an amplitude. Throws NoExpansion if there are none, or too many.
std::vector<Wave> as_waves(const Expr& formula, ExpansionScope& scope);

}  // namespace sphtri
