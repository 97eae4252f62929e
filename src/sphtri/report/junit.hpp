// JUnit XML, as CI services read it. Any bytes may stand in the strings.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace sphtri {

struct JUnitCase {
  enum class Result { passed, failure, error, skipped };

  std::string name;
  std::string class_name;
  double seconds = 0;
  Result result = Result::passed;
  /// One line on a result other than `passed`.
  std::string message{};
  /// The body of the failure or error, or else the case's output.
  std::string details{};
};

/// Names and values that describe a suite.
using JUnitProperties = std::vector<std::pair<std::string, std::string>>;

/// A whole document with one suite.
std::string junit_xml(std::string_view suite, const std::vector<JUnitCase>& cases,
                      const JUnitProperties& properties = {});

}  // namespace sphtri
