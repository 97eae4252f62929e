// The perimeter density by quadrature of the double integral of §2.3 (docs/quadrature.md).
#pragma once

#include "sphtri/ball/number.hpp"

namespace sphtri {

/// The density at τ in (0, 2π), to about the working precision. It uses no elliptic function or closed form.
Real perimeter_double_integral(const Number& tau);

/// What that quadrature sums: the density is the integral of this over 0 < w < 1, 0 < φ < π/2.
/// With s = τ/2, z = s w², x, y = (s − z)(1 ± cos φ)/2 it is g(x) g(y) g(z) / (2π √(sinc s)).
Real perimeter_kernel(const Number& tau, const Real& w, const Real& phi);

}  // namespace sphtri
