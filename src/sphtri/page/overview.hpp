// What the page and the summary both say of a run.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "sphtri/claims/presentation.hpp"
#include "sphtri/claims/result.hpp"

namespace sphtri {

struct CheckedLedger {
  std::vector<CheckedClaim> claims;
  Settings settings;
  /// The claims files as the user named them; none for the built-in ledger.
  std::vector<std::string> files;
  /// Of sphtri.
  std::string version;
  Presentation presentation;

  /// Null if there is none.
  [[nodiscard]] const CheckedClaim* find(std::string_view id) const;
};

struct LedgerSection {
  /// "§2.3"; empty for a source that is not a numbered section.
  std::string number;
  std::string title;
  /// Prose.
  std::string text{};
  std::vector<const CheckedClaim*> claims{};
};

/// The claims by their sources, in order of appearance, but with numbered sections in their own order.
std::vector<LedgerSection> sections_of(const CheckedLedger& ledger);

/// The errata by the slips that the files name, and then each other erratum alone. `number` is the source.
std::vector<LedgerSection> slips_of(const CheckedLedger& ledger);

struct VerdictCount {
  std::string_view name;
  std::size_t count = 0;
  std::string meaning;
};

/// Each claim is counted once. Only the four usual verdicts are listed when no claim has them.
std::vector<VerdictCount> verdict_counts(const CheckedLedger& ledger);

/// The name under which a claim is counted: its verdict, "linked", "erratum" or "failed".
std::string_view standing(const CheckedClaim& checked);
constexpr std::array<std::string_view, 7> standings = {"proved",  "certified", "linked", "consistent",
                                                       "erratum", "undecided", "failed"};

// Prose (prose.hpp): what the files say, or else a default.
std::string byline_of(const CheckedLedger& ledger);
std::string abstract_of(const CheckedLedger& ledger);
/// Empty unless the run bears it out.
std::string conclusion_of(const CheckedLedger& ledger);

// Plain text.
std::string title_of(const CheckedLedger& ledger);
std::string outcome_sentence(const CheckedLedger& ledger);
std::string versions_sentence(const CheckedLedger& ledger);

/// A claim's name in a link: its id, with each byte but A–Z, a–z, 0–9, ".", "_" and "-" as "~" and two hex
/// digits.
std::string claim_anchor(std::string_view id);

/// A value's leading digits, cut and not rounded, and then "…". A short fraction is written whole, and a
/// ball that does not settle its digits as an interval.
std::string leading_digits(const Number& value, long digits);

}  // namespace sphtri
