#include <gtest/gtest.h>

#include <algorithm>
#include <regex>
#include <set>
#include <sstream>

#include "support/program.hpp"

namespace sphtri::testing {
namespace {

TEST(Layout, FoldersIncludeOnlyDownward) {
  const std::vector<std::string> layers = {
      "runtime",  "ball",      "quad",  "sphere", "laws",    "formula", "functions", "proof",
      "evaluate", "integrate", "plane", "text",   "compare", "library", "calculus",  "io",
      "claims",   "tabulate",  "read",  "check",  "report",  "page"};
  constexpr std::string_view directive = "#include \"sphtri/";
  int includes = 0;
  for (const auto& folder : std::filesystem::directory_iterator(SPHTRI_SOURCE_DIR "/src/sphtri")) {
    if (!folder.is_directory()) continue;
    const auto own = std::ranges::find(layers, folder.path().filename().string());
    ASSERT_NE(own, layers.end()) << folder;
    for (const auto& file : std::filesystem::directory_iterator(folder)) {
      std::istringstream lines(read_file(file));
      for (std::string line; std::getline(lines, line);) {
        EXPECT_FALSE(line.starts_with("#include \"cli/")) << file;
        if (!line.starts_with(directive)) continue;
        if (line.rfind('/') < directive.size()) continue;  // a public header
        const std::string used = line.substr(directive.size(), line.rfind('/') - directive.size());
        EXPECT_LE(std::ranges::find(layers, used), own) << file << ": " << line;
        ++includes;
      }
    }
  }
  EXPECT_GT(includes, 100);
}

// The linker would merge the members of two classes of one name without a word.
TEST(Layout, NoTypeIsDefinedTwice) {
  const std::regex definition(R"(^(?:struct|class|enum class) (\w+)(?: :.*)? \{.*)");
  std::set<std::string> names;
  for (const auto& file : std::filesystem::recursive_directory_iterator(SPHTRI_SOURCE_DIR "/src/sphtri")) {
    const std::string text = file.path().extension() == ".hpp" ? read_file(file) : "";
    std::string space;
    std::istringstream lines(text);
    std::smatch match;
    for (std::string line; std::getline(lines, line);) {
      if (line.starts_with("namespace sphtri")) space = line;
      if (std::regex_match(line, match, definition)) {
        EXPECT_TRUE(names.insert(space + match[1].str()).second) << match[1] << " in " << file;
      }
    }
  }
  EXPECT_GT(names.size(), 50);
}

TEST(Layout, PublicHeadersIncludeOnlyPublicHeaders) {
  const std::filesystem::path public_root = SPHTRI_SOURCE_DIR "/include";
  constexpr std::string_view directive = "#include \"";
  int includes = 0;
  for (const auto& file : std::filesystem::recursive_directory_iterator(public_root)) {
    std::istringstream lines(file.is_directory() ? "" : read_file(file));
    for (std::string line; std::getline(lines, line);) {
      if (!line.starts_with(directive)) continue;
      EXPECT_TRUE(exists(public_root / line.substr(directive.size(), line.rfind('"') - directive.size())))
          << line;
      ++includes;
    }
  }
  EXPECT_GT(includes, 0);
}

}  // namespace
}  // namespace sphtri::testing
