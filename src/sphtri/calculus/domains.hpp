// Questions about a domain, and domains made from it.
#pragma once

#include "sphtri/calculus/statement.hpp"

namespace sphtri {

/// a, b, c, alpha, beta, gamma, sigma, tau
const std::vector<Symbol>& triangle_variables();

/// The variables that a domain binds, in order.
std::vector<Symbol> variables_of(const Domain& domain);
bool binds(const Domain& domain, Symbol variable);

/// 1 for the limit `inf`, −1 for `-inf`, and otherwise 0.
int infinite_sign(const Expr& limit);

/// The sign of to − from on the domain, for limits that may be infinite.
proof::KnownSign direction_on(const Domain& domain, const Expr& from, const Expr& to);

/// The domain and a variable between two limits in either order. If the order is not known it takes all values.
Domain with_range(Domain domain, Symbol variable, const Expr& from, const Expr& to);
Domain with_whole_line(Domain domain, Symbol variable);

constexpr long most_integer_points = 1'000'000;

/// Every choice of values for the integer ranges; one empty choice if there are none. Throws InputError if a
/// limit is no integer, or if there are too many.
std::vector<Substitution> integer_points(const Domain& domain);

/// Formulas whose signs decide the branches of the conditionals and absolute values in a formula.
std::vector<Expr> switches_in(const Expr& formula);

/// The value of the variable at which a formula is 0, if that is linear in it; otherwise null.
Expr linear_zero(const Expr& formula, Symbol variable);

}  // namespace sphtri
