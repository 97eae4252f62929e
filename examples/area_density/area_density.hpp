#pragma once

/// The density of the area of a random spherical triangle, for 0 ≤ sigma ≤ 2π.
double area_density(double sigma);
