#include <gtest/gtest.h>

#include <regex>
#include <set>
#include <sstream>

#include "support/program.hpp"

namespace sphtri::testing {
namespace {

/// As a repository browser makes them from the headings.
std::set<std::string> anchors_in(const std::filesystem::path& page) {
  std::set<std::string> anchors;
  std::istringstream lines(read_file(page));
  for (std::string line; std::getline(lines, line);) {
    if (!line.starts_with('#')) continue;
    std::string anchor;
    for (const unsigned char c : line.substr(line.find(' ') + 1)) {
      if (std::isalnum(c) != 0 || c == ' ' || c == '-')
        anchor += c == ' ' ? '-' : static_cast<char>(std::tolower(c));
    }
    anchors.insert(anchor);
  }
  return anchors;
}

/// Each match of the pattern names a file, and perhaps an anchor in it. Gives their number.
int expect_targets(const std::filesystem::path& file, const std::regex& pattern,
                   const std::filesystem::path& base) {
  int count = 0;
  const std::string text = read_file(file);
  for (std::sregex_iterator link(text.begin(), text.end(), pattern); link != std::sregex_iterator();
       ++link, ++count) {
    const std::filesystem::path target = link->length(1) == 0 ? file : base / link->str(1);
    EXPECT_TRUE(exists(target) && (link->length(2) == 0 || anchors_in(target).contains(link->str(2))))
        << file << ": " << link->str();
  }
  return count;
}

TEST(Links, InTheManualLeadSomewhere) {
  const std::filesystem::path root = SPHTRI_SOURCE_DIR;
  const std::regex link(R"(\]\(([-\w./]*)#?([-\w]*)\))");
  int count = expect_targets(root / "README.md", link, root);
  for (const auto& page : std::filesystem::recursive_directory_iterator(root / "docs")) {
    if (page.is_regular_file()) count += expect_targets(page, link, page.path().parent_path());
  }
  EXPECT_GT(count, 100);
}

TEST(Links, InCommentsLeadSomewhere) {
  const std::filesystem::path root = SPHTRI_SOURCE_DIR;
  const std::regex mention(R"((docs/[-\w/]+\.md)())");
  int count = 0;
  for (const char* folder : {"src", "include", "data", "cmake"}) {
    for (const auto& file : std::filesystem::recursive_directory_iterator(root / folder)) {
      if (file.is_regular_file() && read_file(file).find("docs/") != std::string::npos)
        count += expect_targets(file, mention, root);
    }
  }
  EXPECT_GT(count, 30);
}

}  // namespace
}  // namespace sphtri::testing
