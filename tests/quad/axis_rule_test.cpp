#include "sphtri/quad/axis_rule.hpp"

#include "support/discs.hpp"

namespace sphtri {
namespace {

Real rule_sum(const AxisRule& rule, const std::function<Real(const Real&)>& f) {
  Real sum;
  for (std::size_t k = 0; k < rule.nodes.size(); ++k) sum.add_product(rule.weights[k], f(rule.nodes[k]));
  return sum;
}

Rational random_power(Random& random) {
  const long kind = random.between(0, 5);
  if (kind < 2) return Rational(-kind, 2);
  return kind == 2 ? pow(Rational(10), -random.between(1, 20)) - 1 : Rational(random.between(-96, 48), 97);
}

TEST(GaussJacobi, IsExactUpToTwiceItsDegree) {
  Random random(1);
  for (int round = 0; round < 60; ++round) {
    const Bits bits = random.between(40, 300);
    const ScopedPrecision scope(bits);
    const Rational power = random_power(random);
    const long degree = 2 * random.between(1, 20);
    const GaussRule rule = gauss_jacobi_rule([&] { return Number(power); }, degree);
    ASSERT_EQ(std::ssize(rule.nodes), degree);
    for (const long k : {0L, 1L, degree, 2 * degree - 1}) {
      Real moment;
      for (std::size_t i = 0; i < rule.nodes.size(); ++i)
        moment.add_product(rule.weights[i], pow(rule.nodes[i], k));
      ASSERT_TRUE(testing::encloses(moment, Real(1 / (power + k + 1)), bits - 16))
          << power.to_string() << " " << k;
    }
  }
}

/// ∫ t^power/(pole − t) dt over (0, 1), by the geometric series.
Real integral_with_pole(const Rational& power, const Real& pole) {
  Real sum;
  Real term = 1 / pole;
  for (long k = 0; term.magnitude().log2() > -precision(); ++k, term = term / pole)
    sum += term / Real(power + k + 1);
  return sum.widened(ldexp(Bound(16), -precision()));
}

// A pole just outside the disc comes near to the worst case.
TEST(AxisRule, BoundsTheErrorOfBothRulesClosely) {
  Random random(2);
  for (int round = 0; round < 300; ++round) {
    const Bits goal = random.between(10, 90);
    const ScopedPrecision scope(goal + 100);
    const bool winds = round % 2 == 1;
    const Rational power = random_power(random);
    const Real rise(power + 1);
    const Real reach = testing::random_point(random, 1.25, 4);
    const Real gap = half(half(1));
    const Real pole = half(1 + reach) + gap;

    const AxisPlan plan = plan_axis(rise, winds, reach, goal);
    const AxisRule rule = axis_rule(plan, [&] { return Number(power); });
    const Bound error = axis_error(plan, rise, reach) + rule.rounding;
    const Real sum = rule_sum(rule, [&](const Real& t) { return pow(t, Real(power)) * gap / (pole - t); });
    ASSERT_TRUE(sum.widened(error).overlaps(gap * integral_with_pole(power, pole))) << round;
    const Bits reached = (1 / rise).magnitude().log2() - error.log2();
    ASSERT_GE(reached, goal - 3) << round;
    ASSERT_LE(reached, goal * 5 / 4 + 16) << round;
  }
}

// t^(1/4) log t is at most 12 in size where it winds about a disc of reach 7/4.
TEST(AxisRule, TakesALogarithmAndAShortRuleMissesIt) {
  const ScopedPrecision scope(200);
  const Rational power(-3, 4);
  const auto f = [](const Real& t) { return log(t) / sqrt(t); };
  const auto error_of = [&](const AxisPlan& plan) {
    return abs(rule_sum(axis_rule(plan, [&] { return Number(power); }), f) + 4);
  };
  const Real reach = Real(Rational(7, 4));
  for (const Bits goal : {12, 40, 120}) {
    AxisPlan plan = plan_axis(Real(power + 1), true, reach, goal);
    EXPECT_TRUE(certainly_less(error_of(plan), 12 * Real(axis_error(plan, Real(power + 1), reach))));
    const Real full_error(axis_error(plan, Real(power + 1), reach));
    plan.nodes = plan.upper_nodes + (plan.nodes - plan.upper_nodes) / 3;
    EXPECT_TRUE(certainly_less(12 * full_error, error_of(plan)));
    EXPECT_TRUE(certainly_less(error_of(plan), 12 * Real(axis_error(plan, Real(power + 1), reach))));
  }
}

}  // namespace
}  // namespace sphtri
