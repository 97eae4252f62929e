#include "cli/claim_options.hpp"

#include "sphtri/claims/points.hpp"

namespace sphtri::cli {

std::vector<Option> ClaimOptions::declare() {
  return {
      {"ID_GLOB", "The claims to check, such as eq77 or 'identity.*'; by default all", &globs},
      {"--claims FILE", "A claims file to run in place of the paper's ledger; may be repeated", &files},
      digits_option(&settings.digits),
      {"--grid N",
       "Test values per variable, in place of each claim's own number",
       &settings.grid,
       {},
       1,
       most_test_points},
      {"--seed N", "Seed of the test points and samples (default: 1)", &settings.seed},
      {"--as-printed", "Ignore the claims' hints, and take every integral as it stands", &settings.as_printed},
      timeout_option(&settings.timeout)};
}

Ledger ClaimOptions::chosen_from(const Ledger& ledger) const {
  const Ledger claims = select_claims(ledger, globs);
  return settings.as_printed ? without_hints(claims) : claims;
}

Exit exit_for(const Tally& tally) {
  if (tally.failed > 0) return Exit::failed;
  return tally.undecided > 0 ? Exit::undecided : Exit::ok;
}

}  // namespace sphtri::cli
