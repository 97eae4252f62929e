#include "sphtri/quad/taylor_model.hpp"

#include "sphtri/runtime/random.hpp"
#include "support/balls.hpp"

namespace sphtri {
namespace {

TaylorModel line(const Real& centre, const Real& radius, long terms) {
  Series x(centre);
  x.set(1, radius);
  return TaylorModel::of(x, terms);
}

TaylorModel sine(const TaylorModel& x) {
  return compose([](const Disc& z) { return sin(z); }, Series::of<arb_poly_sin_series>, x);
}

TEST(TaylorModel, EnclosesValuesAtAnyLength) {
  Random random(3);
  for (int trial = 0; trial < 300; ++trial) {
    const ScopedPrecision scope(random.between(40, 200));
    const Real centre = Real::chosen(1 + random.uniform());
    const Real radius = Real::chosen(random.uniform() / 5);
    const TaylorModel x = line(centre, radius, random.between(2, 12));
    const TaylorModel model = pow(x + sine(x) * sine(x), Rational(-1, 2)) * sine(pow(x, -1));

    const Real zeta = Real::chosen(trial % 3 == 0 ? 1 : 2 * random.uniform() - 1);
    const Real at = centre + radius * zeta;
    const Real truth = sin(1 / at) / sqrt(at + square(sin(at)));
    Real value;
    for (long k = model.polynomial.length() - 1; k >= 0; --k) value = value * zeta + model.polynomial[k];
    ASSERT_TRUE(value.widened(model.remainder * pow(zeta, model.remainder_order).magnitude()).overlaps(truth));
    ASSERT_TRUE(testing::encloses(model.range.diameter(), truth, -2));
  }
}

TEST(TaylorModel, SeesThroughCancellation) {
  const ScopedPrecision scope(300);
  const Real shift = ldexp(Real(1), -100);
  const TaylorModel difference = sine(line(shift, half(1), 40)) + -sine(line(0, half(1), 40));
  EXPECT_TRUE(difference.range.diameter().is_positive());
  EXPECT_TRUE(difference.range.diameter().overlaps(sin(shift)));
}

TEST(TaylorModel, FactorsOnlyExactZeros) {
  TaylorModel exact = sine(line(0, 1, 8));
  exact.factor_exact_zeros();
  EXPECT_EQ(exact.order, 1);
  TaylorModel inexact = sine(line(Real::within(ldexp(Bound(1), -500)), 1, 8));
  inexact.factor_exact_zeros();
  EXPECT_EQ(inexact.order, 0);
  EXPECT_THROW(pow(inexact, -1), NoModel);
}

}  // namespace
}  // namespace sphtri
