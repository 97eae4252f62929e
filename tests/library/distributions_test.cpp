// Expected values are from tests/laws/reference-values.tsv unless a test says otherwise.
#include "sphtri/distributions.hpp"

#include <gtest/gtest.h>

#include <boost/math/distributions/normal.hpp>
#include <boost/multiprecision/mpfr.hpp>
#include <cmath>
#include <numbers>
#include <thread>
#include <vector>

#include "sphtri/enclosures.hpp"

namespace {

using boost::math::complement;
using boost::multiprecision::mpfr_float;
using boost::multiprecision::mpfr_float_100;
using boost::multiprecision::mpfr_float_50;

template <class T>
T nearest_to(const char* digits) {
  if constexpr (std::is_same_v<T, float>)
    return std::strtof(digits, nullptr);
  else if constexpr (std::is_same_v<T, double>)
    return std::strtod(digits, nullptr);
  else if constexpr (std::is_same_v<T, long double>)
    return std::strtold(digits, nullptr);
  else
    return T(digits);
}

template <class T>
class Distributions : public ::testing::Test {};
using RealTypes = ::testing::Types<float, double, long double, mpfr_float_50>;
TYPED_TEST_SUITE(Distributions, RealTypes);

TYPED_TEST(Distributions, RoundCorrectly) {
  using T = TypeParam;
  const sphtri::perimeter_distribution<T> perimeter;
  EXPECT_EQ(pdf(perimeter, 6), nearest_to<T>("0.350887866413413244372195009191547842087792326067155512081431"));
  EXPECT_EQ(cdf(perimeter, T(1)),
            nearest_to<T>("0.00145678866168091075073205245430015984811120898535501918472494"));
  EXPECT_EQ(cdf(complement(perimeter, 5)),
            nearest_to<T>("0.470760736175065792708812929724627673926752090450265366639242"));
  const T middle = nearest_to<T>("4.90069203872085089044273469814984736218799418265061766547073");
  EXPECT_EQ(median(perimeter), middle);
  EXPECT_EQ(quantile(complement(perimeter, 0.5)), middle);
  EXPECT_EQ(pdf(sphtri::perimeter_distribution<T>(1), 4),
            nearest_to<T>("0.267070046450869244708848490224459654418147313716226501228490"));
  EXPECT_EQ(cdf(sphtri::area_distribution<T>(1), 2),
            nearest_to<T>("0.869570976367162069676496198543772284729422903634414184564987"));
  EXPECT_EQ(pdf(sphtri::dual_area_distribution<T>(), 1),
            nearest_to<T>("0.309857630255028638245671676301999895007085771248151342067648"));
  EXPECT_EQ(cdf(sphtri::dual_perimeter_distribution<T>(), 4),
            nearest_to<T>("0.250718123649629820796532573934540491582114249552891133924760"));
}

TYPED_TEST(Distributions, RefuseBadArguments) {
  using T = TypeParam;
  const T nan = std::numeric_limits<T>::quiet_NaN();
  for (const T& kappa : {T(0), T(-1), T(4), nan})
    EXPECT_THROW(sphtri::area_distribution<T>{kappa}, std::domain_error);
  const sphtri::area_distribution<T> area;
  EXPECT_THROW(pdf(area, nan), std::domain_error);
  EXPECT_THROW(cdf(area, std::numeric_limits<T>::infinity()), std::domain_error);
  EXPECT_THROW(quantile(area, 1.5), std::domain_error);
  EXPECT_THROW(quantile(complement(area, -0.5)), std::domain_error);
  EXPECT_THROW(moment(area, -1), std::domain_error);
}

TYPED_TEST(Distributions, HaveTheDerivedAccessors) {
  using T = TypeParam;
  const sphtri::area_distribution<T> area;
  EXPECT_EQ(hazard(area, 1), nearest_to<T>("0.602613332472047487351696371732148914194252915275543006905853"));
  EXPECT_EQ(boost::math::hazard(area, T(1)), hazard(area, 1));
  EXPECT_EQ(boost::math::chf(area, T(5)),
            nearest_to<T>("2.87747730828185979030928864165037599276642005808423898855425"));
  EXPECT_EQ(boost::math::chf(area, T(0x1p-100)),
            nearest_to<T>("6.53004098319280171784534027205242326167318342861800333896512e-31"));
  EXPECT_EQ(boost::math::coefficient_of_variation(area), 1);  // the mean and the deviation are both π/2
  EXPECT_EQ(coefficient_of_variation(sphtri::perimeter_distribution<T>()),
            nearest_to<T>("0.251283724676110442577907342321872561769712105494135581156586"));
  for (const int outside : {-1, 7}) EXPECT_EQ(hazard(area, outside), 0);
  EXPECT_EQ(chf(area, -1), 0);
  EXPECT_EQ(chf(area, 7), std::numeric_limits<T>::infinity());
}

TEST(Library, LeavesBoostItsOwnDistributions) {
  using namespace boost::math;
  EXPECT_DOUBLE_EQ(chf(normal(), 0), std::numbers::ln2);
  EXPECT_EQ(mean(normal(3, 1)), 3);
  EXPECT_EQ(hazard(sphtri::dual_area_distribution<double>(1), 2), HUGE_VAL);
}

TEST(Library, KnowsExactValues) {
  const sphtri::dual_area_distribution<double> given(1.25);
  EXPECT_EQ(support(given), std::pair(0.0, 2.5));
  EXPECT_EQ(mean(given), 1.25);
  EXPECT_EQ(median(given), 1.25);
  EXPECT_EQ(skewness(given), 0);
  EXPECT_EQ(quantile(complement(given, 0)), 2.5);
  EXPECT_EQ(pdf(given, 2.5), std::numeric_limits<double>::infinity());
  EXPECT_EQ(pdf(given, 3), 0);
  EXPECT_EQ(cdf(given, range(given).first), 0);
  EXPECT_EQ(cdf(given, range(given).second), 1);
}

// The double nearest to π lies below it; the nearest float lies above.
TEST(Library, TakesArgumentsAsTheyAre) {
  EXPECT_GT(support(sphtri::perimeter_distribution<double>(std::numbers::pi)).first, 6);
  EXPECT_THROW(sphtri::perimeter_distribution<float>{std::numbers::pi_v<float>}, std::domain_error);
  EXPECT_LT(cdf(sphtri::perimeter_distribution<double>(), 2 * std::numbers::pi), 1);
}

// Near 0 the density is τ³/168, and 2^21/168 = 12483.05.
TEST(Library, RoundsSubnormalsOnce) {
  const sphtri::perimeter_distribution<double> perimeter;
  constexpr double least = std::numeric_limits<double>::denorm_min();
  EXPECT_EQ(pdf(perimeter, 0x1p-351), 12483 * least);
  EXPECT_EQ(pdf(perimeter, least), 0);
  EXPECT_EQ(enclose_pdf(perimeter, least).upper, least);
  EXPECT_EQ(enclose_sf(perimeter, least).upper, 1);
  EXPECT_EQ(enclose_sf(perimeter, least).lower, std::nextafter(1.0, 0.0));
}

// By mpmath's quadrature of the densities, and from the known moments of docs/theory/closed-forms.md.
TEST(Library, ComputesMoments) {
  const sphtri::perimeter_distribution<double> perimeter;
  EXPECT_EQ(mean(perimeter), 4.7123889803846898577);
  EXPECT_EQ(variance(perimeter), 1.4022033008170189641);
  EXPECT_EQ(skewness(perimeter), -0.65688550033565662606);
  EXPECT_EQ(skewness(sphtri::dual_area_distribution<double>()), 0.65688550033565662606);
  EXPECT_EQ(skewness(sphtri::area_distribution<double>()), 1.2578726938224438647);
  EXPECT_EQ(standard_deviation(sphtri::dual_perimeter_distribution<double>()), std::numbers::pi / 2);
  EXPECT_EQ(variance(sphtri::perimeter_distribution<double>(1)), 1.4312562959375641219);
  EXPECT_DOUBLE_EQ(kurtosis(sphtri::perimeter_distribution<double>(1)),
                   3.9995323324609018396 / std::pow(1.4312562959375641219, 2));
  EXPECT_EQ(variance(sphtri::area_distribution<double>(1)), 1.2572309351216285411);
  EXPECT_EQ(moment(sphtri::area_distribution<double>(1), 2), 2.2572309351216285411);
}

// As κ → 0 the perimeter is twice a side, and the dual area tends to the arcsine law on (0, 2κ).
TEST(Library, RefusesAnOrderThatItsTypeCannotHold) {
  EXPECT_THROW(moment(sphtri::area_distribution<float>(), (1 << 24) + 1), std::domain_error);
}

TEST(Library, ComputesMomentsForExtremeKappa) {
  EXPECT_EQ(variance(sphtri::perimeter_distribution<double>(1e-30)), 1.8696044010893586188);  // π² − 8
  const sphtri::dual_area_distribution<double> narrow(0x1p-400);
  EXPECT_EQ(variance(narrow), 0x1p-801);
  EXPECT_EQ(moment(narrow, 2), 0x3p-801);
  EXPECT_EQ(kurtosis_excess(narrow), -1.5);
}

TEST(Library, FollowsThePrecisionOfItsArguments) {
  const mpfr_float x(6, 200);
  const mpfr_float density = pdf(sphtri::perimeter_distribution<mpfr_float>(), x);
  EXPECT_EQ(density.precision(), x.precision());
  EXPECT_EQ(density.str(60), "0.350887866413413244372195009191547842087792326067155512081431");
}

TEST(Library, EnclosesBetweenNeighbours) {
  const sphtri::area_distribution<double> area;
  const auto [lower, upper] = enclose_quantile(area, 0.5);
  const mpfr_float_100 truth("0.985416567000414238576627428293835369833176146088078905698122");
  EXPECT_TRUE(lower < truth && truth < upper);
  EXPECT_EQ(std::nextafter(lower, 1.0), upper);
  EXPECT_EQ(enclose_moment(area, 0).lower, 1);
}

TEST(Library, GivesTheSameOnSeveralThreads) {
  const sphtri::perimeter_distribution<double> perimeter(0.5);
  const auto work = [&] {
    double sum = variance(perimeter);
    for (int k = 1; k < 50; ++k) sum += pdf(perimeter, quantile(perimeter, k / 50.0));
    return sum;
  };
  std::vector<double> sums(4);
  {
    std::vector<std::jthread> threads;
    threads.reserve(sums.size());
    for (double& sum : sums) threads.emplace_back([&] { sum = work(); });
  }
  EXPECT_EQ(sums, std::vector(4, work()));
}

}  // namespace
