#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <sstream>

#include "support/program.hpp"

namespace sphtri::testing {
namespace {

TEST(Sample, WritesTrueTriangles) {
  for (const std::string kind : {"primal", "dual"}) {
    std::string text = run("sphtri sample " + kind + " --count 500 --given pi/3").out;
    ASSERT_TRUE(text.starts_with("a,b,c,alpha,beta,gamma,area,perimeter\n"));
    std::ranges::replace(text, ',', ' ');
    std::istringstream rows(text.substr(text.find('\n')));
    int count = 0;
    std::array<double, 8> row{};
    auto& [a, b, c, alpha, beta, gamma, area, perimeter] = row;
    for (; rows >> a >> b >> c >> alpha >> beta >> gamma >> area >> perimeter; ++count) {
      ASSERT_NEAR(kind == "primal" ? c : alpha, std::numbers::pi / 3, 1e-13);
      ASSERT_NEAR(std::cos(b), std::cos(c) * std::cos(a) + std::sin(c) * std::sin(a) * std::cos(beta), 1e-12);
      ASSERT_NEAR(std::cos(c), std::cos(a) * std::cos(b) + std::sin(a) * std::sin(b) * std::cos(gamma), 1e-12);
      ASSERT_NEAR(area, alpha + beta + gamma - std::numbers::pi, 1e-14);
      ASSERT_NEAR(perimeter, a + b + c, 1e-14);
    }
    EXPECT_EQ(count, 500);
  }
}

TEST(Sample, DependsOnTheSeedAlone) {
  const std::string rows = run("sphtri sample dual --count 20000 --jobs 1").out;
  EXPECT_EQ(std::ranges::count(rows, '\n'), 20001);
  EXPECT_TRUE(run("sphtri sample dual --count 30000 --jobs 2").out.starts_with(rows));
  EXPECT_FALSE(rows.starts_with(run("sphtri sample dual --count 1 --seed 2").out));
}

TEST(Sample, StreamsAndStopsWithItsReader) {
  const Outcome outcome = run("sphtri sample primal --count 1000000000000 | head -n 3 | wc -l");
  EXPECT_EQ(outcome.out, "3\n");
  EXPECT_EQ(outcome.err, "");
}

TEST(Sample, RefusesBadArguments) {
  for (const std::string arguments : {"", "polar", "primal --count -1", "primal --given 0", "dual --given pi",
                                      "dual --given 'sqrt(-1)'", "dual --given kappa"}) {
    const Outcome outcome = run("sphtri sample " + arguments);
    EXPECT_EQ(outcome.exit_code, 2) << arguments;
    EXPECT_EQ(outcome.out, "") << arguments;
  }
}

// A closed tour of three steps is the primal triangle of the same row.
TEST(SampleCommand, DrawsTours) {
  const Outcome outcome = run(R"sh(
    sphtri sample open-tour --steps 2 --count 5 | awk -F, 'NR == 1; END { print NR, $1 + $2 == $3 }'
    paste -d, <(sphtri sample closed-tour --steps 3 --count 99) <(sphtri sample primal --count 99) |
      awk -F, 'NR > 1 && ($4 - $12)^2 < 1e-28 { same++ } END { print same }')sh");
  EXPECT_EQ(outcome.out, "step1,step2,length\n6 1\n99\n");
  for (const std::string bad :
       {"open-tour", "closed-tour --steps 2", "primal --steps 3", "open-tour --steps 2 --given 1"})
    EXPECT_EQ(run("sphtri sample " + bad).exit_code, 2) << bad;
}

TEST(SampleCommand, ToursTellOneLawFromAnother) {
  const Outcome outcome = run(R"sh(
    for rest in 'steps = 3, rhs = "perimeter_cdf(x)"' 'steps = 3, rhs = "open_tour_cdf(x, 3)"' 'rhs = "x"' 'steps = 3, rhs = "tau"'; do
      echo "claim = [{id = 'a', sample = 'closed-tour', count = 20000, lhs = 'length', $rest}]" | sphtri verify --claims - >/dev/null
      echo $?
    done)sh");
  EXPECT_EQ(outcome.out, "0\n1\n2\n2\n");
}

}  // namespace
}  // namespace sphtri::testing
