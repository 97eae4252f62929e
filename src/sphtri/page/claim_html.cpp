#include "sphtri/page/claim_html.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "sphtri/claims/compare.hpp"
#include "sphtri/claims/replay.hpp"
#include "sphtri/evaluate/evaluate.hpp"
#include "sphtri/formula/print.hpp"
#include "sphtri/page/mathml.hpp"
#include "sphtri/page/notation.hpp"
#include "sphtri/page/statement_html.hpp"
#include "sphtri/report/verdict_text.hpp"
#include "sphtri/text/escape.hpp"

namespace sphtri {
namespace {

std::string with_minus_sign(std::string number) {
  return number.starts_with('-') ? number.replace(0, 1, "−") : number;
}

std::string domain_html(const Domain& domain) {
  std::vector<std::string> parts;
  if (domain.triangle) parts.emplace_back("every spherical triangle");
  for (const Range& range : domain.ranges) {
    parts.push_back(fmt::format("{0}<math>{1}<mo>{2}</mo>{3}<mo>{2}</mo>{4}</math>",
                                range.is_integer ? "integers " : "", mathml(range.lower),
                                range.is_integer ? "≤" : "&lt;", mathml_name(range.variable.name()),
                                mathml(range.upper)));
  }
  return parts.empty() ? "" : fmt::format("For {}. ", fmt::join(parts, ", "));
}

std::string population_html(const Sampling& sampling) {
  const std::string given =
      sampling.given
          ? " with " + inline_math(mathml_name(sampling.population == Population::dual ? "alpha" : "c") +
                                   "<mo>=</mo><mi>κ</mi><mo>=</mo>" + mathml(sampling.given))
          : "";
  if (is_tour(sampling.population))
    return fmt::format("For {} tours of {}. ", sampling.population == Population::open_tour ? "open" : "closed",
                       counted(static_cast<std::size_t>(sampling.steps), "step"));
  return fmt::format("For {} triangles{}. ", sampling.population == Population::dual ? "dual" : "primal",
                     given);
}

/// The domain and what was found.
std::string evidence_html(const CheckedClaim& checked) {
  const Claim& claim = *checked.claim;
  std::vector<std::string> required;
  required.reserve(claim.required.size());
  for (const auto& other : claim.required) required.push_back(claim_link(*other));
  return fmt::format("<p class=\"evidence\">{}{}{}{}</p>\n",
                     claim.sampling ? population_html(*claim.sampling) : domain_html(claim.stated.domain),
                     evidence_text(checked.result, claim.sampling.has_value()),
                     !claim.has_stand_in || checked.result.verdict == Verdict::refuted ? ""
                     : checked.result.linked ? "Here a linked formula stands for the innermost integral. "
                                             : "Here a proved formula stands for the innermost integral. ",
                     required.empty() ? "" : fmt::format("It rests on {}.", fmt::join(required, ", ")));
}

std::string badge_html(std::string_view style, std::string_view text) {
  return fmt::format("<span class=\"verdict {}\">{}</span>", style, text);
}

std::string command_html(const std::string& command) {
  return "<pre><code>" + escape_xml(command) + "</code></pre>\n";
}

/// A command for each side; nothing if one is too long, which leaves the claim's own command in its footer.
std::string replay_html(const Equation& equation, const Point& point) {
  const std::optional<std::string> lhs = replay_command(equation.lhs, point);
  const std::optional<std::string> rhs = replay_command(equation.rhs, point);
  if (!lhs || !rhs) return "";
  return "<details><summary>Replay it</summary>" + command_html(*lhs) + command_html(*rhs) + "</details>";
}

std::string links_html(const CheckedClaim& checked) {
  const Claim& claim = *checked.claim;
  if (claim.links.empty() || checked.result.links.size() != claim.links.size()) return "";
  std::string items;
  for (std::size_t i = 0; i < claim.links.size(); ++i) {
    const Link& link = claim.links[i];
    const std::string_view verdict = name(checked.result.links[i].verdict);
    const bool is_bad_hint = link.checks_hint() && checked.result.links[i].verdict == Verdict::refuted;
    items += fmt::format("<li>{}: {}. {}", escape_xml(link.title),
                         badge_html(verdict, is_bad_hint ? "bad hint" : verdict),
                         evidence_text(checked.result.links[i], false));
    if (link.checks_hint()) items += chain_html(link.equation, {}, claim.notation);
    items += "</li>\n";
  }
  return fmt::format("<details><summary>{} also checked</summary><ol>{}</ol></details>\n",
                     counted(claim.links.size(), "part"), items);
}

/// Exactly where that is short, and otherwise by its leading digits; the commands have it exactly.
std::string coordinate_html(const Coordinate& coordinate) {
  const std::string name = mathml_name(coordinate.variable.name()) + "<mo>=</mo>";
  if (to_text(coordinate.value, 100).size() <= 8) return inline_math(name + mathml(coordinate.value));
  const Number value = evaluate_rounded(coordinate.value, {}, 30, Rounding::nearest).value;
  return inline_math(name + "<mn>" + with_minus_sign(leading_digits(value, 8)) + "</mn>");
}

std::string witness_html(const Result& result) {
  if ((result.verdict != Verdict::refuted && !result.false_support) || !result.worst) return "";
  const Comparison& witness = *result.worst;
  std::vector<std::string> place;
  for (const Coordinate& coordinate : coordinates_used(difference_of(result.equation), witness.at)) {
    place.push_back(coordinate_html(coordinate));
  }
  const long digits = digits_to_show(witness, 10);
  const auto side = [&](const std::optional<Number>& value) {
    return value ? folded_number(*value, digits) : "undefined";
  };
  return fmt::format(
      "<div class=\"witness\"><p><b>Witness</b>{}{}{}</p>\n"
      "<dl><dt>left</dt><dd>{}</dd><dt>right</dt><dd>{}</dd></dl>\n{}</div>\n",
      result.part.empty() ? "" : " against " + escape_xml(result.part), place.empty() ? "" : " at ",
      fmt::join(place, ", "), side(witness.lhs), side(witness.rhs), replay_html(result.equation, witness.at));
}

/// What the two forms have in common stands once, below them.
std::string erratum_html(const CheckedClaim& printed, const CheckedClaim& corrected) {
  const auto column = [](const CheckedClaim& own, const CheckedClaim& other) {
    return equation_html(*own.claim) + macros_html(*own.claim, *other.claim, false) + evidence_html(own);
  };
  return fmt::format(
      "<div class=\"pair\"><div class=\"printed\"><h5>As printed</h5>\n{}</div>\n"
      "<div><h5>Corrected {} {}</h5>\n{}</div></div>\n{}",
      column(printed, corrected), claim_link(*corrected.claim), verdict_badge(corrected),
      column(corrected, printed), macros_html(*printed.claim, *corrected.claim, true));
}

}  // namespace

std::string evidence_text(const Result& result, bool sampled) {
  std::string text;
  if (sampled) {
    text = fmt::format("From {} samples: ", fmt::group_digits(result.points));
  } else if (result.verdict <= Verdict::certified && result.points > 0) {
    const std::string_view also = result.verdict == Verdict::proved ? "also " : "";
    text = result.counts_digits ? fmt::format("The sides {}agree to {}", also, digits_phrase(result))
                                : fmt::format("Enclosures {}confirm it", also);
    if (result.points > 1) text += " at " + counted(result.points, "point");
    if (result.margin)
      text += fmt::format(", which come within 10<sup>−{}</sup> of every edge", *result.margin);
    text += ". ";
  }
  for (const std::string& sentence : result.remarks)
    text += "<strong>Note:</strong> " + escape_xml(sentence) + ". ";
  for (const std::string& sentence : result.assumes)
    text += "<strong>Assumed:</strong> " + escape_xml(sentence) + ". ";
  return result.reason.empty() ? text : text + escape_xml(result.reason) + ". ";
}

std::string verdict_badge(const CheckedClaim& checked) {
  const Result& result = checked.result;
  std::string text(name(result.verdict));
  if (checked.is_linked()) text += ", linked";
  if (result.verdict == Verdict::certified && result.scale != DigitScale::relative) text += ", absolute";
  if (!result.assumes.empty()) text += ", on an assumption";
  if (checked.failed()) text += ", unexpectedly";
  if (result.bad_hint) text += ", bad hint";
  return badge_html(standing(checked), text);
}

std::string claim_link(const Claim& claim) {
  return fmt::format(R"(<a class="id" href="#{}">{}</a>)", claim_anchor(claim.id), escape_xml(claim.id));
}

std::string title_link(const Claim& claim) {
  return fmt::format(R"(<a href="#{}">{}</a>)", claim_anchor(claim.id),
                     escape_xml(claim.title.empty() ? claim.id : claim.title));
}

std::string folded_number(const Number& value, long digits) {
  constexpr long shown = 24;
  const std::string head = with_minus_sign(leading_digits(value, std::min(digits, shown)));
  const std::string whole = with_minus_sign(leading_digits(value, digits));
  if (whole == head) return "<span class=\"number\">" + head + "</span>";
  return fmt::format("<details class=\"number\"><summary>{}</summary>{}</details>", head, whole);
}

std::string claim_html(const CheckedClaim& checked, const CheckedLedger& ledger) {
  const Claim& claim = *checked.claim;
  const std::string_view verdict = name(checked.result.verdict);
  const CheckedClaim* corrected = checked.is_erratum() ? ledger.find(claim.corrected) : nullptr;
  const std::string statement = corrected != nullptr ? erratum_html(checked, *corrected)
                                                     : equation_html(claim) + macros_html(claim, claim, true);
  // The heading of the section gives the source, unless that says more or the claim stands among the errata.
  const bool cited =
      checked.is_erratum() || (claim.source.starts_with("§") && claim.source.find(' ') != std::string::npos);
  return fmt::format(
      "<article id=\"{}\" data-verdict=\"{}\"><header><h4>{}{}</h4>{}</header>\n{}{}{}"
      "<footer>{}<code>{}</code></footer>{}</article>\n",
      claim_anchor(claim.id), verdict, title_link(claim),
      cited ? "<cite>" + escape_xml(claim.source) + "</cite>" : "", verdict_badge(checked),
      claim.note.empty() ? "" : "<p class=\"note\">" + escape_xml(claim.note) + "</p>\n", statement,
      witness_html(checked.result), corrected != nullptr ? "" : evidence_html(checked),
      escape_xml(verify_command(claim, ledger.settings)), proof_html(checked) + links_html(checked));
}

}  // namespace sphtri
