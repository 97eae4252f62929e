// Expected values are mpmath's, or those of the C library's correctly rounded operations.
#include "sphtri/formula.hpp"

#include <gtest/gtest.h>

#include <boost/multiprecision/mpfr.hpp>
#include <cfloat>
#include <cmath>
#include <random>
#include <thread>

namespace {

namespace mp = boost::multiprecision;
using sphtri::formula;

constexpr const char* gauss_to_a_half = "0.461281006412792448755702936740453103083759088964291146680473";

TEST(Formula, RoundsAnIntegralCorrectlyInEveryType) {
  const formula f("integral(exp(-t^2), t, 0, x)", {"x"});
  EXPECT_EQ(f.value<float>(0.5), std::strtof(gauss_to_a_half, nullptr));
  EXPECT_EQ(f.value(0.5F), std::strtod(gauss_to_a_half, nullptr));
  EXPECT_EQ(f.value<long double>("1/2"), std::strtold(gauss_to_a_half, nullptr));
  EXPECT_EQ(f.value<mp::mpfr_float_50>(mp::mpfr_float_50(1) / 2), mp::mpfr_float_50(gauss_to_a_half));
  EXPECT_EQ(f.digits(50, 0.5), "0.46128100641279244875570293674045310308375908896429");
  const auto [lower, upper] = f.enclose<double>(0.5);
  EXPECT_LT(lower, std::strtold(gauss_to_a_half, nullptr));
  EXPECT_GT(upper, std::strtold(gauss_to_a_half, nullptr));
  EXPECT_EQ(std::nextafter(lower, 1.0), upper);
}

TEST(Formula, AgreesWithTheMachineWhereThatRoundsCorrectly) {
  const formula sum("x + y", {"x", "y"});
  const formula quotient("x/y", {"x", "y"});
  const formula root("sqrt(abs(x))", {"x"});
  std::mt19937_64 random(1);
  std::uniform_real_distribution<double> significand(-1, 1);
  for (int round = 0; round < 300; ++round) {
    const int exponent = static_cast<int>(random() % 2090) - 1070;
    const double x = std::ldexp(significand(random), exponent);
    const double near = std::ldexp(significand(random), exponent);  // many of these sums are ties
    const double far = std::ldexp(significand(random), static_cast<int>(random() % 2000) - 1000);
    EXPECT_EQ(sum.value(x, near), x + near);
    EXPECT_EQ(quotient.value(x, far), x / far);
    EXPECT_EQ(root.value(x), std::sqrt(std::abs(x)));
  }
}

TEST(Formula, TakesArgumentsAsTheyAre) {
  const formula excess("10*x - 1", {"x"});
  EXPECT_EQ(excess.value(0.1), 0x1p-54);
  EXPECT_EQ(excess.value<float>(0.1), 0x1p-54F);
  EXPECT_EQ(excess.value("0.1"), 0);
  EXPECT_EQ(formula("n - 2^63", {"n"}).value((1ULL << 63U) + 1), 1);
  EXPECT_EQ(formula("sin(θ)", {"theta"}).value(std::string("pi")), 0);
  EXPECT_EQ(formula("log2(x)", {"x"}).value(ldexp(mp::mpfr_float_50(1), -1'000'000)), -1e6);
  EXPECT_EQ(formula("g(e)", {"e"}, {"k = 3", "g(t) = k*t"}).value(2), 6);
}

TEST(Formula, HasThePrecisionOfItsType) {
  const formula root("sqrt(x)", {"x"});
  const mp::mpfr_float two(2, 200);
  EXPECT_EQ(root.value<mp::mpfr_float>(two).precision(), 200);
  mp::mpfr_float_50 expected = 2;
  mpfr_sqrt(expected.backend().data(), expected.backend().data(), MPFR_RNDN);
  EXPECT_EQ(root.value<mp::mpfr_float_50>(two), expected);
}

TEST(Formula, OverflowsAndUnderflowsAsItsTypeDoes) {
  const formula f("exp(x)", {"x"});
  for (const double x : {1e3, 1e12}) {
    EXPECT_EQ(f.value(x), HUGE_VAL);
    EXPECT_EQ(f.enclose(x).lower, DBL_MAX);
    EXPECT_EQ(f.value(-x), 0);
    EXPECT_EQ(f.enclose(-x).upper, DBL_TRUE_MIN);
  }
}

TEST(Formula, EnclosesWhatItCannotRound) {
  const formula zero("zeta(2) - pi^2/6");
  EXPECT_THROW(static_cast<void>(zero.digits(5)), std::runtime_error);
  EXPECT_EQ(zero.value<double>(), 0);
  EXPECT_THROW(static_cast<void>(zero.value<mp::mpfr_float_50>()), std::runtime_error);
  const auto [lower, upper] = zero.enclose<mp::mpfr_float_50>();
  EXPECT_TRUE(lower < 0 && 0 < upper && upper < 1e-50);
}

TEST(Formula, ThrowsWhatItPromises) {
  EXPECT_THROW(formula("sin(x", {"x"}), std::invalid_argument);
  EXPECT_THROW(formula("x + y", {"x"}), std::invalid_argument);
  EXPECT_THROW(formula("x", {"x", "x"}), std::invalid_argument);
  EXPECT_THROW(formula("x", {"x"}, {"x = 1"}), std::invalid_argument);
  EXPECT_THROW(formula("1", {"2x"}), std::invalid_argument);
  const formula f("log(x)", {"x"});
  EXPECT_THROW(static_cast<void>(f.value()), std::invalid_argument);
  EXPECT_THROW(static_cast<void>(f.value("1 +")), std::invalid_argument);
  EXPECT_THROW(static_cast<void>(f.digits(0, 2)), std::invalid_argument);
  EXPECT_THROW(static_cast<void>(f.with_timeout(0)), std::invalid_argument);
  for (const double x : {-1.0, 0.0, HUGE_VAL, std::nan("")}) {
    EXPECT_THROW(static_cast<void>(f.value(x)), std::domain_error);
    EXPECT_THROW(static_cast<void>(f.enclose(x)), std::domain_error);
    EXPECT_THROW(static_cast<void>(f.digits(5, x)), std::domain_error);
  }
  EXPECT_THROW(static_cast<void>(formula("integral(1/t, t, 0, 1)").value()), std::domain_error);
  EXPECT_THROW(static_cast<void>(formula("exp(exp(1000))").value()), std::runtime_error);
}

TEST(Formula, GivesAdviceInItsOwnTerms) {
  try {
    ADD_FAILURE() << formula("sum(sin(k), k, 1, 9e6)").with_timeout(0.01).value();
  } catch (const std::runtime_error& error) {
    EXPECT_STREQ(error.what(), "time limit reached; with_timeout allows more time");
  }
}

TEST(Formula, AssumesNothing) {
  const formula f("integral(1/sqrt(pi^2/6 - x), x, 0, zeta(2))");
  EXPECT_THROW(static_cast<void>(f.value()), std::runtime_error);
  EXPECT_THROW(static_cast<void>(f.enclose()), std::runtime_error);
  EXPECT_THROW(static_cast<void>(f.digits(10)), std::runtime_error);
}

TEST(Formula, HasRoomForADeepTree) {
  std::string text = "t";
  for (int term = 1; term < 3000; ++term) text += " + t";
  std::thread([&] { EXPECT_EQ(formula("integral(" + text + ", t, 0, x)", {"x"}).value(1), 1500); }).join();
}

}  // namespace
