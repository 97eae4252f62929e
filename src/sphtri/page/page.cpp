#include "sphtri/page/page.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "sphtri/page/claim_html.hpp"
#include "sphtri/page/prose.hpp"
#include "sphtri/page/statement_html.hpp"
#include "sphtri/page/style.hpp"
#include "sphtri/report/verdict_text.hpp"
#include "sphtri/text/escape.hpp"

namespace sphtri {
namespace {

// The page's own ids hold a colon, which no claim's anchor does.

std::string verdicts_table(const CheckedLedger& ledger) {
  std::string rows;
  for (const auto& [verdict, count, meaning] : verdict_counts(ledger)) {
    rows += fmt::format("<tr><td>{0}</td><th scope=\"row\" class=\"verdict {1}\">{1}</th><td>{2}</td></tr>\n",
                        count, verdict, meaning);
  }
  return "<table class=\"counts\">\n" + rows + "</table>\n";
}

/// The claims that were checked and came out as expected, each with its value if it is a constant.
std::string highlight_html(const Highlight& highlight, const CheckedLedger& ledger) {
  std::string title = highlight.title;
  std::string statements;
  std::string verdicts;
  for (const std::string& id : highlight.claim_ids) {
    const CheckedClaim* checked = ledger.find(id);
    if (checked == nullptr || !checked->as_expected()) continue;
    const Claim& claim = *checked->claim;
    const Result& result = checked->result;
    if (title.empty()) title = claim.title.empty() ? claim.id : claim.title;
    statements += equation_html(claim, false) + side_macros_html(claim);
    verdicts += fmt::format("<p>{} {}</p>", verdict_badge(*checked), claim_link(claim));
    if (result.verdict <= Verdict::certified && result.worst && result.worst->lhs && result.worst->at.empty())
      verdicts += fmt::format("<div>{}</div>", folded_number(*result.worst->lhs, ledger.settings.digits));
  }
  if (statements.empty()) return "";
  return fmt::format("<div class=\"highlight\"><div><h2>{}</h2>\n<p>{}</p>{}</div>\n<div>{}</div></div>\n",
                     escape_xml(title), prose_html(highlight.text), verdicts, statements);
}

std::string listed_claim(std::string_view label, const Claim& claim, std::string_view after = "") {
  return fmt::format("<li><span>{}</span>{}{}</li>\n", escape_xml(label), title_link(claim), after);
}

std::string titled_list(std::string_view heading, const std::string& items) {
  return items.empty() ? "" : fmt::format("<h2>{}</h2>\n<ul class=\"listed\">\n{}</ul>\n", heading, items);
}

std::string first_screen(const CheckedLedger& ledger) {
  std::string unexpected;
  for (const CheckedClaim& checked : ledger.claims) {
    if (!checked.as_expected()) unexpected += listed_claim(name(checked.result.verdict), *checked.claim);
  }
  std::string highlights;
  for (const Highlight& highlight : ledger.presentation.highlights)
    highlights += highlight_html(highlight, ledger);
  const std::string conclusion = conclusion_of(ledger);
  return fmt::format(
      "<header class=\"title\"><h1>{}</h1>\n<p class=\"byline\">{}</p>\n<p "
      "class=\"conclusion\">{}</p></header>\n{}{}",
      escape_xml(title_of(ledger)), prose_html(byline_of(ledger)),
      conclusion.empty() ? outcome_sentence(ledger) : prose_html(conclusion),
      titled_list("Not as expected", unexpected), highlights);
}

/// The counts, beside links to the main results.
std::string run_html(const CheckedLedger& ledger) {
  std::string headlines;
  for (const CheckedClaim& checked : ledger.claims) {
    if (checked.claim->headline)
      headlines += listed_claim(checked.claim->source, *checked.claim, verdict_badge(checked));
  }
  return fmt::format(
      "<div class=\"glance\"><div>\n<h2>Verdicts</h2>\n<p>{}</p>\n{}</div><div>\n{}</div></div>\n",
      prose_html(abstract_of(ledger)), verdicts_table(ledger), titled_list("Main results", headlines));
}

std::string panel_html(const FigurePanel& panel) {
  if (panel.svg.empty()) return "<p>A panel could not be drawn: " + escape_xml(panel.failure) + "</p>\n";
  if (panel.claim == nullptr) return panel.svg;
  return fmt::format("<div>{}<p>{} {}</p></div>\n", panel.svg, escape_xml(panel.claim->source),
                     title_link(*panel.claim));
}

/// The class in the style sheet that arranges the panels.
std::string_view layout_of(Figure::Kind kind) {
  if (kind == Figure::Kind::triangle) return "beside";
  return kind == Figure::Kind::regions ? "many" : "two";
}

std::string figures_html(const std::vector<Drawing>& drawings) {
  std::string html;
  int number = 0;
  for (const Drawing& drawing : drawings) {
    html += fmt::format("<figure class=\"{}\"><div class=\"panels\">\n", layout_of(drawing.figure.kind));
    for (const FigurePanel& panel : drawing.panels) html += panel_html(panel);
    html += fmt::format("</div><figcaption><b>Figure {}.</b> {}</figcaption></figure>\n", ++number,
                        prose_html(drawing.figure.caption));
  }
  return html.empty() ? "" : "<section id=\"part:figures\"><h2>Figures</h2>\n" + html + "</section>\n";
}

/// A browser unfolds a section when a link leads into it.
std::string folded_section(const LedgerSection& section, std::string_view id, std::string_view aside,
                           const std::string& content, bool is_open) {
  return fmt::format(
      "<details class=\"part\" id=\"{}:{}\"{}><summary><h3><span class=\"no\">{}</span> {}</h3><span "
      "class=\"aside\">{}</span></summary>\n{}{}</details>\n",
      id, claim_anchor(section.claims.front()->claim->id), is_open ? " open" : "", escape_xml(section.number),
      escape_xml(section.title), aside,
      section.text.empty() ? "" : "<p class=\"lead\">" + prose_html(section.text) + "</p>\n", content);
}

/// A report of so few claims is shown unfolded.
bool is_short_report(const CheckedLedger& ledger) { return ledger.claims.size() <= 20; }

std::string errata_html(const CheckedLedger& ledger) {
  std::string html;
  const std::vector<LedgerSection> slips = slips_of(ledger);
  for (const LedgerSection& slip : slips) {
    std::string content;
    for (const CheckedClaim* checked : slip.claims) content += claim_html(*checked, ledger);
    html +=
        folded_section(slip, "slip", counted(slip.claims.size(), "formula"), content, is_short_report(ledger));
  }
  return html.empty() ? ""
                      : fmt::format("<section id=\"part:errata\"><h2>Errata: {}</h2>\n{}</section>\n",
                                    counted(slips.size(), "slip"), html);
}

/// "3 proved, 1 erratum"
std::string standings_html(const LedgerSection& section) {
  std::vector<std::string> parts;
  for (const std::string_view kind : standings) {
    const auto count = std::ranges::count(section.claims, kind,
                                          [](const CheckedClaim* checked) { return standing(*checked); });
    if (count > 0)
      parts.push_back(fmt::format(R"(<span class="{}">{} {}</span>)", kind, count,
                                  kind == "erratum" && count > 1 ? "errata" : kind));
  }
  return joined(parts, ", ");
}

std::string section_html(const LedgerSection& section, const CheckedLedger& ledger) {
  std::string content;
  for (const CheckedClaim* checked : section.claims) {
    content += checked->is_erratum()
                   ? fmt::format("<p class=\"pointer\"><span class=\"verdict erratum\">erratum</span> {}</p>\n",
                                 title_link(*checked->claim))
                   : claim_html(*checked, ledger);
  }
  return folded_section(
      section, "section", standings_html(section), content,
      is_short_report(ledger) || !std::ranges::all_of(section.claims, &CheckedClaim::as_expected));
}

}  // namespace

std::string report_page(const CheckedLedger& ledger, const std::vector<Drawing>& drawings) {
  std::string claims;
  for (const LedgerSection& section : sections_of(ledger)) claims += section_html(section, ledger);
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{}: a verification</title>
<style>{}</style>
</head>
<body>
<main>
{}{}{}<section id="part:claims"><h2>The claims</h2>
{}</section>
{}</main>
<footer class="colophon">{}</footer>
</body>
</html>
)",
                     escape_xml(title_of(ledger)), page_style, first_screen(ledger), errata_html(ledger),
                     run_html(ledger), claims, figures_html(drawings), versions_sentence(ledger));
}

}  // namespace sphtri
