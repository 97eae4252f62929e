#include <boost/multiprecision/mpfr.hpp>
#include <boost/numeric/interval.hpp>
#include <cfloat>
#include <cmath>
#include <numbers>

#include "sphtri/gtest.hpp"

namespace {

using sphtri::CorrectToDigits;
using sphtri::Encloses;
using sphtri::WithinUlps;
using testing::Not;

template <class Matcher, class T>
std::string explanation(const Matcher& matcher, const T& value) {
  testing::StringMatchResultListener listener;
  testing::ExplainMatchResult(matcher, value, &listener);
  return listener.str();
}

template <class T>
void expect_ulps_of_its_type(T x) {
  using std::nextafter;
  const sphtri::formula identity("x", {"x"});
  const T two_up = nextafter(nextafter(x, T(9)), T(9));
  EXPECT_THAT(x, WithinUlps(0, identity, x));
  EXPECT_THAT(two_up, WithinUlps(2, identity, x));
  EXPECT_THAT(two_up, Not(WithinUlps(1.99, identity, x)));
}

TEST(Matchers, CountUlpsInTheTypeOfTheValue) {
  for (const float x : {0.1F, 1.0F, 0.0F, 3 * FLT_TRUE_MIN}) expect_ulps_of_its_type(x);
  for (const double x : {0.1, -1.5, 0.0, 1e-310}) expect_ulps_of_its_type(x);
  for (const long double x : {0.1L, 1e-4000L, 5 * LDBL_TRUE_MIN}) expect_ulps_of_its_type(x);
  boost::multiprecision::mpfr_float_50 tiny("1e-30000");
  const sphtri::formula near("x*(1 + 10^-n)", {"x", "n"});
  EXPECT_THAT(tiny, WithinUlps(1, near, tiny, 60));
  EXPECT_THAT(tiny, Not(WithinUlps(1, near, tiny, 45)));
}

// The double nearest to π is 0.276 of a spacing below it.
TEST(Matchers, MeasureFromTheTrueValue) {
  const sphtri::formula pi("pi");
  EXPECT_THAT(std::nextafter(std::numbers::pi, 4), WithinUlps(0.73, pi));
  EXPECT_THAT(std::nextafter(std::numbers::pi, 4), Not(WithinUlps(0.72, pi)));
  EXPECT_THAT(std::nextafter(std::numbers::pi, 3), Not(WithinUlps(1, pi)));
  EXPECT_THAT(3.1416, CorrectToDigits(5, pi));
  EXPECT_THAT(3.1416, Not(CorrectToDigits(6, pi)));
  EXPECT_THAT(std::string("3.14159265358979323846264"), CorrectToDigits(24, pi));
  EXPECT_THAT(std::numbers::pi, Not(CorrectToDigits(24, pi)));
  EXPECT_THAT(std::nan(""), Not(WithinUlps(1e300, pi)));
  EXPECT_THAT(HUGE_VAL, Not(WithinUlps(1e300, pi)));
}

TEST(Matchers, KnowWhereThereIsNoValue) {
  const sphtri::formula logarithm("log(x)", {"x"});
  EXPECT_THAT(std::nan(""), WithinUlps(1, logarithm, -1));
  EXPECT_THAT(-HUGE_VAL, WithinUlps(1, logarithm, 0));
  EXPECT_THAT(0.0, Not(WithinUlps(1, logarithm, -1)));
}

TEST(Matchers, DecideContainmentExactly) {
  const sphtri::formula pi("pi");
  const double below = std::numbers::pi;
  const double above = std::nextafter(below, 4);
  EXPECT_THAT(std::pair(below, above), Encloses(pi));
  EXPECT_THAT(pi.enclose<float>(), Encloses(pi));
  EXPECT_THAT(boost::numeric::interval<double>(3, 4), Encloses(pi));
  EXPECT_THAT(std::pair(-HUGE_VAL, HUGE_VAL), Encloses(pi));
  EXPECT_THAT(std::pair(0.5, 0.5), Encloses(sphtri::formula("sin(pi/6)")));
  for (const std::pair<double, double>& wrong :
       {std::pair(below, below), {above, above}, {above, below}, {HUGE_VAL, HUGE_VAL}, {std::nan(""), 4}})
    EXPECT_THAT(wrong, Not(Encloses(pi)));
}

TEST(Matchers, MarkTheWrongDigits) {
  const auto matcher = WithinUlps(2, sphtri::formula("sqrt(x)", {"x"}), 3.0);
  EXPECT_EQ(testing::DescribeMatcher<double>(matcher), "is within 2 ulps of sqrt(x) at x = 3");
  EXPECT_EQ(explanation(matcher, 1.73211),
            "which has 4 correct digits, relative error 0.0000342, 2.67e+11 ulps\n"
            "  expected 1.7320508075688773\n"
            "  found    1.7321100000000000\n"
            "                ^^^^^^^^^^^^^\n");
  EXPECT_THAT(
      explanation(Encloses(sphtri::formula("pi")), std::pair(3.0, 3.125)),
      testing::AllOf(testing::StartsWith("whose upper end"),
                     testing::EndsWith("found    3.1250000000000000\n              ^^^^^^^^^^^^^^^\n")));
}

TEST(Matchers, ThrowRatherThanGuess) {
  const sphtri::formula assuming("integral(1/sqrt(pi^2/6 - x), x, 0, zeta(2))");
  EXPECT_THROW(explanation(Not(WithinUlps(1, assuming)), 2.0), std::runtime_error);
  EXPECT_THROW(explanation(WithinUlps(-1, sphtri::formula("1")), 1.0), std::invalid_argument);
  EXPECT_THROW(explanation(CorrectToDigits(0, sphtri::formula("1")), 1.0), std::invalid_argument);
}

}  // namespace
