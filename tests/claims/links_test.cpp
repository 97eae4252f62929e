#include <algorithm>

#include "claims/claims_support.hpp"
#include "sphtri/claims/check.hpp"

namespace sphtri::testing {
namespace {

void expect_bad_hint(const Result& result) {
  EXPECT_EQ(result.verdict, Verdict::undecided);
  EXPECT_TRUE(result.bad_hint);
  EXPECT_TRUE(result.reason.starts_with("bad hint")) << result.reason;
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
  expect_bad_hint(wrong);
  EXPECT_EQ(wrong.part, "the integral over y");
}

TEST(Links, AnAntiderivativeIsChecked) {
  EXPECT_EQ(verdict_on("integral(cos(y), y, 1, 0)", "-sin(1)", "antiderivative = 'sin(y)'"), Verdict::proved);
  expect_bad_hint(result_of(claim_text("integral(2*y, y, 0, 1)", "1", "antiderivative = 'y^3'")));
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
  const Result result = result_of(
      claim_text("integral(integral(exp(10*t) + 1/(2 + cos(t)), t, 0, 2*pi)*x, x, 0, 1)", "(exp(20*pi) - 1)/20",
                 "grid = 3\nantiderivative = 'exp(10*t)/10 + 2/sqrt(3)*atan(tan(t/2)/sqrt(3))'"));
  EXPECT_EQ(result.links.at(0).verdict, Verdict::proved);
  EXPECT_EQ(result.links.at(1).verdict, Verdict::refuted);
  EXPECT_EQ(result.verdict, Verdict::refuted);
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
  EXPECT_EQ(result.verdict, Verdict::undecided);
  EXPECT_TRUE(result.false_support);
  EXPECT_FALSE(result.bad_hint);
  EXPECT_EQ(result.part, "middle, base");
  EXPECT_EQ(result.worst->at.size(), 1U);
}

// The inner integral is 2 on (1, 2) and 1 elsewhere, so this is 101. The hint 1 is right at every test point.
const std::string with_bump = "integral(integral(if(x < 1, 1, if(x < 2, 2, 1)), y, 0, 1), x, 0, 100)";

TEST(Links, AHintThatIsWrongBetweenItsPointsRefutesNothing) {
  const Result result = result_of(claim_text(with_bump, "101", "inner = '1'"));
  EXPECT_EQ(result.links.at(0).verdict, Verdict::certified);
  expect_bad_hint(result);
  expect_bad_hint(result_of(claim_text("101", "101", "inner = '1'\nvia = ['" + with_bump + "']")));
  expect_bad_hint(result_of(claim_text(with_bump, "101", "inner = '1'\nexpect = 'refuted'")));
}

TEST(Links, AHintWithoutAValueRefutesNothing) {
  expect_bad_hint(
      result_of(claim_text("integral(integral(x, y, 0, 1), x, 0, 1)", "1/2", "inner = 'sqrt(-1 - x)'")));
}

TEST(Links, AFailureThatTheStatedEquationCannotConfirmIsUndecided) {
  // The integrand is 1, but no enclosure settles its condition.
  const std::string hidden = "integral(integral(if(1 - tanh(20000) > 0, 1, 2), y, 0, 1), x, 0, 1)";
  const Result result =
      result_of(claim_text(hidden, "1", "inner = '2'\ngrid = 1"), {.digits = 5, .timeout = 2});
  EXPECT_EQ(result.verdict, Verdict::undecided);
}

TEST(Links, TheWitnessAgainstALinkedClaimIsOfTheStatedEquation) {
  for (const std::string hint : {"inner = 'x^3/2'", "inner = 'x'", "inner = '1/7'"}) {
    const std::string text = claim_text("integral(integral(x*y, y, 0, x), x, 0, 1)", "1/7", hint);
    const Result result = result_of(text);
    ASSERT_EQ(result.verdict, Verdict::refuted) << hint;
    EXPECT_EQ(result.bad_hint, hint != "inner = 'x^3/2'");
    EXPECT_EQ(result.equation.lhs, ledger_of(text).front()->stated.lhs);
    EXPECT_NEAR(result.worst->lhs->ball().approximate(), 0.125, 1e-12) << hint;
  }
  const Result chain = result_of(claim_text("100", "100", "inner = '1'\nvia = ['" + with_bump + " + 1']"));
  ASSERT_EQ(chain.verdict, Verdict::refuted);
  EXPECT_NEAR(chain.worst->rhs->ball().approximate(), 102, 1e-9);
}

TEST(Links, AFalseRequirementMakesNoErratumAndHidesNone) {
  const std::string more = "expect = 'refuted'\nrequires = 'base'\n" + claim_text("1", "2", "", "base");
  EXPECT_EQ(verdict_on("1", "1", more), Verdict::undecided);
  const Result own = result_of(claim_text("3", "4", more));
  EXPECT_EQ(own.verdict, Verdict::refuted);
  EXPECT_EQ(own.part, "");
}

TEST(Links, AClaimThatRequiresALinkedOneIsLinked) {
  const std::string base =
      claim_text("integral(integral(x*y, y, 0, x), x, 0, 1)", "1/8", "inner = 'x^3/2'", "base");
  Progress progress(true);
  const Ledger claims = ledger_of(claim_text("1", "1", "requires = 'base'") + base +
                                  claim_text("zeta(3)", "zeta(3) + 1e-99*sin(1)", "", "plain"));
  const Tally tally(run_claims(claims, {.digits = 20}, progress));
  EXPECT_EQ(tally.certified, 3U);
  EXPECT_EQ(tally.linked, 2U);
}

TEST(Links, NoErratumOfTheLedgerRestsOnAHintOrAnotherClaim) {
  for (const auto& claim : select_claims(load_ledger({}), {"erratum.*"})) {
    EXPECT_TRUE(std::ranges::none_of(claim->links, &Link::checks_hint)) << claim->id;
    EXPECT_TRUE(claim->required.empty()) << claim->id;
    if (claim->via.empty()) continue;
    Claim ends_alone = *claim;
    ends_alone.links.clear();
    EXPECT_EQ(check_claim(ends_alone, {.digits = 20}).verdict, Verdict::refuted) << claim->id;
  }
}

}  // namespace
}  // namespace sphtri::testing
