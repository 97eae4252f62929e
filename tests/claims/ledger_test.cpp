#include <nlohmann/json.hpp>
#include <set>

#include "claims/claims_support.hpp"
#include "support/program.hpp"

namespace sphtri::testing {
namespace {

void expect_error(const std::string& text, const std::string& place, const std::string& words) {
  const std::string error = error_in(text);
  EXPECT_TRUE(error.starts_with("my.toml:" + place + ": ")) << error;
  EXPECT_NE(error.find(words), std::string::npos) << error;
}

TEST(Ledger, PointsAtAnUnknownName) {
  const std::string error = error_in(claim_text("sin(alpah)", "1", "over = ['triangle']"));
  EXPECT_TRUE(error.starts_with("my.toml:3:12: ")) << error;
  EXPECT_NE(error.find("alpha"), std::string::npos) << error;
  const std::string excerpt = error.substr(error.find('\n') + 1);
  const std::size_t second_line = excerpt.find('\n') + 1;
  EXPECT_EQ(excerpt.find("alpah"), excerpt.find('^') - second_line) << error;
}

TEST(Ledger, PlacesErrorsInsideEveryKindOfString) {
  const std::string head = "[[claim]]\nid = 'x'\nrhs = '1'\n";
  expect_error(head + "lhs = \"π + \\u03c0 +\\t oops\"\n", "4:23", "oops");
  expect_error(head + "lhs = '''\n1 +\n  oops'''\n", "6:3", "oops");
  expect_error(head + "lhs = \"\"\"1 + \\\n   oops\"\"\"\n", "5:4", "oops");
  expect_error(head + "lhs = '1'\nvia = ['1', '2*oops']\n", "5:16", "oops");
}

TEST(Ledger, BlamesTheMacroThatHoldsAnUnknownName) {
  expect_error(claim_text("r", "1", "over = ['triangle']\nlet = ['r = sin(betta)']"), "6:17", "beta");
  expect_error("let = ['r = 2*kapa']\n" + claim_text("r", "1", "over = ['kappa in (0, 1)']"), "1:15", "kappa");
}

TEST(Ledger, RefusesBadKeysAndValues) {
  expect_error(claim_text("1", "1", "titel = 'x'"), "5:1", "did you mean 'title'");
  expect_error("[[claims]]\nid = 'x'\n", "1:3", "did you mean 'claim'");
  expect_error("[claim]\nid = 'x'\n", "1:2", "[[claim]]");
  expect_error("[[claim]]\nid = 'x'\nlhs = '1'\n", "1:1", "no 'rhs'");
  expect_error("[[claim]]\nid = 'x'\nlhs = '1'\nrhs = 1\n", "4:7", "in quotes");
  expect_error(claim_text("1", "1", "grid = 0"), "5:8", "from 1 to");
  expect_error(claim_text("1", "1", "expect = 'false'"), "5:11", "\"refuted\"");
  expect_error("format = 2\n" + claim_text("1", "1"), "1:10", "must be 1");
  expect_error("[[claim]]\nid = \n", "2:6", "");
  EXPECT_NE(error_in("# nothing\n").find("holds no claim"), std::string::npos);
}

TEST(Ledger, RefusesBadDomains) {
  expect_error(claim_text("x", "x", "over = ['x in (1, 0)']"), "5:10", "empty");
  expect_error(claim_text("x", "x", "over = ['x in (0, 1)', 'x in (0, 2)']"), "5:25", "already a variable");
  expect_error(claim_text("x", "x", "over = ['x in (0, y)', 'y in (0, 1)']"), "5:19", "y");
  expect_error(claim_text("1", "1", "over = ['triangel']"), "5:10", "\"triangle\"");
  expect_error(claim_text("1", "1", "inner = '1'"), "5:10", "no integral");
}

TEST(Ledger, RefusesBadReferences) {
  expect_error(claim_text("1", "1") + claim_text("2", "2"), "7:7", "already used at my.toml:1:1");
  expect_error(claim_text("1", "1", "requires = ['othre']") + claim_text("1", "1", "", "other"), "5:14",
               "'other'");
  expect_error(claim_text("1", "1", "requires = ['it']"), "5:14", "circle");
  expect_error(claim_text("1", "2", "expect = 'refuted'\ncorrected = 'it'"), "6:14", "not expected to hold");
  expect_error(claim_text("1", "1", "corrected = 'it'"), "5:1", "expect");
}

TEST(Ledger, KeepsOnlyTheMacrosThatAClaimUses) {
  const Ledger ledger = ledger_of("let = ['u = 1', 'v = 2*u', 'w = 3']\n" + claim_text("v", "2"));
  ASSERT_EQ(ledger[0]->macros.size(), 2U);
  EXPECT_EQ(ledger[0]->macros[0].name, "u");
  EXPECT_EQ(ledger[0]->macros[1].name, "v");
}

TEST(Ledger, SelectsAndShards) {
  const Ledger all = load_ledger({});
  EXPECT_EQ(select_claims(all, {"eq7?", "eq77"}).size(), 2U);
  EXPECT_THROW(select_claims(all, {"eq77", "eq79"}), InputError);
  std::multiset<std::string> dealt;
  for (std::size_t part = 1; part <= 7; ++part) {
    for (const auto& claim : shard_of(all, {part, 7})) dealt.insert(claim->id);
  }
  EXPECT_EQ(dealt.size(), all.size());
  for (const auto& claim : all) EXPECT_EQ(dealt.count(claim->id), 1U);
}

TEST(Ledger, EveryErratumIsNamedAsOneAndCorrected) {
  for (const auto& claim : load_ledger({})) {
    EXPECT_EQ(claim->expect_refuted, claim->id.starts_with("erratum.")) << claim->id;
    EXPECT_EQ(claim->expect_refuted, !claim->corrected.empty()) << claim->id;
  }
}

TEST(Ledger, KeepsItsMarginsAndHasNoLinkedClaim) {
  const nlohmann::json kept = nlohmann::json::parse(read_file(SPHTRI_SOURCE_DIR "/reports/results.json"));
  EXPECT_EQ(kept["summary"]["linked"], 0);
  EXPECT_GE(kept["summary"]["proved"], 170);
  const Ledger ledger = load_ledger({});
  for (const nlohmann::json& claim : kept["claims"]) {
    const Domain& domain = select_claims(ledger, {claim["id"].get<std::string>()}).front()->stated.domain;
    const bool has_edge = domain.triangle || !std::ranges::all_of(domain.ranges, &Range::is_integer);
    if (claim["verdict"] == "certified" && has_edge) EXPECT_GE(claim["margin"], 6) << claim["id"];
  }
}

TEST(Ledger, TheManualNamesEveryClaimOfThePaper) {
  const std::string map = read_file(SPHTRI_SOURCE_DIR "/docs/paper-map.md");
  const std::string errata = read_file(SPHTRI_SOURCE_DIR "/docs/errata.md");
  for (const auto& claim : load_ledger({})) {
    const std::string quoted = "`" + claim->id + "`";
    const bool of_the_paper = claim->source.starts_with("§") || claim->source == "Intro";
    EXPECT_TRUE(!of_the_paper || map.find(quoted) != std::string::npos) << claim->id;
    EXPECT_TRUE(!claim->expect_refuted || errata.find(quoted) != std::string::npos) << claim->id;
  }
}

TEST(Ledger, RefusesDeepNesting) {
  const auto repeated = [](const std::string& part, int times = 500'000) {
    std::string text;
    for (int i = 0; i < times; ++i) text += part;
    return text;
  };
  const std::string deep = repeated("a.") + "a";
  for (const std::string& text : {deep + " = 1", "[" + deep + "]", "[[" + deep + "]]", "x = {" + deep + " = 1}",
                                  repeated("'a' . \"=\".") + "a = 1", "x = {y = '''z'''', " + deep + " = 1}",
                                  R"(x = {y = "\\", )" + deep + " = 1}", "# '''\n" + deep + " = 1",
                                  "x = " + repeated("["), "x = " + repeated("{a = "), repeated("[[a.b]]\n")}) {
    EXPECT_NE(error_in(text + "\n").find("the limit is"), std::string::npos) << text.substr(0, 40);
  }
  const std::string signs = repeated(".[{", 100);
  EXPECT_EQ(error_in(claim_text("1", "1", "note = \"\\\"" + signs + "\" # " + signs)), "no error");
}

TEST(Ledger, NamesWhatCopyingHasSpoiled) {
  expect_error("```toml\n" + claim_text("1", "1") + "```\n", "1:1", "Markdown fence");
  expect_error(claim_text("1", "1", "title =\u00A0'x'"), "5:8", "no-break space");
  expect_error(claim_text("1", "1", "title = “x”"), "5:9", "straight quotes");
  expect_error(claim_text("1", "1", "grid = '3'"), "5:8", "without quotes");
}

}  // namespace
}  // namespace sphtri::testing
