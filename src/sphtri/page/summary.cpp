#include "sphtri/page/summary.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "sphtri/page/prose.hpp"
#include "sphtri/report/verdict_text.hpp"
#include "sphtri/text/escape.hpp"

namespace sphtri {
namespace {

std::string markdown_link(const std::string& id) {
  return fmt::format("[{}](index.html#{})", escape_markdown(id), claim_anchor(id));
}

/// A table of the claims that `wanted` picks; nothing if there are none.
template <class Wanted, class Remark>
std::string claims_table(const CheckedLedger& ledger, std::string_view heading, std::string_view last_column,
                         const Wanted& wanted, const Remark& remark) {
  std::string rows;
  for (const CheckedClaim& checked : ledger.claims) {
    if (!wanted(checked)) continue;
    rows +=
        fmt::format("| {} | {} | {} | {} |\n", escape_markdown(checked.claim->source),
                    markdown_link(checked.claim->id), escape_markdown(checked.claim->title), remark(checked));
  }
  if (rows.empty()) return "";
  return fmt::format("\n## {}\n\n| Where | Claim | What | {} |\n| --- | --- | --- | --- |\n{}", heading,
                     last_column, rows);
}

std::string slips_table(const CheckedLedger& ledger) {
  std::string rows;
  for (const LedgerSection& slip : slips_of(ledger)) {
    std::vector<std::string> printed;
    std::vector<std::string> corrected;
    printed.reserve(slip.claims.size());
    for (const CheckedClaim* checked : slip.claims) {
      printed.push_back(markdown_link(checked->claim->id));
      if (!checked->claim->corrected.empty()) corrected.push_back(markdown_link(checked->claim->corrected));
    }
    rows += fmt::format("| {} | {} | {} | {} |\n", escape_markdown(slip.number), escape_markdown(slip.title),
                        joined(printed, ", "), joined(corrected, ", "));
  }
  return rows.empty()
             ? ""
             : "\n## Errata\n\n| Where | Slip | As printed | Corrected |\n| --- | --- | --- | --- |\n" + rows;
}

std::string sections_table(const CheckedLedger& ledger) {
  std::string table =
      "\n## By section\n\n| Section | Proved | Certified | Linked | Consistent | Errata | Undecided | Failed "
      "|\n"
      "| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |\n";
  for (const LedgerSection& section : sections_of(ledger)) {
    table +=
        "| " + escape_markdown(section.number.empty() ? section.title : section.number + " " + section.title);
    for (const std::string_view column : standings) {
      const auto count = std::ranges::count(section.claims, column,
                                            [](const CheckedClaim* checked) { return standing(*checked); });
      table += " | " + (count > 0 ? std::to_string(count) : "");
    }
    table += " |\n";
  }
  return table;
}

}  // namespace

std::string summary_markdown(const CheckedLedger& ledger, const std::vector<Drawing>& drawings) {
  const std::string conclusion = conclusion_of(ledger);
  std::string text = fmt::format(
      "# {}\n\n{}\n\n{} {}\n\n"
      "[index.html](index.html) typesets every claim; [results.json](results.json) and\n"
      "[results.xml](results.xml) hold the same run for programs.\n\n"
      "| Verdict | Claims | Meaning |\n| --- | ---: | --- |\n",
      escape_markdown(title_of(ledger)), prose_markdown(byline_of(ledger)),
      (conclusion.empty() ? "" : prose_markdown(conclusion) + "\n\n") + prose_markdown(abstract_of(ledger)),
      outcome_sentence(ledger));
  for (const auto& [verdict, count, meaning] : verdict_counts(ledger)) {
    text += fmt::format("| {} | {} | {} |\n", verdict, count, meaning);
  }
  const auto verdict_of = [](const CheckedClaim& checked) {
    const Verdict verdict = checked.result.verdict;
    if (verdict == Verdict::undecided && checked.result.bad_hint) return std::string("undecided: bad hint");
    return fmt::format("{}{}", name(verdict), checked.as_expected() ? ", " + finding(checked) : "");
  };
  text += claims_table(
      ledger, "Not as expected", "Verdict", [](const CheckedClaim& checked) { return !checked.as_expected(); },
      verdict_of);
  const auto is_headline = [](const CheckedClaim& checked) { return checked.claim->headline; };
  text += claims_table(ledger, "Main results", "Verdict", is_headline, verdict_of);
  for (const Drawing& drawing : drawings) {
    if (drawing.figure.file.empty()) continue;
    text +=
        fmt::format("\n![{}]({})\n", escape_markdown(prose_words(drawing.figure.caption)), drawing.figure.file);
  }
  return text + slips_table(ledger) + sections_table(ledger) + "\n" + versions_sentence(ledger) + "\n";
}

}  // namespace sphtri
