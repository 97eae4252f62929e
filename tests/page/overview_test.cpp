#include "sphtri/page/overview.hpp"

#include <gtest/gtest.h>

#include "sphtri/claims/ledger.hpp"
#include "sphtri/page/panels.hpp"

namespace sphtri {
namespace {

TEST(Overview, LeadingDigitsAreCutAndNeverGuessed) {
  const ScopedPrecision scope(200);
  EXPECT_EQ(leading_digits(Number::pi(), 5), "3.1415…");
  EXPECT_EQ(leading_digits(Rational(-2, 3), 5), "-2/3");
  EXPECT_EQ(leading_digits(sqrt(Real(2)) * sqrt(Real(2)), 3), "[1.99, 2.01]");
}

TEST(Overview, DifferentIdsHaveDifferentAnchors) {
  EXPECT_EQ(claim_anchor("identity.primal-i"), "identity.primal-i");
  EXPECT_EQ(claim_anchor("a b"), "a~20b");
  EXPECT_EQ(claim_anchor("a~20b"), "a~7E20b");
}

TEST(Overview, NumberedSectionsComeInTheirOwnOrder) {
  CheckedLedger ledger;
  ledger.files = {"mine.toml"};
  for (const char* source : {"Preface", "§10", "Notes", "§2.1, (4)", "§2.1"}) {
    const auto claim = std::make_shared<Claim>();
    claim->source = source;
    ledger.claims.push_back({claim, {}});
  }
  std::string order;
  for (const LedgerSection& section : sections_of(ledger)) {
    order += section.number + section.title + ":" + std::to_string(section.claims.size()) + " ";
  }
  EXPECT_EQ(order, "Preface:1 §2.1:2 §10:1 Notes:1 ");
}

TEST(Figures, ARegionsBoundaryIsThatOfItsFormula) {
  const Ledger claims = parse_ledger({{"mine.toml",
                                       "[[claim]]\nid = 'r'\nsample = 'primal'\ntest = 'region'\n"
                                       "lhs = 'b - pi/2'\nrhs = 'b - pi/2 + 0*alpha'\n"}});
  const std::string svg = region_panel(*claims.front(), 1);
  // The panel's square runs from y = 12 down to y = 222, so b = π/2 is the line y = 117.
  const std::size_t start = svg.find(R"(class="boundary")");
  ASSERT_NE(start, std::string::npos);
  int ends = 0;
  for (std::size_t at = svg.find(' ', svg.find('M', start)); at < svg.find('>', start);
       at = svg.find(' ', at + 1)) {
    EXPECT_EQ(svg.substr(at, 6), " 117.0");
    ++ends;
  }
  EXPECT_EQ(ends, 160);
}

}  // namespace
}  // namespace sphtri
