// Named constants and macros, as --let defines them.
#pragma once

#include <string>
#include <vector>

#include "sphtri/evaluate/evaluate.hpp"
#include "sphtri/formula/parse.hpp"

namespace sphtri {

struct Definitions {
  /// Each text is "NAME=EXPR". One without parameters or free variables is a variable with that value; any
  /// other is a macro. Throws InputError.
  static Definitions read(const std::vector<std::string>& lets);

  /// A formula in the definitions and in some further variables. Throws InputError.
  [[nodiscard]] Expr parse_in(std::string_view text, const std::vector<Symbol>& variables) const;
  /// The same with the values put in, so that only the further variables are left.
  [[nodiscard]] Expr with_values(const Expr& formula) const;
  /// A formula with the values put in, in which any unknown name is a variable. Throws InputError.
  [[nodiscard]] Expr parse_open(std::string_view text) const;

  /// As they were typed.
  std::vector<std::string> texts{};
  Names names{};
  /// The values of the variables in `names`.
  Bindings bindings{};
};

}  // namespace sphtri
