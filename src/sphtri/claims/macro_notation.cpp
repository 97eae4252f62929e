#include "sphtri/claims/macro_notation.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "sphtri/claims/fields.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

using PieceKind = PatternPiece::Kind;

/// Takes one piece off the front. `open` holds the brackets that are yet to be closed.
PatternPiece take_piece(std::string_view& rest, std::vector<std::string>& open, const FileText& where) {
  const auto take = [&](std::size_t bytes) {
    std::string text(rest.substr(0, bytes));
    rest.remove_prefix(text.size());
    return text;
  };
  if (take_prefix(rest, "{}")) return {PieceKind::argument};
  if (rest.front() == '[') {
    const std::string shape = take(5);
    const auto is_size = [](char c) { return c >= '1' && c <= '9'; };
    if (shape.size() < 5 || !is_size(shape[1]) || shape[2] != 'x' || !is_size(shape[3]) || shape[4] != ']')
      where.place().fail("a matrix is written as [3x1], with up to 9 rows and columns");
    return {PieceKind::matrix, "", static_cast<std::size_t>(shape[1] - '0'),
            static_cast<std::size_t>(shape[3] - '0')};
  }
  if (is_name_character(rest.front()))
    return {PieceKind::name,
            take(static_cast<std::size_t>(std::ranges::find_if_not(rest, is_name_character) - rest.begin()))};

  std::string sign = take(1);
  while (!rest.empty() && (rest.front() & 0xC0) == 0x80) sign += take(1);
  if (!open.empty() && sign == (open.back() == "(" ? ")" : open.back())) {
    open.pop_back();
    return {PieceKind::closing, sign};
  }
  if (sign == ")") where.place().fail("a bracket in 'show' is closed, but not opened");
  if (sign != "(" && sign != "|" && sign != "‖") return {PieceKind::sign, sign};
  open.push_back(sign);
  return {PieceKind::opening, sign};
}

std::vector<PatternPiece> read_pattern(const FileText& text) {
  std::vector<PatternPiece> pieces;
  std::vector<std::string> open;
  for (std::string_view rest = trimmed(text.value); !rest.empty(); rest = trimmed(rest))
    pieces.push_back(take_piece(rest, open, text));
  if (!open.empty()) text.place().fail("a bracket in 'show' is not closed");
  return pieces;
}

}  // namespace

bool MacroNotation::takes(std::size_t arguments) const {
  std::size_t taken = 0;
  for (const PatternPiece& piece : pattern)
    taken += piece.kind >= PieceKind::argument ? piece.rows * piece.columns : 0;
  return !pattern.empty() && taken == arguments;
}

Notation read_notation(const Fields& file, const std::vector<Macro>& macros) {
  Notation notation;
  for (const Fields& table : file.tables("notation")) {
    table.allow_only({"macro", "show", "inline", "standard"});
    const FileText macro = table.required_text("macro", "notation");
    MacroNotation own{table.flag("inline"), table.flag("standard")};
    if (const std::optional<FileText> show = table.text("show")) own.pattern = read_pattern(*show);
    if (own.is_inline) table.forbid({"show"}, "cannot stand beside 'inline'");
    if (!own.is_inline && !own.is_standard && own.pattern.empty())
      table.start.fail("this notation has no 'show', 'inline' or 'standard'");
    const auto fits = [&](const Macro& known) {
      return known.name == macro.value && (own.pattern.empty() || own.takes(known.parameters.size()));
    };
    if (std::ranges::count(macros, macro.value, &Macro::name) == 0)
      macro.place().fail(fmt::format("this file uses no macro '{}'", macro.value));
    if (std::ranges::none_of(macros, fits))
      macro.place().fail("this notation does not take as many arguments as the macro has");
    if (!notation.emplace(macro.value, std::move(own)).second)
      macro.place().fail(fmt::format("'{}' already has a notation", macro.value));
  }
  return notation;
}

}  // namespace sphtri
