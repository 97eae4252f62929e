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

TEST_F(Verify, TheHeadlineInJson) {
  const nlohmann::json json = json_of("density-at-pi");
  EXPECT_EQ(json["format"], 1);
  EXPECT_EQ(json["digits"], 200);
  EXPECT_EQ(json["ok"], true);
  ASSERT_EQ(json["claims"].size(), 1U);
  const nlohmann::json& claim = json["claims"][0];
  EXPECT_EQ(claim["verdict"], "certified");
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

}  // namespace
}  // namespace sphtri::testing
