#include "cli/command.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <filesystem>

#include "sphtri/evaluate/evaluate.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri::cli {

std::string Option::placeholder() const {
  if (!choices.empty()) return fmt::format("{}", fmt::join(choices, "|"));
  return usage.substr(std::min(usage.size(), name().size() + 1));
}

Option digits_option(long* digits) {
  return {"--digits N", "Significant digits (default: " + std::to_string(*digits) + ")", digits, {}, 1,
          most_digits};
}

Option let_option(std::vector<std::string>* lets) {
  return {"--let NAME=EXPR", "Give a variable a value, as in 'x=pi/3', or define a macro; may repeat", lets};
}

Option round_option(std::string* mode) {
  return {"--round",
          "How to round (default: nearest, ties to even)",
          mode,
          {"nearest", "down", "up", "zero", "away"}};
}

Option format_option(std::string* format, std::vector<std::string> choices) {
  return {"--format", "The form of the output (default: " + choices.front() + ")", format, std::move(choices)};
}

Option timeout_option(std::optional<double>* seconds) {
  return {"--timeout SECONDS",
          "Seconds for each value or claim (default: under a minute, more beyond 200 digits)", seconds};
}

void protect_input(const std::string& file, const Common& common) {
  if (std::error_code ignored; std::filesystem::equivalent(file, common.output, ignored)) {
    throw InputError("--output would replace " + file + ", the file that is being checked");
  }
}

void print_note(const std::string& note, const Common& common) {
  if (!note.empty() && !common.quiet) std::fprintf(stderr, "sphtri: note: %s\n", note.c_str());
}

void print_assumption(const std::string& sentence) { fmt::print(stderr, "sphtri: assumed: {}\n", sentence); }

}  // namespace sphtri::cli
