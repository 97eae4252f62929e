#include "cli/output_format.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <map>

#include "sphtri/text/escape.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri::cli {

Option optional_format_option(std::optional<std::string>* format, std::vector<std::string> choices) {
  Option option = format_option(nullptr, std::move(choices));
  option.target = format;
  return option;
}

void note_other_extension(const std::string& file, const std::vector<std::string>& formats) {
  const std::map<std::string, std::string> format_of_extension = {
      {".json", "json"}, {".md", "markdown"}, {".markdown", "markdown"}, {".tex", "latex"}, {".xml", "junit"}};
  const auto found = format_of_extension.find(lower_case(std::filesystem::path(file).extension().string()));
  if (found == format_of_extension.end() || std::ranges::count(formats, found->second) == 0) return;
  fmt::print(stderr, "sphtri: note: {} is written as {}, as the extension chooses nothing; give --format {}\n",
             escape_terminal(file), formats.front(), found->second);
}

}  // namespace sphtri::cli
