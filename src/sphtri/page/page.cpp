#include "sphtri/page/page.hpp"

#include <fmt/format.h>

#include "sphtri/io/escape.hpp"
#include "sphtri/page/claim_html.hpp"
#include "sphtri/page/figures.hpp"
#include "sphtri/page/style.hpp"
#include "sphtri/report/verdict_text.hpp"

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

std::string value_at_pi(const CheckedLedger& ledger) {
  const CheckedClaim* checked = ledger.find("density-at-pi");
  if (!ledger.is_paper() || checked == nullptr || checked->result.verdict > Verdict::certified) return "";
  return fmt::format(
      "<h2>The perimeter density at π</h2>\n{}<div class=\"value\">{}</div>\n<p class=\"evidence\">The double "
      "integral of §2.3, by "
      "quadrature with a proved error bound, is certified to {} digits: {}.</p>\n",
      equation_html(*checked->claim), folded_number(*checked->result.worst->lhs, ledger.settings.digits),
      checked->result.digits, claim_link(*checked->claim));
}

std::string exception_item(std::string_view label, const Claim& claim) {
  return fmt::format("<li><span>{}</span>{}</li>\n", escape_xml(label), title_link(claim));
}

/// Links to the claims that did not come out as expected, and to the errata.
std::string exceptions_lists(const CheckedLedger& ledger) {
  std::string unexpected;
  for (const CheckedClaim& checked : ledger.claims) {
    if (!checked.as_expected()) unexpected += exception_item(name(checked.result.verdict), *checked.claim);
  }
  std::string errata;
  for (const CheckedClaim* checked : errata_of(ledger))
    errata += exception_item(checked->claim->source, *checked->claim);
  const auto list = [](std::string_view heading, const std::string& items) {
    return items.empty() ? ""
                         : fmt::format("<h2>{}</h2>\n<ul class=\"exceptions\">\n{}</ul>\n", heading, items);
  };
  return list("Not as expected", unexpected) + list("Errata", errata);
}

std::string first_screen(const CheckedLedger& ledger, const std::string& title) {
  const std::string claims = counted(ledger.claims.size(), "claim");
  const std::string abstract =
      ledger.is_paper()
          ? "The formulas of the paper, transcribed as printed, and closed forms that go beyond it: " + claims +
                ", checked by exact algebra, ball arithmetic and simulation."
          : claims + ", checked by sphtri.";
  return fmt::format(
      "<header class=\"title\"><h1>{}</h1>\n<p class=\"byline\">{}</p>\n<p class=\"abstract\">{} "
      "<b>{}</b></p></header>\n"
      "<div class=\"glance\"><div>\n{}{}</div><div>\n{}</div></div>\n",
      title, ledger.is_paper() ? "A verification of the paper by Finch and Jones" : "A verification report",
      abstract, outcome_sentence(ledger), verdicts_table(ledger), value_at_pi(ledger),
      exceptions_lists(ledger));
}

std::string captioned_panel(const std::string& svg, const Claim& claim) {
  if (svg.empty()) return "";
  return fmt::format("<div>{}<p>{} {}</p></div>\n", svg, escape_xml(claim.source), title_link(claim));
}

std::string figures_html(const CheckedLedger& ledger, const std::vector<std::string>& densities) {
  std::string html;
  int number = 0;
  const auto add = [&](std::string_view style, const std::string& panels, std::string_view caption) {
    if (panels.empty()) return;
    html += fmt::format(
        "<figure class=\"{}\"><div class=\"panels\">\n{}</div><figcaption><b>Figure {}.</b> "
        "{}</figcaption></figure>\n",
        style, panels, ++number, caption);
  };
  std::string digits;
  std::string regions;
  for (const CheckedClaim& checked : ledger.claims) {
    const Claim& claim = *checked.claim;
    if (ledger.is_paper() && (claim.id == "eq77" || claim.id == "eq78"))
      digits += captioned_panel(digits_panel(checked), claim);
    if (checked.result.verdict != Verdict::undecided)
      regions += captioned_panel(region_panel(claim, ledger.settings.seed), claim);
  }
  add("beside", ledger.is_paper() ? triangle_figure() : "",
      "A triangle on the unit sphere, with the perimeter <var>τ = a + b + c</var> and the area <var>σ = α + β "
      "+ γ − π</var>. "
      "A <em>primal</em> triangle has three independent, uniformly distributed vertices; a <em>dual</em> one "
      "is cut out by three such great circles. "
      "A conditional law fixes the side <var>c</var> of the first, or the angle <var>α</var> of the second, at "
      "<var>κ</var>.");
  add("two", fmt::format("{}", fmt::join(densities, "")),
      "The four densities from their closed forms, each over the histogram of a million random triangles. The "
      "dots mark "
      "the values at <i>π</i>. Duality reflects each law about <i>π</i> and exchanges area and perimeter.");
  add("two", digits,
      "Equations (77) and (78): the digits to which the integral on the left and the elliptic integrals on the "
      "right are certified to agree, at each test point. Points next to an edge of the domain coincide at this "
      "scale.");
  add("many", regions,
      "Of 2,500 random triangles, those whose area or perimeter is within a limit, and the boundary that the "
      "claim’s "
      "formula draws for them. Each claim gives its limit and its <i>κ</i>.");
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

std::string report_page(const CheckedLedger& ledger, const std::vector<std::string>& densities) {
  const std::string title = ledger.is_paper() ? "Random Spherical Triangles"
                                              : escape_xml(fmt::format("{}", fmt::join(ledger.files, ", ")));
  const std::string figures = figures_html(ledger, densities);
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
                     title, page_style, first_screen(ledger, title), contents, figures, errata, claims,
                     versions_sentence(ledger));
}

}  // namespace sphtri
