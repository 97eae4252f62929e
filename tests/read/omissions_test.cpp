// No number goes unchecked in silence. The tables are of y = x/8.
#include "read/outcome.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

std::string warnings_of_file(const std::string& bytes, const std::string& column = "c2=c1/8") {
  return joined(summary_of_file(bytes, column).warnings, "\n");
}

TEST(Omissions, ALineWithNumbersThatIsNoRowIsCounted) {
  for (const char* bytes : {
           "Table 1\nx,y\n1,0.125\n",
           "x,y\n1,0.125\n# 2,9\n",
           "x,y\n#2,9\n1,0.125\n",
           "n,x,y\n# a,2,9\nb,1,0.125\n",
           "range = [0, 1]\nx,y\n1,0.125\n",
           "   x      y\n0  1  0.125\n\n[1 rows x 2 columns]\n",
           "// x, y\n{{1, 0.125},\n // {2, 9},\n}\n",
           "\\begin{tabular}{rr}\nx & y \\\\\n% 2 & 9 \\\\\n1 & 0.125\n\\end{tabular}\n",
           R"({"digits": 3, "data": [{"x": 1, "y": 0.125}]})",
       }) {
    const CheckSummary summary = summary_of_file(bytes);
    EXPECT_EQ(summary.total.checked, 1U) << bytes;
    EXPECT_EQ(summary.total.failed, 0U) << bytes;
    EXPECT_EQ(summary.omissions.skipped(), 1U) << bytes;
  }
  EXPECT_EQ(summary_of_file("Roots in float64\n# by x2\nx,y\n1,0.125\nx,y\n").omissions.skipped(), 0U);
  EXPECT_EQ(summary_of_file("2,9\n3,9\nx,y\n1,0.125\n", "y=x/8", {.header_line = 3}).omissions.skipped(), 2U);
}

TEST(Omissions, ALongPreambleIsCountedInFull) {
  std::string bytes;
  for (int i = 0; i < 2500; ++i) bytes += "# step " + std::to_string(i) + " of many\n";
  EXPECT_EQ(summary_of_file(bytes + "x,y\n1,0.125\n").omissions.skipped(), 2500U);
}

TEST(Omissions, ALineShapedLikeARowIsNoTitle) {
  for (const char* bytes :
       {"2,9\nx,y\n1,0.125\n", "a,2,9\nn,x,y,note\nb,1,0.125,c\n", "a,2,9,c\nn,x,y\nb,1,0.125\n"})
    expect_refusal(outcome_of_file(bytes), "--skip 1");
  for (const char* bytes : {"Result: 2 9.5\n1 0.125\n2 0.25\n", "x=2.0 y=9.5\n1 0.125\n"})
    expect_refusal(outcome_of_file(bytes, "c2=c1/8"), "--skip 1");
  EXPECT_EQ(outcome_of_file("2,9\nx,y\n1,0.125\n", "y=x/8", {.skip = {{1, 1}}}), "1:");
}

TEST(Omissions, ALabelMayStartLikeAComment) {
  for (const char* bytes :
       {"n,x,y\n#1,2,0.26\n#2,1,0.125\n", "n x y\n#1 2 0.26\n#2 1 0.125\n", "n;x;y\n!a;2;0,26\nb;1;0,125\n",
        "n,x,y\n# 1,2,0.26\nb,1,0.125\n", "n,x,y\n%a,2,0.26\nb,1,0.125\n"}) {
    EXPECT_EQ(outcome_of_file(bytes), "2: 2 0.25") << bytes;
  }
  EXPECT_TRUE(outcome_of_file("n,x,y\n#1,2,oops\nb,1,0.125\n").starts_with("2: 2 "));
}

TEST(Omissions, ABrokenRowIsNoSecondLineOfTheHeader) {
  for (const std::string row :
       {"2 rad,9 rad", "[2],[9]", "error,error", "Segmentation fault", "Aborted", "NaN,NaN"})
    EXPECT_TRUE(outcome_of_file("x,y\n" + row + "\n1,0.125\n").starts_with("2: 2 ")) << row;
}

TEST(Omissions, WhatContinuesANumberBelongsToIt) {
  for (const std::string rest :
       {" E-7", " e5", " D+03", " E -7", " x 10^-7", " ×10⁻⁷", " + 3*I", " - 2.0 E-7*I", " + 2j"})
    EXPECT_TRUE(outcome_of_file("2 0.25" + rest + "\n1 0.125\n", "c2=c1/8").starts_with("2: 1 ")) << rest;
  EXPECT_EQ(outcome_of_file("x y tag\n2 0.25 E1\n1 0.125 E2\n"), "2:");
}

