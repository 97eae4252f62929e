// Splits a range of integration at the points where the integrand changes its formula.
#pragma once

#include <functional>
#include <vector>

#include "sphtri/formula/expr.hpp"

namespace sphtri {

struct Piece {
  Expr integrand;
  Expr lower;
  Expr upper;
};

/// Pieces whose integrals add up to that of the whole. An `if` or `abs` whose test is linear in the variable
/// is replaced by its branch on each side of the switch; the zero of a linear denominator becomes an end.
/// `value_of` encloses formulas without the variable. What it cannot decide is left as it is.
std::vector<Piece> split_at_kinks(const Piece& whole, Symbol variable,
                                  const std::function<Real(const Expr&)>& value_of);

}  // namespace sphtri
