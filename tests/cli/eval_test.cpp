#include <gtest/gtest.h>

#include "support/program.hpp"

namespace sphtri::testing {
namespace {

TEST(Eval, RoundsInEveryMode) {
  EXPECT_EQ(run("for m in nearest down up zero away; do sphtri eval -pi --digits 4 --round $m; done").out,
            "-3.142\n-3.142\n-3.141\n-3.141\n-3.142\n");
}

TEST(Eval, WritesJson) {
  EXPECT_EQ(
      run("sphtri eval --format json 'sqrt(2)' --digits=3").out,
      R"json({"format": 1, "expression": "sqrt(2)", "digits": 3, "round": "nearest", "value": "1.41", )json"
      R"json("lower": "1.41421", "upper": "1.41422"})json"
      "\n");
}

TEST(Eval, BindsVariablesAndMacros) {
  EXPECT_EQ(run("sphtri eval 'diff(f(x)*y, x)' --let x=3 --let 'y=2*x' --let 'f(t)=t^2' --digits 2").out,
            "54\n");  // (2x³)′
  EXPECT_EQ(run("sphtri eval 'diff(x*y, x)' --let x=3 --let y=6 --digits 2").out, "6.0\n");
}

TEST(Eval, AppendsToAnOpenDescriptor) {
  EXPECT_EQ(run("echo first > log; sphtri eval 1 --digits 1 --output /dev/stderr 2>> log; cat log").out,
            "first\n1\n");
}

TEST(Eval, NamesTheCallAndNotItsDefinition) {
  EXPECT_EQ(run("sphtri eval 'area_moment(-1)'").err,
            "sphtri: error: area_moment(-1) is undefined: an argument is outside its domain\n");
}

TEST(Eval, PrintsAnEnclosureWhenUndecided) {
  const Outcome outcome = run("sphtri eval 'sin(1)^2 + cos(1)^2 - 1'");
  EXPECT_EQ(outcome.exit_code, 3);
  EXPECT_TRUE(outcome.out.starts_with("[-")) << outcome.out;
  EXPECT_EQ(run("sphtri eval 'integral(sin(1/x), x, 0, 1)' --timeout 0.2").exit_code, 3);
}

TEST(Eval, RefusesBadUsage) {
  for (const std::string arguments :
       {"", "evl 1", "eval", "eval 1 2", "eval 1 --digits 0", "eval 1 --digits 1e3",
        "eval 1 --digits 99999999999", "eval 1 --digits", "eval 1 --round banker", "eval 1 --timeout nan",
        "eval 1 --jobs 0", "eval 1 --colour", "eval 'sqrt(-1)'", "eval 'sin('", "eval 1 --output no/such/file",
        "eval 1 --output /dev/full"}) {
    const Outcome outcome = run("sphtri " + arguments);
    EXPECT_EQ(outcome.exit_code, 2) << arguments;
    EXPECT_EQ(outcome.out, "") << arguments;
    EXPECT_NE(outcome.err, "") << arguments;
  }
}

TEST(Eval, AFailureLeavesAnEarlierOutputFile) {
  EXPECT_EQ(run("sphtri eval 1 --digits 1 --output v; sphtri eval 1/0 --output v; ls; cat v").out, "v\n1\n");
}

TEST(Help, EveryCommandHasAnExample) {
  for (const std::string command : {"verify", "eval", "table", "check", "sample", "report"}) {
    const Outcome outcome = run("sphtri " + command + " --help");
    EXPECT_EQ(outcome.exit_code, 0);
    EXPECT_NE(outcome.out.find("Example:\n  sphtri " + command), std::string::npos) << outcome.out;
  }
}

}  // namespace
}  // namespace sphtri::testing
