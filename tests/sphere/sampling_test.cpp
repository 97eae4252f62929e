#include "sphtri/sphere/sampling.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <numbers>

#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

using std::numbers::pi;

double measured(std::string_view name, const Draw& drawn) {
  return std::ranges::find(measurements(), name, &Measurement::name)->of(drawn);
}

double sample_mean(Population population, std::string_view name) {
  const Sampler sampler(population, std::nullopt, 1);
  constexpr int count = 40'000;
  double sum = 0;
  for (int i = 0; i < count; ++i) sum += measured(name, sampler.draw(i));
  return sum / count;
}

TEST(Sampler, HasTheClassicalMeans) {
  // Each standard error is below 0.008.
  EXPECT_NEAR(sample_mean(Population::primal, "sigma"), pi / 2, 0.04);
  EXPECT_NEAR(sample_mean(Population::primal, "tau"), 3 * pi / 2, 0.04);
  EXPECT_NEAR(sample_mean(Population::dual, "sigma"), pi / 2, 0.04);
  EXPECT_NEAR(sample_mean(Population::dual, "tau"), 3 * pi / 2, 0.04);
}

TEST(Sampler, HoldsTheGivenSideOrAngle) {
  for (const double kappa : {1e-9, 0.7, 2.5, pi - 1e-9}) {
    for (int i = 0; i < 100; ++i) {
      ASSERT_NEAR(measured("c", Sampler(Population::primal, kappa, 3).draw(i)), kappa, 1e-14);
      ASSERT_NEAR(measured("alpha", Sampler(Population::dual, kappa, 3).draw(i)), kappa, 1e-13);
    }
  }
}

TEST(Sampler, RefusesAGivenValueOutsideItsRange) {
  for (const double kappa : {-1.0, 0.0, 1e-12, pi, 4.0, std::nan("")}) {
    EXPECT_THROW(Sampler(Population::primal, kappa, 1), InputError) << kappa;
  }
}

TEST(Measurements, FindTheMedianAndTheBisector) {
  // C is the pole of AB, so the median is a meridian.
  const Draw polar{{{{1, 0, 0}, {std::cos(1), std::sin(1), 0}, {0, 0, 1}}}};
  EXPECT_NEAR(measured("median", polar), pi / 2, 1e-15);
  EXPECT_NEAR(measured("median_angle", polar), pi / 2, 1e-15);
  // The right triangle AQB has the legs AB = 1 and QB, and the angle π/4 at A: Napier's rules.
  EXPECT_NEAR(std::tan(measured("bisector", polar)), std::tan(1) / std::cos(pi / 4), 1e-14);
  EXPECT_NEAR(std::cos(pi - measured("bisector_angle", polar)), std::cos(1) * std::sin(pi / 4), 1e-15);
}

}  // namespace
}  // namespace sphtri
