// Where a ball cannot tell whether a value is exactly 0, the evaluators ask exact algebra.
#pragma once

#include "sphtri/evaluate/scope.hpp"

namespace sphtri {

/// The value's ball; not finite where the value is undefined, infinite or undecided.
Real ball_of(const Expr& formula, Scope& scope);
/// The same, but an infinite value stays.
Real ball_or_infinity(const Expr& formula, Scope& scope);

/// The fraction in the ball with the least denominator.
std::optional<Rational> simplest_fraction_in(const Real& ball);

/// The simplest fraction in the ball, or the simplest multiple of π, whichever is shorter.
std::optional<Exact> simplest_number_in(const Real& ball);

/// For a value that is not known exactly: a fraction or a multiple of π in its ball that is too short to be
/// there by chance.
std::optional<Exact> simple_number_in(const Number& value);

/// True only if the formula is exactly 0.
bool proves_zero(const Expr& formula, Scope& scope);

/// The value as an exact number, or as a ball with some correct bits. Failing both, at a far higher precision
/// and with exact algebra, it is the last ball found.
Number settled_value(const Expr& formula, Scope& scope);

}  // namespace sphtri
