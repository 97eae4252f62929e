#include "cli/completions.hpp"

#include <fmt/core.h>

#include "sphtri/text/words.hpp"

namespace sphtri::cli {
namespace {

/// What a shell can offer for an option's value.
enum class Offer { nothing, choices, files, directories, claim_ids };

Offer offer_for(const Option& option) {
  if (!option.choices.empty()) return Offer::choices;
  const std::string value = option.is_positional() ? option.name() : option.placeholder();
  if (value == "FILE") return Offer::files;
  if (value == "DIR") return Offer::directories;
  return value == "ID_GLOB" ? Offer::claim_ids : Offer::nothing;
}

/// The statement of the script that offers it.
std::string bash_offer(const Option& option) {
  switch (offer_for(option)) {
    case Offer::choices:
      return "_sphtri_offer " + joined(option.choices, " ");
    case Offer::files:
      return "_sphtri_paths -f";
    case Offer::directories:
      return "_sphtri_paths -d";
    case Offer::claim_ids:
      return "_sphtri_claims";
    default:
      return ":";
  }
}

std::string bash_cases(const Command& command) {
  std::string cases;
  std::string names = "--help";
  std::string positional = ":";
  for (const Option& option : command.options) {
    if (option.is_positional()) {
      positional = bash_offer(option);
      continue;
    }
    names.append(" ").append(option.name());
    if (!option.is_flag())
      cases += fmt::format("    {}:{}:*) {} ;;\n", command.name, option.name(), bash_offer(option));
  }
  return cases + fmt::format("    {0}:*:-*) _sphtri_offer {1} ;;\n    {0}:*) {2} ;;\n", command.name, names,
                             positional);
}

/// For a single-quoted argument of _arguments, in which brackets and colons are syntax.
std::string zsh_text(std::string_view text) {
  std::string result;
  for (const char c : text) {
    if (c == '[' || c == ']' || c == ':' || c == '\\') result += '\\';
    result += c == '\'' ? std::string("'\\''") : std::string(1, c);
  }
  return result;
}

std::string zsh_action(const Option& option) {
  switch (offer_for(option)) {
    case Offer::choices:
      return "(" + joined(option.choices, " ") + ")";
    case Offer::files:
      return "_files";
    case Offer::directories:
      return "_files -/";
    case Offer::claim_ids:
      return "_sphtri_claims";
    default:
      return option.is_positional() ? R"(_guard "^--*" formula)" : " ";
  }
}

std::string zsh_specification(const Option& option) {
  const std::string_view repeats = option.repeats() ? "*" : "";
  if (option.is_positional())
    return fmt::format("'{}:{}:{}'", repeats, zsh_text(option.help), zsh_action(option));
  if (option.is_flag()) return fmt::format("'{}[{}]'", option.name(), zsh_text(option.help));
  return fmt::format("'{}{}=[{}]:{}:{}'", repeats, option.name(), zsh_text(option.help),
                     zsh_text(option.placeholder()), zsh_action(option));
}

}  // namespace

std::string bash_completion(const std::vector<Command>& commands) {
  std::string names;
  std::string cases;
  for (const Command& command : commands) {
    names.append(command.name).append(" ");
    cases += bash_cases(command);
  }
  return fmt::format(R"sh(# Completions of sphtri for bash, written by `sphtri help --format bash`.

# The words are never expanded, as some come from a claims file.
_sphtri_offer() {{
  local word
  for word; do
    if [[ $word == "$current"* ]]; then printf -v "COMPREPLY[${{#COMPREPLY[@]}}]" %q "$word"; fi
  done
}}

_sphtri_paths() {{
  compopt -o filenames 2>/dev/null
  mapfile -t COMPREPLY < <(compgen "$1" -- "$current")
}}

_sphtri_claims() {{
  local i path files=() ids=()
  for ((i = 2; i < ${{#COMP_WORDS[@]}} - 1; i++)); do
    [[ ${{COMP_WORDS[i]}} == --claims ]] || continue
    [[ ${{COMP_WORDS[i + 1]}} != = ]] || ((i++))
    path=${{COMP_WORDS[i + 1]/#\~/$HOME}}
    files+=(--claims "${{path//[\\\"\']/}}")
  done
  mapfile -t ids < <("${{COMP_WORDS[0]}}" verify --list --format ids "${{files[@]}}" 2>/dev/null </dev/null)
  _sphtri_offer "${{ids[@]}}"
}}

_sphtri() {{
  local current=${{COMP_WORDS[COMP_CWORD]}} previous=${{COMP_WORDS[COMP_CWORD - 1]}}
  COMPREPLY=()
  # Bash splits --option=value into three words.
  [[ $current != = ]] || current=
  [[ $previous != = ]] || previous=${{COMP_WORDS[COMP_CWORD - 2]}}
  if ((COMP_CWORD == 1)); then
    _sphtri_offer {}--help --version
    return
  fi
  case ${{COMP_WORDS[1]}}:$previous:$current in
{}  esac
}}

complete -F _sphtri sphtri
)sh",
                     names, cases);
}

std::string zsh_completion(const std::vector<Command>& commands) {
  std::string summaries;
  std::string cases;
  for (const Command& command : commands) {
    summaries += fmt::format("    '{}:{}'\n", command.name, zsh_text(command.summary));
    cases += fmt::format("    {})\n      _arguments -S '--help[Explain this command]'", command.name);
    for (const Option& option : command.options)
      cases += fmt::format(" \\\n        {}", zsh_specification(option));
    cases += "\n      ;;\n";
  }
  return fmt::format(R"sh(#compdef sphtri
# Completions of sphtri for zsh, written by `sphtri help --format zsh`.

_sphtri_claims() {{
  local -a files=(${{(s.:.)opt_args[--claims]}})
  compadd -- ${{(f)"$($program verify --list --format ids --claims=${{^${{(Q)files}}}} 2>/dev/null </dev/null)"}}
}}

_sphtri() {{
  local program=$words[1]
  local -A opt_args
  local -a subcommands=(
{}  )
  if ((CURRENT == 2)); then
    if [[ $PREFIX == -* ]]; then compadd -- --help --version; else _describe command subcommands; fi
    return
  fi
  shift words
  ((CURRENT--))
  case $words[1] in
{}  esac
}}

if [[ $zsh_eval_context[-1] == loadautofunc ]]; then _sphtri "$@"; else compdef _sphtri sphtri; fi
)sh",
                     summaries, cases);
}

}  // namespace sphtri::cli
