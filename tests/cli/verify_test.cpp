#include <fmt/core.h>
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "support/program.hpp"

namespace sphtri::testing {
namespace {

class Verify : public ::testing::Test {
 protected:
  Verify() { here.write("my.toml", claims); }

  [[nodiscard]] nlohmann::json json_of(const std::string& arguments) const {
    nlohmann::json json = nlohmann::json::parse(here.run("sphtri verify --format json " + arguments).out);
    for (auto& claim : json["claims"]) claim.erase("seconds");
    return json;
  }

  const std::string claims = R"toml([[claim]]
id = "true"
title = "<Γ> & \"Γ\"\u001b[31m"
over = ["x in (0, 1)"]
lhs = "gamma(x + 1)"
rhs = "x*gamma(x)"

[[claim]]
id = "false"
over = ["triangle"]
let = ["r = sin(b)/sin(beta)"]
lhs = "sin(a)/sin(alpha)"
rhs = "r*(1 + 1e-40)"

[[claim]]
id = "erratum"
lhs = "pi"
rhs = "22/7"
expect = "refuted"

[[claim]]
id = "no-erratum"
lhs = "1"
rhs = "1"
expect = "refuted"

[[claim]]
id = "open"
lhs = "1/(gamma(1/2)^2 - pi)"
rhs = "1"
)toml";
  Workspace here;
};

TEST_F(Verify, ExitCodes) {
  const auto code = [&](const std::string& arguments) {
    return here.run("sphtri verify --claims my.toml " + arguments).exit_code;
  };
  EXPECT_EQ(code("true erratum"), 0);
  EXPECT_EQ(code("false"), 1);
  EXPECT_EQ(code("no-erratum"), 1);
  EXPECT_EQ(code("true open"), 3);
  EXPECT_EQ(code("false open"), 1);
  for (const char* bad : {"nothing", "--claims missing.toml", "--grid 0", "false --grid 5000", "--shard 3/2"}) {
    EXPECT_EQ(code(bad), 2) << bad;
  }
}

TEST_F(Verify, AsPrintedIgnoresHints) {
  here.write("hinted.toml", R"toml([[claim]]
id = "bad-hint"
lhs = "integral(integral(1/sqrt(x - y), y, 0, x), x, 0, 1)"
rhs = "4/3"
inner = "sqrt(x)"

[[claim]]
id = "dependent"
lhs = "1"
rhs = "1"
requires = ["bad-hint"]
)toml");
  EXPECT_EQ(json_of("--claims hinted.toml --digits 15 dependent")["claims"][0]["verdict"], "undecided");
  const nlohmann::json json = json_of("--claims hinted.toml --digits 15 --as-printed");
  EXPECT_EQ(json["as_printed"], true);
  EXPECT_EQ(json["summary"]["certified"], 2);
  EXPECT_EQ(json["summary"]["linked"], 0);
}

TEST_F(Verify, AsPrintedMayHaveItsOwnMargin) {
  here.write("margins.toml", R"toml([[claim]]
id = "twice"
over = ["x in (0, 1)"]
lhs = "2*x"
rhs = "x + x"
margin = 9
printed_margin = 2
)toml");
  EXPECT_EQ(json_of("--claims margins.toml")["claims"][0]["margin"], 9);
  EXPECT_EQ(json_of("--claims margins.toml --as-printed")["claims"][0]["margin"], 2);
}

TEST_F(Verify, TheHeadlineInJson) {
  const nlohmann::json json = json_of("density-at-pi");
  EXPECT_EQ(json["format"], 1);
  EXPECT_EQ(json["digits"], 200);
  EXPECT_EQ(json["ok"], true);
  ASSERT_EQ(json["claims"].size(), 1U);
  const nlohmann::json& claim = json["claims"][0];
  EXPECT_EQ(claim["verdict"], "proved");
  EXPECT_GE(claim["digits"], 200);
  const std::string digits = "0.13258252147247766082515831789465919486590673831658";  // mpmath: 3*sqrt(2)/32
  const std::string lower = claim["lhs"]["lower"];
  const std::string upper = claim["lhs"]["upper"];
  EXPECT_TRUE(lower.starts_with(digits)) << lower;
  EXPECT_LT(lower, upper);
  EXPECT_EQ(lower.substr(0, 200), upper.substr(0, 200));
}

TEST_F(Verify, AWitnessReplays) {
  const nlohmann::json claim = json_of("--claims my.toml false")["claims"][0];
  const Outcome replayed = here.run(claim["replay"]);
  ASSERT_EQ(replayed.exit_code, 0) << replayed.err;
  const std::string a = claim["at"]["a"];
  const std::string alpha = claim["at"]["alpha"];
  const Outcome pasted = here.run("sphtri eval 'sin((" + a + "))/sin((" + alpha + "))'");
  const double lhs = std::stod(claim["lhs"]["lower"].get<std::string>());
  EXPECT_DOUBLE_EQ(std::stod(pasted.out), lhs);
  EXPECT_NEAR(std::stod(replayed.out) / lhs * 1e40, -1, 1e-12);
}

TEST_F(Verify, ResultsDoNotDependOnJobs) {
  for (const std::string arguments : {"--claims my.toml", "'primal-area.*' 'erratum.*-g' --digits 20"}) {
    EXPECT_EQ(json_of(arguments + " --jobs 1"), json_of(arguments + " --jobs 2"));
  }
}

TEST_F(Verify, ReadsAByteOrderMarkAndCrlf) {
  std::string windows = "\xEF\xBB\xBF";
  for (const char letter : claims) windows += letter == '\n' ? "\r\n" : std::string(1, letter);
  here.write("windows.toml", windows);
  EXPECT_EQ(json_of("--claims windows.toml true erratum"), json_of("--claims - true erratum < my.toml"));
}

TEST_F(Verify, TextEndsInASummaryAndHoldsNoControlCodes) {
  const Outcome outcome = here.run("sphtri verify --claims my.toml");
  EXPECT_EQ(outcome.err, "");
  EXPECT_EQ(outcome.out.find('\x1b'), std::string::npos);
  EXPECT_NE(outcome.out.find("    2 failed      false, no-erratum\nFAILED: 2 of 5 claims"), std::string::npos)
      << outcome.out;
}

TEST_F(Verify, JUnitTellsFailuresFromUndecidedClaims) {
  EXPECT_EQ(here.run("sphtri verify --claims my.toml --format junit --output out.xml").out, "");
  const std::string xml = here.read("out.xml");
  for (const char* part : {"tests=\"5\"", "failures=\"2\"", "errors=\"1\"", "&lt;Γ&gt; &amp;"}) {
    EXPECT_NE(xml.find(part), std::string::npos) << part << " in " << xml;
  }
}

TEST_F(Verify, KeepsTheClaimsFile) {
  const std::string claims = here.read("my.toml");
  EXPECT_EQ(here.run("sphtri verify --claims my.toml --output ./my.toml").exit_code, 2);
  EXPECT_EQ(here.read("my.toml"), claims);
}

TEST_F(Verify, LeavesNoTemporaryFileWhenTerminated) {
  const Outcome outcome = here.run(R"sh(mkdir out; sphtri verify eq77 --digits 3000 --output out/result &
    until [ -n "$(ls out)" ]; do sleep 0.01; done; sleep 0.1; kill $!; wait $!; echo $?; ls out)sh");
  EXPECT_EQ(outcome.out, "143\n");
}

TEST_F(Verify, ListsAShard) {
  EXPECT_EQ(here.run("sphtri verify --claims my.toml --list --shard 2/2").out, "false\nno-erratum\n");
}

TEST_F(Verify, EveryFormatMarksAbsoluteDigitsLinksAndBadHints) {
  here.write("marked.toml", R"toml(claim = [
    {id = "tiny", lhs = "1 - tanh(20000)", rhs = "0"},
    {id = "hinted", lhs = "integral(integral(2*x*y, y, 0, 1), x, 0, 1)", rhs = "1/2", inner = "x"},
    {id = "misled", lhs = "integral(integral(x, y, 0, 1), x, 0, 1)", rhs = "1/2", inner = "1", expect = "refuted"},
  ])toml");
  const std::string arguments = "--claims marked.toml --digits 20";
  const nlohmann::json json = json_of(arguments);
  EXPECT_EQ(json["summary"], R"({"proved": 0, "certified": 2, "consistent": 0, "errata": 0, "undecided": 1,
                                 "failed": 0, "linked": 1, "absolute": 1})"_json);
  EXPECT_EQ(json["claims"][0]["absolute"], true);
  EXPECT_FALSE(json["claims"][1].contains("absolute"));
  EXPECT_EQ(json["claims"][2]["bad_hint"], true);

  EXPECT_EQ(here.run("sphtri verify " + arguments + " --output text").exit_code, 3);
  EXPECT_EQ(here.run("sphtri report " + arguments + " --output .").exit_code, 3);
  const std::vector<std::pair<std::string, std::vector<std::string>>> marks{
      {"text", {"decimal places (absolute)", "1 certified", "1 linked", "bad hint   misled"}},
      {"results.xml", {"decimal places (absolute)", R"(name="linked" value="1")", "undecided: bad hint"}},
      {"index.html", {"decimal places (absolute)", "certified, linked", "undecided, bad hint"}},
      {"summary.md", {"bound is absolute", "| certified | 1 |", "| linked | 1 |", "undecided: bad hint"}}};
  for (const auto& [file, parts] : marks) {
    for (const std::string& part : parts)
      EXPECT_NE(here.read(file).find(part), std::string::npos) << file << ": " << part;
  }
}

