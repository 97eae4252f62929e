#include <gtest/gtest.h>

#include <numbers>

#include "claims/claims_support.hpp"
#include "sphtri/page/page.hpp"
#include "sphtri/page/plot.hpp"
#include "sphtri/page/prose.hpp"
#include "sphtri/page/summary.hpp"

namespace sphtri::testing {
namespace {

struct Rendered {
  std::string page;
  std::string summary;
};

Rendered rendered(const std::vector<LedgerFile>& files) {
  const Document document = parse_document(files);
  const Settings settings{.digits = 20, .grid = 4};
  Progress progress(true);
  const CheckedLedger ledger{
      run_claims(document.claims, settings, progress), settings, {"my.toml"}, "1", document.presentation};
  const std::vector<Drawing> drawings = draw_figures(ledger);
  return {report_page(ledger, drawings), summary_markdown(ledger, drawings)};
}

void expect_parts(const std::string& text, std::initializer_list<const char*> parts, bool present = true) {
  for (const char* part : parts) EXPECT_EQ(text.find(part) != std::string::npos, present) << part;
}

const char* const own_report = R"toml(
[report]
title = "<Sums>"
byline = "After [Euler](https://example.org/e?a&b)"
abstract = "Just *{claims}*."

[[section]]
source = "§2.3"
title = "Squares"

[[highlight]]
claim = "basel"
text = "The first of them."

[[figure]]
kind = "digits"
claims = ["plane"]
caption = "A rectangle."

[[figure]]
kind = "densities"
file = "side.svg"
caption = "A *side*."

[[figure.panel]]
statistic = "cos(a)"
over = "t in (-1, 1)"
density = "1/2"
top = "1"
)toml";

const std::string own_claims =
    claim_text("zeta(2)", "pi^2/6", "source = '§2.3, (1)'\nheadline = true", "basel") +
    claim_text("x*y", "y*x", "over = ['x in (-10, 10)', 'y in (1, 2)']", "plane");

TEST(Presentation, AUsersFilesShapeTheirReport) {
  const auto [page, summary] = rendered({{"report.toml", own_report}, {"my.toml", own_claims}});
  expect_parts(page, {"<h1>&lt;Sums&gt;</h1>", R"(After <a href="https://example.org/e?a&amp;b">Euler</a>)",
                      "Just <em>2 claims</em>.", "§2.3</span> Squares", "Main results", "The first of them.",
                      "1.644934066848226436", "<b>Figure 1.</b> A rectangle.", ">−10</text>", ">1.2</text>",
                      "<b>Figure 2.</b> A <em>side</em>.", "--claims report.toml --claims my.toml"});
  // The vertical axis runs from y = 206 up to y = 12, so a density of 1/2 is the line y = 109.
  expect_parts(page, {R"(class="curve" d="M56.0 109.0L)"});
  expect_parts(summary, {R"(# \<Sums\>)", "[Euler](https://example.org/e?a&b)", "## Main results\n",
                         "![A side.](side.svg)", "| §2.3 Squares |"});
}

TEST(Presentation, NamesFromTheBuiltInLedgerMeanNothingInOtherFiles) {
  const auto [page, summary] = rendered(
      {{"my.toml", "let = ['det(a, b, c, d, e, f, g, h, i) = a']\n" +
                       claim_text("det(1, 2, 3, 4, 5, 6, 7, 8, 9)", "1", "source = '§2.3'", "density-at-pi") +
                       claim_text("x*y", "y*x", "over = ['x in (0, 1)', 'y in (0, 1)']", "eq77")}});
  expect_parts(page + summary, {"Finch", "perimeter", "Main results", "<figure", "<mtable", ".svg"}, false);
  expect_parts(page, {"<h1>my.toml</h1>", "2 claims, checked by sphtri."});
}

TEST(Presentation, AMacroCanBeSetAsAMatrix) {
  const std::string file =
      "let = ['trace(a, b, c, d) = a + d']\n[[notation]]\nmacro = 'trace'\nshow = 'trace[2x2]'\n";
  expect_parts(rendered({{"my.toml", file + claim_text("trace(1, 2, 3, 4)", "5")}}).page,
               {"<mtd><mn>2</mn></mtd></mtr><mtr><mtd><mn>3</mn></mtd>"});
}

TEST(Presentation, AMacroCanBeSetByAPatternOrByItsBody) {
  const std::string file = R"toml(
    let = ['turn(a, x, y) = x*cos(a) + y', 'twice = 2*7']
    notation = [{macro = 'turn', show = 'R({}) < [2x1]', standard = true}, {macro = 'twice', inline = true}]
  )toml";
  const std::string page = rendered({{"my.toml", file + claim_text("turn(0, 5, 9)", "twice")}}).page;
  expect_parts(page,
               {"<mi>R</mi>", ">&lt;</mo>", "<mtd><mn>5</mn></mtd></mtr><mtr><mtd><mn>9</mn>", "<mn>7</mn>"});
  expect_parts(page, {"twice", "turn", ">where<"}, false);
}

TEST(Presentation, ErrataStandUnderTheirSlip) {
  const auto erratum = [](const char* id) { return claim_text("1", "2", "expect = 'refuted'", id); };
  const auto [page, summary] = rendered({{"my.toml", "[[slip]]\ntitle = 'A lost sign'\nclaims = ['a*']\n" +
                                                         erratum("a1") + erratum("b") + erratum("a2")}});
  expect_parts(page, {"Errata: 2 slips", "A lost sign</h3><span class=\"aside\">2 formulas"});
  EXPECT_LT(page.find("<article id=\"a2\""), page.find("<article id=\"b\""));
  expect_parts(summary, {"| A lost sign | [a1](index.html#a1), [a2](index.html#a2) |"});
}

TEST(Presentation, TheConclusionStandsOnlyIfTheRunBearsItOut) {
  const std::string head = "[report]\nconclusion = 'All is well.'\n";
  expect_parts(rendered({{"my.toml", head + claim_text("1", "1")}}).page, {"All is well."});
  const auto [page, summary] = rendered({{"my.toml", head + claim_text("1", "2")}});
  expect_parts(page + summary, {"All is well."}, false);
}

TEST(Presentation, AProvedIntegralShowsItsSteps) {
  const auto page = [](const char* more) {
    return rendered({{"my.toml", claim_text("integral(exp(x), x, 0, 1)", "e - 1", more)}}).page;
  };
  expect_parts(page("antiderivative = 'exp(x) + 41'"),
               {"The steps of the proof", "by the antiderivative", "<mn>41</mn>"});
  expect_parts(page(""), {"The steps of the proof"}, false);
}

// The plot is 310 pixels wide from x = 56 on, so x > 1/2 begins at 211.
TEST(Presentation, AMapShadesWhereItsFormulaExceedsALevel) {
  const std::string figure =
      "[[figure]]\nkind = 'map'\nover = ['x in (0, 1)', 'y in (0, 1)']\nformula = 'x'\nlevels = ['1/2']\n";
  expect_parts(rendered({{"my.toml", figure + claim_text("1", "1")}}).page,
               {R"(class="band level1" d="M211.0 205.0L366.0 205.0M)"});
}

TEST(Presentation, AFalseClaimIsNotHighlighted) {
  const std::string highlight = "[[highlight]]\nclaim = 'it'\ntext = 'Behold.'\n";
  expect_parts(rendered({{"my.toml", highlight + claim_text("1", "2")}}).page, {"Behold."}, false);
}

TEST(Presentation, APanelThatFailsLosesNoVerdict) {
  const std::string figure =
      "[[figure]]\nkind = 'densities'\n[[figure.panel]]\nstatistic = 'log(a - 1)'\nover = 'x in (0, "
      "1)'\ndensity = '1'\n";
  expect_parts(rendered({{"my.toml", figure + claim_text("1", "1")}}).page, {"could not be drawn", "<article"});
}

TEST(Presentation, MistakesAreRefusedWithTheirPlace) {
  const std::string densities = "[[figure]]\nkind = 'densities'\n";
  const std::string panel = densities + "[[figure.panel]]\nstatistic = 'a'\n";
  const std::vector<std::array<std::string, 3>> mistakes{
      {"[report]\ntitel = 'x'\n", "2:1", "did you mean 'title'"},
      {"[[report]]\n", "1:3", "single brackets"},
      {"[[section]]\nsource = 'x'\n", "1:1", "no 'title'"},
      {"[[highlight]]\nclaim = 'ti'\n", "2:10", "no claim"},
      {"[[figure]]\nkind = 'pie'\n", "2:9", "must be"},
      {"[[figure]]\nkind = 'digits'\nclaims = 'it'\n", "3:11", "two ranges"},
      {densities + "file = '../x.svg'\n", "3:9", "only letters"},
      {densities + "file = 'index.html'\n", "3:9", "end in .svg"},
      {panel + "over = 'x in (1, 0)'\n", "5:9", "empty"},
      {panel + "over = 'x in (0, 1)'\ndensity = 'y'\n", "6:12", "y"},
      {"[[notation]]\nmacro = 'm'\nshow = 'f({}'\n", "3:9", "not closed"},
      {"[[notation]]\nmacro = 'm'\nshow = '[3]'\n", "3:9", "[3x1]"},
      {"[[notation]]\nmacro = 'm'\ninline = true\n", "2:10", "no macro 'm'"},
      {"let = 'm(x) = x'\n[[notation]]\nmacro = 'm'\nshow = '[2x1]'\n", "3:10", "as many arguments"},
      {"[[slip]]\ntitle = 't'\nclaims = 'it'\n", "3:11", "not expected to be refuted"},
      {"[[notation]]\nmacro = 'm'\nshow = '[0x1]'\n", "3:9", "[3x1]"}};
  for (const auto& [text, place, words] : mistakes) {
    const std::string error = error_in(text + claim_text("1", "1"));
    EXPECT_TRUE(error.starts_with("my.toml:" + place + ": ")) << error;
    expect_parts(error, {words.c_str()});
  }
  expect_parts(error_in(claim_text("1", "1", "headline = 'yes'")), {"true or false"});
  expect_parts(error_in("[report]\ntitle = 'x'\n"), {"holds no claim"});
}

TEST(Prose, OnlyEmphasisAndWebLinksAreMarkup) {
  EXPECT_EQ(prose_html("*a*, <b> 2*x*y and a * b * c"), "<em>a</em>, &lt;b&gt; 2*x*y and a * b * c");
  EXPECT_EQ(prose_html("[x](javascript:y) [0, 1] [z](https://a b)"),
            "[x](javascript:y) [0, 1] [z](https://a b)");
  EXPECT_EQ(prose_markdown("*a_b* [c](http://d) 2*x"), R"(*a\_b* [c](http://d) 2\*x)");
}

TEST(Plot, TicksAreMultiplesOfPiOrRoundNumbers) {
  const auto ticks = [](double start, double end) {
    std::string text;
    for (const auto& tick : Axis::spanning("", start, end).ticks) text += tick.second + " ";
    return text;
  };
  const std::string pi = svg_italic("π");
  EXPECT_EQ(ticks(-std::numbers::pi, std::numbers::pi), "−" + pi + " −" + pi + "/2 0 " + pi + "/2 " + pi + " ");
  EXPECT_EQ(ticks(0, 0.9), "0 0.2 0.4 0.6 0.8 ");
  EXPECT_EQ(ticks(-3, 12), "0 5 10 ");
  EXPECT_THROW(ticks(1, 1), Undecided);
}

}  // namespace
}  // namespace sphtri::testing
