// What `check` makes of a file, in a form that a test can compare.
#pragma once

#include <gtest/gtest.h>

#include "sphtri/check/check_table.hpp"
#include "support/program.hpp"

namespace sphtri {

inline CheckSummary check_bytes(const std::string& bytes, const std::string& column, const Layout& layout,
                                const std::function<void(const Finding&)>& report) {
  const testing::Workspace workspace;
  workspace.write("table", bytes);
  CheckRequest request{.path = workspace.path() / "table", .layout = layout};
  if (!column.empty()) request.sought.requests.push_back(ColumnRequest::parse(column));
  return check_table(request, report);
}

inline CheckSummary summary_of_file(const std::string& bytes, const std::string& column = "y=x/8",
                                    const Layout& layout = {}) {
  return check_bytes(bytes, column, layout, [](const Finding& /*finding*/) {});
}

/// "checked: line expected, …", or the message of a refusal.
inline std::string outcome_of_file(const std::string& bytes, const std::string& column = "y=x/8",
                                   const Layout& layout = {}) {
  std::string failures;
  try {
    const CheckSummary summary = check_bytes(bytes, column, layout, [&](const Finding& finding) {
      failures += " " + std::to_string(finding.line) + " " + finding.comparison.expected;
    });
    return std::to_string(summary.total.checked) + ":" + failures;
  } catch (const InputError& error) {
    return error.what();
  }
}

inline void expect_refusal(const std::string& outcome, const std::string& cause) {
  EXPECT_NE(outcome.find(cause), std::string::npos) << outcome;
}

}  // namespace sphtri
