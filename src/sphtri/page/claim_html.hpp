// One claim as HTML. Whatever comes from a claims file is escaped here.
#pragma once

#include <string>

#include "sphtri/page/overview.hpp"

namespace sphtri {

/// An <article> with the claim's id. An erratum stands beside its correction.
std::string claim_html(const CheckedClaim& checked, const CheckedLedger& ledger);

/// A link to a claim, with its id as the text, or its title.
std::string claim_link(const Claim& claim);
std::string title_link(const Claim& claim);

/// The verdict, in its colour.
std::string verdict_badge(const CheckedClaim& checked);

/// Sentences on what was found: the digits and points, or the samples, or the reason for the verdict.
std::string evidence_text(const Result& result, bool sampled);

/// A value's first digits, which unfold to all that are certain, up to `digits`.
std::string folded_number(const Number& value, long digits);

}  // namespace sphtri