TEST(Omissions, WhatIsLeftOverInARowIsNamed) {
  EXPECT_EQ(summary_of_file("1 0.125 7\n2 0.25 8\n", "c2=c1/8").ignored, Cells{"c3"});
  EXPECT_EQ(summary_of_file("x,y,y_exact\n1,0.125,7\n").ignored, Cells{"y_exact"});
  EXPECT_EQ(summary_of_file(",x,y\n0,1,0.125\n").ignored, Cells());
  expect_refusal(warnings_of_file("1 0.125\n2 0.25 junk\n4 0.5\n"), "line 2: the row has more cells");
  expect_refusal(warnings_of_file("1 0.125 # 2 9\n"), "line 1: the remark");
  expect_refusal(warnings_of_file("[[1, 0.125]] # 2, 9\n"), "line 1: the remark");
  expect_refusal(warnings_of_file("{1, 0.125, 2, 9}"), "read as one row");
  expect_refusal(warnings_of_file("[[8, 1, 5], [16, 2, 9]]"), "--orient columns");
}

TEST(Omissions, WhatThePrinterLeftOutIsNamed) {
  expect_refusal(warnings_of_file("[[1. 0.125]\n ...\n [2. 0.25]]\n"), "line 2: '...' stands for rows");
  expect_refusal(warnings_of_file("[[1. 0.125 ... 7.]]\n"), "stands for columns");
  expect_refusal(outcome_of_file("[[1. 7. ... 0.125]]\n", "c4=c1/8"), "not known which is c4");
  expect_refusal(warnings_of_file("[[1, 0.125],\n [2, 0.25],\n"), "cut short");
  expect_refusal(outcome_of_file("[[1, 0.125],\n [2, 0.2", "c2=c1/8"), "ends before");
  expect_refusal(outcome_of_file(R"([{"x": 1, "y": 0.125},)"), "ends before");
  expect_refusal(outcome_of_file("\\begin{tabular}{rr}\nx & y \\\\\n2 & 0.2"), "ends before");
}

TEST(Omissions, ADoubtfulLayoutIsRefusedAndNotFailed) {
  expect_refusal(outcome_of_file("x,y\n1,0.125 m\n2,0.25 m\n"), "--delimiter");
  expect_refusal(outcome_of_file("x y\n1 0.125 ok\n2 0.25 ok\n"), "--header");
  expect_refusal(outcome_of_file("x,y\n1,0.125\ny,x\n0.25,2\n"), "line 3 is another header");
  const std::string objects = R"({"0": {"0": 1, "1": 2}, "1": {"0": 0.125, "1": 0.25}})";
  expect_refusal(outcome_of_file(objects, "c2=c1/8"), "--orient");
  EXPECT_EQ(outcome_of_file(objects, "c2=c1/8", {.orient = Layout::Orient::columns}), "2:");
  expect_refusal(outcome_of_file(R"({"x": [1, 2], "y": [0.125]})"), "has 1 value");
  expect_refusal(outcome_of_file("[[1, 0.125)]", "c2=c1/8"), "does not close");
  expect_refusal(outcome_of_file(std::string(100, '['), "c2=c1/8"), "too deeply");
}

TEST(Omissions, ARecordIsARowWhateverListsItHolds) {
  for (const std::string lists : {R"("a": [], "b": [])", R"("a": [1], "b": [1, 2])", R"("a": [[1, 2]])",
                                  R"("a": {"b": []})", R"("a": [{"x": 1, "y": 0.125}])"}) {
    const std::string record = R"({"x": 2, "y": 0.26, )" + lists + "}";
    EXPECT_EQ(outcome_of_file("[{\"x\": 1, \"y\": 0.125},\n" + record + "]"), "2: 2 0.25") << lists;
    EXPECT_EQ(outcome_of_file("{\"x\": 1, \"y\": 0.125}\n" + record), "2: 2 0.25") << lists;
    EXPECT_EQ(outcome_of_file(record), "1: 1 0.25") << lists;
  }
  EXPECT_EQ(outcome_of_file(R"([{"x": 1, "y": 0.125}, {"x": 2, "y": 0.26, "a": [], "b": []}])", "c2=c1/8"),
            "2: 1 0.25");
}

TEST(Omissions, ARecordIsNoMetadata) {
  const std::string data = R"("data": [{"x": 1, "y": 0.125}])";
  EXPECT_EQ(outcome_of_file("{" + data + R"(, "last": {"x": 2, "y": 0.26}})"), "2: 1 0.25");
  EXPECT_EQ(outcome_of_file("{" + data + R"(, "units": {"x": "m", "y": "s"}, "digits": {"y": 3}})"), "1:");
  EXPECT_EQ(summary_of_file("{\"X\": 2, \"Y\": 9}\n{\"x\": 1, \"y\": 0.125}\n").total.failed, 1U);
}

