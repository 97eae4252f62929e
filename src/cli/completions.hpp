// Completions for shells, from the commands' own declarations.
#pragma once

#include "cli/command.hpp"

namespace sphtri::cli {

std::string bash_completion(const std::vector<Command>& commands);
std::string zsh_completion(const std::vector<Command>& commands);

}  // namespace sphtri::cli
