// The names of a formula that are not functions: constants, and the messages for names that mean nothing.
#pragma once

#include <functional>

#include "sphtri/formula/parse.hpp"

namespace sphtri {

/// The constant of that name, such as e; null if there is none.
Expr constant_named(std::string_view name);

/// A constant's name is parsed as a variable, so that a user's variable wins over it. This puts the constants
/// in the place of those that are not the user's.
Expr with_constants(const Expr& formula, const std::function<bool(Symbol)>& is_users);

bool is_function_name(std::string_view name, const Names& names);

/// What to add to "unknown function 'name'".
std::string advice_on_function(std::string_view name, const Names& names);

/// What to add to "unknown name 'name'". `bound` are the variables of the integrals and derivatives so far.
std::string advice_on_name(const std::string& name, const Names& names, const std::vector<std::string>& bound);

/// What a reader who knows SymPy should be told of the formula, where these variables have values; or "".
std::string note_on_derivatives(const Expr& formula, const std::vector<Symbol>& variables);

bool spells_infinity(std::string_view name);

}  // namespace sphtri
