// What `verify` and `report` share.
#pragma once

#include "cli/command.hpp"
#include "sphtri/claims/ledger.hpp"
#include "sphtri/claims/result.hpp"

namespace sphtri::cli {

struct ClaimOptions {
  std::vector<std::string> globs;
  std::vector<std::string> files;
  Settings settings;

  /// The options that fill these in.
  std::vector<Option> declare();
  /// The claims to check.
  [[nodiscard]] Ledger chosen_from(const Ledger& ledger) const;
};

Exit exit_for(const Tally& tally);

}  // namespace sphtri::cli
