#include <fmt/core.h>
#include <gtest/gtest.h>

#include <initializer_list>

#include "proof/statement.hpp"
#include "sphtri/claims/ledger.hpp"

namespace sphtri::proof_test {
namespace {

void expect_unproved(std::initializer_list<std::string> texts) {
  for (const std::string& text : texts) EXPECT_FALSE(is_proved(statement(text))) << text;
}

TEST(Prover, ProvesClassicalIdentities) {
  for (const std::string_view text : true_statements) EXPECT_TRUE(is_proved(statement(text))) << text;
}

TEST(Prover, ProvesTheAlgebraOfThePaper) {
  const Ledger claims =
      select_claims(load_ledger({}), {"identity.*", "*-coordinates.*", "two-angles.*", "two-sides.*",
                                      "primal-i*", "dual-i*", "median.*", "bisector.*", "threshold.*",
                                      "radicand.factorisation", "closed-form.algebra.*"});
  EXPECT_GE(claims.size(), 85U);
  for (const auto& claim : claims) {
    if (claim->stated.lhs->quadrature_depth + claim->stated.rhs->quadrature_depth > 0) continue;
    if (claim->links.empty()) EXPECT_TRUE(is_proved(claim->stated)) << claim->id;
    for (const Link& link : claim->links)
      EXPECT_TRUE(is_proved(link.equation)) << claim->id << ", " << link.title;
  }
}

TEST(Prover, ProvesNoErratum) {
  for (const auto& claim : select_claims(load_ledger({}), {"erratum.*"})) {
    if (!claim->sampling) EXPECT_FALSE(is_proved(claim->stated)) << claim->id;
  }
}

TEST(Prover, MindsTheSignsOfRoots) {
  expect_unproved({
      "sqrt(cos(x)^2) = cos(x) | x in (0, pi)",
      "sqrt(cos(x)^2) = -cos(x) | x in (0, pi)",
      "sqrt(sin(x)^2) = sin(x) | x in (0, pi + 1e-100)",
      "sqrt(sin(x)^2) = sin(x) | x in (-1e-100, pi)",
      "sqrt(sin(x)^2) = sin(x) | x in (0, 3*pi)",
      "sqrt(sin(x)^2) = sin(x) | x in (0, sqrt(10))",
      "sqrt(1 - cos(x)^2) = sin(x) | x in (pi, 2*pi)",
      "sqrt((1 + cos(x))/2) = cos(x/2) | x in (0, 2*pi)",
      "sqrt(1 + tan(x)^2) = sec(x) | x in (0, pi)",
      "abs(x - y) = x - y | x in (0, 1) | y in (0, x + 1e-50)",
      "abs(x^2 - 2) = 2 - x^2 | x in (0, 1.41421356237309505)",
      "abs(x - pi) = pi - x | x in (0, 3.14159265358979323847)",
      "abs(sin(x) - 1/2) = 1/2 - sin(x) | x in (0, pi/6 + 1e-30)",
      "abs((x - 1/3)^2 - 1e-60) = (x - 1/3)^2 - 1e-60 | x in (0, 1)",
      "abs(exp(x) - 1) = exp(x) - 1 | x in (-1e-40, 1)",
      "abs(sqrt(x) - x) = sqrt(x) - x | x in (0, 1.001)",
      "(x^2)^(3/2) = x^3 | x in (-1, 1)",
      "sqrt(cos(alpha)^2) = cos(alpha) | triangle",
      "abs(cos(tau/2)) = cos(tau/2) | triangle",
      "abs(sin(a - b)) = sin(a - b) | triangle",
      "1/sqrt(1 + tan(sigma/2)^2) = cos(sigma/2) | triangle",
  });
}

TEST(Prover, MindsTheBranchesOfInverseFunctions) {
  expect_unproved({
      "acos(cos(x)) = x | x in (0, 2*pi)",
      "acos(cos(x)) = x | x in (2*pi, 3*pi)",
      "asin(sin(x)) = x | x in (0, pi)",
      "atan(tan(x)) = x | x in (0, pi)",
      "atan(x) + atan(1/x) = pi/2 | x in (-1, 1)",
      "atan2(sin(x), cos(x)) = x | x in (0, 2*pi)",
      "sin(acos(cos(x))) = sin(x) | x in (0, 2*pi)",
      "cos(atan2(sin(x), cos(x))/2) = cos(x/2) | x in (0, 2*pi)",
      "x + 2*pi = x | x in (0, 1)",
      "alpha = asin(sin(a)*sin(beta)/sin(b)) | triangle",
      "sigma = 2*atan(tan(sigma/2)) | triangle",
  });
}

TEST(Prover, SeesAFailureAtOnePoint) {
  expect_unproved({
      "if((x - 1)^2 > 0, 1, 2) = 1 | x in (0, 2)",
      "if(1 + cos(x) > 0, 1, 2) = 1 | x in (0, 100)",
      "if(sin(x) < 1, 1, 2) = 1 | x in (0, pi)",
      "if(abs(x) <= 0, 2, 1) = 1 | x in (-1, 1)",
      "if(abs(x)/(1 + sqrt(1 + x^2)) > 0, 1, 2) = 1 | x in (-1, 1)",
      "if(x < 1, 1, 2) = 1 | x in (0, 1 + 1e-100)",
      "0*if(x^2 > 0, 0*atan(1/x^2), 0) + if(atan(x^2) > 0, 1, 2) = 1 | x in (-1, 2)",
      "if(x^2>0, atan2(-1/(1 + 1/x^2), -1), atan2(-x^2/(1 + x^2), -1)) = atan(x^2/(1+x^2)) - pi | x in (-1, 2)",
      "if(x*tan(1e8*sqrt(2)) > -0.449, 1, 2) = 1 | x in (0, 1)",
      "atan2(-x^2, -1) = atan(x^2) - pi | x in (-1, 1)",
  });
}

TEST(Prover, ProvesNothingOfWhatIsUndefined) {
  expect_unproved({
      "sqrt(x)^2 = x | x in (-1, 1)",
      "sqrt(-1 - x^2)^2 = -1 - x^2 | x in (-1, 1)",
      "sqrt(x)*sqrt(y) = sqrt(x*y) | x in (-2, -1) | y in (-2, -1)",
      "0*sqrt(-1) = 0",
      "0/0 = 0/0",
      "tan(pi/2) = tan(pi/2)",
      "1/(sin(x)^2 + cos(x)^2 - 1) = 1/(sin(x)^2 + cos(x)^2 - 1) | x in (0, 1)",
      "cos(acos(x)) = x | x in (0, 2)",
      "sin(0*asin(2)) = 0",
      "atan2(0, 0) = atan2(0, 0)",
      "log(x) - log(x) = 0 | x in (-1, 0)",
      "diff(log(x), x) = 1/x | x in (-2, -1)",
      "diff(x + 0*sqrt(-1), x) = 1 | x in (0, 1)",
      "diff(x + acos(y), x) = 1 | x in (0, 1) | y in (2, 3)",
      "x = x | x in (1, 0)",
      "x = x",
  });
}

TEST(Prover, NeverDividesByADivisorOfZero) {
  expect_unproved({
      "(x + abs(x))/(x + abs(x)) = 1 | x in (-1, 1)",
      "(x + sqrt(x^2))*(x - sqrt(x^2))/(x + sqrt(x^2)) = 0 | x in (-1, 1)",
      "(sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2))/(sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2)) = 1",
      "(sqrt(1009*1013) - sqrt(1009)*sqrt(1013))^0 = 1",
      "0/(sqrt(1009*1013) - sqrt(1009)*sqrt(1013)) = 0",
  });
}

TEST(Prover, NeverDividesByAHiddenRelation) {
  for (const std::string zero : {"gamma(x + 1) - x*gamma(x)", "x^(1/3)*x^(2/3) - x",
                                 "ellipf(x, 1/2) + ellipf(pi - x, 1/2) - 2*ellipk(1/2)",
                                 "1 + cos(pi*gamma(x + 1)/(x*gamma(x)))", "log(gamma(x + 1)/(x*gamma(x)))"}) {
    expect_unproved({fmt::format("({0})/({0}) = 1 | x in (0, 1)", zero)});
  }
}

TEST(Prover, MindsTheDomainsOfLogarithmsAndPowers) {
  expect_unproved({
      "log(x*y) = log(x) + log(y) | x in (-2, -1) | y in (-2, -1)",
      "log(x^2) = 2*log(x) | x in (-1, 1)",
      "(x^2)^y = x^(2*y) | x in (-1, 1) | y in (0, 1)",
      "(x^3)^(1/3) = x | x in (-1, 1)",
      "if(abs(x)^(1/3) > 0, 1, 2) = 1 | x in (-1, 1)",
      "abs(x)^abs(y)*abs(x) = abs(x)^(abs(y) + 1) + 0^abs(y) | x in (-1, 1) | y in (-1, 1)",
      "diff(sqrt(-x^2)^3, x, 0) = 0",
      "44*atan(1/57) + 7*atan(1/239) - 12*atan(1/682) + 24*atan(1/12943) = 5*pi/4",
      "1000000*atan(1/1000000) = 2000000*atan(1/2000000)",
  });
}

TEST(Prover, CallsContinuousOnlyWhatIsSoAtEveryPoint) {
  const auto is_continuous = [](const std::string& text) {
    const Equation equation = statement(text);
    return bool(continuous_form(equation.lhs, equation.domain));
  };
  for (const std::string formula :
       {"1/x", "tan(x + 1)", "atan(1/x)", "log(x^2)", "x/abs(x)", "atan2(x, -1)", "atan2(x^2, x)", "x^2/x",
        "if(x < 0, 0, 1)", "diff(abs(x), x)", "abs(x)^abs(x)", "ellipk(1 - x^2)", "sqrt(x)"}) {
    EXPECT_FALSE(is_continuous(formula + " = 0 | x in (-1, 1)")) << formula;
    EXPECT_TRUE(is_continuous(formula + " = 0 | x in (0, 1/2)")) << formula;
  }
}

TEST(Prover, GivesUpAtItsLimits) {
  std::string roots = "x";
  std::string derivatives = "sin(x)/sqrt(x + 2)";
  for (int i = 0; i < 60; ++i) {
    roots = fmt::format("sqrt(1 + x*{})", roots);
    derivatives = fmt::format("diff({}/(x + {}), x)", derivatives, i + 3);
  }
  expect_unproved({
      "x^1000000 = x^1000000 | x in (0, 1)",
      "((((x^200)^200)^200)^200)^200 = 0 | x in (0, 1)",
      "9^9^9^9 = 9^9^9^9",
      "sin(1e9*x) + sin(x) = sin(x) + sin(1e9*x) | x in (0, 1)",
      "sin(x/1e9) + sin(x) = sin(x) + sin(x/1e9) | x in (0, 1)",
      "cos(pi/2^40) = cos(pi/2^40)",
      "(x + y + z + 1)^200 = (x + y + z + 1)^200 | x in (0, 1) | y in (0, 1) | z in (0, 1)",
      "(x^250-1)*(y^250-1)*(z^250-1)/((x-1)*(y-1)*(z-1)) = 0 | x in (0, 1) | y in (0, 1) | z in (0, 1)",
      "tan(40*alpha + 30*beta) = tan(40*alpha + 30*beta) | triangle",
      "1/" + roots + " = 1/" + roots + " | x in (0, 1)",
      derivatives + " = " + derivatives + " | x in (0, 1)",
      "K(x) = K(x) | x in (0, 2)",
      "integral(t, t, 0, x) = x^2/2 | x in (0, 1)",
  });
}

}  // namespace
}  // namespace sphtri::proof_test
