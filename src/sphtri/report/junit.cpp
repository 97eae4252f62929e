#include "sphtri/report/junit.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "sphtri/text/escape.hpp"

namespace sphtri {
namespace {

std::string junit_case_xml(const JUnitCase& test) {
  using enum JUnitCase::Result;
  std::string body;
  if (test.result != passed) {
    const char* tag = test.result == failure ? "failure" : test.result == error ? "error" : "skipped";
    body =
        fmt::format("<{0} message=\"{1}\">{2}</{0}>", tag, escape_xml(test.message), escape_xml(test.details));
  } else if (!test.details.empty()) {
    body = "<system-out>" + escape_xml(test.details) + "</system-out>";
  }
  return fmt::format("    <testcase name=\"{}\" classname=\"{}\" time=\"{:.3f}\"{}\n", escape_xml(test.name),
                     escape_xml(test.class_name), test.seconds,
                     body.empty() ? "/>" : ">\n      " + body + "\n    </testcase>");
}

}  // namespace

std::string junit_xml(std::string_view suite, const std::vector<JUnitCase>& cases,
                      const JUnitProperties& properties) {
  using enum JUnitCase::Result;
  const auto count = [&](JUnitCase::Result result) {
    return std::ranges::count(cases, result, &JUnitCase::result);
  };
  double seconds = 0;
  std::string body;
  for (const auto& [name, value] : properties) {
    body += fmt::format("      <property name=\"{}\" value=\"{}\"/>\n", escape_xml(name), escape_xml(value));
  }
  if (!body.empty()) body = "    <properties>\n" + body + "    </properties>\n";
  for (const JUnitCase& test : cases) {
    seconds += test.seconds;
    body += junit_case_xml(test);
  }
  const std::string totals =
      fmt::format(R"(name="{}" tests="{}" failures="{}" errors="{}" time="{:.3f}")", escape_xml(suite),
                  cases.size(), count(failure), count(error), seconds);
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<testsuites {0}>\n  <testsuite {0} skipped=\"{1}\">\n{2}  </testsuite>\n</testsuites>\n",
      totals, count(skipped), body);
}

}  // namespace sphtri
