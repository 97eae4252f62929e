// One [[claim]] table to a claim.
#pragma once

#include <vector>

#include "sphtri/claims/fields.hpp"

namespace sphtri {

/// The macros in scope, with the text of each.
struct FileDefinitions {
  std::vector<Macro> macros;
  std::vector<FileText> texts;

  /// These and the table's `let`.
  [[nodiscard]] FileDefinitions with_those_of(const Fields& table) const;
  /// What a formula in these variables may name. A variable hides a macro.
  [[nodiscard]] Names names(const std::vector<Symbol>& variables) const;
};

/// All that the table itself says: not `required`, `notation` or `files`.
Claim read_claim(const Fields& table, const FileDefinitions& of_file);

}  // namespace sphtri
