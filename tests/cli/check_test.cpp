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
  for (const char* format : {"csv", "json", "markdown"}) {
    const Outcome outcome =
        run(std::string("sphtri table x -x 2 'atan2(x, κ)' 'if(x <= 1, 1/x, exp(-1e9*x))' 'perimeter_pdf(x)' "
                        "--over 'x=-1:1:3,1e-300,sqrt(2):2*pi:3' --over 'κ=1/3,1+x^2' --format ") +
            format + " | sphtri check -");
    EXPECT_TRUE(outcome.out.ends_with("ok: 84 values checked, 0 failed (correct rounding)\n"))
        << outcome.out << outcome.err;
    EXPECT_EQ(outcome.exit_code, 0);
  }
  EXPECT_EQ(run("sphtri table 'sin(x)^2+cos(x)^2-1' --over x=1 | sphtri check -").exit_code, 3);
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
  for (const char* options : {"--digits 3 --ulps 1", "--ulps 1 --type decimal", "--rtol -1", "--atol pi",
                              "--column root", "--header 9"}) {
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
