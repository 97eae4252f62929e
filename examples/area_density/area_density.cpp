// Prints the area density of a random spherical triangle, in doubles, by the formula as the paper has it.
#include <cmath>
#include <cstdio>
#include <initializer_list>
#include <numbers>

double area_density(double x) {
  constexpr double pi = std::numbers::pi;
  const double q = x * x - 4 * pi * x + 3 * pi * pi;
  return -((q - 6) * std::cos(x) - 6 * (x - 2 * pi) * std::sin(x) - 2 * (q + 3)) /
         (16 * pi * std::pow(std::cos(x / 2), 4));
}

int main() {
  std::puts("sigma,pdf");
  for (const double sigma : {0.5, 1.0, 2.0, 3.1, 3.14, 3.1415, 4.0, 5.0, 6.0}) {
    std::printf("%.17g,%.17g\n", sigma, area_density(sigma));
  }
}
