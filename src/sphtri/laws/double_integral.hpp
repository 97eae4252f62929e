// The perimeter density by quadrature of the double integral of §2.3 (docs/theory/quadrature.md).
#pragma once

#include "sphtri/ball/number.hpp"

namespace sphtri {

/// The density at τ, to about the working precision. It uses no elliptic function or closed form.
/// As for the law itself, it is 0 outside (0, 2π] and ∞ at 2π.
Real perimeter_double_integral(const Number& tau);

/// The same, by rules just large enough for `target` bits.
Real perimeter_double_integral(const Number& tau, Bits target);

/// What that quadrature sums: the density is the integral of this over 0 < w < 1, 0 < φ < π/2.
/// With s = τ/2, z = s w², x, y = (s − z)(1 ± cos φ)/2 it is g(x) g(y) g(z) / (2π √(sinc s)).
Real perimeter_kernel(const Number& tau, const Real& w, const Real& phi);

}  // namespace sphtri
