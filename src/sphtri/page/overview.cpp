#include "sphtri/page/overview.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>
#include <set>

#include "sphtri/ball/decimal.hpp"
#include "sphtri/report/verdict_text.hpp"

namespace sphtri {
namespace {

/// "§6.5, (61)" belongs to §6.5.
LedgerSection section_for(const std::string& source, const Presentation& presentation) {
  constexpr std::string_view sign = "§";
  std::string number = source.substr(0, source.find_first_not_of("0123456789.", sign.size()));
  if (!source.starts_with(sign) || number == sign) number.clear();
  const std::string& key = number.empty() ? source : number;
  if (presentation.section_titles.contains(key))
    return {number, presentation.section_titles.at(key), presentation.section_texts.at(key)};
  return {number, !number.empty() ? "" : source.empty() ? "Without a source" : source};
}

}  // namespace

const CheckedClaim* CheckedLedger::find(std::string_view id) const {
  const auto found =
      std::ranges::find_if(claims, [&](const CheckedClaim& checked) { return checked.claim->id == id; });
  return found == claims.end() ? nullptr : &*found;
}

std::vector<LedgerSection> sections_of(const CheckedLedger& ledger) {
  std::vector<LedgerSection> sections;
  for (const CheckedClaim& checked : ledger.claims) {
    const LedgerSection own = section_for(checked.claim->source, ledger.presentation);
    auto section = std::ranges::find_if(sections, [&](const LedgerSection& other) {
      return other.number == own.number && other.title == own.title;
    });
    if (section == sections.end()) {
      const auto later = std::ranges::find_if(sections, [&](const LedgerSection& other) {
        return !own.number.empty() && strverscmp(own.number.c_str(), other.number.c_str()) < 0;
      });
      section = sections.insert(later, own);
    }
    section->claims.push_back(&checked);
  }
  return sections;
}

std::vector<LedgerSection> slips_of(const CheckedLedger& ledger) {
  std::vector<LedgerSection> slips;
  std::set<const CheckedClaim*> grouped;
  for (const Slip& slip : ledger.presentation.slips) {
    LedgerSection group{slip.source, slip.title, slip.text};
    for (const std::string& id : slip.claim_ids) {
      if (const CheckedClaim* checked = ledger.find(id); checked != nullptr && checked->is_erratum())
        group.claims.push_back(checked);
    }
    grouped.insert(group.claims.begin(), group.claims.end());
    if (!group.claims.empty()) slips.push_back(std::move(group));
  }
  for (const LedgerSection& section : sections_of(ledger)) {
    for (const CheckedClaim* checked : section.claims) {
      const Claim& claim = *checked->claim;
      if (checked->is_erratum() && !grouped.contains(checked))
        slips.push_back({claim.source, claim.title.empty() ? claim.id : claim.title, "", {checked}});
    }
  }
  return slips;
}

std::vector<VerdictCount> verdict_counts(const CheckedLedger& ledger) {
  const Tally tally(ledger.claims);
  const std::string absolute =
      tally.absolute == 0 ? ""
                          : fmt::format(" For {} the bound is absolute, where neither side can be told from 0.",
                                        counted(tally.absolute, "claim"));
  std::vector<VerdictCount> counts{
      {"proved", tally.proved, "On the whole domain, by exact algebra, calculus or rigorous bounds."},
      {"certified", tally.certified - tally.linked,
       fmt::format("At every test point, rigorous enclosures of the sides agree to {} digits, or confirm the "
                   "inequality. That is a bound, not a proof.{}",
                   ledger.settings.digits, absolute)},
      {"linked", tally.linked,
       "Certified only with a formula, itself checked at points, in place of an inner integral."},
      {"consistent", tally.consistent, "With random samples; not rigorous."},
      {"refuted", tally.errata, "False as printed: the errata, each with a witness."},
      {"undecided", tally.undecided,
       "A work limit was reached first, or a hint or a required claim is false."}};
  std::erase_if(counts, [](const VerdictCount& row) {
    return row.count == 0 && (row.name == "linked" || row.name == "undecided");
  });
  if (tally.failed > 0)
    counts.push_back({"failed", tally.failed, "Refuted though expected to hold, or the reverse."});
  return counts;
}

std::string_view standing(const CheckedClaim& checked) {
  if (checked.failed()) return "failed";
  if (checked.is_linked()) return "linked";
  return checked.is_erratum() ? "erratum" : name(checked.result.verdict);
}

std::string byline_of(const CheckedLedger& ledger) {
  return ledger.presentation.byline.empty() ? "A verification report" : ledger.presentation.byline;
}

std::string abstract_of(const CheckedLedger& ledger) {
  constexpr std::string_view slot = "{claims}";
  std::string text = ledger.presentation.abstract;
  if (text.empty()) text = "{claims}, checked by sphtri.";
  for (std::size_t at = text.find(slot); at != std::string::npos; at = text.find(slot, at)) {
    text.replace(at, slot.size(), counted(ledger.claims.size(), "claim"));
  }
  return text;
}

std::string conclusion_of(const CheckedLedger& ledger) {
  const bool is_borne_out =
      ledger.claims.size() == ledger.presentation.claim_count && Tally(ledger.claims).ok();
  return is_borne_out ? ledger.presentation.conclusion : "";
}

std::string title_of(const CheckedLedger& ledger) {
  return ledger.presentation.title.empty() ? joined(ledger.files, ", ") : ledger.presentation.title;
}

std::string outcome_sentence(const CheckedLedger& ledger) {
  const Tally tally(ledger.claims);
  if (tally.ok()) return "Every claim came out as expected.";
  if (tally.failed == 0) return counted(tally.undecided, "claim") + " stayed undecided.";
  return counted(tally.failed, "claim") + " came out otherwise than expected.";
}

std::string versions_sentence(const CheckedLedger& ledger) {
  std::string flint = FLINT_VERSION;
#if __FLINT_VERSION < 3
  flint += std::string(", Arb ") + arb_version;
#endif
  return fmt::format("Made by sphtri {} with FLINT {} and MPFR {}, at {} digits and with seed {}.",
                     ledger.version, flint, mpfr_get_version(), ledger.settings.digits, ledger.settings.seed);
}

std::string claim_anchor(std::string_view id) {
  std::string anchor;
  for (const char letter : id) {
    const auto byte = static_cast<unsigned char>(letter);
    const bool plain = std::isalnum(byte) != 0 || letter == '.' || letter == '_' || letter == '-';
    anchor += plain ? std::string(1, letter) : fmt::format("~{:02X}", byte);
  }
  return anchor;
}

std::string leading_digits(const Number& value, long digits) {
  if (value.is_zero()) return "0";
  if (const Rational* exact = value.rational(); exact != nullptr && exact->height() < 12)
    return exact->to_string();
  for (long shown = digits; value.ball().is_finite() && shown >= std::min(digits, std::max(12L, digits - 4));
       --shown) {
    if (const auto cut = round_decimal(value, shown, Rounding::zero)) {
      std::string text = cut->to_string();
      return text.insert(std::min(text.find('e'), text.size()), "…");
    }
  }
  const DecimalInterval ends = round_outward(value, value.ball().is_nonzero() ? digits : 2);
  return "[" + ends.lower + ", " + ends.upper + "]";
}

}  // namespace sphtri
