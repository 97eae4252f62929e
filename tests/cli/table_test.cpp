// Digits are mpmath's.
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "support/program.hpp"

namespace sphtri::testing {
namespace {

const std::vector<std::string> table_format_names = {"csv", "json", "markdown", "latex"};

TEST(TableCommand, WritesCsvThatSpreadsheetsDoNotRun) {
  const Outcome outcome =
      run("sphtri table '-x' 'atan2(x, 1)' --over 'x=-pi/2:pi/2:3' --digits 5 --round down");
  EXPECT_EQ(outcome.out,
            "x,x_exact,(-x),\"atan2(x, 1)\"\n"
            "-1.5708,(-pi/2),1.5707,-1.0039\n"
            "0,0,0,0\n"
            "1.5707,pi/2,-1.5708,1.0038\n");
  EXPECT_EQ(outcome.exit_code, 0);
}

TEST(TableCommand, EscapesMarkdownAndLatex) {
  const std::string command = "sphtri table 'if(x < 1, 2*x^9, 0)' --over 'x=0.1' --digits 2 --format ";
  EXPECT_EQ(run(command + "markdown").out,
            "| x | x\\_exact | if(x \\< 1, 2\\*x^9, 0) |\n| --- | --- | --- |\n| 0.10 | 0.1 | 2.0e-9 |\n");
  EXPECT_EQ(run(command + "latex").out, R"(\begin{tabular}{lll}
\hline
\texttt{x} & \texttt{x\_exact} & \texttt{if(x \textless{} 1, 2*x\textasciicircum{}9, 0)} \\
\hline
$0.10$ & \texttt{0.1} & $2.0\times10^{-9}$ \\
\hline
\end{tabular}
)");
}

TEST(TableCommand, JsonHasEnclosures) {
  const auto table =
      nlohmann::json::parse(run("sphtri table 'log(x)' --over 'x=2,-1' --digits 4 --format json").out);
  EXPECT_EQ(table["format"], 1);
  EXPECT_EQ(table["rows"][0], R"({"at": {"x": {"value": "2.000", "exact": "2"}},
                                  "values": [{"value": "0.6931", "lower": "0.6931", "upper": "0.6932"}]})"_json);
  EXPECT_EQ(table["rows"][1]["values"][0]["value"], nullptr);
  EXPECT_EQ(table["rows"][1]["values"][0]["status"], "undefined");
}

TEST(TableCommand, MarksCellsWithoutAValueAndSetsTheExitCode) {
  const Outcome pole = run("sphtri table 'perimeter_pdf(x)' --over 'x=0,2*pi' --digits 3");
  EXPECT_EQ(pole.out, "x,x_exact,perimeter_pdf(x)\n0,0,0\n6.28,2*pi,inf\n");
  EXPECT_EQ(pole.exit_code, 0);
  const Outcome undecided = run("sphtri table 'x*(zeta(2)-pi^2/6)' --over 'x=1,0' --digits 1");
  EXPECT_TRUE(undecided.out.ends_with("\n1,1,undecided\n0,0,0\n")) << undecided.out;
  EXPECT_EQ(undecided.exit_code, 3);
  const Outcome undefined = run("sphtri table '1/x' --over 'x=0,1' --digits 1 --output t; echo $?; cat t");
  EXPECT_EQ(undefined.out, "2\nx,x_exact,1/x\n0,0,undefined\n1,1,1\n");
  EXPECT_NE(undefined.err.find("1/x at x = 0"), std::string::npos) << undefined.err;
}

TEST(TableCommand, TakesLet) {
  const std::string table = "sphtri table 'f(x)' --let 'f(t)=a*t' --let n=2 --over 'x=a:1:n' --digits 3 --let ";
  EXPECT_EQ(run(table + "a=1/4").out, "x,x_exact,f(x)\n0.250,0.25,0.0625\n1.00,1,0.250\n");
  EXPECT_NE(run(table + "a=1 --let x=2").err.find("--let defines x too"), std::string::npos);
  // The definitions are among the arguments that a resumed run must repeat.
  EXPECT_EQ(run("(ulimit -f 1; " + table + "a=2 --over y=1:2:999 --output t); " + table +
                "a=3 --over y=1:2:999 --output t --resume; echo $?; ls")
                .out,
            "2\nt.partial\nt.partial.args\n");
}

TEST(TableCommand, NotesAnExtensionOfAnotherFormat) {
  const std::string table = "sphtri table x --over x=1 --digits 1 --output ";
  const Outcome outcome = run(table + "t.json && cat t.json");
  EXPECT_EQ(outcome.out, "x,x_exact,x\n1,1,1\n");
  EXPECT_NE(outcome.err.find("--format json"), std::string::npos) << outcome.err;
  for (const char* rest : {"t.csv", "t", "t.json --format csv", "t.json --format json"})
    EXPECT_EQ(run(table + rest).err, "") << rest;
}

TEST(TableCommand, ShardsJoinToTheWhole) {
  for (const std::string& format : table_format_names) {
    const std::string table = "sphtri table 'x*y' --over x=0:1:2 --over y=1:2:2 --format " + format;
    for (const char* parts : {"3", "6"}) {
      EXPECT_EQ(
          run("n=" + std::string(parts) + "; for k in $(seq $n); do " + table + " --shard $k/$n; done").out,
          run(table).out);
    }
  }
}

TEST(TableCommand, RunsUnderGnuParallel) {
  const Outcome outcome = run(R"sh(
    table=(sphtri table 'area_cdf(x)' --over 'x=0:2*pi:1001')
    HOME=$PWD parallel --keep-order --quote "${table[@]}" --shard {}/8 ::: {1..8} > whole.csv
    "${table[@]}" --jobs 1 | cmp - whole.csv && wc -l < whole.csv)sh");
  EXPECT_EQ(outcome.out, "1002\n") << outcome.err;
}

TEST(TableCommand, ResumesAfterAFullDiskFromAnyByte) {
  for (const std::string& format : table_format_names) {
    const Outcome outcome = run("format=" + format + R"sh(
      table=(sphtri table 'log(x)' --over 'x=-1:99:101' --format $format)
      "${table[@]}" > whole
      for size in 0 5 100 4096 whole; do
        echo earlier > out
        (ulimit -f 4; "${table[@]}" --output out 2> message)
        grep -q -e --resume message && grep -q earlier out || echo "not stopped safely"
        if [ $size = whole ]; then cp whole out.partial; else truncate -s $size out.partial; fi
        "${table[@]}" --output out --resume --jobs 1 2> message
        echo -n "$? "
        cmp out whole
        grep -q '2 cells undefined' message || echo "gaps miscounted"
      done
      ls)sh");
    EXPECT_EQ(outcome.out, "2 2 2 2 2 message\nout\nwhole\n") << format << outcome.err;
  }
}

TEST(TableCommand, ResumesAfterAKillUnderTheSameArgumentsOnly) {
  const Outcome outcome = run(R"sh(
    table=(sphtri table 'gamma(x)' --over 'x=1:2:30001' --output out)
    "${table[@]}" --jobs 1 &
    until [ -e out ] || [ "$(cat out.partial | wc -l)" -gt 10 ]; do sleep 0.01; done
    kill -STOP $!
    "${table[@]}" --resume 2>&1 | grep -c 'another run'
    kill -KILL $!; wait
    ls; cp out.partial before
    "${table[@]}" --resume --digits 31; echo $?
    cmp before out.partial
    sed -i '2s/^1/7/' out.partial  # a row that is computed again would lose this
    "${table[@]}" --resume && sed '2s/^7/1/;t;2d' out > resumed
    "${table[@]}" && cmp out resumed && echo same)sh");
  EXPECT_EQ(outcome.out, "1\nout.partial\nout.partial.args\n2\nsame\n") << outcome.err;
}

TEST(TableCommand, AClosedPipeEndsItQuietly) {
  const Outcome outcome = run("sphtri table 'sin(x)' --over 'x=0:1:1e9' | head -1");
  EXPECT_EQ(outcome.out, "x,x_exact,sin(x)\n");
  EXPECT_EQ(outcome.err, "");
}

TEST(TableCommand, RefusesBadUsageAndLeavesNothing) {
  for (const char* arguments :
       {"x", "y --over x=1 --output t", "x --over x=0:1:1e12 --output t", "x --over x=1 --shard 3/2",
        "x --over x=1 --resume", "x --over x=1 --output no/t", "x --over x=1 --output .",
        "x --over x=1 --output /dev/full", "x --over x=1 > /dev/full"}) {
    const Outcome outcome = run("sphtri table " + std::string(arguments) + "; echo $?; ls");
    EXPECT_EQ(outcome.out, "2\n") << arguments;
    EXPECT_NE(outcome.err, "") << arguments;
  }
}

}  // namespace
}  // namespace sphtri::testing
