// The verdict at one point.
#pragma once

#include <string>
#include <unordered_map>

#include "sphtri/claims/result.hpp"

namespace sphtri {

struct PointVerdict {
  /// certified, refuted or undecided
  Verdict verdict = Verdict::undecided;
  long digits = 0;
  /// Whether they are decimal places, because neither side could be told from 0.
  bool absolute = false;
  Comparison comparison{};
  std::string reason{};
};

/// The values of integrals at one point. A line of a chain is then computed once, though it is compared twice.
using KnownValues = std::unordered_map<Expr, Number>;

/// Raises the precision until the sides agree to `digits` or are apart, or until an inequality is decided.
/// Sides that both enclose 0 are compared absolutely, but only after a far higher precision has failed to
/// tell them from 0. `known_equal` spares that search.
PointVerdict compare_at(const Equation& equation, const Point& point, long digits, bool known_equal,
                        KnownValues& known);

/// Whether two enclosures certainly hold different values.
bool are_apart(const Real& a, const Real& b);

/// How many significant digits show the enclosures of a result without loss.
long digits_to_show(const Comparison& comparison, long digits);

}  // namespace sphtri
