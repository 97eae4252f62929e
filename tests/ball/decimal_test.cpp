#include "sphtri/ball/decimal.hpp"

#include "sphtri/runtime/errors.hpp"
#include "sphtri/runtime/random.hpp"
#include "support/balls.hpp"

namespace sphtri {
namespace {

std::string rounded(const Rational& value, long digits, Rounding mode = Rounding::nearest) {
  return round_decimal(value, digits, mode).to_string();
}

TEST(Decimal, TiesGoToEven) {
  EXPECT_EQ(rounded({1, 4}, 1), "0.2");
  EXPECT_EQ(rounded({7, 20}, 1), "0.4");
  EXPECT_EQ(rounded({-5, 2}, 1), "-2");
  EXPECT_EQ(rounded({2500001, 1000000}, 1), "3");
}

TEST(Decimal, CarriesIntoTheNextDecade) {
  EXPECT_EQ(rounded({9996, 1000}, 3), "10.0");
  EXPECT_EQ(rounded(9991, 3, Rounding::up), "1.00e+4");
}

TEST(Decimal, ChoosesPositionalOrScientificForm) {
  EXPECT_EQ(rounded({1, 100000}, 2), "0.000010");
  EXPECT_EQ(rounded({1, 1000000}, 2), "1.0e-6");
  EXPECT_EQ(rounded(123, 3), "123");
  EXPECT_EQ(rounded(0, 3), "0");
}

TEST(Decimal, AgreesWithMpfrInEveryMode) {
  const std::pair<Rounding, mpfr_rnd_t> modes[] = {{Rounding::nearest, MPFR_RNDN},
                                                   {Rounding::down, MPFR_RNDD},
                                                   {Rounding::up, MPFR_RNDU},
                                                   {Rounding::zero, MPFR_RNDZ},
                                                   {Rounding::away, MPFR_RNDA}};
  Random random(1);
  for (int trial = 0; trial < 3000; ++trial) {
    const long mantissa = (2 * random.between(-1, 0) + 1) * random.between(1, 1L << random.between(1, 60));
    const long exponent = trial % 2 == 0 ? random.between(-8, 8) : random.between(-400, 400);
    const long digits = random.between(2, 40);
    MPFR_DECL_INIT(reference, 64);
    mpfr_set_si_2exp(reference, mantissa, exponent, MPFR_RNDN);
    for (const auto& [mode, mpfr_mode] : modes) {
      char text[64];
      mpfr_exp_t point = 0;
      mpfr_get_str(text, &point, 10, digits, reference, mpfr_mode);
      const Decimal expected{mantissa < 0, text + (mantissa < 0 ? 1 : 0), point - 1};
      ASSERT_EQ(round_decimal(mantissa * pow(Rational(2), exponent), digits, mode), expected);
      ASSERT_EQ(round_decimal(ldexp(Real(mantissa), exponent), digits, mode), expected) << expected.to_string();
    }
  }
}

TEST(Decimal, ABallAcrossABoundaryIsUndecided) {
  const Real quarter = ldexp(Real(1), -2).widened(ldexp(Bound(1), -200));
  EXPECT_FALSE(round_decimal(quarter, 1, Rounding::nearest));
  EXPECT_FALSE(round_decimal(quarter, 5, Rounding::down));
  EXPECT_EQ(round_decimal(quarter, 5, Rounding::nearest)->to_string(), "0.25000");
  EXPECT_FALSE(round_decimal(Real::within(Bound(1)), 1, Rounding::nearest));
  EXPECT_FALSE(round_decimal(Real::indeterminate(), 1, Rounding::nearest));
}

TEST(Decimal, RoundsEnclosuresOutward) {
  EXPECT_EQ(round_outward(Real::pi(), 4).lower, "3.141");
  EXPECT_EQ(round_outward(Real::pi(), 4).upper, "3.142");
  EXPECT_EQ(round_outward(-Real::pi(), 4).lower, "-3.142");
  EXPECT_EQ(round_outward(-Real::pi(), 4).upper, "-3.141");
  EXPECT_EQ(round_outward(Real::indeterminate(), 4).lower, "-inf");
}

TEST(Decimal, RefusesAnUnknownMode) { EXPECT_THROW(rounding_named("closest"), InputError); }

}  // namespace
}  // namespace sphtri
