// Syntax tree to text.
#pragma once

#include <string>

#include "sphtri/formula/expr.hpp"

namespace sphtri {

/// How tightly a node binds; an operand that binds less tightly than its place asks needs brackets.
enum class Precedence { sum, product, sign, power, atom };
Precedence precedence(const Expr& formula);

/// Text that parses to the same tree. Macros appear by name. Beyond `most_bytes` it is cut off with "…".
std::string to_text(const Expr& formula, std::size_t most_bytes = 1'000'000);

std::string_view to_text(Relation relation);

}  // namespace sphtri
