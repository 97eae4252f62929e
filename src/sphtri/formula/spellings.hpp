// What other systems call our functions, and what to say to someone who types their syntax.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "sphtri/formula/expr.hpp"

namespace sphtri {

/// Where a prefix such as `np.` says that a name is from.
enum class Library { none, numpy, scipy, sympy };

/// Our name for a function; the name itself if it has no other.
std::string_view usual_name(std::string_view name);

/// A call that is another with arguments added or regrouped, as `j0(x)` and `max(x, y, z)` are. Null if it is
/// none.
Expr call_by_other_name(std::string_view name, const std::vector<Expr>& arguments);

/// How a library's function differs from ours of that name; "" if it does not.
std::string_view difference_in(Library library, std::string_view name);

/// What to write for a function that we lack; "" if there is nothing to say.
std::string_view substitute_for(std::string_view name);

/// For text in LaTeX or in Mathematica's syntax: a message that says so and shows ours. Otherwise "".
std::string advice_on_syntax(std::string_view source);

}  // namespace sphtri
