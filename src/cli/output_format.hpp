// --format beside --output, whose extension chooses nothing.
#pragma once

#include "cli/command.hpp"

namespace sphtri::cli {

/// As `format_option`, for a command that must know whether the option was given.
Option optional_format_option(std::optional<std::string>* format, std::vector<std::string> choices);

/// Notes on standard error that the file's extension is that of another of the formats than the first, the
/// default.
void note_other_extension(const std::string& file, const std::vector<std::string>& formats);

}  // namespace sphtri::cli
