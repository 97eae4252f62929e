// An end at which the integrand oscillates without limit, as sin(x)/x does at infinity
// (docs/theory/single-integrals.md).
#pragma once

#include "sphtri/integrate/pieces.hpp"
#include "sphtri/integrate/singular_end.hpp"

namespace sphtri {

/// The integral from the end to `start`, as the sum of some integrals that do not oscillate without limit.
struct WaveTail {
  Expr start;
  /// The part without waves, between the end and `start`.
  Piece steady;
  /// Each wave, faded out over a finite range.
  std::vector<Piece> faded{};
  /// What the fading changes, at most.
  Bound error{};
  /// The waves whose amplitude does not tend to 0, so that their integrals may have no limit.
  struct Lasting {
    bool is_bounded;
    bool has_sign;
  };
  std::vector<Lasting> lasting{};
};

/// Empty unless the integrand is a polynomial in the sines and cosines, and each phase grows like a power.
std::optional<WaveTail> split_waves(const Piece& piece, SingularEnd& end, Scope& scope);

}  // namespace sphtri
