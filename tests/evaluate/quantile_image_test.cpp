#include "sphtri/evaluate/disc_scope.hpp"
#include "support/discs.hpp"

namespace sphtri::testing {
namespace {

/// The distribution function of the area given the side κ, continued to complex arguments near the real axis:
/// (σ + 2h A/sin A)/2π, where h = cos(κ/2) sin(σ/2) and cos A = −cos(κ/2) cos(σ/2).
Complex complex_area_cdf(const Complex& sigma, const Complex& kappa) {
  const Complex k_prime = Complex::of(acb_cos, ldexp(kappa, -1));
  const Complex angle = Complex::of(acb_acos, Complex() - k_prime * Complex::of(acb_cos, ldexp(sigma, -1)));
  const Complex height = k_prime * Complex::of(acb_sin, ldexp(sigma, -1));
  return (sigma + ldexp(height * angle / Complex::of(acb_sin, angle), 1)) * (1 / (2 * Real::pi()));
}

/// Solves F(σ, κ) = p by the secant method, until the steps are lost in rounding.
Complex complex_area_quantile(const Complex& p, const Complex& kappa, const Real& start) {
  Complex before(start + ldexp(Real(1), -8));
  Complex miss_before = complex_area_cdf(before, kappa) - p;
  for (Complex sigma(start);;) {
    Complex miss = complex_area_cdf(sigma, kappa) - p;
    if (!miss.is_finite()) return miss;
    if (miss.magnitude().log2() < -precision() / 2) return sigma;
    Complex next = sigma - miss * (sigma - before) / (miss - miss_before);
    acb_get_mid(next.raw(), next.raw());
    before = std::exchange(sigma, std::move(next));
    miss_before = miss;
  }
}

TEST(QuantileImage, HoldsTheComplexRootsTightly) {
  const auto& quantile = static_cast<const Function&>(*find_signature("area_quantile", 2));
  Random random(61);
  for (int round = 0; round < 200; ++round) {
    const std::vector<Disc> discs = {random_disc(random, 0.1, 0.7, 0.001),
                                     random_disc(random, 1, 2.5, round % 2 * 0.0005)};
    const Disc image = call_image(quantile, discs);
    const auto root = [&](const Points& z) { return complex_area_quantile(z[0], z[1], image.centre()); };
    ASSERT_TRUE(is_image(image, discs, root, round % 2 == 0 ? 3 : 200, random)) << round;
  }
}

}  // namespace
}  // namespace sphtri::testing
