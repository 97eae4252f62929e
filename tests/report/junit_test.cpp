#include "sphtri/report/junit.hpp"

#include <gtest/gtest.h>

namespace sphtri {
namespace {

TEST(JUnit, CountsResultsAndEscapesText) {
  using enum JUnitCase::Result;
  const std::string xml =
      junit_xml("suite", {{"a<b", "c", 0.5}, {"d", "c", 1, failure, "\"m\"", "x & y"}, {"e", "c", 0, skipped}});
  for (const char* part :
       {R"(<testsuite name="suite" tests="3" failures="1" errors="0" time="1.500" skipped="1">)",
        R"(<testcase name="a&lt;b" classname="c" time="0.500"/>)",
        R"(<failure message="&quot;m&quot;">x &amp; y</failure>)"}) {
    EXPECT_NE(xml.find(part), std::string::npos) << part << " in " << xml;
  }
}

}  // namespace
}  // namespace sphtri
