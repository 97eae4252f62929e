// The jumps of floor(u), where u is a chain of monotone operations that can be undone.
#pragma once

#include "sphtri/integrate/pieces.hpp"

namespace sphtri {

/// The piece cut at each jump, with the call replaced by its value. Empty unless all the jumps are found as
/// formulas. `value_of` is as for `split_at_kinks`.
std::vector<Piece> split_at_steps(const Piece& piece, const Expr& floor_call, Symbol variable,
                                  const std::function<Real(const Expr&)>& value_of);

}  // namespace sphtri
