#include "sphtri/claims/replay.hpp"

#include <fmt/format.h>

#include <set>

#include "sphtri/formula/print.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/text/escape.hpp"

namespace sphtri {
namespace {

/// Linux takes 128 KiB in one argument, and `sh -c` passes a whole command as one.
constexpr std::size_t most_command_bytes = 100'000;
/// A formula up to this length and depth is written in one piece, which the parser then accepts.
constexpr std::size_t most_whole_bytes = 20'000;
constexpr int most_whole_depth = 200;
/// Beyond that, each subformula of this length gets a name.
constexpr std::size_t part_bytes = 200;

std::string shell_word(std::string_view text) {
  constexpr std::string_view plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._-/";
  if (text.find_first_not_of(plain) == std::string_view::npos) return std::string(text);
  if (escape_terminal(text) != text) {  // it cannot be shown, so its bytes are spelled out
    std::string word = "$'";
    for (const char letter : text) {
      word += plain.find(letter) != std::string_view::npos
                  ? std::string(1, letter)
                  : fmt::format("\\x{:02x}", static_cast<unsigned char>(letter));
    }
    return word + "'";
  }
  std::string word = "'";
  for (const char letter : text) word += letter == '\'' ? "'\\''" : std::string(1, letter);
  return word + "'";
}

/// An argument that would pass for an option goes last, behind "--".
std::string command_line(std::string_view command, std::string_view argument, std::string_view options) {
  if (argument.starts_with("--") || argument == "-h")
    return fmt::format("sphtri {}{} -- {}", command, options, shell_word(argument));
  return fmt::format("sphtri {} {}{}", command, shell_word(argument), options);
}

/// The glob that matches this id and no other.
std::string literal_glob(std::string_view id) {
  std::string glob;
  for (const char letter : id) {
    if (letter == '*' || letter == '?' || letter == '[' || letter == '\\') glob += '\\';
    glob += letter;
  }
  return glob;
}

/// The formula with a macro for each long subformula, so that one that occurs many times is written once.
/// A macro's parameters are its free variables. The definitions are added to `options`.
Expr in_named_parts(const Expr& formula, std::string& options) {
  std::set<std::string> taken;
  transform(formula, [&](const Expr& node) {
    if (node->op == Op::variable || node->is_binder()) taken.insert(node->symbol.name());
    return node;
  });
  int parts = 0;
  return transform(formula, [&](const Expr& node) {
    if (options.size() > most_command_bytes || to_text(node, part_bytes).size() <= part_bytes) return node;
    Node use{.op = Op::abbreviation};
    do use.text = fmt::format("part{}", ++parts);
    while (taken.contains(use.text));
    use.args.emplace_back(0);  // only the name and the arguments are printed, so the meaning can be left out
    for (const Symbol free : node->free_variables) use.args.push_back(variable(free));
    Expr part(std::move(use));
    options += " --let " + shell_word(to_text(part) + "=" + to_text(node, most_command_bytes));
    return part;
  });
}

}  // namespace

Expr difference_of(const Equation& equation) { return operation(Op::subtract, {equation.lhs, equation.rhs}); }

Point coordinates_used(const Expr& formula, const Point& point) {
  Point used = point;
  std::erase_if(used, [&](const Coordinate& coordinate) { return !formula->depends_on(coordinate.variable); });
  return used;
}

std::optional<std::string> replay_command(const Expr& formula, const Point& point) {
  Expr expanded = expand_macros(formula);
  std::string options;
  for (const auto& [variable, value] : coordinates_used(expanded, point)) {
    options += " --let " + shell_word(variable.name() + "=" + to_text(value, most_command_bytes));
  }
  if (expanded->depth > most_whole_depth || to_text(expanded, most_whole_bytes).size() > most_whole_bytes) {
    expanded = in_named_parts(expanded, options);
  }
  std::string command = command_line("eval", to_text(expanded, most_command_bytes), options);
  if (command.size() > most_command_bytes) return std::nullopt;
  return command;
}

std::string verify_command(const Claim& claim, const Settings& settings) {
  const Settings usual;
  std::string options;
  for (const std::string& file : claim.files) options += " --claims " + shell_word(file);
  if (settings.digits != usual.digits) options += fmt::format(" --digits {}", settings.digits);
  if (settings.grid) options += fmt::format(" --grid {}", *settings.grid);
  if (settings.seed != usual.seed) options += fmt::format(" --seed {}", settings.seed);
  if (settings.as_printed) options += " --as-printed";
  const std::string command = command_line("verify", literal_glob(claim.id), options);
  return command.size() <= most_command_bytes ? command : "sphtri verify" + options;
}

}  // namespace sphtri
