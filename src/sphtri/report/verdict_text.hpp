// The results of `verify` for people to read.
#pragma once

#include <string>
#include <vector>

#include "sphtri/claims/ledger.hpp"
#include "sphtri/claims/result.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {

class VerdictText {
 public:
  /// The claims settle the width of the columns.
  VerdictText(const Ledger& claims, const Settings& settings, bool colour);

  /// One line, and under it the evidence for a verdict of refuted or undecided.
  [[nodiscard]] std::string entry(const CheckedClaim& checked) const;
  [[nodiscard]] std::string summary(const std::vector<CheckedClaim>& claims, double seconds) const;
  /// A line for --list.
  [[nodiscard]] std::string listing(const Claim& claim) const;

 private:
  [[nodiscard]] std::string painted(std::string_view text, std::string_view colour) const;

  Settings settings_;
  bool colour_;
  bool lone_claim_;
  std::size_t id_width_ = 0;
  std::size_t source_width_ = 0;
};

/// "205 digits", "205 linked digits" or "205 decimal places (absolute)"
std::string digits_phrase(const Result& result);

/// "205 digits, 256 points", or why the claim is not as expected.
std::string finding(const CheckedClaim& checked);

/// The lines that tell where a claim is refuted or undecided, and how to replay that. Empty for other verdicts.
std::vector<std::string> evidence(const CheckedClaim& checked, const Settings& settings,
                                  bool with_replay = true);

}  // namespace sphtri