TEST_F(Verify, NoControlCharacterReachesTheTerminal) {
  here.write("key.toml", R"([[claim]]
"k\u001b[31m\u009b\u202e" = "1")");
  here.write("raw.toml", "[[claim]]\nid = 'a'\nlhs = '\xC2\x9B'\nrhs = '1'\n");
  here.write("\x1b.toml", R"(claim = [{id = "\u009b\u202e", title = "\u007f\u202e", lhs = "1", rhs = "2"}])");
  for (const char* command :
       {"verify --claims key.toml", "verify --claims raw.toml", "verify --claims $'\\e.toml'",
        "verify --claims $'\\e.toml' --list", "verify --claims $'\\e.toml' --format json",
        "verify --claims $'\\e.toml' --format junit", "verify --claims $'\\e'", "verify $'\\e'",
        "verify --a$'\\e'", "verify --format $'\\e'", "$'\\e'",
        "report --claims $'\\e.toml' --output $'\\e'"}) {
    const Outcome outcome = here.run(std::string("sphtri ") + command);
    const std::string shown = outcome.out + outcome.err;
    EXPECT_NE(shown, "");
    for (const std::string& control : {std::string("\x1b"), std::string("\x7f"), std::string("\xC2\x9B"),
                                       std::string{'\xE2', '\x80', '\xAE'}}) {
      EXPECT_EQ(shown.find(control), std::string::npos) << command;
    }
  }
}

