#include "cli/man_page.hpp"

#include <fmt/core.h>

#include "sphtri/text/words.hpp"

namespace sphtri::cli {
namespace {

/// Minus signs, quotes and carets stay ASCII, so that an example can be pasted into a shell.
std::string roff(std::string_view text) {
  std::string result = text.starts_with('.') ? "\\&" : "";
  while (!text.empty()) {
    if (take_prefix(text, "…")) {
      result += "...";
      continue;
    }
    switch (const char c = text.front()) {
      case '-':
        result += "\\-";
        break;
      case '\'':
        result += "\\(aq";
        break;
      case '^':
        result += "\\(ha";
        break;
      case '\\':
        result += "\\e";
        break;
      default:
        result += c;
    }
    text.remove_prefix(1);
  }
  return result;
}

std::string option_term(const Option& option) {
  if (option.is_positional())
    return fmt::format("\\fI{}\\fR", roff(option.choices.empty() ? option.name() : option.placeholder()));
  const std::string name = fmt::format("\\fB{}\\fR", roff(option.name()));
  return option.is_flag() ? name : fmt::format("{} \\fI{}\\fR", name, roff(option.placeholder()));
}

std::string synopsis(const Command& command) {
  std::string line = fmt::format("\\fBsphtri {}\\fR", command.name);
  for (const Option& option : command.options) {
    if (!option.is_positional() && !option.required) continue;
    const std::string term =
        (option.is_positional() ? "\\fI" + roff(option.name()) + "\\fR" : option_term(option)) +
        (option.repeats() ? "..." : "");
    line += option.required ? fmt::format(" {}", term) : fmt::format(" [{}]", term);
  }
  return line + " [\\fIOPTIONS\\fR]\n";
}

std::string command_section(const Command& command) {
  std::string text = fmt::format(".SS sphtri {}\n{}.\n", command.name, roff(command.summary));
  for (const Option& option : command.options)
    text += fmt::format(".TP\n{}\n{}.\n", option_term(option), roff(option.help));
  return text + fmt::format(".PP\nExample:\n.IP\n.EX\n{}\n.EE\n", roff(command.example));
}

}  // namespace

std::string man_page(const std::vector<Command>& commands) {
  std::vector<std::string> synopses;
  std::string sections;
  synopses.reserve(commands.size());
  for (const Command& command : commands) {
    synopses.push_back(synopsis(command));
    sections += command_section(command);
  }
  return fmt::format(R"(.TH SPHTRI 1 "" "sphtri {}" "User Commands"
.nh
.ad l
.SH NAME
sphtri \- {}
.SH SYNOPSIS
{}.br
\fBsphtri \-\-version\fR
.SH DESCRIPTION
sphtri checks formulas and numbers in ball arithmetic, which carries a proved error bound with every value.
It verifies the paper's claims or your own, evaluates formulas and integrals with every digit right, and checks the tables of other programs.
Results go to standard output, and messages to standard error.
.SH COMMANDS
{}.SH EXIT STATUS
.TP
0
Everything came out as expected.
.TP
1
A claim or a checked value failed.
.TP
2
Bad usage or input, or a formula without a value.
.TP
3
Nothing failed, but something is undecided or unsupported.
.SH ENVIRONMENT
.TP
.B NO_COLOR
If set, a terminal gets neither colour nor progress.
.SH SEE ALSO
The manual, installed in \fIshare/doc/sphtri\fR.
)",
                     SPHTRI_VERSION, roff(program_summary), joined(synopses, ".br\n"), sections);
}

}  // namespace sphtri::cli
