// The function behind every confluent hypergeometric function at infinity (docs/theory/special-functions.md):
//
//   U*(a, c, z) = zᵃ U(a, a − c + 1, z)  ~  Σ (a)ₖ (c)ₖ/k! (−z)⁻ᵏ.
//
// Arb's drivers for U, ₁F₁, I, K and Γ(s, x) are not called. Where they are inaccurate they fall back on the
// same quadrature as its ₂F₁, whose bound is in doubt (gauss_function.cpp).
#pragma once

#include <functional>

#include "sphtri/functions/table.hpp"

namespace sphtri {

/// U*(a, c, x) for x > 0.
Real scaled_tricomi(const Number& a, const Number& c, const Number& x);

/// The asymptotic method if the argument is large and that method accurate; otherwise the better of the two.
Complex by_better_method(const Real& size, const std::function<Complex()>& asymptotic,
                         const std::function<Complex()>& convergent);

/// f(order), where Arb's f has no answer for a ball around an integer below `least`, unless that is exact.
/// `down(v, f(v + 1), f(v + 2))` is f(v).
Complex across_integers(const Complex& order, long least, const std::function<Complex(const Complex&)>& f,
                        const std::function<Complex(const Complex&, const Complex&, const Complex&)>& down);

/// The entries tricomi(a, c, x); wave_even and wave_odd, which are the real and the imaginary part of U*(a, c,
/// ix); tricomi_reflected(a, c, x), which is the series at −x; and their remainder.
std::vector<Function> asymptotic_series_functions();

}  // namespace sphtri