TEST_F(Verify, ValuesArriveAsTyped) {
  EXPECT_EQ(here.run("sphtri verify --list '[e]q7[78]' | cut -c 1-4").out, "eq77\neq78\n");
  for (const char* word : {"[a,b]", "[]", "{}", "%%", "++", "--", "-h", "--list", "eval", ":", "a=b"}) {
    here.write(word, fmt::format("claim = [{{id = '{}', lhs = '1', rhs = '1'}}]", word));
    for (const char* form : {"--claims ", "--claims="}) {
      const Outcome outcome = here.run(fmt::format("sphtri verify --list {0}'{1}' -- '{1}'", form, word));
      EXPECT_EQ(outcome.out, std::string(word) + "\n") << outcome.err;
    }
  }
}

TEST_F(Verify, TheCommandForAClaimRunsThatClaimAlone) {
  for (const std::string id : {"--list", "-h", "--", "*", "[a]", "a b\\\\", "\\u202e"}) {
    here.write("-\x1b", "claim = [{id = \"" + id + "\", lhs = '1', rhs = '1', requires = 'a'}]");
    here.write("other.toml", "claim = [{id = 'a', lhs = '1', rhs = '1'}]");
    const Outcome outcome = here.run(R"sh(sphtri verify --claims $'-\e' --claims other.toml --format junit |
      grep -om1 'sphtri verify [^<]*--claims[^<]*' | sed "s/&#10;//; s/&#39;/'/g" | bash)sh");
    EXPECT_NE(outcome.out.find("OK: 1 claim "), std::string::npos) << id << outcome.err;
  }
}

TEST_F(Verify, AWitnessReplaysHoweverLongItsFormulas) {
  const auto replay = [&](const std::string& macros, const std::string& lhs) {
    here.write(
        "long.toml",
        fmt::format("let = [{}]\nclaim = [{{id = 'a', over = 'part1 in (1, 2)', lhs = '{}', rhs = '0'}}]",
                    macros, lhs));
    return here.run(json_of("--claims long.toml --digits 10")["claims"][0]["replay"]);
  };
  // Each macro is twice as long as the one before it, and has the same value.
  std::string doubling = "'m0 = t', 'c0 = 3'";
  for (int i = 1; i <= 20; ++i)
    doubling += fmt::format(", 'm{0} = (m{1} + m{1})/2', 'c{0} = (c{1} + c{1})/2'", i, i - 1);
  EXPECT_DOUBLE_EQ(std::stod(replay(doubling, "c20 + integral(m20, t, 0, part1)/part1^2").out), 3.5);

  std::string nesting = "'n0 = part1'";
  for (int i = 1; i <= 600; ++i) nesting += fmt::format(", 'n{} = abs(n{})'", i, i - 1);
  EXPECT_DOUBLE_EQ(std::stod(replay(nesting, "n600/part1").out), 1);

  const Outcome whole_claim = replay("", "1." + std::string(150'000, '1'));
  EXPECT_TRUE(whole_claim.out.starts_with("refuted")) << whole_claim.err;
}

}  // namespace
}  // namespace sphtri::testing
