// What one would write with Arb alone.
#pragma once

#include <functional>

#include "sphtri/ball/complex.hpp"

namespace sphtri::bench {

/// With `analytic` set, the result must not be finite unless the function is analytic on the ball.
using ArbIntegrand = std::function<Complex(const Complex& x, bool analytic)>;

/// acb_calc_integrate with its default options, to the working precision.
Complex arb_integral(const ArbIntegrand& integrand, const Real& from, const Real& to);

/// The density at τ = π by acb_calc_integrate, nested, on g(x) g(y) g(z).
Real nested_arb_density();

/// The same by a Gauss rule in w and midpoint rules in φ, of degrees guessed from the nearest singularity.
/// The radius leaves out the error of the rules.
Real bare_product_rule_density();

/// The closed form of the perimeter density, with Arb's K and E.
Real bare_agm_density(const Real& tau);

}  // namespace sphtri::bench
