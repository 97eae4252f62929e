// Gauss's ₂F₁ on balls, off its cut.
#pragma once

#include "sphtri/ball/complex.hpp"
#include "sphtri/ball/number.hpp"

namespace sphtri {

/// For z < 1. Not finite if c may be 0 or a negative integer.
Real gauss_function(const Number& a, const Number& b, const Number& c, const Number& z);

/// The same on boxes that are symmetric about the real axis.
Complex gauss_function(const Complex& a, const Complex& b, const Complex& c, const Complex& z);

}  // namespace sphtri
