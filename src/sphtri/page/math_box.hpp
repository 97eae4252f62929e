// Typeset pieces of a formula, and the ways of putting them together that need no syntax tree.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "sphtri/claims/macro_notation.hpp"

namespace sphtri::typeset {

/// How tightly a typeset piece holds together.
enum class Hold { sum, negation, operation, product, fraction, power, atom };

struct Box {
  std::string xml;
  Hold hold = Hold::atom;
  bool tall = false;
  /// It starts with a digit or a fraction, which would run into a number before it.
  bool starts_numeric = false;
  /// It starts with the name of a function such as sin.
  bool starts_named = false;
  /// It ends like sin x, whose argument would swallow a factor after it.
  bool ends_open = false;
  /// It ends in an integral, a derivative or cases, which would reach over a factor after it.
  bool reaches_on = hold == Hold::operation;
};

constexpr std::string_view thin_space = R"(<mspace width=".17em"/>)";

std::string math_row(std::string_view content);
Box fenced(const Box& inner, std::string_view open = "(", std::string_view close = ")");
/// In brackets, unless it holds together at least so tightly.
Box at_least(Hold hold, const Box& box);

Box name(std::string_view text);
/// As typed: 12, 3/4 or 1e-9.
Box number(const std::string& text);
Box negation(const Box& operand);
/// A macro's arguments in the pattern that takes them.
Box patterned(const std::vector<PatternPiece>& pattern, std::span<const Box> arguments);

}  // namespace sphtri::typeset
