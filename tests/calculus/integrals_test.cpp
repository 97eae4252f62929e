// Proofs of integrals, and changes to them that must not be proved. No test point is involved.
#include "claims/claims_support.hpp"
#include "sphtri/calculus/establish.hpp"

namespace sphtri::testing {
namespace {

struct HintedClaim {
  std::string lhs;
  std::string rhs;
  std::string more;
};

ProofAttempt attempt_on(const HintedClaim& text) {
  const auto claim = ledger_of(claim_text(text.lhs, text.rhs, text.more)).front();
  return establish(claim->stated, claim->hints);
}

/// From tables of integrals.
const std::vector<HintedClaim> true_integrals = {
    {"integral(cos(y), y, 1, 0)", "-sin(1)", "antiderivative = 'sin(y)'"},
    {"integral(1/(1 + x^2), x, -inf, inf)", "pi", "antiderivative = 'atan(x)'"},
    {"integral(log(x), x, 0, 1)", "-1", "antiderivative = 'x*log(x) - x'"},
    {"integral(x*exp(-x), x, 0, inf)", "1", "antiderivative = '-(1 + x)*exp(-x)'"},
    {"integral(1/(2 + cos(x)), x, 0, pi)", "pi/sqrt(3)", "antiderivative = '2/sqrt(3)*atan(tan(x/2)/sqrt(3))'"},
    {"integral(exp(-a*x)*sin(x), x, 0, inf)", "1/(1 + a^2)",
     "over = 'a in (1, 2)'\nantiderivative = '-exp(-a*x)*(a*sin(x) + cos(x))/(1 + a^2)'"},
    {"integral(1/t, t, 1, x)", "log(x)", "over = 'x in (0, 5)'\nantiderivative = 'log(t)'"},
    {"integral(1/sqrt(a^2 - x^2), x, 0, a)", "pi/2", "over = 'a in (0, 3)'\nantiderivative = 'asin(x/a)'"},
    {"integral(x^a, x, 0, 1)", "1/(a + 1)", "over = 'a in (0, 3)'\nantiderivative = 'x^(a + 1)/(a + 1)'"},
    {"integral(x^n, x, 0, 2)", "2^(n + 1)/(n + 1)", "over = 'n in 0..5'\nantiderivative = 'x^(n + 1)/(n + 1)'"},
    {"integral(x*exp(-p*x), x, 0, inf)", "1/p^2",
     "over = 'p in (1, 2)'\nantiderivative = '-(1 + p*x)*exp(-p*x)/p^2'"},
    {"integral(x^p*log(x), x, 0, 1)", "-1/(p + 1)^2",
     "over = 'p in (0, 2)'\nantiderivative = 'x^(p + 1)*(log(x)/(p + 1) - 1/(p + 1)^2)'"},
    {"integral(1/(x*(x + p)), x, 1, inf)", "log(1 + p)/p",
     "over = 'p in (1, 2)'\nantiderivative = 'log(x/(x + p))/p'"},
    {"integral(exp(-x), x, 1, inf)", "exp(-1)", "substitution = 'x = 1 - t'\nantiderivative = '-exp(t - 1)'"},
    {"integral(integral(x, y, 0, 1), x, 0, n)", "n^2/2",
     "over = 'n in -1..2'\nantiderivative = ['x*y', 'x^2/2']"},
    {"integral(abs(x), x, -1, 2)", "5/2", "antiderivative = ['x^2/2', '-x^2/2']"},
    {"integral(integral(y*sqrt(1 - x^2 - y^2), y, 0, sqrt(1 - x^2)), x, 0, 1)", "pi/16",
     "antiderivative = ['-(1 - x^2 - y^2)^(3/2)/3', '(x*(5 - 2*x^2)*sqrt(1 - x^2) + 3*asin(x))/24']"},
    {"integral(integral(exp(y^2), y, x, 1), x, 0, 1)", "(exp(1) - 1)/2",
     "substitution = ['x = u', 'y = v']\nantiderivative = ['u*exp(v^2)', 'exp(v^2)/2']"},
    {"integral(sqrt(1 - x^2), x, 0, 1)", "pi/4",
     "substitution = ['x = cos(t)', 't in (0, pi/2)']\nantiderivative = 'sin(2*t)/4 - t/2'"},
    {"integral(exp(sin(x)), x, 0, pi/2)", "integral(exp(cos(t)), t, 0, pi/2)", "substitution = 'x = pi/2 - t'"},
    {"integral(exp(sin(x)), x, 0, 1) + integral(exp(sin(t)), t, 1, a)", "integral(exp(sin(x)), x, 0, a)",
     "over = 'a in (-1, 2)'"},
    {"2*integral(exp(-x^2), x, 0, inf)", "integral(2*exp(-t^2), t, 0, inf)", ""},
    {"diff(integral(exp(-u^2), u, 0, x), x)", "exp(-x^2)", "over = 'x in (0, 2)'"},
    {"abs(x)", "if(x < 0, -x, x)", "over = 'x in (-1, 1)'"},
};

TEST(Calculus, ProvesIntegralsThatQuadratureConfirms) {
  for (const HintedClaim& claim : true_integrals) {
    EXPECT_TRUE(attempt_on(claim).succeeded) << claim.lhs;
    EXPECT_EQ(result_of(claim_text(claim.lhs, claim.rhs, claim.more), {.digits = 10, .grid = 3}).verdict,
              Verdict::proved)
        << claim.lhs;
  }
}

TEST(Calculus, ProvesNoneWithAnotherValueOrLimit) {
  for (const HintedClaim& claim : true_integrals) {
    EXPECT_FALSE(attempt_on({claim.lhs, "1e-40 + " + claim.rhs, claim.more}).succeeded) << claim.lhs;
    EXPECT_FALSE(attempt_on({claim.lhs, "-(" + claim.rhs + ")", claim.more}).succeeded) << claim.lhs;
    const std::size_t limit = claim.lhs.find(", 0, ");
    if (limit == std::string::npos || claim.lhs.starts_with("diff")) continue;
    const std::string moved = std::string(claim.lhs).replace(limit, 5, ", 1e-40, ");
    EXPECT_FALSE(attempt_on({moved, claim.rhs, claim.more}).succeeded) << moved;
  }
}

/// Each right side is what the hint would give if it were trusted.
TEST(Calculus, TrustsNoHint) {
  const std::vector<std::pair<HintedClaim, std::string>> traps = {
      {{"integral(1/(2 + cos(x)), x, 0, 2*pi)", "0", "antiderivative = '2/sqrt(3)*atan(tan(x/2)/sqrt(3))'"},
       "smooth"},
      {{"integral(1/x^2, x, -1, 1)", "-2", "antiderivative = '-1/x'"}, "smooth"},
      {{"integral(1/x, x, -1, 1)", "0", "antiderivative = 'log(x^2)/2'"}, "smooth"},
      {{"integral(-1/(1 + x^2), x, -1, 1)", "pi/2", "antiderivative = 'atan(1/x)'"}, "smooth"},
      {{"integral(1, x, 0, 2)", "2 + 1e-99", "antiderivative = 'x + if(x^2 < 2, 0, 1e-99)'"}, "derivative"},
      {{"integral(1/(x - a)^2, x, 0, 1)", "1/(a*(a - 1))",
        "over = 'a in (1 - 1e-50, 2)'\nantiderivative = '1/(a - x)'"},
       "smooth"},
      {{"integral(1/x^2, x, 0, 1)", "-1", "antiderivative = '-1/x'"}, "limits"},
      {{"integral(x*exp(-p*x), x, 0, inf)", "1/p^2",
        "over = 'p in (-2, -1)'\nantiderivative = '-(1 + p*x)*exp(-p*x)/p^2'"},
       "limits"},
      {{"integral(cos(x), x, 0, inf)", "0", "antiderivative = 'sin(x)'"}, "limits"},
      {{"integral(2*x, x, 0, 1)", "1", "antiderivative = 'x^3'"}, "derivative"},
      {{"integral(1/(1 + x^2), x, -1, 1)", "-pi/2",
        "substitution = ['x = 1/t', 't in (-1, 1)']\nantiderivative = '-atan(t)'"},
       "smooth"},
      {{"integral(sqrt(1 - x^2), x, 0, 1)", "5*pi/4",
        "substitution = ['x = sin(t)', 't in (0, 5*pi/2)']\nantiderivative = 't/2 + sin(2*t)/4'"},
       "monotone"},
      {{"integral(2*x, x, 0, 1)", "16", "substitution = ['x = t^2', 't in (0, 2)']\nantiderivative = 't^4'"},
       "limits"},
      // The two orders of integration give π/4 and −π/4.
      {{"integral(integral((x^2 - y^2)/(x^2 + y^2)^2, y, 0, 1), x, 0, 1)", "-pi/4",
        "substitution = ['x = u', 'y = v']\nantiderivative = ['-u/(u^2 + v^2)', '-atan(v)']"},
       "one sign"},
  };
  for (const auto& [claim, missing] : traps) {
    const ProofAttempt attempt = attempt_on(claim);
    EXPECT_FALSE(attempt.succeeded) << claim.lhs;
    EXPECT_NE(attempt.obstacle.find(missing), std::string::npos) << claim.lhs << ": " << attempt.obstacle;
  }
}

TEST(Calculus, TakesAnAngleOnItsCutFromTheSideOfApproach) {
  const std::string more = "antiderivative = 'atan2(x, -1)'";
  EXPECT_FALSE(attempt_on({"integral(-1/(1 + x^2), x, -1, 0)", "7*pi/4", more}).succeeded);
  EXPECT_TRUE(attempt_on({"integral(-1/(1 + x^2), x, 0, 1)", "-pi/4", more}).succeeded);
}

TEST(Calculus, CancelsOnlyIntegralsThatExist) {
  for (const std::string divergent : {"integral(1/x, x, 0, 1)", "integral(1/x, x, -1, 1)",
                                      "integral(1, x, 0, inf)", "integral(sqrt(-1 - x^2), x, 0, 1)"}) {
    EXPECT_FALSE(attempt_on({divergent, divergent, ""}).succeeded) << divergent;
  }
}

TEST(Calculus, LooksAtTheCutBetweenTwoCases) {
  EXPECT_FALSE(attempt_on({"if(x < 0, 1, if(x > 0, 1, 2))", "1", "over = 'x in (-1, 1)'"}).succeeded);
  EXPECT_FALSE(attempt_on({"if(x < y, 1, 0) + if(x > y, 1, 0)", "1", "over = ['x in (0, 1)', 'y in (0, 1)']"})
                   .succeeded);
  EXPECT_TRUE(attempt_on({"if(x < 0, -1, 1)", "x/abs(x)", "over = 'x in (-1, 1)'"}).succeeded);
}

TEST(Calculus, ProvesTheHeadlinesOfThePaper) {
  for (const auto& claim : select_claims(load_ledger({}), {"eq7?", "density-at-pi", "*.at-pi-?"})) {
    const ProofAttempt attempt = establish(claim->stated, claim->hints);
    EXPECT_TRUE(attempt.succeeded) << claim->id;
    EXPECT_FALSE(attempt.steps.empty()) << claim->id;
    Equation changed = claim->stated;
    changed.rhs = changed.rhs * parse("1 + 1e-30");
    EXPECT_FALSE(establish(changed, claim->hints).succeeded) << claim->id;
  }
}

}  // namespace
}  // namespace sphtri::testing
