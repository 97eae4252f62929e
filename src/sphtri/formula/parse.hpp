// Text to syntax tree. The grammar is in docs/formulas.md.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "sphtri/formula/expr.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {

/// what() is the message, the offending line and a caret.
class SyntaxError : public InputError {
 public:
  SyntaxError(std::string message, std::string_view source, std::size_t offset);
  [[nodiscard]] const std::string& message() const { return message_; }
  /// In bytes from the start of the parsed text.
  [[nodiscard]] std::size_t offset() const { return offset_; }

 private:
  std::string message_;
  std::size_t offset_;
};

/// Where a byte offset lies in a text: from 1, columns in characters.
struct Place {
  std::size_t line = 1;
  std::size_t column = 1;
  /// Two lines: the text there, and a caret under the place.
  std::string excerpt;
};
Place locate(std::string_view text, std::size_t offset);

/// The candidate nearest to a mistyped name, or "" if none is near.
std::string nearest_name(std::string_view name, const std::vector<std::string>& candidates);

/// "r = sin(b)/sin(beta)" or "f(theta) = …". Other variables in the body are those of the place of use.
struct Macro {
  std::string name;
  std::vector<Symbol> parameters;
  Expr body;
};

/// What a formula may name besides functions and pi. A later macro hides an earlier one.
struct Names {
  std::vector<Symbol> variables{};
  std::vector<Macro> macros{};
  /// Takes any unknown name for a variable, and so does the name of a constant (names.hpp).
  bool any_variable = false;
  /// Admits the helpers that the function table's own definitions use.
  bool internal = false;
  /// Reads 2x as a product. In a cell of a table, 12(3) or 2e would be something else.
  bool bare_products = true;
};

/// "tau in (0, 2*pi)", an open interval; or "n in 1..10", the integers from one limit to the other.
struct Range {
  Symbol variable;
  Expr lower;
  Expr upper;
  bool is_integer = false;

  friend bool operator==(const Range&, const Range&) = default;
};

Expr parse(std::string_view text, const Names& names = {});
Macro parse_macro(std::string_view text, const Names& names);
Range parse_range(std::string_view text, const Names& names);
/// A lone name that can be a variable; "τ" is "tau".
Symbol parse_variable(std::string_view text);

}  // namespace sphtri
