#include "sphtri/report/verdicts.hpp"

#include <fmt/format.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "sphtri/ball/decimal.hpp"
#include "sphtri/claims/compare.hpp"
#include "sphtri/claims/replay.hpp"
#include "sphtri/formula/print.hpp"
#include "sphtri/report/junit.hpp"
#include "sphtri/report/verdict_text.hpp"
#include "sphtri/text/escape.hpp"

namespace sphtri {
namespace {

using VerdictJson = nlohmann::ordered_json;

std::string dumped(const VerdictJson& document) {
  return escape_json_controls(document.dump(2, ' ', false, VerdictJson::error_handler_t::replace)) + "\n";
}

VerdictJson enclosure_json(const std::optional<Number>& value, long digits) {
  if (!value) return nullptr;
  const DecimalInterval ends = round_outward(*value, digits);
  return {{"lower", ends.lower}, {"upper", ends.upper}};
}

VerdictJson description_json(const Claim& claim) {
  VerdictJson json = {{"id", claim.id},
                      {"title", claim.title},
                      {"source", claim.source},
                      {"expect", claim.expect_refuted ? "refuted" : "holds"}};
  if (claim.stated.relation) json["relation"] = to_text(*claim.stated.relation);
  if (claim.stated.tolerance) json["tolerance"] = to_text(expand_macros(claim.stated.tolerance));
  if (!claim.note.empty()) json["note"] = claim.note;
  if (!claim.corrected.empty()) json["corrected"] = claim.corrected;
  for (const auto& required : claim.required) json["requires"].push_back(required->id);
  return json;
}

VerdictJson claim_json(const CheckedClaim& checked, const Settings& settings) {
  const Result& result = checked.result;
  VerdictJson json = description_json(*checked.claim);
  json["verdict"] = name(result.verdict);
  json["ok"] = checked.as_expected();
  json["digits"] = result.digits;
  if (result.scale != DigitScale::relative) json["absolute"] = true;
  json["points"] = result.points;
  if (result.margin) json["margin"] = *result.margin;
  if (!result.remarks.empty()) json["remarks"] = result.remarks;
  if (!result.reason.empty()) json["reason"] = result.reason;
  if (!result.part.empty()) json["in"] = result.part;

  const Comparison worst = result.worst.value_or(Comparison{});
  json["at"] = VerdictJson::object();
  for (const auto& [variable, value] : worst.at) json["at"][variable.name()] = to_text(value);
  const long digits = digits_to_show(worst, std::max(settings.digits, result.digits));
  json["lhs"] = enclosure_json(worst.lhs, digits);
  json["rhs"] = enclosure_json(worst.rhs, digits);
  if ((result.verdict == Verdict::refuted || result.false_support) && result.worst && result.equation.lhs) {
    json["replay"] = replay_command(difference_of(result.equation), worst.at)
                         .value_or(verify_command(*checked.claim, settings));
  }
  if (result.linked) json["linked"] = true;
  if (!result.assumes.empty()) json["assumes"] = result.assumes;
  if (result.bad_hint) json["bad_hint"] = true;
  for (std::size_t i = 0; i < result.links.size(); ++i) {
    const Result& link = result.links[i];
    json["links"].push_back({{"title", checked.claim->links[i].title},
                             {"verdict", name(link.verdict)},
                             {"digits", link.digits},
                             {"points", link.points}});
    if (link.scale != DigitScale::relative) json["links"].back()["absolute"] = true;
  }
  json["seconds"] = std::round(result.seconds * 1000) / 1000;
  return json;
}

}  // namespace

std::string verdicts_json(const std::vector<CheckedClaim>& claims, const Settings& settings) {
  const Tally tally(claims);
  VerdictJson json = {{"format", 1}, {"digits", settings.digits}, {"seed", settings.seed}, {"ok", tally.ok()}};
  if (settings.as_printed) json["as_printed"] = true;
  json["summary"] = {{"proved", tally.proved}, {"certified", tally.certified}, {"consistent", tally.consistent},
                     {"errata", tally.errata}, {"undecided", tally.undecided}, {"failed", tally.failed},
                     {"linked", tally.linked}, {"absolute", tally.absolute}};
  json["claims"] = VerdictJson::array();
  for (const CheckedClaim& checked : claims) json["claims"].push_back(claim_json(checked, settings));
  return dumped(json);
}

std::string listing_json(const Ledger& claims) {
  VerdictJson json = {{"format", 1}, {"claims", VerdictJson::array()}};
  for (const auto& claim : claims) json["claims"].push_back(description_json(*claim));
  return dumped(json);
}

std::string verdicts_junit(const std::vector<CheckedClaim>& claims, const Settings& settings) {
  std::vector<JUnitCase> cases;
  for (const CheckedClaim& checked : claims) {
    const Result& result = checked.result;
    const bool undecided = result.verdict == Verdict::undecided;
    JUnitCase test{checked.claim->id, "sphtri.verify", result.seconds};
    if (!checked.as_expected()) test.result = undecided ? JUnitCase::Result::error : JUnitCase::Result::failure;
    test.message = fmt::format("{}: {}", name(result.verdict), undecided ? result.reason : finding(checked));
    std::vector<std::string> lines = evidence(checked, settings);
    lines.insert(lines.begin(), test.message);
    if (!checked.claim->title.empty()) lines.insert(lines.begin(), checked.claim->title);
    lines.push_back(verify_command(*checked.claim, settings));
    test.details = fmt::format("{}\n", fmt::join(lines, "\n"));
    cases.push_back(std::move(test));
  }
  const Tally tally(claims);
  return junit_xml("sphtri verify", cases,
                   {{"linked", std::to_string(tally.linked)}, {"absolute", std::to_string(tally.absolute)}});
}

}  // namespace sphtri
