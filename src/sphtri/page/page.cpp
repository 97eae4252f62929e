#include "sphtri/page/page.hpp"

#include <fmt/format.h>

#include "sphtri/page/claim_html.hpp"
#include "sphtri/page/prose.hpp"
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
  return "<h2>Verdicts</h2>\n<table class=\"counts\">\n" + rows + "</table>\n";
}

/// Each highlighted claim that was checked and came out as expected, with its value if it is a constant.
std::string highlights_html(const CheckedLedger& ledger) {
  std::string html;
  for (const auto& [id, title, text] : ledger.presentation.highlights) {
    const CheckedClaim* checked = ledger.find(id);
    if (checked == nullptr || !checked->as_expected()) continue;
    const Claim& claim = *checked->claim;
    const Result& result = checked->result;
    const std::string& own_title = claim.title.empty() ? claim.id : claim.title;
    html += fmt::format("<h2>{}</h2>\n{}", escape_xml(title.empty() ? own_title : title), equation_html(claim));
    if (result.verdict <= Verdict::certified && result.worst->at.empty()) {
      html += "<div class=\"value\">" + folded_number(*result.worst->lhs, ledger.settings.digits) + "</div>\n";
    }
    html += fmt::format("<p class=\"evidence\">{} {}{} {}</p>\n", prose_html(text),
                        evidence_text(result, claim.sampling.has_value()), claim_link(claim),
                        verdict_badge(*checked));
  }
  return html;
}

std::string listed_claim(std::string_view label, const Claim& claim, std::string_view after = "") {
  return fmt::format("<li><span>{}</span>{}{}</li>\n", escape_xml(label), title_link(claim), after);
}

/// Links to the claims that did not come out as expected, to the main results, and to the errata.
std::string claim_lists(const CheckedLedger& ledger) {
  std::string unexpected;
  std::string headlines;
  for (const CheckedClaim& checked : ledger.claims) {
    const Claim& claim = *checked.claim;
    if (!checked.as_expected()) unexpected += listed_claim(name(checked.result.verdict), claim);
    if (claim.headline) headlines += listed_claim(claim.source, claim, verdict_badge(checked));
  }
  std::string errata;
  for (const CheckedClaim* checked : errata_of(ledger))
    errata += listed_claim(checked->claim->source, *checked->claim);
  const auto list = [](std::string_view heading, const std::string& items) {
    return items.empty() ? "" : fmt::format("<h2>{}</h2>\n<ul class=\"listed\">\n{}</ul>\n", heading, items);
  };
  return list("Not as expected", unexpected) + list("Main results", headlines) + list("Errata", errata);
}

std::string first_screen(const CheckedLedger& ledger) {
  return fmt::format(
      "<header class=\"title\"><h1>{}</h1>\n<p class=\"byline\">{}</p>\n"
      "<p class=\"abstract\">{} <b>{}</b></p></header>\n"
      "<div class=\"glance\"><div>\n{}{}</div><div>\n{}</div></div>\n",
      escape_xml(title_of(ledger)), prose_html(byline_of(ledger)), prose_html(abstract_of(ledger)),
      outcome_sentence(ledger), verdicts_table(ledger), highlights_html(ledger), claim_lists(ledger));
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

std::string errata_html(const CheckedLedger& ledger) {
  std::string html;
  for (const CheckedClaim* checked : errata_of(ledger)) html += claim_html(*checked, ledger);
  return html.empty() ? "" : "<section id=\"part:errata\"><h2>Errata</h2>\n" + html + "</section>\n";
}

std::string section_heading(const LedgerSection& section) {
  return (section.number.empty() ? "" : "<span class=\"no\">" + section.number + "</span> ") +
         escape_xml(section.title);
}

std::string section_id(const LedgerSection& section) {
  return "section:" + claim_anchor(section.claims.front()->claim->id);
}

std::string section_html(const LedgerSection& section, const CheckedLedger& ledger) {
  std::string html =
      fmt::format("<section id=\"{}\"><h3>{}</h3>\n", section_id(section), section_heading(section));
  for (const CheckedClaim* checked : section.claims) {
    html += checked->is_erratum() ? "<p class=\"pointer\"><span class=\"verdict erratum\">erratum</span> " +
                                        title_link(*checked->claim) + "</p>\n"
                                  : claim_html(*checked, ledger);
  }
  return html + "</section>\n";
}

}  // namespace

std::string report_page(const CheckedLedger& ledger, const std::vector<Drawing>& drawings) {
  const std::string figures = figures_html(drawings);
  const std::string errata = errata_html(ledger);
  std::string contents;
  if (!figures.empty()) contents += "<li><a href=\"#part:figures\">Figures</a></li>\n";
  if (!errata.empty()) contents += "<li><a href=\"#part:errata\">Errata</a></li>\n";
  std::string claims;
  for (const LedgerSection& section : sections_of(ledger)) {
    contents += fmt::format("<li><a href=\"#{}\">{}</a><span>{}</span></li>\n", section_id(section),
                            section_heading(section), section.claims.size());
    claims += section_html(section, ledger);
  }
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
{}<nav><h2>Contents</h2><ul>
{}</ul></nav>
{}{}<section><h2>The claims</h2>
{}</section>
</main>
<footer class="colophon">{}</footer>
</body>
</html>
)",
                     escape_xml(title_of(ledger)), page_style, first_screen(ledger), contents, figures, errata,
                     claims, versions_sentence(ledger));
}

}  // namespace sphtri
