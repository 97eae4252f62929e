// The command line: from the commands' declarations to CLI11, and from exceptions to exit codes.
#include <sys/resource.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <charconv>
#include <cmath>
#include <csignal>
#include <iostream>

#include "cli/command.hpp"
#include "sphtri/io/interruption.hpp"
#include "sphtri/io/output.hpp"
#include "sphtri/runtime/errors.hpp"
#include "sphtri/runtime/large_stack.hpp"
#include "sphtri/runtime/parallel.hpp"
#include "sphtri/text/escape.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri::cli {
namespace {

/// CLI11 reads meanings into values: "[a,b]" is a list, "-x" an option and "++" the end of a command. So each
/// value reaches it behind a character that has none.
std::string shielded(std::string_view value) { return std::string(":").append(value); }
std::string unshielded(const std::string& value) { return value.substr(value.starts_with(':') ? 1 : 0); }

std::string word_from(const Option& option, const std::string& text) {
  if (option.choices.empty() || std::ranges::count(option.choices, text) > 0) return text;
  throw InputError(option.name() + " must be one of " + joined(option.choices, ", ") + ", not " +
                   quoted_excerpt(text));
}

template <class T>
T number_from(const Option& option, const std::string& text) {
  T value{};
  const char* last = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), last, value);
  const auto refuse = [&](const std::string& wanted) {
    throw InputError(option.name() + " must be " + wanted + ", not '" + text + "'");
  };
  const bool read = error == std::errc() && stop == last;
  if constexpr (std::is_same_v<T, double>) {
    if (!read || !std::isfinite(value) || value <= 0) refuse("a number above 0");
  } else if (option.most > option.least) {
    if (!read || std::cmp_less(value, option.least) || std::cmp_greater(value, option.most)) {
      refuse("an integer from " + std::to_string(option.least) + " to " + std::to_string(option.most));
    }
  } else if (!read) {
    refuse(std::is_signed_v<T> ? "an integer" : "an integer from 0 to 2^64 - 1");
  }
  return value;
}

/// Visits an option's target, and declares the option to CLI11.
struct Declare {
  CLI::App& app;
  const Option& option;

  CLI::Option* operator()(bool* flag) const { return app.add_flag(option.name(), *flag, option.help); }

  CLI::Option* operator()(std::vector<std::string>* list) const {
    const auto keep = [list](const CLI::results_t& values) {
      list->clear();
      std::ranges::transform(values, std::back_inserter(*list), unshielded);
      return true;
    };
    CLI::Option* declared = app.add_option(option.name(), keep, option.help)->take_all();
    return option.is_positional() ? declared->expected(1, -1)->allow_extra_args() : declared;
  }

  template <class T>
  CLI::Option* operator()(T* target) const {
    return single<T>(target);
  }
  template <class T>
  CLI::Option* operator()(std::optional<T>* target) const {
    return single<T>(target);
  }

  template <class T, class Target>
  CLI::Option* single(Target* target) const {
    const auto keep = [target, &option = option](const CLI::results_t& values) {
      if constexpr (std::is_same_v<T, std::string>) {
        *target = word_from(option, unshielded(values.back()));
      } else {
        *target = number_from<T>(option, unshielded(values.back()));
      }
      return true;
    };
    return app.add_option(option.name(), keep, option.help);
  }
};

void add_common_options(Command& command, Common& common) {
  const auto add = [&](Option option) {
    if (std::ranges::count(command.options, option.name(), &Option::name) == 0)
      command.options.push_back(std::move(option));
  };
  add({"--output FILE", "Write to this file, not to standard output", &common.output});
  add({"--jobs N", "Threads to use (default: all cores)", &common.jobs, {}, 1, 4096});
  add({"--quiet", "No progress and no notes", &common.quiet});
}

/// The arguments as CLI11 is to see them, with every value shielded. Only "-h" and "--" with a letter begin an
/// option, so a formula may start with a minus sign.
std::vector<std::string> with_values_shielded(const Command& command,
                                              const std::vector<std::string>& arguments) {
  std::vector<std::string> result = {arguments.front()};
  for (auto argument = arguments.begin() + 1; argument != arguments.end(); ++argument) {
    if (*argument == "--") {
      std::transform(argument + 1, arguments.end(), std::back_inserter(result), shielded);
      break;
    }
    const bool is_help = *argument == "-h" || *argument == "--help";
    const bool is_option =
        argument->starts_with("--") && std::isalpha(static_cast<unsigned char>((*argument)[2])) != 0;
    if (is_help || !is_option) {
      result.push_back(is_help ? *argument : shielded(*argument));
      continue;
    }
    const std::string name = argument->substr(0, argument->find('='));
    const auto option = std::ranges::find(command.options, name, &Option::name);
    if (option == command.options.end()) {
      throw InputError("unknown option " + name + "; see sphtri " + command.name + " --help");
    }
    if (option->is_flag()) {
      result.push_back(*argument);
      continue;
    }
    std::string value;
    if (name != *argument) {
      value = argument->substr(name.size() + 1);
    } else if (argument + 1 != arguments.end()) {
      value = *++argument;
    }
    if (value.empty()) throw InputError(name + " needs a value");
    result.push_back(name + "=" + shielded(value));
  }
  return result;
}

