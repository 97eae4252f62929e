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
  const Outcome outcome = run("sphtri eval 'zeta(2) - pi^2/6'");
  EXPECT_EQ(outcome.exit_code, 3);
  EXPECT_TRUE(outcome.out.starts_with("[-")) << outcome.out;
  EXPECT_EQ(run("sphtri eval 'integral(exp(sin(1/x)), x, 0, 1)' --timeout 0.2").exit_code, 3);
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

TEST(EvalCommand, SaysWhatItAssumesInTextJsonAndClaims) {
  const std::string formula = "integral(1/sqrt(pi^2/6 - x), x, 0, zeta(2))";
  const Outcome text = run("sphtri eval '" + formula + "' --digits 5 --quiet");
  EXPECT_EQ(text.out, "2.5651\n");
  EXPECT_TRUE(text.err.starts_with("sphtri: assumed: pi^2/6 - x is taken to be exactly 0")) << text.err;
  EXPECT_NE(run("sphtri eval '" + formula + "' --format json").out.find(R"("assumes": ["pi^2/6)"),
            std::string::npos);
  EXPECT_EQ(run("sphtri eval 'integral(sqrt(2 - x^2), x, 0, sqrt(2))' --format json").out.find("assumes"),
            std::string::npos);

  const Workspace workspace;
  workspace.write("a.toml", "[[claim]]\nid='a'\nlhs='" + formula +
                                "'\nrhs='2*pi/sqrt(6)'\n[[claim]]\nid='b'\nlhs='1'\nrhs='1'\nrequires='a'\n");
  for (const char* command :
       {"verify --claims a.toml --digits 10", "verify --claims a.toml --digits 10 --format json",
        "report --claims a.toml --digits 10 --output r && cat r/index.html"}) {
    EXPECT_EQ(
        workspace.run(std::string("{ sphtri ") + command + "; } | grep -c 'is taken to be exactly 0'").out,
        "2\n")
        << command;
  }
}

TEST(Eval, TablesAndChecksSayWhatTheyAssume) {
  const std::string table =
      "sphtri table 'integral(a/sqrt(pi^2/6 - x), x, 0, zeta(2))' --over a=1,2 --digits 5";
  const std::string sentence = "pi^2/6 - x is taken to be exactly 0";
  const Outcome text = run(table + " --quiet");
  EXPECT_TRUE(text.out.ends_with("2.0000,2,5.1302\n")) << text.out;
  EXPECT_TRUE(text.err.starts_with("sphtri: assumed: " + sentence)) << text.err;
  EXPECT_EQ(run(table + " --format json | grep -c assumes").out, "2\n");
  const Outcome checked = run(table + " --format json 2>/dev/null | sphtri check - --format json");
  EXPECT_NE(checked.out.find(R"("assumes": [")" + sentence), std::string::npos) << checked.out;
  EXPECT_NE(checked.out.find(R"("ok": true)"), std::string::npos) << checked.out;
  EXPECT_TRUE(checked.err.starts_with("sphtri: assumed: " + sentence)) << checked.err;
}

TEST(EvalCommand, ExplainsEachPiece) {
  const std::string shown = run("sphtri eval 'integral(log(abs(x - 1))*exp(-x), x, 0, inf)' --explain").out;
  for (const char* part : {"\n  x from 0 to 1: double-exponential rule, ",
                           "\n  x from 1 to inf: double-exponential rule, ", " nodes, error at most "}) {
    EXPECT_NE(shown.find(part), std::string::npos) << shown;
  }
}

TEST(EvalCommand, AUsersOwnInfHidesInfinity) {
  EXPECT_EQ(run("sphtri eval 'integral(x, x, 0, inf)' --let inf=2 --digits 2").out, "2.0\n");
  EXPECT_EQ(run("sphtri eval 'f(1)' --let 'f(c)=integral(c*x, x, 0, oo)' --let oo=2 --digits 2").out, "2.0\n");
  EXPECT_EQ(run("sphtri eval 'integral(integral(1, x, 0, inf), inf, 0, 2)' --digits 2").out, "2.0\n");
  EXPECT_EQ(run("sphtri eval 'f(inf)' --let 'f(b)=integral(exp(-x), x, 0, b)' --digits 2").out, "1.0\n");
}

// Both would take far longer than their limits: the first in a loop of ours, the second in one call into Arb.
TEST(EvalCommand, KeepsWhatWasKnownWhenTimeRunsOut) {
  for (const char* arguments :
       {"'integral(log(x)^2, x, 0, 1) - 1' --digits 30000", "'zeta(pi)/zeta(pi)^2*zeta(pi)' --digits 500000"}) {
    const Outcome outcome =
        run(std::string("sphtri eval ") + arguments +
            " --timeout 0.3 --format json | sed -E 's/([0-9]{5})[0-9]+/\\1/g'; exit ${PIPESTATUS[0]}");
    EXPECT_EQ(outcome.exit_code, 3);
    EXPECT_NE(outcome.out.find(R"("value": null, "lower": "0.9)"), std::string::npos) << outcome.out;
    EXPECT_NE(outcome.out.find(R"("upper": "1.0)"), std::string::npos) << outcome.out;
    EXPECT_NE(outcome.out.find("raise --timeout"), std::string::npos) << outcome.out;
  }
}

TEST(EvalCommand, ListsTheFunctionsAndReadsStandardInput) {
  const Workspace here;
  EXPECT_NE(here.run("sphtri eval --list").out.find("\nbesselj(nu, x) "), std::string::npos);
  EXPECT_EQ(here.run("printf '1 +\\n 2\\n' | sphtri eval - --digits 1").out, "3\n");
  EXPECT_EQ(here.run("sphtri eval").exit_code, 2);
}

TEST(EvalCommand, SaysThatAThirdArgumentOfDiffIsNoOrder) {
  const Workspace here;
  const Outcome outcome = here.run("sphtri eval 'diff(x^3, x, 2)' --let x=5 --digits 2");
  EXPECT_EQ(outcome.out, "12\n");
  EXPECT_NE(outcome.err.find("not SymPy's second derivative"), std::string::npos);
  EXPECT_EQ(here.run("sphtri eval 'diff(x^3, x, 2)'").err, "");
}

TEST(EvalCommand, AColumnNamedLikeAConstantWins) {
  const Workspace here;
  EXPECT_EQ(here.run("printf 'e,y\\n3,6.000\\n' | sphtri check - --column 'y=2*e'").exit_code, 0);
  EXPECT_EQ(here.run("printf 'x,y\\n2,5.437\\n' | sphtri check - --column 'y=x*e'").exit_code, 0);
  EXPECT_EQ(here.run("sphtri table 'sum(e^k, k, 1, n)' --over n=1,2 | sphtri check -").exit_code, 0);
}

}  // namespace
}  // namespace sphtri::testing
