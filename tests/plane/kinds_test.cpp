// One closed form for each kind of double integral.
#include "plane/double_integrals.hpp"

namespace sphtri::testing {
namespace {

TEST(DoubleIntegrals, SingularEdges) {
  expect_values({
      {over("1/sqrt(1 - x^2 - y^2)", "-sqrt(1 - x^2), sqrt(1 - x^2)", "-1, 1"), "2*pi"},
      {over("log(1 - x^2 - y^2)", "0, sqrt(1 - x^2)"), "-pi/4"},
      {over("1/sqrt(y - x^2)", "x^2, 1", "-1, 1"), "pi"},
      {over("x^(-0.99999999)*y^(-0.999)"), "1e11"},
      {over("x^(-0.99)*log(x)*log(1 - y)"), "1e4"},
      {over("x^(pi - 4)*y^(sqrt(2) - 2)*(1 - x - y)^(-1/pi)", "0, 1 - x"),
       "gamma(pi - 3)*gamma(sqrt(2) - 1)*gamma(1 - 1/pi)/gamma(pi - 3 + sqrt(2) - 1/pi)"},
      {over("x*acos(y)"), "1/2"},
      {over("x^2*y*K(y)"), "1/3"},
  });
}

TEST(DoubleIntegrals, SingularCorners) {
  expect_values({
      {over("1/(1 - x*y)"), "pi^2/6"},
      {over("sqrt(x^2 + y^2)"), "(sqrt(2) + log(1 + sqrt(2)))/3"},
      {over("1/(sqrt(x) + sqrt(y))"), "8/3*(1 - log(2))"},
      {over("x*y^4/sqrt(x^2 + y^5)"), "2/15*(2^1.5 - 2)"},
      {over("atan(y/x)"), "pi/4"},
      {over("x^y"), "log(2)"},
      {over("log(x)*log(y)/(1 - x*y)"), "pi^4/90"},
      {over("1/(cos(x + y)*cos(x - y))", "0, pi/4", "0, pi/4"), "pi^2/8"},
      {over("y*(1 - x^2)/(1 + x + (1 - x)*y^2)^2", "-1, 0", "-1, 1"), "-1/2"},
  });
}

// Each inner integral is log(1 + xʷ) − w log x.
TEST(DoubleIntegrals, CornersOfAnySlope) {
  for (const char* slope : {"16", "1/5", "0.7", "sqrt(2)", "101/100"}) {
    expect_values({{over(fmt::format("1/(x^({}) + y)", slope)),
                    fmt::format("integral(log(1 + x^({0})), x, 0, 1) + {0}", slope)}});
  }
}

TEST(DoubleIntegrals, FunctionsOfLogarithms) {
  const std::string euler = "0.57721566490153286060651209008240243104215933593992";
  expect_values({
      {over("sqrt(-log(x*y))"), "gamma(5/2)"},
      {over("(x - 1)/((1 - x*y)*log(x*y))"), euler},
      {over("log(-log(x*y))"), "1 - " + euler},
      {over("1/(1 + log(x*y)^2)"), "integral(t*exp(-t)/(1 + t^2), t, 0, inf)"},
      {over("exp(-y)", "0, -log(x)"), "1/2"},
      {over("sqrt(y)", "0, -log(x)"), "sqrt(pi)/2"},
      {over("y/(x*log(x)^2)", "0, 1", "0, 1/2"), "1/(2*log(2))"},
  });
}

TEST(DoubleIntegrals, PointsAndLinesInside) {
  expect_values({
      {over("log(x^2 + y^2)", "-1, 1", "-1, 1"), "4*(log(2) - 3 + pi/2)"},
      {over("1/sqrt((x - exp(-1))^2 + (y - sqrt(2))^2)", "sqrt(2) - 1, sqrt(2) + 1",
            "exp(-1) - 1, exp(-1) + 1"),
       "8*log(1 + sqrt(2))"},
      {over("1/sqrt(x^2 - 2*x/3 + y^2 - y + 13/36)", "-1/2, 3/2", "-2/3, 4/3"), "8*log(1 + sqrt(2))"},
      {over("abs(x - y)^(-1/2)"), "8/3"},
      {over("log(abs(cos(x) + cos(y)))", "0, pi", "0, pi"), "-pi^2*log(2)"},
      {over("1/sqrt(abs(x^2 - y^2))"), "pi"},
      {over("if(y < x^2, 1, x)"), "7/12"},
      {over("abs(x - y)", "0, sqrt(1 - x^2)"), "2*(sqrt(2) - 1)/3"},
      {over("if(abs(x - y) < 1e-6, 1, 0)"), "1.999999e-6"},
      {over("abs(x^2 - 2*y^2)"), "(1 + 1/sqrt(2))/3"},
      {over("(x^3 - y^3)/(x - y)"), "11/12"},
      {over("atan2(y, x)^2", "-sqrt(1 - x^2), sqrt(1 - x^2)", "-1, 1"), "pi^3/3"},
  });
}

TEST(DoubleIntegrals, LimitsOfEveryShape) {
  expect_values({
      {over("x*y", "0, if(x < 1/2, x, 1 - x)"), "1/128 + 5/384"},
      {over("1/sqrt(y)", "0, abs(x)", "-1, 2"), "4/3*(1 + 2^1.5)"},
      {over("x*y", "0, (x^2 - 1)/(x - 1)", "0, 2"), "17/3"},
      {over("1/sqrt(y)", "0, if(x < 0, 0, x)", "-1, 1"), "4/3"},
      {over("1/sqrt(x - y)", "x, 0", "1, 0"), "4/3"},
      {over("y", "x, 1 - x", "0, 2"), "-1"},
      {"integral(x*integral(1/sqrt(x - y), y, 0, x) + 1 - integral(log(x - y), y, 0, x)/2, x, 0, 1)",
       "1.8 + 3/8"},
      {"integral(if(x < 1/2, integral(1/sqrt(1/2 - x + y), y, 0, 1), 1), x, 0, 1)",
       "1/2 + 4/3*(1.5^1.5 - 1 - 0.5^1.5)"},
      {"integral(integral(1/sqrt(x), x, 0, x), x, 0, 1)", "4/3"},
  });
}

TEST(DoubleIntegrals, InfiniteRanges) {
  expect_values({
      {over("exp(-x^2 - y^2)", "-inf, inf", "-inf, inf"), "pi"},
      {over("1/(1 + x^2 + y^2)^2", "0, inf", "inf, -inf"), "-pi/2"},
      {over("exp(-x - y)/(x + y)", "0, inf", "0, inf"), "1"},
      {over("exp(-y)/y", "x, inf", "0, inf"), "1"},
      {over("1/(exp(x + y) - 1)", "0, inf", "0, inf"), "pi^2/6"},
      {over("1/(cosh(x)*cosh(y))", "0, inf", "0, inf"), "pi^2/4"},
      {over("1/((1 + y)*(1 + x^2*y))", "0, inf", "0, inf"), "pi^2/2"},
      {over("exp(-x^2 + 1.8*x*y - y^2)", "-inf, inf", "-inf, inf"), "pi/sqrt(0.19)"},
      {over("1/(exp(x) + exp(y))", "0, inf", "0, inf"), "2*log(2)"},
      {over("exp(-x)/(1 + y^2) + exp(-y)/(1 + x^2)", "0, inf", "0, inf"), "pi"},
      {over("exp(-x - y)*(1 + exp(x - (x - 300)^2))", "0, inf", "0, inf"), "1 + sqrt(pi)"},
      {over("x^(-y)", "2, 3", "1, inf"), "log(2)"},
      {over("exp(-x - y)*cos(x - y)", "0, inf", "0, inf"), "1/2"},
  });
}

TEST(DoubleIntegrals, ANearSingularityKeepsItsValue) {
  EXPECT_TRUE(holds({over("1/(x + y + 1e-30)^2"), "2*log(1 + 1e-30) - log(2 + 1e-30) - log(1e-30)"}, 30, 12));
  EXPECT_TRUE(holds({over("x/(x*y + 1e-25*x)^0.99"), "100*((1 + 1e-25)^0.01 - 1e-25^0.01)/1.01"}, 30, 12));
  EXPECT_TRUE(holds({over("1/((x - y)^2 + 1e-8)"), "2e4*atan(1e4) - log(1 + 1e8)"}, 30, 12));
}

TEST(DoubleIntegrals, ACurveThatLeavesTheRegionNextToACorner) {
  EXPECT_TRUE(holds({over("if(x^2*y < 1e-20, 1, 0)"), "2e-10 - 1e-20"}, 40, 12));
  const std::string refusal = refusal_of(over("if(y < 1e-300/x^2, 1, 2)"));
  EXPECT_EQ(refusal.find("is divergent"), std::string::npos) << refusal;
}

// The sum is exactly 0 from about x = 0.35 on. The weight leaves less than 10⁻²⁰⁰ of the integral near that
// curve.
TEST(DoubleIntegrals, AZeroOutsideTheBoxSaysNothing) {
  const std::string weight = "(1 - x/0.35)^120";
  EXPECT_TRUE(holds({over("(1 + if(exp(-1/x) < 0.0574 + y^2/1000, y - 1, -1))*" + weight + "/(y + 1/2)*sin(y)"),
                     "0.35/121*integral(y*sin(y)/(y + 1/2), y, 0, 1)"},
                    220, 12));
}

TEST(DoubleIntegrals, ThePapersAtAnyPerimeter) {
  for (const char* tau : {"pi", "1/100", "6"}) {
    const std::string formula = fmt::format(
        "1/(4*pi)*"
        "integral(integral(sin({0} - x - y)*sin(x)*sin(y)/sqrt(sin(x)^2*sin(y)^2 - (cos(x)*cos(y) - "
        "cos({0} - x - y))^2), y, {0}/2 - x, {0}/2), x, 0, {0}/2)",
        tau);
    EXPECT_TRUE(holds({formula, fmt::format("perimeter_pdf({})", tau)}, 70, 12));
  }
}

TEST(DoubleIntegrals, WhatDivergesOrIsUndefinedHasNoValue) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {over("1/(x + y)^2"), "undecided: the integral of the absolute value is divergent near x = 0, y = 0"},
      {over("(x^2 - y^2)/(x^2 + y^2)^2"), "undecided: the integral of the absolute value is divergent"},
      {over("1/(x - y)"), "the inner integral is divergent at x = 0.5, y = 0.5"},
      {over("if(x < 1/2, 0, exp(-y))", "sqrt(x - 1/2), inf"), "no value: "},
      {"integral(if(x < 1/2, 0, 1)*integral(if(x < 1/2, 1/y, x), y, 0, 1), x, 0, 1)", "no value: "},
      {"integral(0*integral(x/y, y, 0, 1), x, 0, 1)", "no value: "},
      {over("1/(1 + x^2 + y^2)", "0, inf", "0, inf"), "divergent near x = inf, y = inf"},
      {over("1 + 1e-40*x/y"), "the inner integral is divergent at x = 0."},
      {over("1/(x*log(x))", "0, x^0", "0, 1/2"), "divergent"},
      {over("exp(-x - y) + 1e-50/(1 + x^2 + y^2)", "0, inf", "0, inf"), "divergent"},
      {over("sqrt(x + y - 1e-40)"), "no value: "},
      {over("sqrt(1 - x^2 - y^2)", "0, sqrt(1 - x^2) + 1e-30"), "no value: "},
      {over("1/sqrt(sin(x + y) - sin(x)*cos(y) - cos(x)*sin(y))"), "no value: "},
      {over("0*log(x - y) + 1"), "no value: "},
      {"integral(sqrt(x - 2)*integral(y, y, x, x), x, 0, 1)", "no value: "},
  };
  for (const auto& [formula, message] : cases) {
    const std::string refusal = refusal_of(formula);
    EXPECT_NE(refusal.find(message), std::string::npos) << formula << ": " << refusal;
  }
}

TEST(DoubleIntegrals, PartsThatDivergeDoNotMakeTheSumDivergent) {
  const std::string refusal = refusal_of("integral(integral(x*y, y, 0, 1/x)/x^2*x^2 - 1/(2*x) + 1, x, 0, 1)");
  EXPECT_FALSE(refusal.starts_with("no value")) << refusal;
  const std::string of_two =
      refusal_of("integral(integral(1/(x + y)^2 + 1, y, 0, 1) - integral(1/(x + y)^2, y, 0, 1), x, 0, 1)");
  EXPECT_TRUE(of_two.empty() || of_two.starts_with("undecided: for one term of the sum by itself")) << of_two;
}

TEST(DoubleIntegrals, WhatHasNoMethodNamesThePlace) {
  const std::string refusal = refusal_of(over("sin(1/(x*y))"));
  EXPECT_TRUE(refusal.starts_with("undecided: ") && refusal.ends_with("near x = 0, y = 0")) << refusal;
  // The argument of atan is huge toward one edge, and tiny toward the next.
  EXPECT_NO_THROW(refusal_of(over("atan(exp(x)*y)*exp(-x)", "0, 1", "0, inf")));
}

}  // namespace
}  // namespace sphtri::testing
