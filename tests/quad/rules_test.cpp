// The error bounds of the two rules, at tolerances so loose that the true error can be measured.
#include <fmt/format.h>

#include "sphtri/formula/rewrite.hpp"
#include "sphtri/integrate/formula_integrand.hpp"
#include "sphtri/quad/double_exponential.hpp"
#include "sphtri/quad/gauss_legendre.hpp"
#include "sphtri/quad/gauss_plan.hpp"
#include "sphtri/runtime/random.hpp"
#include "support/values.hpp"

namespace sphtri::testing {
namespace {

/// A formula on 0 < x < 1.
struct UnitIntegrand {
  explicit UnitIntegrand(const std::string& text)
      : formula(parse(text, {.any_variable = true})), f(formula, Symbol("x"), {lower(formula), 0, 1}, scope) {}
  Expr formula;
  Bindings none;
  Scope scope{none};
  FormulaIntegrand f;
};

TEST(DoubleExponentialRule, ErrsByNoMoreThanItsBoundAndNotFarLess) {
  Random random(41);
  int sharp = 0;
  for (int round = 0; round < 300; ++round) {
    const std::string a = fmt::format("({}/13)", random.between(1, 40));
    const std::string b = fmt::format("({}/7)", random.between(1, 20));
    const std::array<Equality, 4> cases = {
        {{"x^({0} - 1)*(1 - x)^({1} - 1)", "gamma({0})*gamma({1})/gamma({0} + {1})"},
         {"x^({0} - 1)*log(x)^2", "2/{0}^3"},
         {"(1/x - 1)^({0} - 1)*exp(-{1}*(1/x - 1))/x^2", "gamma({0})/{1}^{0}"},
         {"x^({0} - 1)*(1 - x)^(-1/5)/(x + {1})^({0} + 4/5)",
          "gamma({0})*gamma(4/5)/gamma({0} + 4/5)/({1}^(4/5)*(1 + {1})^{0})"}}};
    const Equality& chosen = cases.at(static_cast<std::size_t>(round % 4));
    const ScopedPrecision scope(192);
    UnitIntegrand integrand(fmt::format(fmt::runtime(chosen.formula), a, b));
    const Real truth = value_at(fmt::format(fmt::runtime(chosen.truth), a, b), 192);
    const Bits goal = random.between(10, 60);
    const Bound tolerance = ldexp(truth.magnitude(), -goal);
    const std::optional<DoubleExponentialRule> rule =
        plan_double_exponential(integrand.f, Panel(), tolerance, goal);
    ASSERT_TRUE(rule) << round;
    const Real sum =
        total_of({double_exponential_sum(integrand.f, *rule, ldexp(tolerance, -80))}, integrand.f, {});
    ASSERT_TRUE(sum.widened(rule->error).contains(truth)) << round;
    ASSERT_TRUE(rule->error < ldexp(tolerance, 1)) << round;
    if (rule->error < ldexp((sum - truth).magnitude(), 20)) ++sharp;
  }
  EXPECT_GT(sharp, 200);
}

TEST(DoubleExponentialRule, IsNotOfferedAcrossAPoleOrACut) {
  const ScopedPrecision scope(128);
  for (const char* text : {"log(x)/(x - 0.3)", "log(x)*sqrt(abs(x - 0.6))", "log(x)/(1e-6 + (x - 0.3)^2)",
                           "log(x)*atan(1e3*(x - 0.7))"}) {
    UnitIntegrand integrand(text);
    EXPECT_FALSE(plan_double_exponential(integrand.f, Panel(), ldexp(Bound(1), -40), 40)) << text;
  }
}

TEST(GaussPlan, ErrsByNoMoreThanItsBoundAndNotFarLess) {
  Random random(42);
  int sharp = 0;
  for (int round = 0; round < 300; ++round) {
    // The derivative of xᵃ/(x + c) on the panel from 0 to 1/2, where a pole at −c limits the ellipse.
    const std::string a = fmt::format("({}/{})", random.between(1, 5), random.between(1, 4));
    const std::string c = fmt::format("({}/8)", random.between(9, 20));
    const ScopedPrecision scope(192);
    UnitIntegrand integrand(fmt::format("{0}*x^({0} - 1)/(x + {1}) - x^{0}/(x + {1})^2", a, c));
    const Real truth = value_at(fmt::format("(1/2)^{}/(1/2 + {})", a, c), 192);
    const Panel panel = Panel().halves().first;
    const Bound tolerance = ldexp(Bound(1), -random.between(8, 30));
    const GaussPlan plan = (panel.has_singular_end(integrand.f) ? plan_from_end : plan_from_middle)(
        integrand.f, panel, tolerance, 0);
    const auto [degree, ellipse] = plan.best(tolerance);
    ASSERT_NE(ellipse, nullptr) << round;
    const Bound error = gauss_error(degree, ellipse->rho, ellipse->size);
    const Real sum = total_of({gauss_sum(panel, plan.chart, degree)}, integrand.f, {});
    ASSERT_TRUE(sum.widened(error).contains(truth)) << round;
    ASSERT_TRUE(error < tolerance) << round;
    if (error < ldexp((sum - truth).magnitude(), 30)) ++sharp;
  }
  EXPECT_GT(sharp, 150);
}

}  // namespace
}  // namespace sphtri::testing
