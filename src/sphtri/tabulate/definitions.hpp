// What --let defines.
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

  Names names{};
  /// The values of the variables in `names`.
  Bindings bindings{};
};

}  // namespace sphtri
