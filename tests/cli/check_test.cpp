// Digits and errors are mpmath's.
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "support/program.hpp"

namespace sphtri::testing {
namespace {

Outcome check_roots(const std::string& options) {
  return run(R"(printf 'x,root\n2,1.41421\n3,1.73211\n5,NaN\n' | sphtri check - --column 'root=sqrt(x)' )" +
             options);
}

TEST(CheckCommand, ReadsBackWhatTableWrites) {
  for (const char* format : {"csv", "json", "markdown", "latex"}) {
    const Outcome outcome =
        run(std::string("sphtri table x -x 2 'atan2(x, κ)' 'if(x <= 1, 1/x, exp(-1e9*x))' 'perimeter_pdf(x)' "
                        "--over 'x=-1:1:3,1e-300,sqrt(2):2*pi:3' --over 'κ=1/3,1+x^2' --format ") +
            format + " | sphtri check -");
    EXPECT_TRUE(outcome.out.ends_with("ok: 84 values checked, 0 failed (correct rounding)\n"))
        << outcome.out << outcome.err;
    EXPECT_EQ(outcome.exit_code, 0);
  }
  EXPECT_EQ(run("sphtri table 'zeta(2*x)-pi^2/6' --over x=1 | sphtri check -").exit_code, 3);
}

TEST(CheckCommand, NamesTheModeOfATableRoundedOtherwise) {
  const std::string table = "sphtri table 'sin(x)' --over x=1:20:20 --round zero";
  const Outcome outcome = run(table + " | sphtri check -");
  EXPECT_EQ(outcome.exit_code, 1);
  EXPECT_NE(outcome.out.find("try --round zero"), std::string::npos) << outcome.out;
  EXPECT_EQ(run(table + " | sphtri check - --round zero").exit_code, 0);
  EXPECT_EQ(run(table + " --format json | sphtri check -").exit_code, 0);
}

TEST(CheckCommand, NamesWhatItLeftOutInEveryFormat) {
  const std::string check = "printf 'x,sqrt(x),other\\n4,2,1\\n' | sphtri check - --format ";
  EXPECT_NE(run(check + "text").out.find("not checked: other"), std::string::npos);
  EXPECT_NE(run(check + "json").out.find(R"("not_checked": ["other"])"), std::string::npos);
  EXPECT_NE(run(check + "junit").out.find("skipped=\"1\""), std::string::npos);
}

TEST(CheckCommand, ShowsSkippedLinesInEveryFormat) {
  const std::string check = R"(printf 'Roots\nRun 7\nx,sqrt(x)\n4,2\n# 9,4\n' | sphtri check - --format )";
  EXPECT_TRUE(
      run(check + "text").out.starts_with("skipped: 2 lines with numbers\n  line 2: Run 7\n  line 5: # 9,4\n"));
  const auto report = nlohmann::json::parse(run(check + "json").out);
  EXPECT_EQ(report["skipped"], 2);
  EXPECT_EQ(report["skipped_lines"], "[2, 5]"_json);
  EXPECT_NE(run(check + "junit").out.find("line 5: # 9,4"), std::string::npos);
  EXPECT_EQ(nlohmann::json::parse(check_roots("--format json").out)["skipped"], 0);
  EXPECT_EQ(nlohmann::json::parse(check_roots("--format json --skip 3-4").out)["skipped"], 2);
  EXPECT_EQ(check_roots("--skip 3,4").exit_code, 0);
}

TEST(CheckCommand, WarnsOfAValueMuchShorterThanItsColumn) {
  const auto check = [](const std::string& rows) {
    return run("printf 'x,sqrt(x)\\n" + rows + "' | sphtri check -");
  };
  const Outcome outcome = check(R"(2,1\n3,1.73205080756888\n5,2.23606797749979\n)");
  EXPECT_EQ(outcome.exit_code, 0);
  EXPECT_TRUE(outcome.err.starts_with("sphtri: warning: line 2: sqrt(x) = 1 is much shorter")) << outcome.err;
  // An exact value, one whose final zeros were dropped, and a small one among fixed decimals.
  EXPECT_EQ(check(R"(4,2\n1.0000000000000001,1\n3,1.73205080756888\n5,2.23606797749979\n)").err, "");
  EXPECT_EQ(check(R"(2e-10,0.00001\n3,1.73205\n5,2.23607\n)").err, "");
}

TEST(CheckCommand, HoldsOurOwnJsonToAllThatItStates) {
  const auto check = [](const std::string& edit) {
    return run("sphtri table 'sqrt(x)' --over x=2 --digits 4 --format json | sed '" + edit +
               "' | sphtri check -");
  };
  EXPECT_EQ(check(R"(s/"upper": "1.415"/"upper": "inf"/)").exit_code, 0);
  for (const char* edit : {R"(s/"lower": "1.414"/"lower": "1.4143"/)",
                           R"(s/"upper": "1.415"/"upper": "1.414"/)", R"(s/"upper": "1.415"/"upper": "-inf"/)",
                           R"(s/"lower": "1.414"/"lower": "low"/)", R"(s/"value": "1.414"/"value": "1.41"/)",
                           R"(s/"digits": 4/"digits": 5/)", R"(s/"2.000"/"2.001"/)", R"(s/"2.000"/"2"/)"}) {
    EXPECT_EQ(check(edit).exit_code, 1) << edit;
  }
}

TEST(CheckCommand, HoldsXAgainstXExactAsAnyProgramMayRoundIt) {
  const auto check = [](const std::string& x, const std::string& options) {
    return run("printf 'x,x_exact,3*x\\n" + x + ",2/3,2\\n' | sphtri check - " + options).exit_code;
  };
  EXPECT_EQ(check("0.667", ""), 0);
  EXPECT_EQ(check("0.667", "--digits 30"), 0);
  EXPECT_EQ(check("0.66666666666666663", ""), 0);  // the nearest double
  EXPECT_EQ(check("0.666", "--digits 30"), 0);
  EXPECT_EQ(check("0.666", ""), 1);
  EXPECT_EQ(check("0.665", "--digits 30"), 1);
  EXPECT_EQ(check("0.666666666666666666666668", ""), 1);
}

TEST(CheckCommand, TakesLet) {
  const std::string lets = " --let 'f(t)=a*t^2' --let a=pi/3 --let 'r=sqrt(x)' ";
  const std::string table = "sphtri table 'f(x)' r a --over 'x=a:f(2):3'" + lets;
  for (const char* format : {"csv", "json", "markdown", "latex"}) {
    const Outcome outcome = run((table + "--format " + format + " | sphtri check -").append(lets));
    EXPECT_TRUE(outcome.out.ends_with("ok: 9 values checked, 0 failed (correct rounding)\n"))
        << outcome.out << outcome.err;
  }
  EXPECT_EQ(run(table + "--format json | sphtri check -").exit_code, 0);
  EXPECT_NE(run(table + "| sphtri check -").err.find("--let"), std::string::npos);
  EXPECT_EQ(run("echo 3 18 | sphtri check - --let k=2 --column 'c2=k*c1^2'").exit_code, 0);
  EXPECT_EQ(run("echo 3 18 | sphtri check - --let k=3 --column 'c2=k*c1^2'").exit_code, 1);
}

TEST(CheckCommand, ReadsBitPatternsOnlyOfTheTypeGiven) {
  const std::string check = "echo 0x40000000 0x3fb504f3 | sphtri check - --column 'c2=sqrt(c1)' ";
  EXPECT_EQ(run(check + "--type float --ulps 0").exit_code, 0);
  EXPECT_EQ(run(check + "--type float --column 'c2=sqrt(c1) + 2^-23'").exit_code, 1);
  for (const char* options : {"", "--ulps 1"})
    EXPECT_NE(run(check + options).err.find("--type float"), std::string::npos);
}

TEST(CheckCommand, SuggestsUlpsForDoubles) {
  const std::string check = "printf 'x,sqrt(x)\\n2,1.4142135623730951\\n' | sphtri check -";
  EXPECT_NE(run(check).out.find("try --ulps"), std::string::npos);
  EXPECT_EQ(run(check + " --ulps 4").exit_code, 0);
}

TEST(CheckCommand, MarksTheWrongDigits) {
  const Outcome outcome = check_roots("");
  EXPECT_TRUE(outcome.out.starts_with(
      "line 3, root at x = 3: 4 correct digits, relative error 0.0000342, 2.67e+11 ulps\n"
      "  expected 1.73205\n"
      "  found    1.73211\n"
      "                ^^\n"))
      << outcome.out;
  EXPECT_TRUE(outcome.out.ends_with("FAILED: 3 values checked, 2 failed (correct rounding)\n")) << outcome.out;
  EXPECT_EQ(outcome.exit_code, 1);
}

TEST(CheckCommand, Json) {
  const auto report = nlohmann::json::parse(check_roots("--format json").out);
  EXPECT_EQ(report["format"], 1);
  EXPECT_EQ(report["ok"], false);
  EXPECT_EQ(report["checked"], 3);
  EXPECT_EQ(report["failed"], 2);
  EXPECT_EQ(report["failures"][0],
            R"({"line": 3, "column": "root", "at": {"x": "3"}, "found": "1.73211", "expected": "1.73205",
    "marked": "1.732[11]", "correct_digits": 4, "relative_error": "0.0000342", "absolute_error": "0.0000592", "ulps": "2.67e+11"})"_json);
  EXPECT_EQ(report["worst"]["line"], 4);
  EXPECT_EQ(nlohmann::json::parse(run("sphtri table x --over x=1 | sphtri check - --format json").out)["ok"],
            true);
}

TEST(CheckCommand, JUnit) {
  const std::string xml = check_roots("--format junit").out;
  for (const char* part :
       {R"(tests="1" failures="1")", R"(<testcase name="root")", "line 3, root at x = 3", "line 4"}) {
    EXPECT_NE(xml.find(part), std::string::npos) << part << " in " << xml;
  }
}

TEST(CheckCommand, TypeDoubleAppliesToTheVariablesToo) {
  const std::string check =
      "echo 3.141592653589793 1.2246467991473532e-16 | sphtri check - --column 'c2=sin(c1)' ";
  EXPECT_EQ(run(check + "--ulps 0.5").exit_code, 0);
  EXPECT_EQ(run(check + "--type double").exit_code, 0);
  EXPECT_EQ(run(check + "--rtol 0.1").exit_code, 1);
}

TEST(CheckCommand, RefusesBadUsage) {
  for (const char* options :
       {"--digits 3 --ulps 1", "--ulps 1 --type decimal", "--rtol -1", "--atol pi", "--column root",
        "--header 9", "--skip 0", "--skip 3-2", "--skip 1,", "--let a=1 --let a=2"}) {
    const Outcome outcome = check_roots(options);
    EXPECT_EQ(outcome.exit_code, 2) << options;
    EXPECT_EQ(outcome.out, "") << options;
  }
  EXPECT_EQ(run("sphtri check absent.csv").exit_code, 2);
  EXPECT_EQ(run("sphtri table x --over x=1 > t; sphtri check t --output ./t; echo $?; head -1 t").out,
            "2\nx,x_exact,x\n");
}

}  // namespace
}  // namespace sphtri::testing
