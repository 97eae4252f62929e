#include "sphtri/ball/number.hpp"

#include "sphtri/runtime/errors.hpp"
#include "support/balls.hpp"

namespace sphtri {
namespace {

TEST(Number, TracksRationalsAndMultiplesOfPi) {
  const Number tiny = Rational::from_decimal("1", -100);
  EXPECT_TRUE((Number::pi(2) - (2 * Number::pi() - tiny)).equals(*tiny.exact()));
  EXPECT_TRUE(((Number::pi() + 1) / (Number::pi(2) + 2)).equals(Rational(1, 2)));
  EXPECT_TRUE(pow(Number(Rational(8, 27)), Rational(-2, 3)).equals(Rational(9, 4)));
  EXPECT_EQ((Number::pi() * Number::pi()).exact(), nullptr);
}

TEST(Number, KeepsItsDigitsWhereARationalCancelsPi) {
  const Number rest = Number::pi() - Rational::from_decimal("314159265358979323846264338327950288", -35);
  const ScopedPrecision scope(200);
  const Real truth = Real::pi() - Real(Rational::from_decimal("314159265358979323846264338327950288", -35));
  EXPECT_TRUE(testing::encloses(rest.ball(), truth, 60));
}

TEST(Number, TellsTheUndefinedFromTheUnknown) {
  const Number infinite = Real::infinity();
  EXPECT_THROW(Number(1) / 0, DomainError);
  EXPECT_THROW(infinite * 0, DomainError);
  EXPECT_THROW(infinite + -infinite, DomainError);
  EXPECT_THROW(pow(Number(-8), Rational(1, 3)), DomainError);
  EXPECT_TRUE((2 * infinite + 1).ball().is_infinite());
  EXPECT_FALSE((Number(1) / Real::within(Bound(1))).ball().is_finite());
  EXPECT_FALSE((Number(0) * Real::indeterminate()).ball().is_finite());
  EXPECT_FALSE(pow(Number(Real::indeterminate()), 0).ball().is_finite());
}

}  // namespace
}  // namespace sphtri
