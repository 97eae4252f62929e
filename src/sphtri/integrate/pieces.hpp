// A range of integration as finite pieces, on each of which the integrand has one formula.
#pragma once

#include <functional>
#include <vector>

#include "sphtri/formula/expr.hpp"

namespace sphtri {

/// Powers of 2 up to this one are written out. A finite range beyond it, long or short, is scaled to (0, 1).
inline constexpr Bits most_length_bits = 1 << 20;

struct Piece {
  /// In primitives (`lower`).
  Expr integrand;
  Expr lower;
  Expr upper;
  /// After a change of variable: the user's variable as a formula in the new one, which has the same name.
  Expr position{};
  /// The integrand is the user's at `position` times this; null if it is anything else.
  Expr weight{};
  /// The new variable as a formula in the user's; it may be null.
  Expr inverse{};

  [[nodiscard]] Piece between(Expr from, Expr to) const {
    return {integrand, std::move(from), std::move(to), position, weight, inverse};
  }
};

/// The integral with a variable whose name occurs in neither of its limits, and in none of `taken`.
Expr with_own_variable(const Expr& integral, const std::vector<Symbol>& taken = {});

// In these, `value_of` encloses formulas without the variable, and is ±∞ for an infinite limit. The integrals
// of the pieces add up to that of the whole.

/// An `if` or `abs` whose test is linear in the variable is replaced by its branch on each side of the switch.
/// So is a `floor` whose jumps have formulas. What cannot be decided is left as it is.
std::vector<Piece> split_at_kinks(const Piece& whole, Symbol variable,
                                  const std::function<Real(const Expr&)>& value_of);

/// Maps an infinite range to 0 < u < 1, with the infinite end at u = 0.
std::vector<Piece> finite_pieces(const Piece& piece, Symbol variable,
                                 const std::function<Real(const Expr&)>& value_of);

}  // namespace sphtri
