// Stumpff's functions: what is left of cos and sin without their first Taylor terms.
#pragma once

#include "sphtri/ball/real.hpp"

namespace sphtri {

/// c_k(x) = Σ (−x²)^j/(2j + k)!, for k ≥ 1: c₁ = sinc x, c₂ = (1 − cos x)/x², c₃ = (x − sin x)/x³, …
Real stumpff(long k, const Real& x);

}  // namespace sphtri
