#include "area_density.hpp"

#include <cmath>
#include <numbers>

namespace {

constexpr double pi = std::numbers::pi;

/// The Taylor series of cos u or sin u, from the term uⁿ/n! on.
double series_from(int n, double u) {
  double sum = 0;
  for (double term = std::pow(u, n) / std::tgamma(n + 1); sum + term != sum; n += 2) {
    sum += term;
    term *= -u * u / ((n + 1) * (n + 2));
  }
  return sum;
}

/// At σ = π this vanishes to fourth order, so nearby it is mostly rounding error.
double printed_numerator(double sigma) {
  const double q = sigma * sigma - 4 * pi * sigma + 3 * pi * pi;
  return -((q - 6) * std::cos(sigma) - 6 * (sigma - 2 * pi) * std::sin(sigma) - 2 * (q + 3));
}

/// The same with u = σ − π, and without the terms that cancel. claims.toml proves that.
double rearranged_numerator(double u) {
  return std::pow(u, 4) / 2 + (u * (u - 2 * pi) - 6) * series_from(4, u) - 6 * (u - pi) * series_from(5, u);
}

}  // namespace

double area_density(double sigma) {
  if constexpr (AS_PRINTED) return printed_numerator(sigma) / (16 * pi * std::pow(std::cos(sigma / 2), 4));
  const double u = sigma - pi;
  return u == 0 ? 1 / (4 * pi) : rearranged_numerator(u) / (16 * pi * std::pow(std::sin(u / 2), 4));
}
