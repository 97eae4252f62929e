#include <fmt/core.h>
#include <gtest/gtest.h>

#include <set>

#include "support/program.hpp"

namespace sphtri::testing {
namespace {

const std::string kept_reports = SPHTRI_SOURCE_DIR "/reports/";

const std::string claims_to_report = R"toml(
[[claim]]
id = "<b>\"odd\" & id"
title = "<i>Halves</i> & </article> | more"
source = "<u>"
over = ["x in (0, 1)"]
lhs = "x/2"
rhs = "x - x/2"

[[claim]]
id = "misprint"
expect = "refuted"
corrected = "<b>\"odd\" & id"
over = ["x in (0, 1)"]
lhs = "x/2"
rhs = "x - x/3"

[[claim]]
id = "wrong"
lhs = "pi"
rhs = "355/113"
)toml";

/// What report_probe.html finds in the index.html of the workspace.
std::string seen_in_chromium(const Workspace& workspace) {
  workspace.write("probe.html", read_file(SPHTRI_SOURCE_DIR "/tests/cli/report_probe.html"));
  const Outcome outcome = workspace.run(R"sh(
    browser=${CHROMIUM:-$(command -v chromium || command -v chromium-browser)} || exit 77
    timeout 120 "$browser" --headless --disable-gpu --disable-quic --no-first-run --disable-sync \
      --disable-background-networking --disable-component-update --allow-file-access-from-files \
      $([ "$(id -u)" = 0 ] && echo --no-sandbox) --user-data-dir="$PWD/profile" --dump-dom "file://$PWD/probe.html")sh");
  if (outcome.exit_code == 77) return "Chromium is not on the PATH, nor named by CHROMIUM";
  const std::size_t start = outcome.out.find("faults: ");
  if (start == std::string::npos) return outcome.err;
  return outcome.out.substr(start, outcome.out.find("</pre>") - start);
}

std::size_t occurrences_in(const std::string& text, const std::string& part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

TEST(Report, ShowsAUsersClaimsWithTheirTextAsText) {
  const Workspace workspace;
  workspace.write("mine.toml", claims_to_report);
  EXPECT_EQ(workspace.run("sphtri report --claims mine.toml --digits 20 --output .").exit_code, 1);
  EXPECT_EQ(seen_in_chromium(workspace), "faults: none\nclaims: 3\npanels: 0\ntitle: misprint\n");
  const std::string page = workspace.read("index.html");
  EXPECT_EQ(occurrences_in(page, "&lt;i&gt;Halves&lt;/i&gt; &amp; &lt;/article&gt;"), 1);
  for (const char* part : {"1 claim came out otherwise", "As printed", "Witness", "355/113", "3.141592653",
                           "sphtri verify wrong --claims mine.toml --digits 20", "FLINT", "MPFR", "seed 1"}) {
    EXPECT_GT(occurrences_in(page, part), 0) << part;
  }
  for (const char* file : {"index.html", "results.xml", "summary.md"}) {
    EXPECT_EQ(occurrences_in(workspace.read(file), "<u>"), 0) << file;
  }
  EXPECT_EQ(occurrences_in(workspace.read("results.json"), "\"expect\""), 3);
}

TEST(Report, RefusesWhatItCannotWriteAndKeepsAnEarlierReport) {
  const Workspace workspace;
  workspace.write("index.html", "earlier");
  workspace.write("bad.toml", "[[claim]]\nid = 'a'\n");
  for (const std::string arguments :
       {"", "--output index.html", "--output . --claims bad.toml", "--output . nothing"}) {
    EXPECT_EQ(workspace.run("sphtri report " + arguments).exit_code, 2) << arguments;
  }
  EXPECT_EQ(workspace.read("index.html"), "earlier");
}

TEST(KeptReport, LoadsInChromium) {
  const Workspace workspace;
  workspace.write("index.html", read_file(kept_reports + "index.html"));
  const std::size_t claims = occurrences_in(read_file(kept_reports + "results.json"), "\"expect\"");
  // The sphere, eight densities, a map, two grids of digits and eight regions.
  const std::string seen = seen_in_chromium(workspace);
  EXPECT_TRUE(seen.starts_with("faults: none\nclaims: " + std::to_string(claims) + "\npanels: 20\n")) << seen;
}

TEST(KeptReport, HasTodaysVerdicts) {
  const Workspace workspace;
  ASSERT_EQ(
      workspace.run("sphtri report --digits 12 --output new && mv new/summary.md new/README.md").exit_code, 0);
  const std::set<std::pair<std::string, std::string>> verdicts_in{
      {"index.html", R"(<article id="[^"]*" data-verdict="[a-z]*")"},
      {"results.json", R"x("(id|verdict)": *"[^"]*")x"},
      {"results.xml", R"(<testcase[^>]* name="[^"]*"|<(failure|error|skipped))"},
      {"README.md", R"(^\| [^|]* (\| [0-9]* )+\||\(index.html#[^)]*\)|proved,|certified,)"}};
  for (const auto& [file, pattern] : verdicts_in) {
    const Outcome outcome =
        workspace.run(fmt::format("grep -oE '{0}' new/{1} > today && grep -oE '{0}' '{2}{1}' | diff - today",
                                  pattern, file, kept_reports));
    EXPECT_EQ(outcome.exit_code, 0) << "reports/" << file << " is stale; run ./dev report\n" << outcome.out;
  }
}

}  // namespace
}  // namespace sphtri::testing
