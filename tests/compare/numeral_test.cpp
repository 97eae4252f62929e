#include "sphtri/compare/numeral.hpp"

#include <gtest/gtest.h>

namespace sphtri {
namespace {

TEST(Numeral, ReadsWhatProgramsPrint) {
  for (const char* cell : {"0.0015",
                           " +.0015\u00A0",
                           "0,0015",
                           "1.5E-03",
                           "1.5D-3",
                           "0.15d-002",
                           "1.5Q-3",
                           "0.15-002",
                           "1.5*^-3",
                           "1.5`*^-3",
                           "1.5`15.95*^-3",
                           "0.0015``20.",
                           "1.5*10^-3",
                           "1,5e−3",
                           "0.15%",
                           "'0.0015",
                           "=\"0.0015\"",
                           "np.float64(0.0015)",
                           "1.5 E-3",
                           "1.5 e-3",
                           "1.5 × 10^-3",
                           "1.5·10⁻³",
                           "np.longdouble('0.0015')"}) {
    EXPECT_EQ(read_numeral(cell).to_string(), "15e-4") << cell;
  }
  for (const char* cell : {"−1,234,567.50", "-1.234.567,50", "-1 234 567,50", "-1'234'567.50", "(1,234,567.50)",
                           "(-1234567.50)", "1234567.50-"}) {
    EXPECT_EQ(read_numeral(cell).to_string(), "-123456750e-2") << cell;
  }
  EXPECT_EQ(*read_numeral("-0X1.8P-3").value().rational(), Rational(-3, 16));
  EXPECT_EQ(read_numeral("-Infinity").to_string(), "-inf");
}

TEST(Numeral, TellsNumbersFromOtherCells) {
  for (const char* cell : {"", "NaN", "-nan", "NA", "Indeterminate", "#NUM!", "undefined"}) {
    EXPECT_EQ(read_numeral(cell).kind, Numeral::Kind::missing) << cell;
  }
  for (const char* cell :
       {".", "--1", "1e", "1e1 0", "1.2.3", "1 2", "0x", "0x1", "1,", "1.5-3", "1.5x", "****", "1/2"}) {
    EXPECT_EQ(read_numeral(cell).kind, Numeral::Kind::text) << cell;
  }
}

TEST(Numeral, FractionsAndBitPatterns) {
  EXPECT_EQ(*read_fraction("-3/16").value().rational(), Rational(-3, 16));
  for (const char* cell : {"1/0", "1/", "/2", "1/2/3", "1.5/2", "2"})
    EXPECT_EQ(read_fraction(cell).kind, Numeral::Kind::text) << cell;
  EXPECT_EQ(*decode_bits(read_numeral("0xbe400000")).value().rational(), Rational(-3, 16));
  EXPECT_EQ(*decode_bits(read_numeral("0x3FF8000000000000")).value().rational(), Rational(3, 2));
  EXPECT_EQ(decode_bits(read_numeral("0xff800000")).to_string(), "-inf");
  EXPECT_EQ(decode_bits(read_numeral("0x7fc00000")).kind, Numeral::Kind::missing);
}

TEST(Numeral, AMarkBeforeThreeDigitsMaySeparateThousands) {
  EXPECT_TRUE(read_numeral("1,234").ambiguous);
  EXPECT_EQ(read_numeral("1,234", ',').to_string(), "1234e-3");
  EXPECT_EQ(read_numeral("1,234", '.').to_string(), "1234e0");
  for (const char* cell : {"0,234", "1,2345", "1234,567", "1,234e5", "1,234.5"})
    EXPECT_FALSE(read_numeral(cell).ambiguous) << cell;
}

}  // namespace
}  // namespace sphtri
