#include "sphtri/claims/read_presentation.hpp"

#include <algorithm>

#include "sphtri/claims/read_figure.hpp"

namespace sphtri {
namespace {

Slip read_slip(const Fields& table, const ClaimFinder& find, const std::vector<Slip>& earlier) {
  table.allow_only({"title", "source", "text", "claims"});
  Slip slip{table.required_text("title", "slip").value, table.text_or_empty("source"),
            table.text_or_empty("text")};
  for (const FileText& glob : table.texts("claims")) {
    for (const auto& claim : find(glob)) {
      const auto holds_it = [&](const Slip& other) {
        return std::ranges::count(other.claim_ids, claim->id) > 0;
      };
      if (!claim->expect_refuted) glob.place().fail("'" + claim->id + "' is not expected to be refuted");
      if (std::ranges::any_of(earlier, holds_it))
        glob.place().fail("'" + claim->id + "' belongs to another slip");
      if (!holds_it(slip)) slip.claim_ids.push_back(claim->id);
    }
  }
  if (slip.claim_ids.empty()) table.start.fail("this slip has no 'claims'");
  return slip;
}

}  // namespace

void read_presentation(const Fields& file, const FileDefinitions& definitions, const ClaimFinder& find,
                       Presentation& presentation) {
  if (const Fields* report = file.table("report")) {
    report->allow_only({"title", "byline", "abstract", "conclusion"});
    const auto fill = [&](std::string& text, std::string_view key) {
      std::string given = report->text_or_empty(key);
      if (text.empty()) text = std::move(given);
    };
    fill(presentation.title, "title");
    fill(presentation.byline, "byline");
    fill(presentation.abstract, "abstract");
    fill(presentation.conclusion, "conclusion");
  }
  for (const Fields& section : file.tables("section")) {
    section.allow_only({"source", "title", "text"});
    const FileText source = section.required_text("source", "section");
    presentation.section_titles.emplace(source.value, section.required_text("title", "section").value);
    presentation.section_texts.emplace(source.value, section.text_or_empty("text"));
  }
  for (const Fields& highlight : file.tables("highlight")) {
    highlight.allow_only({"claim", "title", "text"});
    Highlight shown{.title = highlight.text_or_empty("title"), .text = highlight.text_or_empty("text")};
    const Ledger claims = find(highlight.required_text("claim", "highlight"));
    const bool has_a_true_one =
        !std::ranges::all_of(claims, [](const auto& claim) { return claim->expect_refuted; });
    for (const auto& claim : claims) {
      if (!claim->expect_refuted || !has_a_true_one) shown.claim_ids.push_back(claim->id);
    }
    presentation.highlights.push_back(std::move(shown));
  }
  for (const Fields& slip : file.tables("slip"))
    presentation.slips.push_back(read_slip(slip, find, presentation.slips));
  for (const Fields& figure : file.tables("figure")) {
    presentation.figures.push_back(read_figure(figure, definitions, find, presentation.figures));
  }
}

}  // namespace sphtri
