#include <algorithm>
#include <memory>

#include "cli/command.hpp"
#include "cli/completions.hpp"
#include "cli/man_page.hpp"
#include "sphtri/io/output.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri::cli {

Command help_command(const std::vector<Command>* commands,
                     std::function<std::string(const std::string&)> usage) {
  struct HelpOptions {
    std::string command;
    std::string format = "text";
  };
  const auto options = std::make_shared<HelpOptions>();
  std::vector<std::string> names(commands->size());
  std::ranges::transform(*commands, names.begin(), &Command::name);
  names.emplace_back("help");

  const auto run = [options, commands, usage = std::move(usage)](const Common& common) {
    const std::string& format = options->format;
    if (format != "text" && !options->command.empty())
      throw InputError("--format " + format + " covers all commands; name none");
    write_whole(common.output, format == "man"    ? man_page(*commands)
                               : format == "bash" ? bash_completion(*commands)
                               : format == "zsh"  ? zsh_completion(*commands)
                                                  : usage(options->command));
    return Exit::ok;
  };
  return {"help",
          "Explain a command, or write the man page or a shell's completions",
          "sphtri help table",
          {{"COMMAND", "The command to explain", &options->command, std::move(names)},
           format_option(&options->format, {"text", "man", "bash", "zsh"})},
          run};
}

}  // namespace sphtri::cli
