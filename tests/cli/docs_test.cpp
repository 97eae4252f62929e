// Runs the commands that the manual shows in its console blocks, and compares what they print.
#include <gtest/gtest.h>

#include <algorithm>
#include <sstream>

#include "support/program.hpp"

namespace sphtri::testing {
namespace {

const std::filesystem::path source_root = SPHTRI_SOURCE_DIR;

struct ShownCommand {
  std::string command;
  std::string output;
};

std::vector<ShownCommand> commands_shown_in(const std::string& page) {
  std::vector<ShownCommand> shown;
  std::istringstream lines(page);
  bool in_console = false;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("```")) {
      in_console = line == "```console";
    } else if (in_console && line.starts_with("$ ")) {
      shown.push_back({line.substr(2), ""});
      const bool here_document = line.find("<<'EOF'") != std::string::npos;
      const auto goes_on = [&] {
        return here_document ? line != "EOF"
                             : line.ends_with('\\') || std::ranges::count(shown.back().command, '\'') % 2 == 1;
      };
      while (goes_on() && std::getline(lines, line)) {
        shown.back().command += "\n" + line;
      }
    } else if (in_console) {
      shown.at(shown.size() - 1).output += line == "…" ? line : line + "\n";
    }
  }
  return shown;
}

/// "…" in the pattern stands for any text.
bool matches_shown(std::string_view text, std::string_view pattern) {
  constexpr std::string_view dots = "…";
  const std::size_t gap = pattern.find(dots);
  if (gap == std::string_view::npos) return text == pattern;
  if (!text.starts_with(pattern.substr(0, gap))) return false;
  for (std::size_t skipped = gap; skipped <= text.size(); ++skipped) {
    if (matches_shown(text.substr(skipped), pattern.substr(gap + dots.size()))) return true;
  }
  return false;
}

std::vector<std::string> pages_with_commands() {
  std::vector<std::string> pages = {"README.md"};
  for (const auto& entry : std::filesystem::recursive_directory_iterator(source_root / "docs")) {
    if (entry.is_regular_file() && !commands_shown_in(read_file(entry)).empty()) {
      pages.push_back(entry.path().lexically_relative(source_root));
    }
  }
  std::ranges::sort(pages);
  return pages;
}

class Manual : public ::testing::TestWithParam<std::string> {};

TEST_P(Manual, ShowsRealOutput) {
  const Workspace workspace;
  for (const char* folder : {"data", "docs", "examples"})
    std::filesystem::create_symlink(source_root / folder, workspace.path() / folder);
  const std::vector<ShownCommand> shown = commands_shown_in(read_file(source_root / GetParam()));
  ASSERT_FALSE(shown.empty());
  if (GetParam() == "docs/tutorial.md") {  // it needs the installed package
    ASSERT_EQ(workspace.run("cmake --install '" SPHTRI_BUILD_DIR "' --prefix \"$PWD/installed\"").exit_code, 0);
  }
  for (const auto& [command, output] : shown) {
    const std::string printed = workspace.run("exec 2>&1; PATH=$PWD/installed/bin:$PATH\n" + command).out;
    EXPECT_TRUE(matches_shown(printed, output)) << "$ " << command << "\nprints\n"
                                                << printed << "but the page shows\n"
                                                << output;
  }
}

INSTANTIATE_TEST_SUITE_P(Pages, Manual, ::testing::ValuesIn(pages_with_commands()), [](const auto& page) {
  std::string name = std::filesystem::path(page.param).stem();
  std::ranges::replace(name, '-', '_');
  return name;
});

TEST(ShownOutput, MatchesOnlyWhatItShould) {
  EXPECT_TRUE(matches_shown("a\nb\nc (1.2 s)\n", "a\n…c (… s)\n"));
  EXPECT_FALSE(matches_shown("a\nb\n", "a\n"));
  EXPECT_FALSE(matches_shown("1.5\n", "1.…6\n"));
}

}  // namespace
}  // namespace sphtri::testing
