// Which column a name means.
#include "read/outcome.hpp"

namespace sphtri {
namespace {

TEST(Columns, ANameMaySpellAValue) {
  for (const std::string name : {"inf", "Inf", "oo", "nan", "e"}) {
    EXPECT_EQ(outcome_of_file(name + "," + name + "/8\n1,0.125\n2,0.26\n", ""), "2: 3 0.25") << name;
    EXPECT_EQ(outcome_of_file("x," + name + "\n1,0.125\nx," + name + "\n2,0.26\n", name + "=x/8"), "2: 4 0.25");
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

}  // namespace
}  // namespace sphtri
