#include <cstdio>
#include <sphtri/distributions.hpp>
#include <sphtri/enclosures.hpp>

int main() {
  const sphtri::perimeter_distribution<double> perimeter;
  std::printf("density at 1: %.15g\n", pdf(perimeter, 1.0));
  std::printf("above 5:      %.15g\n", cdf(boost::math::complement(perimeter, 5.0)));
  std::printf("median:       %.15g\n", median(perimeter));

  const sphtri::area_distribution<float> area_given_side(1);
  const auto [lower, upper] = enclose_cdf(area_given_side, 2);
  std::printf("P{area <= 2 | c = 1} is in [%.9f, %.9f]\n", lower, upper);
}
