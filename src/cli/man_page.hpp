// The man page, from the commands' own declarations.
#pragma once

#include "cli/command.hpp"

namespace sphtri::cli {

/// In roff, for section 1.
std::string man_page(const std::vector<Command>& commands);

}  // namespace sphtri::cli
