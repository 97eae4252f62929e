// reference-values.tsv was made with mpmath 1.2.1, without Arb; its first line says how.
#include <gtest/gtest.h>

#include <sstream>

#include "support/program.hpp"

namespace sphtri::testing {
namespace {

TEST(ReferenceValues, ComeOutOfEvalDigitForDigit) {
  std::istringstream file(read_file(SPHTRI_SOURCE_DIR "/tests/laws/reference-values.tsv"));
  std::string commands;
  std::string expected;
  int rows = 0;
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with('#') || line.starts_with("expression")) continue;
    const std::size_t tab = line.find('\t');
    commands += "sphtri eval '" + line.substr(0, tab) + "' --digits 60\n";
    expected += line.substr(tab + 1) + "\n";
    ++rows;
  }
  EXPECT_EQ(rows, 33);
  EXPECT_EQ(run(commands).out, expected);
}

}  // namespace
}  // namespace sphtri::testing
