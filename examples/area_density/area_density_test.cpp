#include "area_density.hpp"

#include <sphtri/distributions.hpp>
#include <sphtri/gtest.hpp>

const sphtri::formula density("area_pdf(sigma)", {"sigma"});

TEST(AreaDensity, IsAccurateNearPi) { EXPECT_THAT(area_density(3.14), sphtri::WithinUlps(16, density, 3.14)); }

TEST(AreaDensity, HasTwelveDigits) {
  for (const double sigma : {1.0, 3.1, 5.0}) {
    EXPECT_THAT(area_density(sigma), sphtri::CorrectToDigits(12, density, sigma));
  }
}

// The density falls, so its values at the ends of a range bound its integral.
TEST(AreaDensity, BoundsAProbability) {
  const sphtri::formula probability("integral(area_pdf(t), t, a, b)", {"a", "b"});
  const double a = 3.1415;
  const double b = 3.1425;
  const std::pair bounds((b - a) * area_density(b), (b - a) * area_density(a));
  EXPECT_THAT(bounds, sphtri::Encloses(probability, a, b));
}

TEST(AreaDensity, GivesTheHazard) {
  const sphtri::formula tail("1 - area_cdf(sigma)", {"sigma"});
  EXPECT_NEAR(area_density(3.14) / tail.value<double>(3.14), hazard(sphtri::area_distribution<double>(), 3.14),
              1e-12);
}
