// Digits and doubles of constants are mpmath's.
#include "sphtri/compare/compare.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <cmath>
#include <random>

#include "sphtri/compare/binary.hpp"
#include "sphtri/formula/parse.hpp"

namespace sphtri {
namespace {

using enum Tolerance::Rule;

CellCheck compared(const std::string& cell, const std::string& formula, const Tolerance& tolerance = {}) {
  return compare(read_numeral(cell), parse(formula), {}, tolerance);
}

void expect_cells(const std::string& formula, const Tolerance& tolerance,
                  const std::vector<std::string>& passing, const std::vector<std::string>& failing) {
  for (const std::string& cell : passing) {
    EXPECT_EQ(compared(cell, formula, tolerance).outcome, CellCheck::Outcome::passed)
        << cell << " for " << formula;
  }
  for (const std::string& cell : failing) {
    EXPECT_EQ(compared(cell, formula, tolerance).outcome, CellCheck::Outcome::failed)
        << cell << " for " << formula;
  }
}

TEST(Compare, ByDefaultEveryDigitShownIsRight) {
  expect_cells("pi", {}, {"3", "3.142", "0.31416D+01"},
               {"3.141", "3.140", "-3.142", "31.42", "0", "NaN", "", "inf", "pi"});
  expect_cells("1/4", {}, {"0.2", "0.25", "0.25000"}, {"0.3"});
  expect_cells("exp(-1e9)", {}, {"1.2495e-434294482"}, {"1.2496e-434294482", "0", "1e99999999999999999999"});
}

TEST(Compare, FixedDecimalsAreHeldToTheirLastPlace) {
  expect_cells("-0.0004", {}, {"0.000", "-0.000"}, {"0", "0.0", "0.0000", "0.000e0", "-0.001"});
  expect_cells("0.9996", {}, {"1.000", "1.00"}, {"1.0000", "1.000e0", "0.999"});
}

TEST(Compare, AHexadecimalNumberMayEndInZeroBits) {
  expect_cells("exp(1)", {}, {"0x2.b7e151628aed2p+0", "0x1.5bf0a8b145769p+1", "0x2.b7e151628aed2a6cp+0"},
               {"0x2.b7e151628aed4p+0", "0x2.b7e151628aed0p+0", "0x2.b7e151628aed2a68p+0"});
}

TEST(Compare, AFractionIsExact) {
  EXPECT_EQ(compare(read_fraction("2/6"), parse("1/3"), {}, {}).outcome, CellCheck::Outcome::passed);
  EXPECT_EQ(compare(read_fraction("355/113"), parse("pi"), {}, {}).outcome, CellCheck::Outcome::failed);
  EXPECT_EQ(compare(read_fraction("355/113"), parse("pi"), {}, {.rule = digits, .digits = 7}).outcome,
            CellCheck::Outcome::passed);
}

TEST(Compare, DirectedModes) {
  expect_cells("-pi", {.mode = Rounding::down}, {"-3.142"}, {"-3.141"});
  expect_cells("-pi", {.mode = Rounding::zero}, {"-3.141"}, {"-3.142"});
  expect_cells("pi", {.rule = digits, .digits = 4, .mode = Rounding::down}, {"3.141", "3.1415"},
               {"3.1416", "3.140"});
}

TEST(Compare, PolesAndUndefinedValues) {
  expect_cells("perimeter_pdf(2*pi)", {}, {"Inf"}, {"-Inf", "1e308", "NaN"});
  expect_cells("log(-1)", {}, {"NaN", "undefined"}, {"0", "inf", "error"});
  for (const char* pole : {"log(0)", "1/0", "gamma(0)", "tan(pi/2)"})
    expect_cells(pole, {}, {"-inf", "NaN"}, {"0"});
  expect_cells("0/0", {}, {"NaN"}, {"inf"});
}

TEST(Compare, NoDoubleDoesBetterThanUnderflowOrOverflow) {
  const Tolerance twelve_digits{.rule = digits, .digits = 12, .binary = double_format};
  expect_cells("exp(-1000)", twelve_digits, {"0"}, {"5e-324"});
  expect_cells("exp(1000)", twelve_digits, {"inf"}, {"1e308"});
  expect_cells("pi", {.rule = digits, .digits = 20, .binary = double_format}, {}, {"3.141592653589793"});
}

TEST(Compare, NeverGuessesAtAValueThatMayBeZero) {
  expect_cells("sin(1)^2 + cos(1)^2 - 1", {}, {"0"}, {"1e-16"});
  const std::string zero = "zeta(2) - pi^2/6";
  EXPECT_EQ(compared("0", zero).outcome, CellCheck::Outcome::undecided);
  expect_cells(zero, {}, {}, {"1e-16", "NaN"});
  expect_cells(zero, {.rule = bounds, .absolute = Rational(1, 1000)}, {"0", "1e-4"}, {"0.002"});
}

TEST(Compare, CorrectDigits) {
  expect_cells("pi", {.rule = digits, .digits = 5}, {"3.1416", "3.14155"}, {"3.1415", "3.14"});
  expect_cells("sqrt(2)^2/2", {.rule = digits, .digits = 5}, {"1", "0.999999"}, {"1.0001"});
  expect_cells("0", {.rule = digits, .digits = 5}, {"0"}, {"1e-300"});
}

TEST(Compare, BoundsIncludeTheirEdge) {
  expect_cells("1/10", {.rule = bounds, .relative = Rational(1, 10), .absolute = Rational(1, 100)},
               {"0.12", "0.08"}, {"0.12000000000000000000000000000000000000001", "inf"});
}

TEST(Compare, BinaryFormats) {
  expect_cells("pi", {.binary = double_format}, {"3.1415926535897931", "3.14159"}, {"3.1415926535897936"});
  expect_cells("pi", {.binary = float_format}, {"3.14159274"}, {"3.14159250"});
  expect_cells("pi", {}, {"0x1.921fb54442d18p+1", "0xc.90fdaa22168c235p-2"},
               {"0x1.921fb54442d19p+1", "0x1.8p1", "0xc.90fdaa22168c234p-2"});
  const Tolerance exact{.rule = ulps, .binary = double_format};
  expect_cells("1e400", exact, {"inf"}, {"1.7976931348623157e308"});
  expect_cells("1e-400", exact, {"0"}, {"5e-324"});
  expect_cells("2^-1074", {.rule = ulps, .ulps = 2, .binary = double_format}, {"0", "1.5e-323"}, {"2e-323"});
}

// IEEE 754 rounds a square root correctly, so n steps from it the error is within n ± ½ ulps.
TEST(Compare, ReadsSubnormalNumbersJustAboveATie) {
  EXPECT_TRUE(nearest_binary(read_numeral("0x1.000001p-150"), float_format).equals(pow(Rational(2), -149)));
  EXPECT_TRUE(nearest_binary(read_numeral("-0x1.00000000000008p-1075"), double_format)
                  .equals(-pow(Rational(2), -1074)));
  EXPECT_TRUE(nearest_binary(read_numeral("0x1p-1075"), double_format).is_zero());
  EXPECT_TRUE(nearest_binary(read_numeral("1e9999999999999999"), double_format).ball().is_infinite());
}

TEST(Compare, UlpsAgreeWithTheHardware) {
  std::mt19937_64 random(1);
  for (int trial = 0; trial < 200; ++trial) {
    const std::uint64_t square = random() >> 12U;
    const long steps = trial % 5;
    double root = std::sqrt(static_cast<double>(square));
    for (long step = 0; step < steps; ++step) root = std::nextafter(root, trial % 2 == 0 ? 0 : 1e300);
    const std::string formula = fmt::format("sqrt({})", square);
    const std::string cell = fmt::format("{}", root);
    expect_cells(formula, {.rule = ulps, .ulps = Rational(2 * steps + 1, 2), .binary = double_format}, {cell},
                 {});
    if (steps > 0)
      expect_cells(formula, {.rule = ulps, .ulps = Rational(2 * steps - 1, 2), .binary = double_format}, {},
                   {cell});
  }
}

TEST(Compare, MeasuresTheError) {
  const CellCheck result = compared("3.14160", "pi");
  EXPECT_EQ(result.expected, "3.14159");
  EXPECT_EQ(result.agreeing_digits, 4U);
  EXPECT_EQ(result.error.correct_digits, 5);
  EXPECT_NEAR(Real(result.error.relative).approximate(), 2.338435e-6, 1e-10);
  EXPECT_NEAR(Real(result.error.ulps).approximate(), 1.654265e10, 1e6);
  EXPECT_EQ(compared("0.1", "1/10").error.correct_digits, std::nullopt);
}

}  // namespace
}  // namespace sphtri