TEST(Omissions, ScalarsInAListHideNothing) {
  const CheckSummary summary = summary_of_file("[(1, 0.125), (2, 9), None, None]", "c2=c1/8");
  EXPECT_EQ(summary.total.checked, 4U);
  EXPECT_EQ(summary.total.failed, 3U);
  for (const std::string cell : {"7:0.25", "7 -> 0.25", "7=0.25"})
    EXPECT_TRUE(outcome_of_file("{1, 0.125},\n{2, " + cell + "},\n", "c2=c1/8").starts_with("2: 2 ")) << cell;
}

TEST(Omissions, WhatIsAppliedToAListOrANumberIsNotDropped) {
  for (const std::string operation : {" * 1e-7", "/10", " - 1", ".T", ".cumsum()"})
    expect_refusal(outcome_of_file("[[1, 0.125],\n [2, 0.25]]" + operation, "c2=c1/8"), "is applied to a list");
  for (const std::string function : {"np.log", "sqrt", "numpy.log10"})
    expect_refusal(outcome_of_file(function + "([[1, 0.125], [2, 0.25]])", "c2=c1/8"), "is applied to a list");
  const auto outcome_with = [](const std::string& name) {
    return outcome_of_file("{1, 0.125},\n{2, " + name + "(0.25)},\n", "c2=c1/8");
  };
  for (const char* name : {"LOG2", "TWICE", "SQRT_", "LN", "realsqrt", "double_factorial"})
    EXPECT_TRUE(outcome_with(name).starts_with("2: 2 ")) << name;
  for (const char* name : {"T", "SC_", "FLT128_C", "MY_CONST", "real_t", "RealType", "np.longdouble", "mp.mpf"})
    EXPECT_EQ(outcome_with(name), "2:") << name;
}

TEST(Omissions, ACellThatMayBelongToTheNumberBeforeItIsADoubt) {
  for (const char* bytes : {"2 0.25 %\n", "2 0.25 / 3\n", "2 0.25 * I\n", "2 0.25 i\n", "2 0.25 + O(x)\n",
                            "2\t0.25\tE-7\n", "2,0.25,E-7\n", "1 0.12500 99999\n2 0.25000 99999\n"})
    expect_refusal(outcome_of_file(bytes, "c2=c1/8"), "may be part of the number");
  EXPECT_EQ(outcome_of_file("1 0.12500 99999\n", "c2=c1/8", {.delimiter = ' '}), "1:");
  EXPECT_EQ(outcome_of_file("1 0.12500 99999\n2 0.25000 7\n4 0.50000 -\n", "c2=c1/8"), "3:");
  EXPECT_EQ(outcome_of_file("x y unit\n2 0.25 %\n"), "1:");
  EXPECT_EQ(outcome_of_file("x y tag\n2 0.25 e1\n"), "1:");
}

TEST(Omissions, ADittoMarkSwallowsNoRow) {
  const std::string bytes = "x,y,note\n1,0.125,\"\n2,9,\"\n";
  expect_refusal(outcome_of_file(bytes), "--skip 3");
  EXPECT_EQ(summary_of_file(bytes, "y=x/8", {.skip = {{3, 3}}}).omissions.skipped(), 1U);
}

TEST(Omissions, ALabelMayHoldTheMarkOfARemark) {
  for (const char* bytes :
       {"n,x,y\nrun # 1,1,0.125\nrun # 2,2,0.26\n", "x\tn\ty\n1\ta # 1\t0.125\n2\tb\t0.26\n",
        "x,y,n # names\n1,0.125,a # b,7\n2,0.26,c\n"})
    EXPECT_EQ(outcome_of_file(bytes), "2: 3 0.25") << bytes;
  EXPECT_EQ(outcome_of_file("run # 1,2,0.26\nb,1,0.125\n", "c3=c2/8"), "2: 1 0.25");
}

TEST(Omissions, AFewLongListsAreRefusedUntilTheirOrientIsGiven) {
  const std::string columns = "[[8, 1, 16, 24, 2], [1, 0.125, 2, 3, 0.26]]";
  for (const std::string& bytes : {columns, std::string("{1, 0.125, 2, 9, 4, 9}")})
    expect_refusal(outcome_of_file(bytes, "c2=c1/8"), "--orient rows");
  EXPECT_EQ(outcome_of_file(columns, "c2=c1/8", {.orient = Layout::Orient::columns}), "5: 1 0.25");
  EXPECT_EQ(outcome_of_file(columns, "c2=c1/8", {.orient = Layout::Orient::rows}), "2:");
}

}  // namespace
}  // namespace sphtri
