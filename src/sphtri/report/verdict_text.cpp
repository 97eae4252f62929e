#include "sphtri/report/verdict_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "sphtri/ball/decimal.hpp"
#include "sphtri/claims/compare.hpp"
#include "sphtri/claims/replay.hpp"
#include "sphtri/formula/print.hpp"
#include "sphtri/text/escape.hpp"

namespace sphtri {
namespace {

constexpr std::string_view ansi_green = "32";
constexpr std::string_view ansi_cyan = "36";
constexpr std::string_view ansi_yellow = "33";
constexpr std::string_view ansi_magenta = "35";
constexpr std::string_view ansi_red = "1;31";
constexpr std::string_view ansi_bold = "1";

/// Up to `digits` digits, all of them right; or else the enclosure.
std::string side_text(const Number& value, long digits) {
  if (value.rational() && value.rational()->is_integer()) {
    if (const std::optional<long> small = value.rational()->to_long()) return std::to_string(*small);
  }
  const DecimalInterval ends = round_outward(value, std::min(digits, 6L));
  if (value.ball().is_infinite()) return ends.lower;
  constexpr Bits most_exponent = 1L << 40;
  if (std::abs(value.ball().magnitude().log2()) < most_exponent) {
    for (long shown = digits; shown >= std::max(6L, digits - 10); --shown) {
      if (const auto rounded = round_decimal(value, shown, Rounding::nearest)) return rounded->to_string();
    }
  }
  const DecimalInterval close = value.ball().is_nonzero() ? round_outward(value, digits) : ends;
  return fmt::format("[{}, {}]", close.lower, close.upper);
}

std::pair<std::string_view, std::string_view> label_and_colour(const CheckedClaim& checked) {
  const Verdict verdict = checked.result.verdict;
  if (checked.failed()) return {verdict == Verdict::refuted ? "refuted" : "unexpected", ansi_red};
  if (checked.is_erratum()) return {"erratum", ansi_magenta};
  if (verdict == Verdict::undecided && checked.result.bad_hint) return {"bad hint", ansi_yellow};
  if (verdict == Verdict::undecided) return {name(verdict), ansi_yellow};
  return {name(verdict), verdict == Verdict::consistent ? ansi_cyan : ansi_green};
}

/// The ids of the claims that satisfy a test, as many as fit a summary.
template <class Test>
std::string ids_where(const std::vector<CheckedClaim>& claims, const Test& test) {
  constexpr std::size_t most_shown = 6;
  std::vector<std::string> ids;
  for (const CheckedClaim& checked : claims) {
    if (test(checked)) ids.push_back(escape_terminal(checked.claim->id));
  }
  if (ids.size() > most_shown) {
    ids.resize(most_shown);
    ids.emplace_back("…");
  }
  return fmt::format("{}", fmt::join(ids, ", "));
}

}  // namespace

std::string digits_phrase(const Result& result) {
  const std::string unit = result.scale == DigitScale::absolute ? "decimal place" : "digit";
  std::string count = counted(static_cast<std::size_t>(result.digits), result.linked ? "linked " + unit : unit);
  if (result.scale == DigitScale::relative) return count;
  return count + (result.scale == DigitScale::absolute ? " (absolute)" : " (absolute near 0)");
}

std::string finding(const CheckedClaim& checked) {
  const Result& result = checked.result;
  if (result.verdict == Verdict::undecided) return "see below";
  if (result.verdict == Verdict::refuted)
    return checked.as_expected() ? "refuted, as expected" : "expected to hold";
  if (checked.failed()) return fmt::format("{}, not refuted", name(result.verdict));
  if (checked.claim->sampling) return counted(result.points, "sample");
  const std::string digits = result.counts_digits ? digits_phrase(result) : "inequality";
  if (!result.worst->at.empty()) {
    const bool shows_margin = result.margin && result.verdict == Verdict::certified;
    return fmt::format("{}, {}{}", digits, counted(result.points, "point"),
                       shows_margin ? fmt::format(", margin {}", *result.margin) : "");
  }
  if (!result.counts_digits) return "inequality";
  const Number& value = *result.worst->rhs;
  return value.ball().is_nonzero() ? digits + ": " + side_text(value, 8) : digits;
}

std::vector<std::string> evidence(const CheckedClaim& checked, const Settings& settings, bool with_replay) {
  const Result& result = checked.result;
  std::vector<std::string> lines;
  const auto add = [&](std::string_view label, const std::string& text) {
    if (!text.empty()) lines.push_back(fmt::format("{:<10} {}", label, escape_terminal(text)));
  };
  for (const std::string& sentence : result.assumes) add("assumes", sentence);
  for (const std::string& sentence : result.remarks) add("note", sentence);
  if (result.verdict < Verdict::undecided) return lines;
  add("in", result.part);
  add("reason", result.reason);
  if (result.worst && result.equation.lhs) {
    const Comparison& found = *result.worst;
    const Expr difference = difference_of(result.equation);
    std::string_view label = "at";
    const Expr stated = result.equation.tolerance ? result.equation.gaps().front() : difference;
    for (const auto& [variable, value] : coordinates_used(stated, found.at)) {
      add(std::exchange(label, ""), variable.name() + " = " + to_text(value));
    }
    const long digits = digits_to_show(found, 5);
    if (found.lhs) add("lhs", side_text(*found.lhs, digits));
    if (found.rhs) add("rhs", side_text(*found.rhs, digits));
    if (result.equation.relation) add("claimed", fmt::format("lhs {} rhs", to_text(*result.equation.relation)));
    if (result.equation.tolerance) add("claimed", "|lhs − rhs| <= " + to_text(result.equation.tolerance, 200));
    if (with_replay) {
      const std::optional<std::string> command = replay_command(difference, found.at);
      add(command ? "lhs − rhs" : "replay", command.value_or(verify_command(*checked.claim, settings)));
    }
  }
  if (result.bad_hint && result.verdict == Verdict::refuted)
    add("bad hint", "it is wrong too; the witness does not use it");
  add("corrected", checked.claim->corrected);
  return lines;
}

VerdictText::VerdictText(const Ledger& claims, const Settings& settings, bool colour)
    : settings_(settings), colour_(colour), lone_claim_(claims.size() == 1) {
  constexpr std::size_t widest_id = 44;
  constexpr std::size_t widest_source = 12;
  for (const auto& claim : claims) {
    id_width_ = std::max(id_width_, std::min(claim->id.size(), widest_id));
    source_width_ = std::max(source_width_, std::min(claim->source.size(), widest_source));
  }
}

std::string VerdictText::painted(std::string_view text, std::string_view colour) const {
  return colour_ ? fmt::format("\x1b[{}m{}\x1b[0m", colour, text) : std::string(text);
}

std::string VerdictText::entry(const CheckedClaim& checked) const {
  const Claim& claim = *checked.claim;
  const auto [label, colour] = label_and_colour(checked);
  std::string text = fmt::format("{} {:<{}}  {:<{}}  {:<33}  {}", painted(fmt::format("{:<10}", label), colour),
                                 escape_terminal(claim.id), id_width_, escape_terminal(claim.source),
                                 source_width_, finding(checked), escape_terminal(claim.title));
  text.erase(text.find_last_not_of(' ') + 1);
  // Among other claims, a misprint that is already known need not fill the screen with its command.
  const bool with_replay = lone_claim_ || !checked.is_erratum();
  for (const std::string& line : evidence(checked, settings_, with_replay)) text += "\n           " + line;
  return text + "\n";
}

std::string VerdictText::listing(const Claim& claim) const {
  std::string text = fmt::format("{:<{}}  {:<{}}  {}", escape_terminal(claim.id), id_width_,
                                 escape_terminal(claim.source), source_width_, escape_terminal(claim.title));
  return text.erase(text.find_last_not_of(' ') + 1) + "\n";
}

std::string VerdictText::summary(const std::vector<CheckedClaim>& claims, double seconds) const {
  const Tally tally(claims);
  std::string text = "\n";
  const auto row = [&](std::size_t count, std::string_view label, std::string_view colour,
                       const std::string& meaning) {
    if (count == 0) return;
    text += fmt::format("{:>5} {} {}\n", count, painted(fmt::format("{:<11}", label), colour), meaning);
  };
  row(tally.proved, "proved", ansi_green, "on the whole domain");
  const auto inequalities =
      static_cast<std::size_t>(std::ranges::count_if(claims, [](const CheckedClaim& checked) {
        return checked.as_expected() && checked.result.verdict == Verdict::certified &&
               !checked.result.counts_digits && !checked.is_linked();
      }));
  row(tally.certified - tally.linked - inequalities, "certified", ansi_green,
      fmt::format("to {} or more at every test point",
                  counted(static_cast<std::size_t>(settings_.digits), "digit")));
  row(inequalities, "certified", ansi_green, "as an inequality that holds at every test point");
  row(tally.linked, "linked", ansi_green,
      "certified only with a formula, checked at points, in place of an integral");
  if (tally.absolute > 0) {
    text += fmt::format("{:18}{} absolute: where neither side can be told from 0, digits are decimal places\n",
                        "", tally.absolute);
  }
  row(tally.consistent, "consistent", ansi_cyan, "with random samples, which is not rigorous");
  row(tally.errata, tally.errata == 1 ? "erratum" : "errata", ansi_magenta,
      "false as printed, and refuted as expected");
  row(tally.undecided, "undecided", ansi_yellow, ids_where(claims, [](const CheckedClaim& checked) {
        return checked.result.verdict == Verdict::undecided;
      }));
  row(tally.failed, "failed", ansi_red,
      ids_where(claims, [](const CheckedClaim& checked) { return checked.failed(); }));

  const std::string all = counted(claims.size(), "claim");
  std::string outcome = fmt::format("OK: {} as expected", all);
  if (tally.undecided > 0) outcome = fmt::format("UNDECIDED: {} of {}", tally.undecided, all);
  if (tally.failed > 0) outcome = fmt::format("FAILED: {} of {} not as expected", tally.failed, all);
  return text + fmt::format("{} ({:.1f} s)\n", painted(outcome, ansi_bold), seconds);
}

}  // namespace sphtri
