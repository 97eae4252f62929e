#include <cstdio>
#include <initializer_list>

#include "area_density.hpp"

int main() {
  std::puts("sigma,pdf");
  for (const double sigma : {0.5, 1.0, 2.0, 3.1, 3.14, 3.1415, 4.0, 5.0, 6.0}) {
    std::printf("%.17g,%.17g\n", sigma, area_density(sigma));
  }
}
