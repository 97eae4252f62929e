// The complete elliptic integrals K and E from one arithmetic-geometric mean (docs/theory/closed-forms.md).
#pragma once

#include "sphtri/ball/complex.hpp"

namespace sphtri {

struct CompleteElliptic {
  /// 2K/π
  Complex scaled_k;
  /// 1 − E/K, which does not cancel as m → 0.
  Complex deficit;
};

/// For the parameter m and k′ = √(1 − m). Not finite unless Re k′ > 0.
CompleteElliptic complete_elliptic(const Complex& m, const Complex& complementary_modulus);

}  // namespace sphtri
