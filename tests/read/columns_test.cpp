// Which column a name means.
#include <fmt/core.h>

#include "read/outcome.hpp"

namespace sphtri {
namespace {

TEST(Columns, ANameMaySpellAValue) {
  for (const std::string name : {"inf", "Inf", "oo", "nan", "e"}) {
    EXPECT_EQ(outcome_of_file(fmt::format("{0},{0}/8\n1,0.125\n2,0.26\n", name), ""), "2: 3 0.25") << name;
    EXPECT_EQ(outcome_of_file(fmt::format("x,{0}\n1,0.125\nx,{0}\n2,0.26\n", name), name + "=x/8"),
              "2: 4 0.25");
    EXPECT_EQ(outcome_of_file(name + ",null\n1,0.125\n2,0.26\n", "null=" + name + "/8"), "2: 3 0.25") << name;
  }
  EXPECT_TRUE(outcome_of_file("inf,y\ninf,nan\n1,0.125\n", "y=inf/8").starts_with("2: 2 "));
}

TEST(Columns, AColumnTakesThePlaceOfInfinity) {
  EXPECT_EQ(outcome_of_file("inf,y\n4,8\n2,3\n", "y=integral(t, t, 0, inf)"), "2: 3 2");
  EXPECT_EQ(outcome_of_file("inf,inf_exact,\"integral(t, t, 0, inf)\"\n4,4,8\n", ""), "1:");
  EXPECT_EQ(outcome_of_file("inf,y\n4,1.00\n", "y=integral(exp(-t), t, 0, oo)"), "1:");
  EXPECT_EQ(outcome_of_file("x,inf\n2,0.500\n", "inf=integral(exp(-x*t), t, 0, inf)"), "1:");
}

TEST(Columns, AColumnThatAConstantHidesMustShowItsValue) {
  const testing::Workspace workspace;
  workspace.write("table", "x,y\n3.14,0.3927\n9,0.3927\n");
  CheckRequest request{.path = workspace.path() / "table"};
  request.sought.definitions = Definitions::read({"x=pi"});
  request.sought.requests.push_back(ColumnRequest::parse("y=x/8", request.sought.definitions));
  Cells failures;
  check_table(request,
              [&](const Finding& finding) { failures.push_back(finding.column + "=" + finding.found); });
  EXPECT_EQ(failures, Cells{"x=9"});
}

TEST(Columns, AnExactValueIsNoDateIfTheRoundedOneAgrees) {
  EXPECT_EQ(outcome_of_file("x,x_exact,y\n0.05,1/2/10,0.00625\n"), "1:");
  expect_refusal(outcome_of_file("x,x_exact,y\n0.5,1/2/10,0.0625\n"), "looks like a date");
}

TEST(Columns, APoleIsAValueToCheck) {
  EXPECT_EQ(outcome_of_file("x,y\n0,-inf\n", "y=log(x)"), "1:");
  expect_refusal(outcome_of_file("x,y\n-1,nan\n", "y=log(x)"), "nothing to check");
}

TEST(Columns, BoundsAreCheckedIfARequestHasTheirFormula) {
  const std::string bytes = R"({"format": 1, "digits": 3, "round": "nearest", "expressions": ["x/8"], "rows": [
    {"at": {"x": {"value": "1.00", "exact": "1"}}, "values": [{"value": "0.125", "lower": "5", "upper": "6"}]}]})";
  EXPECT_EQ(summary_of_file(bytes, "c3=x / 8").total.failed, 1U);
  EXPECT_EQ(summary_of_file(bytes, "c3=x/8 + 1e-9").total.failed, 0U);
}

}  // namespace
}  // namespace sphtri
