#include "sphtri/claims/monte_carlo.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <cmath>

#include "sphtri/ball/decimal.hpp"
#include "sphtri/claims/ledger.hpp"
#include "sphtri/runtime/parallel.hpp"

namespace sphtri {
namespace {

Result sampled(const std::string& keys, const std::string& lhs, const std::string& rhs, long count = 100'000) {
  const std::string text = "[[claim]]\nid = 'test'\n" + keys + "\ncount = " + std::to_string(count) +
                           "\nlhs = '" + lhs + "'\nrhs = '" + rhs + "'\n";
  return check_by_sampling(*parse_ledger({{"test.toml", text}}).front(), {});
}

const std::string primal_keys = "sample = 'primal'";
const std::string region_keys = "sample = 'primal'\ngiven = '2'\ntest = 'region'";
// The boundary of §2.1 for the area 1.
const std::string area_boundary = "if(alpha < 1/2, pi, 2*atan(cot(kappa/2)*csc(alpha - 1/2)*sin(1/2)))";

TEST(MonteCarlo, TheBoundIsMassarts) {
  EXPECT_NEAR(2 * std::exp(-2e6 * std::pow(dkw_bound(1'000'000), 2)), 1e-9, 1e-18);
}

TEST(MonteCarlo, ATrueLawIsOnlyConsistent) {
  const Result result = sampled(primal_keys, "cos(a)", "(1 + x)/2");
  EXPECT_EQ(result.verdict, Verdict::consistent);
  EXPECT_EQ(result.digits, 0);
  EXPECT_EQ(result.points, 100'000);
}

TEST(MonteCarlo, AWrongLawIsRefuted) {
  EXPECT_EQ(sampled(primal_keys, "tau", "dual_perimeter_cdf(x)").verdict, Verdict::refuted);
  EXPECT_EQ(sampled("sample = 'dual'\ngiven = '1'", "tau", "dual_perimeter_cdf(x, pi - kappa)").verdict,
            Verdict::refuted);
  // A million triangles see an error of half a percent.
  const Result near_miss = sampled(primal_keys, "a", "(1 - cos(x))/2 + sin(x)/200", 1'000'000);
  EXPECT_EQ(near_miss.verdict, Verdict::refuted);
  EXPECT_FALSE(near_miss.worst->lhs->ball().overlaps(near_miss.worst->rhs->ball()));
}

TEST(MonteCarlo, AnUndefinedSideIsNeverConsistent) {
  EXPECT_EQ(sampled(primal_keys, "a", "(1 - cos(x))/2 + 0*sqrt(x - 1)").verdict, Verdict::refuted);
  EXPECT_EQ(sampled(primal_keys, "a + 0*sqrt(b - 1)", "(1 - cos(x))/2").verdict, Verdict::refuted);
  EXPECT_EQ(sampled(region_keys, "b - 1", "sqrt(b - 1)").verdict, Verdict::refuted);
}

TEST(MonteCarlo, ATestThatCannotFailIsUndecided) {
  EXPECT_EQ(sampled(primal_keys, "a", "x/pi", 10).verdict, Verdict::undecided);
  EXPECT_EQ(sampled(region_keys, "sigma - 7", "b - 4").verdict, Verdict::undecided);
  EXPECT_EQ(sampled(region_keys, "(sigma - 1)/10^12", "b - 1").verdict, Verdict::undecided);
  EXPECT_EQ(sampled(region_keys, "a - 1", "(a - 1.09)^9").verdict, Verdict::undecided);
}

TEST(MonteCarlo, ALawMayCancelOrJump) {
  EXPECT_EQ(sampled(primal_keys, "a", "exp(20*x) + (1 - cos(x))/2 - exp(20*x)").verdict, Verdict::consistent);
  const std::string coin = "if(a < pi/2, 0, 1)";
  EXPECT_EQ(sampled(primal_keys, coin, "if(x < 0, 0, if(x < 1, 1/2, 1))").verdict, Verdict::consistent);
  EXPECT_EQ(sampled(primal_keys, coin, "(1 + x)/2").verdict, Verdict::refuted);
}

TEST(MonteCarlo, RefusesAVariableOnTheWrongSide) {
  EXPECT_THROW(sampled(primal_keys, "a", "b"), InputError);
  EXPECT_THROW(sampled(primal_keys, "x", "x"), InputError);
}

TEST(MonteCarlo, ARegionMustFitExactly) {
  EXPECT_EQ(sampled(region_keys, "sigma - 1", "b - " + area_boundary).verdict, Verdict::consistent);
  for (const std::string factor : {"1.001*", "0.999*"}) {
    const Result result = sampled(region_keys, "sigma - 1", fmt::format("b - {}{}", factor, area_boundary));
    ASSERT_EQ(result.verdict, Verdict::refuted);
    EXPECT_TRUE((result.worst->lhs->ball() * result.worst->rhs->ball()).is_negative());
  }
}

TEST(MonteCarlo, DoesNotDependOnTheThreads) {
  std::vector<std::string> findings;
  for (const int jobs : {1, 3}) {
    with_jobs(jobs, [&] {
      const Result region = sampled(region_keys, "sigma - 1", "b - 1");
      findings.push_back(sampled(primal_keys, "b", "(1 - cos(x))/2").reason + region.reason +
                         describe(region.worst->lhs->ball()));
    });
  }
  EXPECT_EQ(findings[0], findings[1]);
}

TEST(Approximation, FollowsTheEnclosures) {
  for (const char* text :
       {"-sin(x)*cos(x) + tan(x)/cot(x) - sec(x)^csc(x)", "asin(x) - 2*acos(x) + atan(x)*atan2(x, -1)",
        "exp(x)*log(x) + sqrt(x)*abs(-x)", "K(x) + pi", "if(x < 0.25, 1, 2) + if(x <= 0.25, 4, 8)",
        "if(x > 0.25, 1, 2) + if(x >= 0.25, 4, 8)"}) {
    Approximation formula(parse(text, {.any_variable = true}));
    for (const double x : {0.125, 0.25, 0.75}) {
      EXPECT_NEAR(formula(std::span(&x, 1)),
                  approximate(parse(text, {.any_variable = true}), formula.variables(), &x), 1e-13)
          << text;
    }
  }
}

}  // namespace
}  // namespace sphtri
