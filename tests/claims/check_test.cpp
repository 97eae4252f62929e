#include <fmt/core.h>

#include "claims/claims_support.hpp"
#include "sphtri/ball/decimal.hpp"
#include "sphtri/claims/compare.hpp"

namespace sphtri::testing {
namespace {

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

TEST(Check, AnAssumptionRefutesNothing) {
  const Result result = result_of(claim_text(
      "integral((1 - x)^(-0.999), x, 0, integral(2*t, t, 0, 1) - 1e-400)", "1000*(1 - 1e-400^0.001)"));
  EXPECT_EQ(result.verdict, Verdict::undecided);
  EXPECT_EQ(result.assumes.size(), 1);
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

TEST(Check, MarksDigitsThatAreDecimalPlaces) {
  const auto scale = [](const std::string& lhs, const std::string& rhs, const std::string& more = "") {
    return result_of(claim_text(lhs, rhs, more)).scale;
  };
  EXPECT_EQ(scale("1 - tanh(20000)", "0"), DigitScale::absolute);
  EXPECT_EQ(scale("integral(sin(x) + 1e-400, x, -1, 1)", "0"), DigitScale::absolute);
  EXPECT_EQ(scale("if(x < 1/2, 1 - tanh(20000), 1)", "if(x < 1/2, 0, 1)", on_unit_interval), DigitScale::mixed);
  EXPECT_EQ(scale("exp(-20000)", "exp(-10000)^2"), DigitScale::relative);
  EXPECT_EQ(scale("1 - 1", "0"), DigitScale::relative);
  EXPECT_EQ(scale("0", "0", "via = ['1 - tanh(20000)']"), DigitScale::mixed);
  EXPECT_EQ(scale("1", "1", "requires = 'tiny'\n" + claim_text("1 - tanh(20000)", "0", "", "tiny")),
            DigitScale::mixed);
  EXPECT_EQ(scale("1 - tanh(20000)", "0", "via = ['1']"), DigitScale::relative);  // refuted, so without digits
}

}  // namespace
}  // namespace sphtri::testing
