// Points inside a range at which an integrand has a pole, a root, a kink or a jump.
// An integral may be split anywhere, so nothing here needs to be complete.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "sphtri/evaluate/scope.hpp"
#include "sphtri/integrate/pieces.hpp"

namespace sphtri {

struct SingularPoint {
  Real ball;
  /// Either a simple number, or the isolated zero of a formula in the variable of integration.
  std::optional<Exact> exact{};
  Expr zero_of{};
};

/// The factors of denominators, radicands, tests of `if` and the like, in the branches that are taken at
/// `values`. The integrand is in primitives.
std::vector<Expr> critical_factors(const Expr& integrand, std::span<const Symbol> variables, Scope& values);

/// A zero in the range of a formula in primitives.
std::optional<SingularPoint> find_zero(const Expr& factor, Symbol variable, const Real& range, Scope& scope);

/// A zero in the range of one of the critical factors.
std::optional<SingularPoint> find_singular_point(const Expr& integrand, Symbol variable, const Real& range,
                                                 Scope& scope);

/// A formula for a point of a mapped piece at which the user's variable is a simple number; otherwise null.
Expr simple_before_mapping(const SingularPoint& point, const Piece& piece, Symbol variable, Scope& scope);

}  // namespace sphtri
