// The limits are those of elementary calculus.
#include "sphtri/evaluate/limit.hpp"

#include <gtest/gtest.h>

#include "sphtri/formula/parse.hpp"

namespace sphtri {
namespace {

/// Which infinities pass at x = y = 0: "+", "-", "+-" or "".
std::string poles_at_zero(const std::string& text) {
  const Expr formula = parse(text, {.any_variable = true});
  const Bindings origin = {{Symbol("x"), Exact()}, {Symbol("y"), Exact()}};
  return std::string(has_pole(formula, origin, 1) ? "+" : "") + (has_pole(formula, origin, -1) ? "-" : "");
}

TEST(Pole, OfAPartIsNoPoleOfTheWhole) {
  for (const char* formula : {"atan(1/x)",
                              "1/sqrt(-x^2)",
                              "1/if(abs(x) > 0, 1, 0)",
                              "x*log(x)",
                              "1/gamma(x)",
                              "1/x - 1/x",
                              "1/x - cot(x)",
                              "1/(1/x)",
                              "0/x",
                              "x/x",
                              "sin(x)/x",
                              "sin(1/x)",
                              "1/log(x)",
                              "exp(-1/x^2)",
                              "exp(log(x))",
                              "exp(-1/(1 - cos(x)))",
                              "exp(-1/(x - sin(x))^2)",
                              "tanh(1/x)",
                              "x*gamma(x)",
                              "gamma(x) - 1/x",
                              "(1/2)^(1/x^2)",
                              "(1/x)^0",
                              "(1/x)^x",
                              "(1 + x)^(1/x)",
                              "1/x + log(-1)",
                              "sqrt(log(x))",
                              "log(-x^2)",
                              "log(x) - log(2*x)",
                              "cos(1/x)/x",
                              "1/sin(x) - 1/x",
                              "(sin(1)^2 + cos(1)^2 - 1)/x",
                              "if(x < 1, atan(1/x), 1/x)",
                              "integral(t/x, t, -1, 1)"}) {
    EXPECT_EQ(poles_at_zero(formula), "") << formula;
  }
}

TEST(Pole, HasTheSignOfSomeSide) {
  for (const char* formula :
       {"1/x", "2 + cos(x)/x", "gamma(x)", "cot(x)", "tan(pi/2 + x)", "zeta(1 + x)", "x^-3", "1/(x - y)",
        "atan(1/x)/x^2 + 1/x^3", "sinh(1/x)", "1/sin(x) - 1/tan(2*x)"})
    EXPECT_EQ(poles_at_zero(formula), "+-") << formula;
  for (const char* formula : {"1/x^2", "1/sqrt(x)", "x^(-1/3)", "exp(1/x)", "2^(1/x)", "-log(x)", "log(x)^2",
                              "abs(1/x)", "1/(1 - cos(x))", "log(1/x)", "1/x^2 + 1/y^2", "if(x >= 0, 1/x, 0)"})
    EXPECT_EQ(poles_at_zero(formula), "+") << formula;
  for (const char* formula :
       {"log(x)", "log(x)/x", "-1/x^2", "log(sin(x))", "log(x) - 1/x", "log(1 - x^2 - 1 + 2*x^2)"})
    EXPECT_EQ(poles_at_zero(formula), "-") << formula;
}

}  // namespace
}  // namespace sphtri
