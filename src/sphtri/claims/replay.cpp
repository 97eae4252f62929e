#include "sphtri/claims/replay.hpp"

#include <fmt/core.h>

#include "sphtri/formula/print.hpp"
#include "sphtri/formula/rewrite.hpp"

namespace sphtri {
namespace {

std::string shell_word(std::string_view text) {
  constexpr std::string_view plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._-/";
  if (text.find_first_not_of(plain) == std::string_view::npos) return std::string(text);
  std::string word = "'";
  for (const char letter : text) word += letter == '\'' ? "'\\''" : std::string(1, letter);
  return word + "'";
}

}  // namespace

Expr difference_of(const Equation& equation) { return Expr(Node{Op::subtract, {equation.lhs, equation.rhs}}); }

Point coordinates_used(const Expr& formula, const Point& point) {
  Point used = point;
  std::erase_if(used, [&](const Coordinate& coordinate) { return !formula->depends_on(coordinate.variable); });
  return used;
}

std::string replay_command(const Expr& formula, const Point& point) {
  const Expr expanded = expand_macros(formula);
  std::string command = "sphtri eval " + shell_word(to_text(expanded));
  for (const auto& [variable, value] : coordinates_used(expanded, point)) {
    command += " --let " + shell_word(variable.name() + "=" + to_text(value));
  }
  return command;
}

std::string verify_command(const Claim& claim, const Settings& settings) {
  const Settings usual;
  std::string command = "sphtri verify " + shell_word(claim.id);
  for (const std::string& file : claim.files) command += " --claims " + shell_word(file);
  if (settings.digits != usual.digits) command += fmt::format(" --digits {}", settings.digits);
  if (settings.grid) command += fmt::format(" --grid {}", *settings.grid);
  if (settings.seed != usual.seed) command += fmt::format(" --seed {}", settings.seed);
  return command;
}

}  // namespace sphtri
