// Short ways to a claim and its verdict.
#pragma once

#include <gtest/gtest.h>

#include "sphtri/claims/run.hpp"

namespace sphtri::testing {

inline Ledger ledger_of(const std::string& text) { return parse_ledger({{"my.toml", text}}); }

/// The TOML of one claim. `more` holds further lines.
inline std::string claim_text(const std::string& lhs, const std::string& rhs, const std::string& more = "",
                              const std::string& id = "it") {
  return "[[claim]]\nid = '" + id + "'\nlhs = '" + lhs + "'\nrhs = '" + rhs + "'\n" + more + "\n";
}

/// The result of the first claim.
inline Result result_of(const std::string& text, const Settings& settings = {.digits = 30}) {
  Progress progress(true);
  return run_claims({ledger_of(text).front()}, settings, progress).front().result;
}

inline Verdict verdict_on(const std::string& lhs, const std::string& rhs, const std::string& more = "",
                          long digits = 30) {
  return result_of(claim_text(lhs, rhs, more), {.digits = digits}).verdict;
}

inline const char* const on_unit_interval = "over = ['x in (0, 1)']\n";

inline bool holds(const Result& result) { return result.verdict <= Verdict::certified; }

inline std::string error_in(const std::string& text) {
  try {
    ledger_of(text);
  } catch (const InputError& error) {
    return error.what();
  }
  return "no error";
}

}  // namespace sphtri::testing
