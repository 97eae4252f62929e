// One table, saved in many ways. Each copy has three rows of y = x/8, of which the last is wrong.
#include <gtest/gtest.h>

#include <fmt/core.h>

#include "read/outcome.hpp"

namespace sphtri {
namespace {

TEST(RowSource, DelimitersAndDecimalMarks) {
  for (const char* bytes : {
           "x,y\n0.5,0.0625\n1,0.125\n2,0.26\n",
           "\uFEFFx,y\r\n0.5,0.0625\r\n1,0.125\r\n2,0.26",
           "x;y\n0,5;0,0625\n1;0,125\n2;0,26\n",
           "x\ty\n0,5\t0,0625\n1\t0,125\n2\t0,26\n",
           "  x   y\n 0,5  0,0625\n 1  0,125\n 2  0,26\n",
           "\"x\",\"y\"\n\"0,5\",\"0,0625\"\n\"1\",\"0,125\"\n\"2\",\"0,26\"\n",
           "x, y,,\n0.5,\t0.0625,,\n1, 0.125,,\n2, 0.26,,\n,,,\n",
           "name,Y,X\nfirst case,0.0625,1/2\n\"a, b\",0.125,1\nc,0.26,2\n",
           "\"x\" \"y\"\n\"1\" 0.5 0.0625\n\"2\" 1 0.125\n\"3\" 2 0.26\n",
           "name\tx\ty\ncase 1\t0.5\t0.0625\ncase 2\t1\t0.125\ncase 3\t2\t0.26\n",
           "\"x\" \"y\"\n\"5\" 0.5 0.0625\n\"b\" 1 0.125\n\"3\" 2 0.26\n",
           "     x      y\n[4,] 0.5 0.0625\n[5,] 1 0.125\n[7,] 2 0.26\n",
           "x,y\n{{0.5, 0.0625},\n {1., 0.125},\n {2., 0.26}}\n",
           "# x, y\n[[0.5 0.0625]\n [1.  0.125 ]\n [2.  0.26  ]]\n",
           "x (rad),y [m]\n0.5,0.0625\n1,0.125\n2,0.26\n",
           "x exact   y\n0.5       0.0625\n1         0.125\n2         0.26\n",
           "# x y\n5.0e-01 6.25e-02\n1 0.125 # exact\n2 0.26\n",
           "x,X Exact,y\n0.5,1/2,0.0625\n1,1,0.125\n2,(2),0.26\n",
       }) {
    EXPECT_EQ(outcome_of_file(bytes), "3: 4 0.25") << bytes;
  }
}

TEST(RowSource, TitlesCommentsAndBlankRows) {
  for (const char* bytes : {
           "```csv\nx,y\n[rad],-\n０．５,0.0625\n1,0.125\n2,0.26\n```\n",
           "Table 1\n\nx y\n0.5 0.0625\n1 0.125\n2 0.26\n",
           "Values of y at x\n# x and y\nx y\n0.5 0.0625\n1 0.125\n2 0.26\n",
           "sep=;\nR\xE9sultats;2024\nx;y\n0,5;0,0625\n1;0,125\n2;0,26\n",
           "x,y\n0.5,0.0625\n\"# one, two\",\nx,y\n1,0.125\n2,0.26\n",
           "x,y,note\n0.5,0.0625,\"two\nlines\"\n\n1,0.125\n2,0.26,5\" disc\n",
           "\n| x | y |\n| --- | --- |\n| 0.5 | 0.0625 |\n| 1 | 0.125 |\n| 2 | 0.26 |\n",
       }) {
    EXPECT_EQ(outcome_of_file(bytes), "3: 6 0.25") << bytes;
  }
}

TEST(RowSource, ColumnsByPosition) {
  EXPECT_EQ(outcome_of_file("0.5 0.0625\n1 0.125\n2 0.26\n", "c2=c1/8"), "3: 3 0.25");
  EXPECT_EQ(outcome_of_file("Run 7 of 9\nin out\n0.5 0.0625\n1 0.125\n2 0.26\n", "c2=c1/8"), "3: 5 0.25");
  EXPECT_EQ(outcome_of_file("0,1\n0.5,0.0625\n1,0.125\n2,0.26\n", "c2=c1/8", {.header_line = 1}), "3: 4 0.25");
}

TEST(RowSource, FormulasInTheHeaderNeedNoRequest) {
  EXPECT_EQ(outcome_of_file("x,x/8,notes\n0.5,0.0625\n1,0.125\n2,0.26\n", ""), "3: 4 0.25");
  EXPECT_EQ(outcome_of_file("Title\nX,X_EXACT,ABS(X)/8\n0.5,1/2,0.0625\n1,1,0.125\n2,2,0.26\n", ""),
            "3: 5 0.25");
  expect_refusal(outcome_of_file("x,x_exact,x/8,sinn(x)\n1,1,0.125,0.8\n", ""), "sinn");
}

TEST(RowSource, NoRowIsPassedOver) {
  EXPECT_EQ(outcome_of_file("x,y\n1,\n1\n#NUM!,0.125\n,0.125\nKilled\n1,0.125\n").substr(0, 2), "6:");
  EXPECT_EQ(outcome_of_file("a,1,\nb,1,0.125\nc,1,0.125\n", "c3=c2/8"), "3: 1 0.12500000000000000");
  EXPECT_EQ(outcome_of_file("1,NaN\n1,0.125\n", "c2=c1/8"), "2: 1 0.12500000000000000");
  EXPECT_EQ(outcome_of_file("1 ******\n1 0.125\n", "c2=c1/8"), "2: 1 0.12500000000000000");
}

TEST(RowSource, ABrokenFirstRowIsNoTitle) {
  for (const std::string row : {" 0.001**********", "  0.5000-10.0000", "******* *******", "pi/2 oops"}) {
    EXPECT_TRUE(outcome_of_file(row + "\n1 0.125\n2 0.25\n", "c2=c1/8").starts_with("3: 1 ")) << row;
  }
  EXPECT_TRUE(outcome_of_file("1 error: no convergence\n1 0.125\n2 0.25\n", "c2=c1/8").starts_with("3: 1 "));
}

TEST(RowSource, ASpreadsheetsErrorIsNoComment) {
  for (const std::string error : {"#REF!", "#NAME?", "#WERT!", "#¡VALOR!", "#NV", "#######"}) {
    EXPECT_TRUE(outcome_of_file("y;x\n0,125;1\n" + error + ";2\n").starts_with("2: 3 ")) << error;
  }
  EXPECT_EQ(outcome_of_file("y;x\n######;;\n#note;2\n### run 2\n0,125;1\n"), "1:");
  expect_refusal(outcome_of_file("x_exact,y\n2026/01/03,0.0417\n"), "looks like a date");
}

TEST(RowSource, AmbiguityNamesTheFlagThatSettlesIt) {
  const std::string thousands = "x;y\n8,000;1,000\n";
  expect_refusal(outcome_of_file(thousands), "--decimal");
  EXPECT_EQ(outcome_of_file(thousands, "y=sqrt(x/8)", {.decimal_mark = ','}), "1:");
  EXPECT_EQ(outcome_of_file(thousands, "y=x-7000", {.decimal_mark = '.'}), "1:");
  expect_refusal(outcome_of_file("x;y\n0,5;0,0625\n8.000;1.000\n"), "--decimal");
  expect_refusal(outcome_of_file("x,y\n0,5,0,0625\n"), "--delimiter");
  expect_refusal(outcome_of_file("x,y,y\n1,2,3\n"), "c2 or c3");
}

TEST(RowSource, NothingCheckedIsAnError) {
  for (const char* bytes : {"", "\n \n", "x,y\n", "# x,y\n# 1,2\n", "words only\n"}) {
    expect_refusal(outcome_of_file(bytes), "nothing to check");
  }
  expect_refusal(outcome_of_file("x,y\n-1,\n-2,NaN\n", "y=log(x)"), "nothing to check");
  expect_refusal(outcome_of_file("1,1,2\n", ""), "no header");
  expect_refusal(outcome_of_file("x,y\n1e-20000000000000000,-2.3026e16\n", "y=log(x)"), "exponent exceeds");
  expect_refusal(outcome_of_file("x,y\n1,2\n", ""), "--column");
  expect_refusal(outcome_of_file("x,y\n1,2\n", "y=y"), "that very column");
  expect_refusal(outcome_of_file("x,y\n1,2\n", "y=z"), "no column is named 'z'");
  expect_refusal(outcome_of_file("x,y\n1,\"2\n3,4\n"), "line 2 opens a quote");
}

// Format 1, which every release reads.
TEST(RowSource, JsonTables) {
  const std::string head =
      R"({"format": 1, "digits": 2, "round": "down", "variables": ["x"], "expressions": ["x/8"], "rows": [)";
  const std::string rows = R"(
    {"at": {"x": {"value": "3.0", "exact": "3"}}, "values": [{"value": "0.37", "lower": "0.37", "upper": "0.38"}]},
    {"at": {"x": {"value": "2.0", "exact": "2"}},
     "values": [{"value": "0.26", "lower": "0.26", "upper": "0.26"}]})";
  EXPECT_EQ(outcome_of_file(head + rows + "]}", ""), "2: 3 0.25");
  EXPECT_EQ(outcome_of_file(
                R"({"rows": [)" + rows + R"(], "round": "down", "format": 1, "expressions": ["x/8"]})", ""),
            "2: 3 0.25");
  expect_refusal(outcome_of_file(head + rows, ""), "ends before");
  expect_refusal(outcome_of_file(head + "{\"at\": 1}]}", ""), "not a whole JSON table");
  expect_refusal(outcome_of_file(R"({"format": 2, "round": 0, "expressions": 0, "rows": []})", ""),
                 "reads format 1");
}

TEST(RowSource, RulesOfAnyStroke) {
  for (const std::string rule : {"_____", "~~~", "───┼───"})
    EXPECT_EQ(outcome_of_file(fmt::format("x y\n{0}\n2 0.26\n{0}\n", rule)), "1: 3 0.25") << rule;
}

TEST(RowSource, ATitleMayLookLikeAListOrLikeLatex) {
  for (const std::string title : {"Range: [0, 1)", "Range: (0, 1]", R"(config: {"a": 1})", "Args(n=3, seed=1)",
                                  "// see \\begin{tabular}{r}", "! a & b \\\\", "With \\pmatrix"}) {
    EXPECT_EQ(outcome_of_file(title + "\nx,y\n2,0.26\n"), "1: 3 0.25") << title;
  }
  const CheckSummary summary = summary_of_file("Args(n=3, seed=1)\n1,0.125\n", "c2=c1/8");
  EXPECT_EQ(summary.total.checked, 1U);
  EXPECT_EQ(summary.omissions.skipped_lines().at(1), "n: 3, seed: 1");
}

TEST(RowSource, RowsInBracketsHaveAnyDelimiterAndAnyCell) {
  for (const char* bytes : {"{1|0.125}\n{2|0.26}\n", "[1;0,125]\n[2;0,26]\n", "[1,0;0,125]\n[2,0;0,26]\n",
                            "[1, 12.5 %]\n[2, 0.26]\n"})
    EXPECT_EQ(outcome_of_file(bytes, "c2=c1/8"), "2: 2 0.25") << bytes;
  EXPECT_EQ(outcome_of_file("[8,1;16,2]\n", "c2=c1/8"), "2:");
  EXPECT_EQ(outcome_of_file("{#1, 1, 0.125}\n{#2, 2, 0.26}\n", "c3=c2/8"), "2: 2 0.25");
  EXPECT_TRUE(outcome_of_file("[1, 0.125]\n[2, #NUM!]\n", "c2=c1/8").starts_with("2: 2 "));
}

TEST(RowSource, AListOfSeveralLinesMayStartWithAName) {
  for (const char* bytes :
       {"[array([1., 0.125]),\n array([2., 0.26])]\n", "[P(x=1, y=0.125),\n P(x=2, y=0.26)]\n"})
    EXPECT_EQ(outcome_of_file(bytes, "c2=c1/8"), "2: 2 0.25") << bytes;
}

}  // namespace
}  // namespace sphtri
