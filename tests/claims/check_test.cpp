#include <fmt/core.h>

#include "claims/claims_support.hpp"
#include "sphtri/ball/decimal.hpp"
#include "sphtri/claims/compare.hpp"

namespace sphtri::testing {
namespace {

Verdict verdict_on(const std::string& lhs, const std::string& rhs, const std::string& more = "",
                   long digits = 30) {
  return result_of(claim_text(lhs, rhs, more), {.digits = digits}).verdict;
}

const char* const on_unit_interval = "over = ['x in (0, 1)']\n";

TEST(Check, ReachesTheDigitsThroughCancellation) {
  const Result result = result_of(claim_text("exp(x) - 1", "2*exp(x/2)*sinh(x/2)", on_unit_interval), {});
  EXPECT_TRUE(holds(result));
  EXPECT_GE(result.digits, 200);
  EXPECT_EQ(result.points, 16U);
  EXPECT_EQ(result.cells.size(), 16U);
}

TEST(Check, RefutesTinyRelativeErrors) {
  EXPECT_EQ(verdict_on("gamma(1/2)", "sqrt(pi)", "", 200), Verdict::certified);
  EXPECT_EQ(verdict_on("gamma(1/2)", "sqrt(pi)*(1 + 1e-40)", "", 200), Verdict::refuted);
  EXPECT_EQ(verdict_on("gamma(1/2)", "sqrt(pi)*(1 + 1e-199)", "", 200), Verdict::refuted);
  EXPECT_EQ(verdict_on("1/3 + pi", "1/3 + pi + 1e-500"), Verdict::refuted);
}

TEST(Check, NeverReportsMoreDigitsThanAgree) {
  for (long error = 25; error <= 45; ++error) {
    const Result result = result_of(claim_text("gamma(1/2)", fmt::format("sqrt(pi)*(1 + 2e-{})", error)));
    EXPECT_TRUE(result.verdict == Verdict::refuted || (result.digits >= 30 && result.digits < error)) << error;
  }
}

TEST(Check, TinyValuesAreNotTakenForZero) {
  EXPECT_EQ(verdict_on("exp(-1000)", "2*exp(-1000)"), Verdict::refuted);
  EXPECT_EQ(verdict_on("1 - cos(1e-200)", "2 - 2*cos(1e-200)"), Verdict::refuted);
  EXPECT_EQ(verdict_on("1 - cos(1e-200)", "0"), Verdict::refuted);
  EXPECT_EQ(verdict_on("gamma(1/2)^2 - pi", "0"), Verdict::certified);
}

TEST(Check, FindsAFalseTenth) {
  const std::string five = "over = ['u in (0, 1)', 'v in (0, 1)', 'x in (0, 1)', 'y in (0, 1)', 'z in (0, 1)']";
  for (int start = 0; start <= 90; start += 5) {
    const std::string slab = fmt::format("if(abs(x - {}/100) < 1/20, 1, 0)", start + 5);
    EXPECT_EQ(verdict_on(slab, "0", on_unit_interval), Verdict::refuted) << start;
    EXPECT_EQ(verdict_on(slab, "0", "over = ['y in (0, 1)', 'x in (0, 1)']"), Verdict::refuted) << start;
    EXPECT_EQ(verdict_on(slab, "0", five), Verdict::refuted) << start;
    for (const char* variable : {"a/pi", "gamma/pi", "tau/2/pi", "sigma/2/pi"}) {
      EXPECT_EQ(verdict_on(slab, "0", fmt::format("over = ['triangle']\nlet = ['x = {}']", variable)),
                Verdict::refuted)
          << variable << " from " << start;
    }
  }
}

TEST(Check, FindsFalsityAtAnEdge) {
  EXPECT_EQ(verdict_on("if(x > 1 - 1e-20, 1, 0)", "0", on_unit_interval), Verdict::refuted);
  EXPECT_EQ(verdict_on("if(tau > 2*pi - 1e-15, 1, 0)", "0", "over = ['triangle']"), Verdict::refuted);
  EXPECT_EQ(verdict_on("if(alpha < 1e-15, 1, 0)", "0", "over = ['triangle']"), Verdict::refuted);
}

TEST(Check, AnUndefinedSideRefutes) {
  const Result result = result_of(claim_text("x", "sqrt(x)^2", "over = ['x in (-1, 1)']"));
  EXPECT_EQ(result.verdict, Verdict::refuted);
  EXPECT_TRUE(result.reason.starts_with("the right side is undefined")) << result.reason;
}

TEST(Check, ComparesPoles) {
  EXPECT_TRUE(verdict_on("perimeter_pdf(2*pi)", "dual_area_pdf(0)") <= Verdict::certified);
  EXPECT_EQ(verdict_on("perimeter_pdf(2*pi)", "1e100"), Verdict::refuted);
}

TEST(Check, ALimitLeavesItUndecided) {
  const Result singular = result_of(claim_text("1/(gamma(1/2)^2 - pi)", "1"));
  EXPECT_EQ(singular.verdict, Verdict::undecided);
  EXPECT_NE(singular.reason.find("precision limit"), std::string::npos) << singular.reason;
  const Result late = result_of(claim_text("gamma(x + 1)", "x*gamma(x)", on_unit_interval), {.timeout = 1e-9});
  EXPECT_EQ(late.verdict, Verdict::undecided);
  EXPECT_NE(late.reason.find("--timeout"), std::string::npos) << late.reason;
}

TEST(Check, ARefutationOutranksUndecidedPoints) {
  EXPECT_EQ(verdict_on("if(x < 0.8, 1/(gamma(1/2)^2 - pi), 1)", "2", on_unit_interval), Verdict::refuted);
}

TEST(Check, ProvesAndStillEvaluates) {
  const Result result = result_of(claim_text("sin(a)/sin(alpha)", "sin(b)/sin(beta)", "over = ['triangle']"));
  EXPECT_EQ(result.verdict, Verdict::proved);
  EXPECT_GE(result.digits, 30);
  EXPECT_EQ(result.points, 256U);
}

TEST(Check, ShowsEnoughDigitsToKeepAWitnessApart) {
  const Comparison witness = *result_of(claim_text("1/3", "1/3 + 1e-300")).worst;
  const long digits = digits_to_show(witness, 30);
  EXPECT_LT(round_outward(*witness.lhs, digits).upper, round_outward(*witness.rhs, digits).lower);
}

TEST(Check, ADomainThatThePointsMissIsUndecided) {
  EXPECT_EQ(verdict_on("abs(x - 1)", "1 - x", "over = ['x in (0, 100)', 'y in (x, 5)']"), Verdict::undecided);
}

TEST(Check, NoTriangleFallsOnASpecialAngle) {
  const std::string sum = "tan(2*a) + tan(2*c) + tan(2*alpha) + cot(3*gamma) + 1/(b - c)";
  for (std::uint64_t seed = 1; seed <= 8; ++seed) {
    EXPECT_TRUE(holds(result_of(claim_text(sum, sum, "over = ['triangle']"), {.digits = 5, .seed = seed})))
        << seed;
  }
}

TEST(Links, EveryLineOfAChainCounts) {
  const std::string over = on_unit_interval;
  EXPECT_EQ(verdict_on("sin(2*x)", "2*tan(x)*cos(x)^2", over + "via = ['2*sin(x)*cos(x)']"), Verdict::proved);
  const Result wrong =
      result_of(claim_text("sin(2*x)", "sin(2*x)", over + "via = ['2*sin(x)*cos(x)', '2*sin(x)']"));
  EXPECT_EQ(wrong.verdict, Verdict::refuted);
  EXPECT_EQ(wrong.part, "line 2 = line 3");
}

TEST(Links, AnInnerFormulaIsChecked) {
  const std::string twice = "integral(integral(x*y, y, 0, x), x, 0, 1)";
  EXPECT_EQ(verdict_on(twice, "1/8", "inner = 'x^3/2'"), Verdict::certified);
  // This formula has the right outer integral, and is not the inner one.
  const Result wrong = result_of(claim_text(twice, "1/8", "inner = 'x/4'"));
  EXPECT_EQ(wrong.verdict, Verdict::refuted);
  EXPECT_EQ(wrong.part, "the integral over y");
}

TEST(Links, AnAntiderivativeIsChecked) {
  EXPECT_EQ(verdict_on("integral(cos(y), y, 1, 0)", "-sin(1)", "antiderivative = 'sin(y)'"),
            Verdict::certified);
  EXPECT_EQ(verdict_on("integral(2*y, y, 0, 1)", "1", "antiderivative = 'y^3'"), Verdict::refuted);
}

TEST(Links, AnUncheckedLinkIsUndecided) {
  const Result result =
      result_of(claim_text("integral(2*y, y, 0, 1)", "1", "antiderivative = 'y^3'"), {.timeout = 1e-9});
  EXPECT_EQ(result.links.at(0).verdict, Verdict::undecided);
  EXPECT_FALSE(result.links.at(0).worst);
}

TEST(Links, AnAntiderivativeMayNotJump) {
  EXPECT_EQ(verdict_on("integral(1, y, 0, pi)", "0", "antiderivative = 'atan(tan(y))'"), Verdict::refuted);
  EXPECT_GE(verdict_on("integral(1/y^2, y, -1, 1)", "-2", "antiderivative = '-1/y'"), Verdict::undecided);
}

TEST(Links, AJumpShowsHoweverSmall) {
  // The jump is 2π/√3, in 2e26.
  EXPECT_EQ(
      verdict_on("integral(integral(exp(10*t) + 1/(2 + cos(t)), t, 0, 2*pi)*x, x, 0, 1)", "(exp(20*pi) - 1)/20",
                 "grid = 3\nantiderivative = 'x*(exp(10*t)/10 + 2/sqrt(3)*atan(tan(t/2)/sqrt(3)))'"),
      Verdict::refuted);
}

TEST(Links, CancellationCannotMagnifyTheErrorOfALoneIntegral) {
  // The left side is about 1 + 1/20.
  EXPECT_EQ(
      verdict_on("1 + exp(100)*(sqrt(pi)/2 - integral(exp(-t^2), t, 0, 10))", "1", "inner = 'sqrt(pi)/2'"),
      Verdict::refuted);
}

TEST(Links, StayWithinTheClaimsDomain) {
  EXPECT_EQ(verdict_on("integral(abs(y - x), t, 0, 1)", "y - x",
                       "over = ['x in (0, 1.5)', 'y in (x, 1)']\ninner = 'y - x'"),
            Verdict::certified);
  const std::string in_branch =
      claim_text("if(x > 0, integral(sqrt(x), t, 0, 1), 0)", "0", "over = ['x in (-1, 1)']\ninner = 'sqrt(x)'");
  EXPECT_NE(error_in(in_branch).find("branch of if"), std::string::npos);
  const std::string off_domain =
      claim_text("diff(integral(1, t, 0, tau), a)", "1", "over = ['triangle']\ninner = 'a + b + c'");
  EXPECT_NE(error_in(off_domain).find("not independent"), std::string::npos);
}

TEST(Links, AWrongHintMakesNoErratum) {
  const auto as_expected = [](const std::string& rhs, const std::string& hint) {
    const std::string text =
        claim_text("integral(t, t, 0, 1)", rhs, "expect = 'refuted'\nantiderivative = '" + hint + "'");
    return CheckedClaim{ledger_of(text).front(), result_of(text)}.as_expected();
  };
  EXPECT_FALSE(as_expected("1/2", "t^2"));
  EXPECT_TRUE(as_expected("1", "t^2/2"));
}

TEST(Links, ARequiredClaimLendsItsWitness) {
  const std::string base = claim_text("x", "x^2", on_unit_interval, "base");
  const std::string middle = claim_text("2", "2", "requires = ['base']", "middle");
  const Result result = result_of(claim_text("1", "1", "requires = ['middle']") + middle + base);
  EXPECT_EQ(result.verdict, Verdict::refuted);
  EXPECT_EQ(result.part, "middle, base");
  EXPECT_EQ(result.worst->at.size(), 1U);
}

}  // namespace
}  // namespace sphtri::testing
