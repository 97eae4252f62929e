// The headline checks can fail: each change to the paper's text below is refuted.
#include "claims/claims_support.hpp"

namespace sphtri::testing {
namespace {

/// The verdict on a claim after the first `printed` in a file of the ledger has become `changed`.
Verdict after_change(const std::string& file_name, const std::string& id, const std::string& printed,
                     const std::string& changed, long digits = 20) {
  for (LedgerFile& file : builtin_ledger_files()) {
    if (!file.name.ends_with(file_name)) continue;
    file.text.replace(file.text.find(printed), printed.size(), changed);
    Progress progress(true);
    const Ledger claims = select_claims(parse_ledger({file}), {id});
    return run_claims(claims, {.digits = digits, .grid = 3}, progress).front().result.verdict;
  }
  throw std::logic_error("the ledger has no " + file_name);
}

TEST(Mutation, OfTheDoubleIntegral) {
  const auto verdict = [](const std::string& printed, const std::string& changed, long digits = 20) {
    return after_change("primal-perimeter.toml", "density-at-pi", printed, changed, digits);
  };
  EXPECT_EQ(verdict("§2.3", "§2.3"), Verdict::proved);
  for (const auto& [printed, changed] :
       {std::pair("cos(rho) - cos(tau", "cos(rho) + cos(tau"),
        std::pair("rho) = sin(tau - kappa - rho)*", "rho) = sin(tau - kappa + rho)*")}) {
    EXPECT_EQ(after_change("primal-perimeter.toml", "primal-perimeter.chart", printed, changed),
              Verdict::refuted);
    EXPECT_EQ(verdict(printed, changed), Verdict::refuted) << changed;
  }
  for (const auto& [printed, changed] :
       {std::pair("(tau) = 1/(4*pi)", "(tau) = 1/(2*pi)"), std::pair("(tau) = 1/(4*pi)", "(tau) = -1/(4*pi)"),
        std::pair("rho, tau/2 - kappa, tau/2),\n", "rho, tau/2 - kappa/2, tau/2),\n"),
        std::pair("rho, tau/2 - kappa, tau/2),\n", "rho, 0, tau/2),\n"),
        std::pair("rho, tau/2 - kappa, tau/2),\n", "rho, tau/2 - kappa, tau/2 + 1e-30),\n"),
        std::pair("kappa, 0, tau/2)'", "kappa, 0, tau/2 - 1/100)'"),
        std::pair("kappa, 0, tau/2)'", "kappa, 0, tau)'")}) {
    EXPECT_EQ(verdict(printed, changed), Verdict::refuted) << changed;
  }
  EXPECT_EQ(verdict("\"3*sqrt(2)/32", "\"(1 + 1e-150)*3*sqrt(2)/32", 200), Verdict::refuted);
}

TEST(Mutation, OfTheEllipticFormulas) {
  const auto verdict = [](const char* id, const char* printed, const char* changed, long digits = 20) {
    return after_change("elliptic.toml", id, printed, changed, digits);
  };
  EXPECT_EQ(verdict("eq77", "(sin(tau - kappa - rho)", "(sin(tau - kappa + rho)"), Verdict::refuted);
  EXPECT_EQ(verdict("eq77", "(E(sin", "(1 + 1e-150)*(E(sin", 200), Verdict::refuted);
  EXPECT_EQ(verdict("eq78", "-integral", "integral"), Verdict::refuted);
  EXPECT_EQ(verdict("eq78", "(E(cos", "(1 + 1e-150)*(E(cos", 200), Verdict::refuted);
}

TEST(Mutation, OfTheHintsLeavesNoProof) {
  for (const auto& [printed, changed] :
       {std::pair("gamma^2*ellipf", "gamma*ellipf"), std::pair("asin(sin(rho", "acos(sin(rho"),
        std::pair("antiderivative = \"",
                  "antiderivative = \"1e-99*atan(1/(rho - tau/2 + kappa/3)) + 1e-99*atan(rho - tau/2 + "
                  "kappa/3) + ")}) {
    EXPECT_NE(after_change("elliptic.toml", "eq77", printed, changed), Verdict::proved) << changed;
  }
  for (const auto& [printed, changed] :
       {std::pair("rho = (u - v)/2", "rho = (u - v)/3"), std::pair("rho = (u - v)/2", "rho = (u - v^3)/2"),
        std::pair("in_v = 3", "in_v = 4")}) {
    EXPECT_EQ(after_change("primal-perimeter.toml", "density-at-pi", printed, changed, 5), Verdict::certified)
        << changed;
  }
}

}  // namespace
}  // namespace sphtri::testing