Exit run(std::vector<std::string> arguments) {
  std::vector<Command> commands = {verify_command(), eval_command(),   table_command(),
                                   check_command(),  sample_command(), report_command()};
  Common common;
  CLI::App app(std::string(program_summary) + ".", "sphtri");
  commands.push_back(help_command(&commands, [&](const std::string& name) {
    app.clear();  // or CLI11 describes the command that it has parsed, which is `help`
    return name.empty() ? app.help() : app.get_subcommand(name)->help("sphtri");
  }));
  app.set_version_flag("--version", "sphtri " SPHTRI_VERSION);
  app.require_subcommand(1);
  app.footer(
      "Example:\n  sphtri verify density-at-pi\n\nExit codes: 0 as expected, 1 failed, 2 bad input, 3 "
      "undecided.");
  for (Command& command : commands) {
    add_common_options(command, common);
    CLI::App* sub = app.add_subcommand(command.name, command.summary)->footer("Example:\n  " + command.example);
    for (const Option& option : command.options) {
      std::visit(Declare{*sub, option}, option.target)
          ->required(option.required)
          ->type_name(option.placeholder());
    }
  }

  if (arguments.empty()) {
    std::cerr << app.help();
    return Exit::bad_input;
  }
  const auto chosen = std::ranges::find(commands, arguments.front(), &Command::name);
  if (chosen != commands.end()) {
    arguments = with_values_shielded(*chosen, arguments);
  } else if (!arguments.front().starts_with('-')) {
    throw InputError("unknown command '" + arguments.front() + "'; see sphtri --help");
  }
  try {
    std::ranges::reverse(arguments);
    app.parse(arguments);
  } catch (const CLI::ExtrasError&) {
    throw InputError("too many arguments; put a formula or a name with blanks in quotes, and see --help");
  } catch (const CLI::ParseError& error) {
    if (error.get_exit_code() != 0) throw InputError(std::string(error.what()) + "; see --help");
    app.exit(error);
    if (!std::cout.flush()) throw InputError("cannot write standard output");
    return Exit::ok;
  }
  if (chosen == commands.end()) throw InputError("the command comes first; see sphtri --help");
  common.output = behind_links(common.output);
  Exit exit = Exit::ok;
  with_jobs(static_cast<int>(common.jobs), [&] { exit = chosen->run(common); });
  return exit;
}

/// Lets the main thread's stack grow as far as a worker's.
void widen_stack() {
  rlimit limit{};
  if (getrlimit(RLIMIT_STACK, &limit) != 0 || limit.rlim_cur >= stack_bytes) return;
  limit.rlim_cur = std::min<rlim_t>(stack_bytes, limit.rlim_max);
  setrlimit(RLIMIT_STACK, &limit);
}

int fail(Exit exit, std::string_view kind, std::string_view message) {
  std::cerr << "sphtri: " << kind << ": " << escape_message(message) << '\n';
  return static_cast<int>(exit);
}

}  // namespace
}  // namespace sphtri::cli

int main(int argc, char** argv) {
  using namespace sphtri::cli;
  try {
    std::signal(SIGPIPE, SIG_DFL);  // a closed pipe ends the program quietly, whatever the parent has set
    std::signal(SIGXFSZ, SIG_IGN);  // a limit on file size is reported as a full disk is
    sphtri::clean_up_on_signals();
    widen_stack();
    return static_cast<int>(run({argv + 1, argv + argc}));
  } catch (const sphtri::InputError& error) {
    return fail(Exit::bad_input, "error", error.what());
  } catch (const sphtri::DomainError& error) {
    return fail(Exit::bad_input, "error", error.what());
  } catch (const sphtri::Undecided& error) {
    std::string_view message = error.what();
    const bool is_unsupported = sphtri::take_prefix(message, "unsupported: ");
    return fail(Exit::undecided, is_unsupported ? "unsupported" : "undecided", std::string(message));
  } catch (const std::bad_alloc&) {
    return fail(Exit::undecided, "undecided", "out of memory");
  } catch (const std::exception& error) {
    return fail(Exit::failed, "INTERNAL ERROR, please report it", error.what());
  }
}
