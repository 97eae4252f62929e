// What the parser and the rules of rewriting know of a function. The entries themselves are in functions/.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "sphtri/formula/expr.hpp"

namespace sphtri {

/// How a function is shown to users.
struct Description {
  std::string summary{};
  /// Their names, between the marks that separate them in print, as in "a, b; c; z".
  std::string_view arguments = "x";
  /// In print, if not its name. A final "_" makes the first argument a subscript.
  std::string_view symbol{};
};

/// In the formulas of an entry, the arguments are called x, y, z, w.
struct Signature {
  std::string name;
  std::size_t arity = 1;
  /// Macros for the entry's formulas, one to a line. A line that starts with # is a comment.
  std::string_view notation{};
  /// The function in simpler terms, for bounds, derivatives and proofs.
  std::string_view definition{};
  /// One formula for each argument. Empty: through the definition, or else by Cauchy's bound.
  std::vector<std::string_view> derivatives{};
  /// The definition holds a sum, which is written out before the call is bounded or differentiated.
  bool has_sum = false;
  /// How deeply quadratures nest in one evaluation.
  int quadrature_depth = 0;
  /// Serves other entries only.
  bool internal = false;
  Description about{};
};

/// All functions of the language. functions/table.cpp defines this: it is the one way from syntax to the table.
const std::vector<const Signature*>& signatures();

/// Null if there is none.
const Signature* find_signature(std::string_view name, std::size_t arity);

/// One of the formulas in the entry of a call's function, at the call's arguments.
Expr instantiate(std::string_view formula, const Expr& call);

}  // namespace sphtri
