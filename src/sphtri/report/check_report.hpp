// What `check` found, as text, JSON or JUnit. Findings are written as they come, so memory stays constant.
#pragma once

#include <memory>
#include <string_view>

#include "sphtri/check/check_table.hpp"
#include "sphtri/io/output.hpp"

namespace sphtri {

class CheckReport {
 public:
  /// `format` is text, json or junit.
  static std::unique_ptr<CheckReport> create(std::string_view format, Output& output);
  virtual ~CheckReport() = default;

  /// A value that failed or stayed undecided.
  virtual void add(const Finding& finding) = 0;
  virtual void finish(const CheckSummary& summary) = 0;
};

}  // namespace sphtri
