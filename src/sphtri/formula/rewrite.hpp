// Trees made from trees. Each visits a shared node once.
#pragma once

#include <functional>
#include <utility>
#include <vector>

#include "sphtri/formula/expr.hpp"

namespace sphtri {

/// Rebuilds the tree from the leaves up, passing each rebuilt node through `rule`.
Expr transform(const Expr& formula, const std::function<Expr(const Expr&)>& rule);

using Substitution = std::vector<std::pair<Symbol, Expr>>;

/// Replaces free variables, all at once. A bound variable is renamed where it would capture.
Expr substitute(const Expr& formula, const Substitution& replacements);

/// A name like the given one that is free in none of the formulas.
Symbol unused_symbol(Symbol name, const std::vector<Expr>& formulas);

/// Replaces a subformula, but not in the body of a binder, where its variables may mean something else.
Expr replace(const Expr& formula, const Expr& part, const Expr& replacement);

/// A conditional with the test of `original`, which has a value of its own where both sides of the test are
/// equal.
Expr with_switch_value(const Expr& original, const Expr& then, const Expr& otherwise, const Expr& at_switch);

/// The function of a derivative node, at the node's point.
Expr function_at_point(const Expr& derivative);

/// The formula with every macro replaced by its meaning.
Expr expand_macros(const Expr& formula);

/// A call of a function that has a definition, as that definition.
Expr unfold(const Expr& call);

/// The formula in primitives alone: without macros, defined functions, or derivatives that a rule resolves.
Expr lower(const Expr& formula);

}  // namespace sphtri
