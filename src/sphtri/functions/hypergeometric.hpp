// ₂F₁(a, b; c; z) near its singular point z = 1.
#pragma once

#include <optional>

#include "sphtri/ball/disc.hpp"
#include "sphtri/formula/expr.hpp"

namespace sphtri {

/// The largest |c − a − b| for which the logarithmic form is written out.
constexpr long most_integer_excess = 64;

/// A formula that equals a call of hyp2f1 for 1/2 ≤ z < 1. It has powers and the logarithm of w = 1 − z, and
/// otherwise only functions that are analytic at w = 0. It is in primitives if the arguments are.
///
/// The caller must have proved that c − a − b is `integer_excess`, or, if that is empty, that it is no integer.
/// The formula is an `if` on a and b, whose second branch serves a series that terminates.
/// Throws Undecided for an excess beyond the limit.
Expr hyp2f1_near_one(const Expr& call, std::optional<long> integer_excess);

/// Σ (a)ₖ (b)ₖ/(k! (k + n)!) wᵏ [ψ(a + k) + ψ(b + k) − ψ(k + 1) − ψ(k + n + 1)], the sum in DLMF 15.8.10.
/// Not finite unless |w| ≤ 1/2, n is an integer ≥ 0, and neither a nor b can be an integer ≤ 0.
Real logarithmic_sum(const Real& a, const Real& b, const Real& n, const Real& w);
Disc logarithmic_sum(const Disc& a, const Disc& b, const Real& n, const Disc& w);

}  // namespace sphtri
