// Files that release 1.0 passed though they are wrong, or could not read though they are right.
#include <gtest/gtest.h>

#include "support/program.hpp"

namespace sphtri::testing {
namespace {

struct MisreadFile {
  const char* name;
  const char* bytes;
  const char* arguments;
  int exit_code;
  /// A part of the report or the message.
  const char* says;
};

std::ostream& operator<<(std::ostream& out, const MisreadFile& file) { return out << file.name; }

const std::vector<MisreadFile> misread_files = {
    {"GpExponentWrongPassesTxt",
     "2 1.4142135623730950488016887242096980786 E-7\n"
     "3 1.7320508075688772935274463415058723670 E-7\n",
     "--column 'c2=sqrt(c1)' --digits 30", 1, "2 failed"},
    {"GpExponentTxt",
     "10 4.5399929762484851535591515560550610238 E-5\n"
     "20 2.0611536224385578279659403801558209764 E-9\n"
     "30 9.3576229688401746049158322233787067450 E-14\n",
     "--column 'c2=exp(-c1)' --digits 30", 0, "3 values"},
    {"GpExponentCsv",
     "10,4.5399929762484851535591515560550610238 E-5\n"
     "20,2.0611536224385578279659403801558209764 E-9\n"
     "30,9.3576229688401746049158322233787067450 E-14\n",
     "--column 'c2=exp(-c1)' --digits 30", 0, "3 values"},
    {"NumpyReprCutTxt", "array([[5.     , 9.99999],\n       [2.     , 1.41421],\n       [3.     , 1.73205],\n",
     "--column 'c2=sqrt(c1)'", 1, "line 1, c2"},
    {"NumpyReprTxt", "array([[5.     , 9.99999],\n       [2.     , 1.41421],\n       [3.     , 1.73205]])\n",
     "--column 'c2=sqrt(c1)'", 1, "3 values checked, 1 failed"},
    {"RowsBeforeHeaderCsv", "A,2,9\nB,3,9\nname,x,sqrt(x)\nC,4,2\n", "", 2, "--skip 1"},
    {"HashLabelCsv", "name,x,sqrt(x)\n#1,2,9\n#2,3,9\nC,4,2\n", "", 1, "3 values checked, 2 failed"},
    {"InfPassesCsv", "x,atan(1/x),x*log(x),1/gamma(x)\n0,inf,inf,inf\n1,0.785398,0,1\n", "", 1,
     "6 values checked, 3 failed"},
    {"XDisagreesCsv", "x,x_exact,sqrt(x)\n7,2,1.41421\n", "", 1, "line 2, x at"},
    {"OwnWrongJson",
     "{\"format\": 1, \"digits\": 30, \"round\": \"nearest\", \"variables\": [\"x\"], \"expressions\": "
     "[\"sqrt(x)\"], \"rows\": [{\"at\": {\"x\": {\"value\": \"9\", \"exact\": \"2\"}}, \"values\": "
     "[{\"value\": \"1\", \"lower\": \"5\", \"upper\": \"6\"}]}]}\n",
     "", 1, "lower bound"},
    {"YExactWrongPassesCsv", "t,y,y_exact,err\n1,2.7,2.71828,0\n", "--column 'err=y_exact-y'", 1,
     "expected 0.01828"},
    {"YExactRightFailsCsv", "t,y,y_exact,err\n1,2.7,2.71828,0.01828\n", "--column 'err=y_exact-y'", 0,
     "1 value"},
    {"HexDoubleTxt", "0x1p+0 0x2.b7e151628aed2p+0\n", "--column 'c2=exp(c1)'", 0, "1 value"},
    {"MixedBlanksTxt", "2 1.41421\n3\t1.73205\n5\t2.23607\n", "--column 'c2=sqrt(c1)'", 0, "3 values"},
    {"TwoLineHeaderTxt",
     "  X     ROOT        ROOT\n"
     "        Tabulated   Calculated\n"
     "  2     1.41421     1.41421\n"
     "  3     1.73205     1.73205\n",
     "--column 'c2=sqrt(c1)'", 0, "2 values"},
    {"PandasTex",
     "\\begin{tabular}{rr}\n"
     "\\toprule\n"
     " x &       y \\\\\n"
     "\\midrule\n"
     " 2 & 1.41421 \\\\\n"
     " 3 & 1.73205 \\\\\n"
     "\\bottomrule\n"
     "\\end{tabular}\n",
     "--column 'y=sqrt(x)'", 0, "2 values"},
    {"OwnTableTex",
     "\\begin{tabular}{lll}\n"
     "\\hline\n"
     "\\texttt{x} & \\texttt{x\\_exact} & \\texttt{sqrt(x)} \\\\\n"
     "\\hline\n"
     "$2.00000$ & \\texttt{2} & $1.41421$ \\\\\n"
     "$3.00000$ & \\texttt{3} & $1.73205$ \\\\\n"
     "\\hline\n"
     "\\end{tabular}\n",
     "", 0, "2 values"},
    {"PandasRecordsJson", "[{\"x\":2,\"y\":1.41421},{\"x\":3,\"y\":1.73205}]\n", "--column 'y=sqrt(x)'", 0,
     "2 values"},
    {"TuplesTxt", "(2.0, 1.41421)\n(3.0, 1.73205)\n", "--column 'c2=sqrt(c1)'", 0, "2 values"},
    {"BoostStyleIpp",
     "static const std::array<std::array<T, 2>, 2> roots = {{\n"
     "  {{ SC_(2.0), SC_(1.41421) }},\n"
     "  {{ SC_(3.0), SC_(1.73205) }}\n"
     "}};\n",
     "--column 'c2=sqrt(c1)'", 0, "2 values"},
    {"NumpyBitsCsv", "dtype,input,output\nnp.float32,0x40800000,0x40000000\n",
     "--column 'output=sqrt(input)' --type float", 0, "1 value"},
};

class OnceMisread : public ::testing::TestWithParam<MisreadFile> {};

TEST_P(OnceMisread, GetsItsDue) {
  const Workspace workspace;
  workspace.write("table", GetParam().bytes);
  const Outcome outcome = workspace.run(std::string("sphtri check table 2>&1 ") + GetParam().arguments);
  EXPECT_EQ(outcome.exit_code, GetParam().exit_code) << outcome.out;
  EXPECT_NE(outcome.out.find(GetParam().says), std::string::npos) << outcome.out;
}

INSTANTIATE_TEST_SUITE_P(Files, OnceMisread, ::testing::ValuesIn(misread_files),
                         ::testing::PrintToStringParamName());

}  // namespace
}  // namespace sphtri::testing
