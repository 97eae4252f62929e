#include <fmt/format.h>

#include "claims/claims_support.hpp"
#include "sphtri/evaluate/evaluate.hpp"
#include "sphtri/formula/print.hpp"
#include "sphtri/runtime/random.hpp"

namespace sphtri::testing {
namespace {

Result inequality(const std::string& lhs, const std::string& relation, const std::string& rhs,
                  const std::string& over = "") {
  return result_of(claim_text(lhs, rhs, fmt::format("relation = '{}'\nover = [{}]", relation, over)),
                   {.digits = 10, .grid = 4});
}

double witness_of(const Result& result) {
  return evaluate(result.worst->at.front().value).ball().approximate();
}

TEST(Inequalities, AreProvedOnTheWholeDomain) {
  for (const auto& [lhs, relation, rhs, over] :
       std::vector<std::array<std::string, 4>>{{"pi^exp(1)", "<", "exp(pi)", ""},
                                               {"sqrt(2)^2", "<=", "2", ""},
                                               {"2^x", ">", "x^2", "'x in (4, 1000)'"},
                                               {"sin(x)", "<", "x", "'x in (0, 10)'"},
                                               {"sin(x)/x", "<", "1", "'x in (-1, 2)'"},
                                               {"exp(x)", ">=", "1 + x", "'x in (-1, 2)'"},
                                               {"gamma(x)", ">", "0.88", "'x in (0, 5)'"},
                                               {"n^2", "<=", "2^n", "'n in 4..40'"},
                                               {"sqrt(x*y)", "<=", "(x + y)/2", "'x in (0, 1)', 'y in (0, 2)'"},
                                               {"log(1 + x*y)", "<", "x*y", "'x in (0, 1)', 'y in (0, 1)'"},
                                               {"a", "<", "b + c", "'triangle'"}}) {
    const Result result = inequality(lhs, relation, rhs, over);
    EXPECT_EQ(result.verdict, Verdict::proved) << lhs << relation << rhs;
    EXPECT_EQ(result.digits, 0);
  }
}

TEST(Inequalities, HaveWitnessesBetweenTheTestPoints) {
  const Result powers = inequality("2^x", ">", "x^2", "'x in (0, 1000)'");
  ASSERT_EQ(powers.verdict, Verdict::refuted);
  EXPECT_NEAR(witness_of(powers), 3, 1);
  EXPECT_EQ(to_text(inequality("exp(x - 1/3)", ">", "2/3 + x", "'x in (0, 1)'").worst->at[0].value), "1/3");
  EXPECT_EQ(to_text(inequality("n^2", "<=", "2^n", "'n in 0..99'").worst->at[0].value), "3");
  EXPECT_EQ(inequality("x", ">", "1e-200", "'x in (0, 1)'").verdict, Verdict::refuted);
  EXPECT_EQ(inequality("sqrt(2)^2", "<", "2").verdict, Verdict::refuted);
  EXPECT_EQ(inequality("(x - sin(1))^2 + (y - cos(1))^2", ">", "1e-40", "'x in (0, 2)', 'y in (0, 2)'").verdict,
            Verdict::refuted);
}

TEST(Inequalities, ADipIsFoundHoweverNarrowAndNoneIsInvented) {
  Random random(5);
  for (int round = 0; round < 12; ++round) {
    const long place = random.between(2, 99);
    const std::string dip = fmt::format("exp(-1e{}*(x - log({}))^2)", random.between(4, 120), place);
    const Result deep = inequality("1 + x^2/1000", ">", "1.1*" + dip, "'x in (0, 5)'");
    ASSERT_EQ(deep.verdict, Verdict::refuted) << dip;
    EXPECT_NEAR(witness_of(deep), std::log(place), 0.01);
    EXPECT_EQ(inequality("1 + x^2/1000", ">", "0.9*" + dip, "'x in (0, 5)'").verdict, Verdict::proved) << dip;
  }
}

TEST(Inequalities, ThatFailOnlyWhereNoWitnessCanBeWrittenAreNotProved) {
  EXPECT_EQ(inequality("(x - cos(x))^2", ">", "0", "'x in (0, 1)'").verdict, Verdict::certified);
}

TEST(Inequalities, AToleranceCountsOnBothSides) {
  EXPECT_EQ(verdict_on("pi", "3.14159", "tolerance = '1e-5'"), Verdict::proved);
  EXPECT_EQ(verdict_on("pi", "3.14159", "tolerance = '1e-6'"), Verdict::refuted);
  EXPECT_EQ(verdict_on("pi", "3.1416", "tolerance = '1e-6'"), Verdict::refuted);
  // The error of the series is just below x⁷/5040.
  const std::string over = "over = 'x in (-0.1, 0.1)'\n";
  EXPECT_EQ(verdict_on("sin(x)", "x - x^3/6 + x^5/120", over + "tolerance = '2e-11'"), Verdict::proved);
  EXPECT_EQ(verdict_on("sin(x)", "x - x^3/6 + x^5/120", over + "tolerance = '1.9e-11'"), Verdict::refuted);
}

TEST(Inequalities, EveryStepOfAChainHasTheRelation) {
  const std::string chain = "over = 'x in (0, 1)'\nrelation = '<'\nvia = ";
  EXPECT_EQ(verdict_on("sin(x)", "tan(x)", chain + "'x'"), Verdict::proved);
  EXPECT_EQ(result_of(claim_text("sin(x)", "tan(x)", chain + "'2*x'")).part, "line 2 < line 3");
}

TEST(Inequalities, AHoleInAChainOrAHintHidesNothing) {
  EXPECT_EQ(verdict_on("x^2", "0", "over = 'x in (-1, 2)'\nrelation = '>'\nvia = 'x^4/(2*x^2)'"),
            Verdict::refuted);
  EXPECT_NE(verdict_on("if(x > 0, 1, -1)", "if(x < 0, -1, 1)", "over = 'x in (-1, 2)'\nvia = 'abs(x)/x'"),
            Verdict::proved);
  const std::string positive = "relation = '>'\ngrid = 3\n";
  EXPECT_NE(verdict_on("integral(integral(if(p <= 1/3, if(p >= 1/3, -1, 1), 1), y, 0, 1), x, 0, 1)", "0",
                       positive + "over = 'p in (0, 1)'\ninner = '(p - 1/3)/(p - 1/3)'"),
            Verdict::proved);
  EXPECT_EQ(verdict_on("integral(integral(abs(x), y, 0, 1), x, 0, 1 - 2*0^(n - 1))", "0",
                       positive + "over = 'n in 1..2'\ninner = 'x'"),
            Verdict::refuted);
  const std::string inner = "integral(abs(x - y), z, 0, 1)";
  EXPECT_GE(
      verdict_on(
          fmt::format("-integral(integral({0}, y, 2, 3), x, 0, 1) - integral(integral({0}, x, 2, 3), y, 0, 1)",
                      inner),
          "-1", positive + "inner = 'y - x'", 5),
      Verdict::undecided);
}

TEST(Inequalities, InTheOldStyleAreSearchedAndGetANote) {
  const Result result = result_of(claim_text("if(2^x > x^2, 1, 0)", "1", "over = 'x in (0, 1000)'"));
  EXPECT_EQ(result.verdict, Verdict::refuted);
  EXPECT_NE(result.remarks.at(0).find("relation"), std::string::npos);
  EXPECT_EQ(verdict_on("if(sin(x) >= x, 1, 0)", "0", on_unit_interval), Verdict::proved);
}

TEST(Inequalities, LendNoDigitsToAClaimThatRequiresThem) {
  const std::string base = claim_text("1", "2", "relation = '<'", "base");
  EXPECT_GE(result_of(claim_text("zeta(2)", "pi^2/6", "requires = 'base'") + base).digits, 30);
}

TEST(IntegerRanges, HoldBothEndsAndMayDependOnEachOther) {
  EXPECT_EQ(result_of(claim_text("sin(k*pi)", "0", "over = ['n in 1..4', 'k in -n..n']")).points, 24U);
  EXPECT_EQ(verdict_on("if(n > 9, 1, 2)*n", "2*n", "over = 'n in 1..10'"), Verdict::refuted);
  EXPECT_EQ(verdict_on("cos(x + n*pi)", "(-1)^n*cos(x)", "over = ['x in (0, 1)', 'n in 1..3']"),
            Verdict::proved);
}

TEST(Inequalities, BadKeysAreNamed) {
  for (const auto& [more, message] : std::vector<std::pair<std::string, std::string>>{
           {"relation = '=<'", "'relation' must be"},
           {"relation = '<'\ntolerance = '1'", "cannot stand beside"},
           {"tolerance = '-1'", "negative"},
           {"tolerance = 1e-19", "in quotes"},
           {"over = 'n in 1..5/2'", "not an integer"},
           {"over = 'n in 3..1'", "empty"},
           {"over = 'n in 1..1e9'", "the limit is"},
           {"over = ['x in (0, 1)', 'n in 1..x']", "earlier integers"},
           {"substitution = 'x = t'", "not the variable of an integral"}}) {
    EXPECT_NE(error_in(claim_text("1", "1", more)).find(message), std::string::npos) << more;
  }
}

}  // namespace
}  // namespace sphtri::testing
