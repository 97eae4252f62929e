// What the program tells its user: help, the man page, completions, progress, and advice after an interruption.
#include <gmock/gmock.h>

#include "sphtri/io/terminal.hpp"
#include "support/program.hpp"

namespace sphtri::testing {
namespace {

TEST(Help, IsWhatTheFlagShows) {
  for (const std::string command : {"", "verify", "table", "help"}) {
    const Outcome outcome = run("sphtri help " + command);
    EXPECT_EQ(outcome.exit_code, 0);
    EXPECT_THAT(outcome.out, ::testing::HasSubstr("Usage: sphtri " + command));
    EXPECT_EQ(outcome.out, run("sphtri " + command + " --help").out);
  }
  EXPECT_EQ(run("sphtri help tabel").exit_code, 2);
  EXPECT_EQ(run("sphtri help table --format man").exit_code, 2);
}

TEST(Help, EveryOptionIsInTheManPageAndTheCompletions) {
  const Outcome outcome = run(R"sh(
    sphtri help --format man | groff -man -ww -Tascii -P-cbou -rLL=200n >man
    for shell in bash zsh; do sphtri help --format $shell >$shell; $shell -n $shell; done
    for command in verify eval table check sample report help; do sphtri help $command; done |
      grep -oE '^  --[a-z-]+' | sort -u >options
    for option in $(<options); do grep -L -e "$option" man bash zsh; done
    grep -c "sphtri table 'perimeter_pdf(x)'" man; wc -l <options)sh");
  EXPECT_THAT(outcome.out, ::testing::MatchesRegex("1\n[23][0-9]\n"));
  EXPECT_EQ(outcome.err, "");
}

TEST(Help, BashCompletes) {
  const Outcome outcome = run(R"sh(
    source <(sphtri help --format bash)
    offers() { COMP_WORDS=(sphtri "$@"); COMP_CWORD=$#; _sphtri; echo "${COMPREPLY[*]}"; }
    echo 'claim = [{id = "mine $(date)", lhs = "1", rhs = "1"}]' >my.toml
    offers t; offers table --r; offers eval --round d; offers check --type = f; offers sample d
    offers verify eq77; offers verify --claims ""; offers verify --claims my.toml ""; offers eval --digits "")sh");
  EXPECT_THAT(outcome.out,
              ::testing::MatchesRegex(
                  "table\n--round --resume\ndown\nfloat\ndual\neq77[^\n]*\nmy.toml\nmine.*date..\n\n"));
}

TEST(Help, ZshCompletes) {
  const Workspace workspace;
  workspace.write("my.toml", R"(claim = [{id = "mine", lhs = "1", rhs = "1"}])");
  workspace.write("type.zsh", R"sh(
    zmodload zsh/zpty
    zpty shell zsh -f
    zpty -w shell 'fpath=($PWD $fpath); autoload compinit; compinit -uD; bindkey -e'
    zpty -w shell 'keep() { print -r -- $BUFFER >>lines; BUFFER= }; zle -N keep; bindkey ^K keep; echo RE""ADY'
    zpty -r shell line '*READY*'
    for typed in 'ta' 'table --res' 'eval --round d' 'sample d' 'verify density-at-p' 'verify --claims my.toml m'; do
      zpty -wn shell "sphtri $typed"$'\t\v'
    done
    zpty -w shell 'echo DO""NE'
    zpty -r shell line '*DONE*')sh");
  const Outcome outcome = workspace.run(
      "sphtri help --format zsh >_sphtri; TERM=vt100 timeout 60 zsh -f type.zsh; sed 's/ $//' lines");
  EXPECT_EQ(outcome.out,
            "sphtri table\nsphtri table --resume\nsphtri eval --round down\nsphtri sample dual\n"
            "sphtri verify density-at-pi\nsphtri verify --claims my.toml mine\n")
      << outcome.err;
}

TEST(Progress, WritesDurationsInRoundUnits) {
  EXPECT_EQ(duration_text(0.2), "1 s");
  EXPECT_EQ(duration_text(200), "3 min");
  EXPECT_EQ(duration_text(7190), "2 h 00 min");
  EXPECT_EQ(duration_text(3e5), "3 days");
}

TEST(Progress, ShowsTheTimeLeftAndHowToResume) {
  const Outcome outcome = run(R"sh(
    export TERM=vt100; unset NO_COLOR
    script -qfc 'echo $$ >pid; exec sphtri table "gamma(x)" --over x=1:2:1e9 --output t.csv' screen >/dev/null </dev/null &
    for _ in {1..600}; do grep -qs left screen && break; sleep 0.1; done
    kill "$(<pid)"; wait; cat screen)sh");
  EXPECT_THAT(outcome.out, ::testing::ContainsRegex("row [0-9]+ of 1000000000, about [0-9]+ [a-z 0-9]+ left"));
  EXPECT_THAT(outcome.out, ::testing::HasSubstr("sphtri: interrupted; the rows so far are in t.csv.partial. To "
                                                "finish the table, repeat the command with --resume"));
}

}  // namespace
}  // namespace sphtri::testing
