#include "support/values.hpp"

namespace sphtri::testing {
namespace {

TEST(Differentiate, HandlesHigherOrdersIntegralsAndRemovablePoints) {
  EXPECT_TRUE(holds({"diff(diff(diff(x^5*exp(x), x), x), x, 1)", "136*exp(1)"}, 200));
  EXPECT_TRUE(holds({"diff(integral(exp(x*t), t, 0, x), x, 1)", "exp(1) + 1"}, 200));
  EXPECT_TRUE(holds({"diff(integral(1/sqrt(t), t, 0, x^2), x, 3)", "2"}, 200));
  EXPECT_TRUE(holds({"diff(area_cdf(x), x, pi)", "1/(4*pi)"}, 200));
  EXPECT_TRUE(holds({"diff(zeta(x), x, 0)", "-log(2*pi)/2"}, 200));
  EXPECT_TRUE(holds({"diff(diff(log(gamma(x)), x), x, 1)", "pi^2/6"}, 200, 100));
  EXPECT_TRUE(holds({"diff(integral(if(t < x, 1, 0), t, 0, 1), x, 1/3)", "1"}, 100));
}

TEST(Differentiate, TakesIntegralsWithSingularPoints) {
  for (const Equality& equality :
       std::initializer_list<Equality>{{"diff(integral((y^a - 1)/log(y), y, 1/2, 3/2), a, 1)", "1"},
                                       {"diff(integral(a*log(y^2), y, -1, 1), a, 1)", "-4"},
                                       {"diff(integral(y^a, y, 0, 1), a, 1)", "-1/4"},
                                       {"diff(integral(exp(-a*y), y, 0, inf), a, 2)", "-1/4"},
                                       {"diff(integral(y/sqrt(a^2 - y^2), y, 0, a), a, 2)", "1"}}) {
    EXPECT_TRUE(holds(equality, 80));
  }
  // This integral is π |a|/2, although its integrand is smooth in a for each y > 0.
  EXPECT_TRUE(answer_for("diff(integral(a^2/(a^2 + y^2), y, 0, inf), a, 0)").starts_with("undecided"));
}

TEST(Differentiate, NeedsASideOnWhichTheFunctionIsDefined) {
  EXPECT_EQ(digits_of("diff(x^1.5 + x, x, 0)", 2), "1.0");
  EXPECT_EQ(digits_of("diff((1 - x)^2.5 + x^2, x, 1)", 2), "2.0");
  for (const char* formula :
       {"diff(x^1.5 + (-x)^1.5 + x, x, 0)", "diff((-x^2)^1.5 + x, x, 0)", "diff(sqrt(cos(x) - 1), x, 0)",
        "diff(diff((x - 1)^3.5*(1 - x)^3.5 + x^2, x), x, 1)", "diff(hyp2f1(1/2, 1/2, 5, 1 + x^2) + x, x, 0)",
        "diff(x + area_quantile(1 + x^2), x, 0)", "diff(0*sqrt(-x^2) + x, x, 0)",
        "diff(sqrt(-x^2)^0*x, x, 0)"}) {
    EXPECT_THROW(digits_of(formula, 10), DomainError) << formula;
  }
}

TEST(Differentiate, GivesNoValueWhereThereIsNone) {
  for (const char* formula : {"diff(abs(x), x, 0)", "diff(if(x < 0, 0, x), x, 0)", "diff(atan2(x, -1), x, 0)",
                              "diff(sqrt(x^2), x, 0)", "diff(integral(if(t < 1, 0, 1), t, 0, x), x, 1)"}) {
    EXPECT_TRUE(digits_of(formula, 10).starts_with("undecided")) << formula;
  }
  EXPECT_THROW(digits_of("diff(log(x), x, -1)", 10), DomainError);
}

}  // namespace
}  // namespace sphtri::testing
