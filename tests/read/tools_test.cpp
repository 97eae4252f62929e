// Tables of y = x/8 in the layouts of gp 2.15, NumPy 1.24, pandas 1.5, gfortran 12, LaTeX and C. The last of
// each table's values is wrong.
#include "read/outcome.hpp"

namespace sphtri {
namespace {

/// Each text has two rows, and fails on the line given with it.
void expect_second_row_fails(const std::string& column, const std::vector<std::pair<int, std::string>>& texts) {
  for (const auto& [line, text] : texts) {
    std::vector<std::string> failures;
    const CheckSummary summary = check_bytes(text, column, {}, [&](const Finding& finding) {
      failures.push_back(std::to_string(finding.line) + " " + finding.comparison.expected.substr(0, 4));
    });
    EXPECT_EQ(summary.total.checked, 2U) << text;
    EXPECT_EQ(failures, Cells{std::to_string(line) + " 0.25"}) << text;
  }
}

TEST(Tools, PariGp) {
  expect_second_row_fails(
      "c2=c1/8",
      {
          {1, "[1/1000000, 1.250000 E-7; 2, 0.2600000]\n"},
          {1, "List([[1/2, 1/16]~, [2, 0.2600000]~])\n"},
          {4,
           "\033[0;36m%1 = \033[0;35m\n[80000000 1.000000 E7]\n\n[       2   0.2600000]\n\033[0m\nGoodbye!\n"},
          {3, "\\pmatrix{\n \\frac{1}{1000000}&1.250000 E-7\\cr\n 2&0.2600000\\cr\n }\n"},
      });
}

TEST(Tools, NumPyAndPython) {
  expect_second_row_fails(
      "c2=c1/8",
      {
          {2, "array([[1.   , 0.125],\n       [2.   , 0.26 ]], dtype=float32)\n"},
          {3, "[[[1.    0.125]]\n\n [[2.    0.26 ]]]\n"},
          {1, "[array([1.   , 0.125]), array([2.  , 0.26])]\n"},
          {1, "[(np.float64(1.0), mpf('0.125')), (Fraction(4, 2), Decimal('0.26'))]\n"},
          {1, "{1.0: 0.125, 2.0: 0.26}\n"},
          {2, "row = [1.0, 0.125]\nrow = [2.0, 0.26]\n"},
          {3,
           "[1.00000000e+00 1.25000000e-01 0.00000000e+00 0.00000000e+00\n 0.00000000e+00 0.00000000e+00]\n"
           "[2.00000000e+00 2.60000000e-01 0.00000000e+00 0.00000000e+00\n 0.00000000e+00 0.00000000e+00]\n"},
      });
  expect_second_row_fails(
      "y=x/8", {
                   {1, "array([(1., 0.125), (2., 0.26 )],\n      dtype=[('x', '<f8'), ('y', '<f8')])\n"},
                   {2, "Row(x=1.0, y=0.125)\nRow(x=2.0, y=0.26)\n"},
                   {2, "x = [1.0, 2.0]\ny = [0.125, 0.26]\n"},
               });
  EXPECT_EQ(
      outcome_of_file("[[1.    2.   ]\n [0.125 0.26 ]]\n", "c2=c1/8", {.orient = Layout::Orient::columns}),
      "2: 2 0.25");
}

TEST(Tools, PrintedDataFrames) {
  expect_second_row_fails(
      "y=x/8",
      {
          {3, "     x      y\nb  1.0  0.125\na  2.0  0.260\n"},
          {4, "       y\nx       \n1  0.125\n2  0.260\n"},
          {3, "x\n1    0.125\n2    0.260\nName: y, dtype: float64\n"},
          {4, "           y\nx   g       \n1.0 a  0.125\n2.0 a  0.260\n"},
          {4,
           "      x  ...      y\n0   1.0  ...  0.125\n..  ...  ...    ...\n99  2.0  ...  0.260\n\n[100 rows x "
           "9 columns]\n"},
          {3, "     x    z  \\\n0  1.0  7.0   \n1  2.0  7.0   \n\n       y  \n0  0.125  \n1  0.260  \n"},
      });
  EXPECT_EQ(outcome_of_file("           y\nx   g       \n2.0 a  0.250\n    b  0.260\n"), "2: 4 0.250");
  expect_second_row_fails("c3=c2/8", {{3, "     0      1\n0  1.0  0.125\n1  2.0  0.260\n"},
                                      {3, ",0,1\n0,1.0,0.125\n1,2.0,0.26\n"}});
}

TEST(Tools, EveryOrientOfJson) {
  for (const char* column : {"y=x/8", "c2=c1/8"}) {
    expect_second_row_fails(
        column, {
                    {1, R"({"columns":["x","y"],"index":[0,1],"data":[[1.0,0.125],[2.0,0.26]]})"},
                    {1, R"({"0":{"x":1.0,"y":0.125},"1":{"x":2.0,"y":0.26}})"},
                    {1, R"({"x":{"0":1.0,"1":2.0},"y":{"1":0.26,"0":0.125}})"},
                    {1, R"({"schema":{"fields":[{"name":"index","type":"integer"}],"pandas_version":"1.4.0"},)"
                        R"("data":[{"index":0,"x":1.0,"y":0.125},{"index":1,"x":2.0,"y":0.26}]})"},
                    {2, "{\"x\":1.0,\"y\":0.125}\n{\"y\":\"0.26\",\"x\":2.0}\n"},
                    {4, "```json\n{\"x\": [1, 2],\n \"y\": [0.125,\n 0.26]}\n```\n"},
                    {1, R"([{"in": {"x": 1}, "out": {"y": 0.125}}, {"in": {"x": 2}, "out": {"y": 0.26}}])"},
                });
  }
  expect_second_row_fails("", {{1, R"({"x":{"0":1,"1":2},"x\/8":{"0":0.125,"1":0.26}})"}});
}

TEST(Tools, AListLongerThanTheSampleLosesNoRow) {
  std::string rows;
  for (int i = 1; i <= 2500; ++i) rows += "[" + std::to_string(8 * i) + ", " + std::to_string(i) + "],\n";
  EXPECT_EQ(outcome_of_file("array([" + rows + "[2, 0.26]], dtype=float32)", "c2=c1/8"), "2501: 2501 0.25");
}

TEST(Tools, Fortran) {
  expect_second_row_fails("c2=c1/8", {
                                         {2, "  0.1000-119  0.1250-120\n  0.2000D+01  0.2600D+00\n"},
                                         {2, "-1.000E+00-1.250E-01\n 2.000E+00 2.600E-01\n"},
                                         {2, "-10.000-1.2500\n  2.000 0.2600\n"},
                                     });
}

TEST(Tools, Latex) {
  expect_second_row_fails(
      "y=x/8",
      {
          {3, "x & y \\\\\n1 & 0.125 \\\\ \\hline\n2 & 0.26\n"},
          {4,
           "\\begin{tabular}{|c|c|}\\hline $x$ & \\textbf{y} \\\\ \\cmidrule(lr){1-2}\n"
           "$\\frac{\\pi}{2}$ & $1.963\\,50\\cdot 10^{-1}$ \\\\[2pt]\n\\multicolumn{2}{c}{Rest} \\\\ 2 &\n"
           "\\num{0.26}\n\\end{tabular}\n"},
          {8,
           "\\begin{longtable}{rr}\n\\caption{Eighths}\\\\\nx & y \\\\ \\endfirsthead\n\\caption[]{Eighths} "
           "\\\\\n"
           "x & y \\\\ \\endhead\n\\bottomrule \\endlastfoot\n1 & 0.125 \\\\\n2 & 0.26 "
           "\\\\\n\\end{longtable}\n"},
          {5, "\\begin{tabular}{lr}\n{} & y \\\\\nx & \\\\\n1 & 0.125 \\\\\n2 & 0.26 \\\\\n\\end{tabular}\n"},
      });
  for (const std::string value : {"$0.25^{2}$", "$0.25\\pm0.1$", "0.25\\footnote{1}"})
    EXPECT_TRUE(outcome_of_file("x & y \\\\\n1 & 0.125 \\\\\n2 & " + value + " \\\\\n").starts_with("2: 3 "))
        << value;
}

TEST(Tools, ArraysOfC) {
  expect_second_row_fails(
      "c2=c1/8",
      {
          {8,
           "/* Eighths,\n   by hand. */\n#include <math.h>\nstruct p { double x, y; };\nconst struct p t[] =\n"
           "{\n  { 1.0f, (T)0.125L },\n  { 2, static_cast<T>(0.26) },\n};\nint main(void) {\n  return 0;\n}\n"},
          {3, "double t[] = {\n  1.0, 0.125,\n  2.0, 0.26,\n};\n"},
          {2,
           "{{ SC_(-1.0), -SC_(0.125) }}, /* first */\n{{ (2.0), BOOST_MATH_BIG_CONSTANT(T, 64, 0.26) }},\n"},
      });
  expect_second_row_fails("y=x/8", {{2, "row t[2] = {{.x = 1, .y = 0.125},\n {.y = 0.26, .x = 2}};\n"}});
  for (const std::string value : {"SQRT(0.25)", "NEG(0.25)", "exp(0.25)", "0.25 * 2"})
    EXPECT_TRUE(outcome_of_file("{1, 0.125},\n{2, " + value + "},\n", "c2=c1/8").starts_with("2: 2 ")) << value;
}

TEST(Tools, HeadersOfTwoLines) {
  const std::string aligned =
      "  X   EIGHTH   EIGHTH\n      Theirs   Mine\n  1   7        0.125\n  2   7        0.26\n";
  for (const char* column : {"mine=x/8", "eighth mine=x/8", "c3=c1/8"})
    expect_second_row_fails(column, {{4, aligned}});
  expect_refusal(outcome_of_file(aligned, "eighth=x/8"), "c2 or c3");
  expect_second_row_fails("y=x/8",
                          {{4, "x,y\nm,m^2\n1,0.125\n2,0.26\n"}, {4, "in,out\nx,y\n1,0.125\n2,0.26\n"}});
}

}  // namespace
}  // namespace sphtri
