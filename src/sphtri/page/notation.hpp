// How the names of the formula language are written in mathematics.
#pragma once

#include <string>
#include <string_view>

#include "sphtri/formula/signature.hpp"

namespace sphtri {

/// "tau" as "τ"; other names as they are.
std::string_view letter_named(std::string_view name);
bool is_letter(std::string_view name);

/// A variable or macro in MathML: "rho_thres" as ρ with a subscript.
std::string mathml_name(std::string_view name);

struct FunctionNotation {
  /// MathML
  std::string head;
  /// The sign between each two arguments.
  std::string separators{};
  /// Whether the first argument is a subscript of the head.
  bool has_order = false;
};
FunctionNotation function_notation(const Signature& function);

}  // namespace sphtri
