// Reading claims files.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "sphtri/claims/claim.hpp"
#include "sphtri/claims/presentation.hpp"
#include "sphtri/io/shard.hpp"

namespace sphtri {

using Ledger = std::vector<std::shared_ptr<const Claim>>;

struct LedgerFile {
  std::string name;
  /// UTF-8, with "\n" ending each line.
  std::string text;
  bool built_in = false;
};

/// data/claims/*.toml as they were at build time, in order of their names.
std::vector<LedgerFile> builtin_ledger_files();

/// The texts of these files, where "-" is standard input; with none, the built-in ledger.
std::vector<LedgerFile> read_ledger_files(const std::vector<std::string>& paths);

/// All that some claims files say.
struct Document {
  Ledger claims;
  Presentation presentation;
};

/// Throws InputError, with file, line, column and a caret.
Document parse_document(const std::vector<LedgerFile>& files);

/// The claims alone.
inline Ledger parse_ledger(const std::vector<LedgerFile>& files) { return parse_document(files).claims; }
inline Ledger load_ledger(const std::vector<std::string>& paths) {
  return parse_ledger(read_ledger_files(paths));
}

/// The claims whose ids match a glob, in ledger order; with no globs, all.
/// Throws InputError for a glob that matches nothing.
Ledger select_claims(const Ledger& ledger, const std::vector<std::string>& globs);

/// The same claims without `inner` and `antiderivative`, so that every integral is evaluated as it stands.
Ledger without_hints(const Ledger& ledger);

/// Every N-th claim from the K-th on. Costly claims stand together, and this deals them out evenly.
Ledger shard_of(const Ledger& ledger, const Shard& shard);

}  // namespace sphtri
