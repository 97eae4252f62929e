#include "support/values.hpp"

namespace sphtri::testing {
namespace {

TEST(Evaluate, AgreesWithMpmath) {  // mpmath 1.2.1 at 60 digits
  const Equality cases[] = {
      {"tan(1) + cot(2) + sec(3) + csc(4)", "-1.231707204424279662243131"},
      {"asin(0.3)*acos(-0.8)", "0.7611501427574725564225246"},
      {"atan2(-1, -2) + atan(7)", "-1.249045772398254425829917"},
      {"sinh(1)*cosh(2)*tanh(3)*sinc(4)", "-0.8323828974339241940934435"},
      {"gamma(-2.5)*zeta(0.5)", "1.380485852174285587562371"},
      {"hyp2f1(1/3, 2/3, 1, 0.999)", "2.813239756296857367576876"},
      {"hyp2f1(0.5, 1.5, 2.25, -7)", "0.4455391894115217414122304"},
      {"ellipf(5, 0.3)", "5.483461989453084747801575"},
      {"ellipe(0.5, 3)", "0.4318519640394855961110340"},
      {"ellipe(-2, 1)", "-1.090702573174318304603980"},
      {"ellipe(-4)", "2.635183581595630092335329"},
      {"sin(3*pi/2 + 0.1) + cos(-7*pi/5)", "-1.304021159652973190197855"},
      {"2^pi*log(0.7)", "-3.147648471732991174353210"},
  };
  for (const auto& [formula, truth] : cases) EXPECT_EQ(digits_of(formula, 25), truth) << formula;
}

// Rounding down and up agree only on a value that is known exactly.
TEST(Evaluate, KnowsExactValues) {
  const Equality cases[] = {{"sin(pi)", "0"},
                            {"cos(2*pi/3)", "-0.50"},
                            {"sin(-pi/6)", "-0.50"},
                            {"tan(3*pi/4)", "-1.0"},
                            {"acos(-1/2)*3/pi", "2.0"},
                            {"asin(1)/pi", "0.50"},
                            {"atan(1)/pi", "0.25"},
                            {"sqrt(0.49)", "0.70"},
                            {"0.1*3", "0.30"},
                            {"gamma(5)", "24"},
                            {"zeta(0)", "-0.50"},
                            {"log(1)", "0"},
                            {"E(1)", "1.0"},
                            {"K(0)/pi", "0.50"},
                            {"hyp2f1(-2, 1, 1, 1.1)", "0.010"},
                            {"perimeter_cdf(2*pi)", "1.0"},
                            {"area_moment(0)", "1.0"},
                            {"K(1)", "inf"},
                            {"perimeter_pdf_single_integral(7)", "0"},
                            {"if(pi <= pi, 1, 1/0)", "1.0"},
                            {"exp(1) - exp(1)", "0"}};
  for (const auto& [formula, truth] : cases) {
    EXPECT_EQ(digits_of(formula, 2, Rounding::down), truth) << formula;
    EXPECT_EQ(digits_of(formula, 2, Rounding::up), truth) << formula;
  }
}

TEST(Evaluate, RaisesThePrecisionAsNeeded) {
  EXPECT_EQ(digits_of("(1 - cos(1e-500))*1e1000", 10), "0.5000000000");
  EXPECT_EQ(digits_of("sin(pi - 1e-3000)", 3), "1.00e-3000");
  EXPECT_EQ(digits_of("exp(1e-300)", 3, Rounding::up), "1.01");
}

TEST(Evaluate, NeverGuesses) {
  for (const char* formula :
       {"gamma(1/3)*gamma(2/3) - 2*pi/sqrt(3)", "1/(zeta(2) - pi^2/6)", "0*sqrt(zeta(2) - pi^2/6)",
        "if(zeta(2) < pi^2/6, 1, 2)", "sin(1e100000)", "zeta(2) - pi^2/6 + exp(-1e6)",
        "sin(1)^2 + cos(1 + exp(-1e6))^2 - 1", "acos(sin(1)^2 + cos(1)^2 + exp(-1e6))"}) {
    EXPECT_TRUE(digits_of(formula, 10).starts_with("undecided")) << formula;
  }
}

TEST(Evaluate, AsksExactAlgebraWhereBallsCannotDecide) {
  for (const char* zero :
       {"sin(1)^2 + cos(1)^2 - 1", "sqrt(3 + 2*sqrt(2)) - sqrt(2) - 1", "4*atan(1/5) - atan(1/239) - pi/4",
        "log(6) - log(2) - log(3)", "log(1 + sqrt(2)) + log(sqrt(2) - 1)", "exp(log(7)) - 7",
        "2^(1/3)*4^(1/3) - 2", "cos(pi/5) - (1 + sqrt(5))/4", "cos(pi/7) - cos(2*pi/7) + cos(3*pi/7) - 1/2",
        "sqrt(2)^pi - 2^(pi/2)", "cosh(zeta(3))^2 - sinh(zeta(3))^2 - 1", "asin(0.3) + acos(0.3) - pi/2",
        "0*sqrt(sqrt(2)^2 - 2)", "sin(1 + 1e-30) - sin(1)*cos(1e-30) - cos(1)*sin(1e-30)"}) {
    EXPECT_EQ(digits_of(zero, 10), "0") << zero;
  }
  EXPECT_EQ(digits_of("acos((cos(0.3) - cos(0.1)*cos(0.2))/(sin(0.1)*sin(0.2)))", 12), "3.14159265359");
  EXPECT_EQ(digits_of("acos((cos(2.57) - cos(1.23)*cos(1.34))/(sin(1.23)*sin(1.34)))", 12), "3.14159265359");
  EXPECT_EQ(digits_of("exp(1.801) - exp(1.234)*exp(0.567)", 2), "0");
  EXPECT_EQ(digits_of("sin(1/(1/(pi + 1)) - 1)", 2), "0");
  EXPECT_EQ(digits_of("sqrt(2) + 1e-200*sinc(atan(1/2) + atan(1/3) - pi/4) - sqrt(2)", 2), "1.0e-200");
  EXPECT_EQ(digits_of("if(1 + exp(-1000)*sinc(asin(1/3) + acos(1/3) - pi/2) > 1, 1, 2)", 2), "1.0");
  EXPECT_EQ(digits_of("hyp2f1(sqrt(2), 1, sqrt(2), 3)", 2), "-0.50");
  EXPECT_EQ(digits_of("if(sqrt(2)^2 < 2, 1, 2)", 2), "2.0");
  EXPECT_EQ(digits_of("K(sin(1)^2 + cos(1)^2)", 2), "inf");
  EXPECT_EQ(digits_of("sin(1)^2 + cos(1)^2 - 1 + 1e-50000", 2), "1.0e-50000");
  EXPECT_EQ(digits_of("sqrt(2)^2 - 2 + exp(-1e6)", 3), "3.30e-434295");
  EXPECT_EQ(digits_of("sqrt(2)^2/8", 1), "0.2");  // a tie
  EXPECT_EQ(digits_of("sqrt(2)*sqrt(8)", 3, Rounding::down), "4.00");
  EXPECT_THROW(digits_of("1/(sqrt(2)^2 - 2)", 10), DomainError);
}

TEST(Evaluate, ReachesTheEdgeOfTheIncompleteEllipticIntegrals) {  // the digits are mpmath's
  EXPECT_EQ(digits_of("ellipf(pi/6, 4)", 12), "0.842875177406");
  EXPECT_EQ(digits_of("ellipf(-pi/4, 2)", 12), "-1.31102877715");
  EXPECT_EQ(digits_of("ellipe(pi/6, 4)", 12), "0.406298886460");
  EXPECT_EQ(digits_of("ellipf(asin(1/sqrt(3)), 3)", 12), "1.00107738046");
  EXPECT_THROW(digits_of("ellipf(5*pi/6, 4)", 12), DomainError);
}

TEST(Evaluate, RaisesNoErrorWhereAValueExists) {
  EXPECT_EQ(digits_of("if(sqrt(2)^2 - 2 + 1e-60 > 0, 1, 9^9^9^9)", 2), "1.0");
  EXPECT_EQ(digits_of("hyp2f1(1e40*(sqrt(2)^2 - 2) + 1, 1, 3, 0.5)", 5), "1.2274");  // 4 − 4 log 2
  EXPECT_NO_THROW(digits_of("hyp2f1(-5, -sqrt(2)^2/2, -3, 1/2)", 5));
  EXPECT_EQ(digits_of("ellipe(2, if(sqrt(2)^2 < 2, 1, 1))", 5), "1.0907");  // 2 − sin 2
}

TEST(Evaluate, RefusesArgumentsOutsideADomain) {
  for (const char* formula :
       {"1/0", "0*log(0)", "sqrt(-1e-900)", "acos(1 + 1e-900)", "tan(pi/2)", "gamma(-3)", "zeta(1)", "K(2)",
        "atan2(0, 0)", "(-1)^0.5", "ellipf(2, 2)", "hyp2f1(1, 1, 2, 2)", "area_quantile(2)", "area_pdf(1, 4)",
        "area_moment(-1)", "sin(K(1))"}) {
    EXPECT_THROW(digits_of(formula, 10), DomainError) << formula;
  }
}

TEST(Evaluate, RefusesValuesTooLargeToHold) {
  for (const char* formula :
       {"9^9^9^9", "exp(exp(100))", "gamma(1e100)", "hyp2f1(1e9, 1, 2, 0.5)", "zeta(-1e9)"}) {
    EXPECT_THROW(digits_of(formula, 10), InputError) << formula;
  }
}

}  // namespace
}  // namespace sphtri::testing
