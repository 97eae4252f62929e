#include "sphtri/claims/points.hpp"

#include "claims/claims_support.hpp"
#include "sphtri/formula/print.hpp"

namespace sphtri::testing {
namespace {

Domain domain_over(const std::string& ranges) {
  return ledger_of(claim_text("1", "1", "over = [" + ranges + "]"))[0]->stated.domain;
}

TEST(Points, LieInsideAndComeCloseToEveryEdge) {
  const TestPoints points(domain_over("'tau in (0, 2*pi)', 'kappa in (0, tau/2)'"), {});
  ASSERT_EQ(points.size(), 256U);
  const ScopedPrecision scope(400);
  const Real close(Rational::from_decimal("1", -21));
  for (const char* distance : {"tau", "2*pi - tau", "kappa", "tau/2 - kappa"}) {
    const Expr formula = parse(distance, {.any_variable = true});
    int near = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
      const Number value = evaluate(formula, bindings_at(points.at(i)->point));
      ASSERT_TRUE(value.exact() != nullptr && value.ball().is_positive()) << distance << " at " << i;
      near += certainly_less(value.ball(), close) ? 1 : 0;
    }
    EXPECT_GE(near, 16) << distance;
    EXPECT_LT(near, 40) << distance;
  }
}

TEST(Points, LeaveNoGapOfATenth) {
  for (std::uint64_t seed = 1; seed <= 200; ++seed) {
    const TestPoints points(domain_over("'x in (0, 1)'"), {.seed = seed});
    for (std::size_t i = 1; i < points.size(); ++i) {
      const double gap = points.at(i)->cell.values[0] - points.at(i - 1)->cell.values[0];
      ASSERT_TRUE(gap > 0 && gap < 0.1) << "seed " << seed;
    }
  }
}

TEST(Points, DependOnTheSeedAlone) {
  const auto text = [](std::uint64_t seed) {
    return to_text(TestPoints(domain_over("'x in (0, 1)'"), {.seed = seed}).at(5)->point[0].value);
  };
  EXPECT_EQ(text(1), text(1));
  EXPECT_NE(text(1), text(2));
}

TEST(Points, FitTinyHugeAndIrrationalRanges) {
  for (const char* range : {"(0, 1e-80)", "(-1e40, 1e40)", "(1, 1 + 1e-50)", "(sqrt(2), exp(1))"}) {
    const Domain domain = domain_over("'x in " + std::string(range) + "'");
    const TestPoints points(domain, {});
    Expr previous = domain.ranges[0].lower;
    for (std::size_t i = 0; i <= points.size(); ++i) {
      const Expr next = i < points.size() ? points.at(i)->point[0].value : domain.ranges[0].upper;
      EXPECT_TRUE(range_width(previous, next).is_positive()) << range << " at " << i;
      previous = next;
    }
  }
}

TEST(Points, AvoidCoincidences) {
  const std::string over = "over = ['x in (0, 1)', 'y in (0, 1)']";
  EXPECT_TRUE(holds(result_of(claim_text("(x - y)/(x - y)", "(x + y - 1)/(x + y - 1)", over))));
  EXPECT_EQ(result_of(claim_text("sin(1000*pi*x)", "0", over + "\nmargin = 300")).verdict, Verdict::refuted);
}

TEST(Points, SkipWhereARangeIsEmpty) {
  const Result part = result_of(claim_text("abs(x - y)", "x - y", "over = ['x in (0, 2)', 'y in (1, x)']"));
  EXPECT_TRUE(holds(part));
  EXPECT_EQ(part.points, 128U);
  EXPECT_EQ(result_of(claim_text("1", "2", "over = ['x in (0, 1)', 'y in (1, x)']")).verdict,
            Verdict::undecided);
}

TEST(Points, HaveALimit) {
  EXPECT_THROW(TestPoints(domain_over("'x in (0, 1)', 'y in (0, 1)'"), {.grid = 1001}), InputError);
}

}  // namespace
}  // namespace sphtri::testing
