// Evaluation on complex boxes away from the real axis. Formulas must be in primitives (`lower`).
//
// Every function takes its principal branch, and is finite only off its cuts. So on a connected union of boxes
// with finite results that meets the real axis, the formula continues analytically, and these are its values.
#pragma once

#include "sphtri/evaluate/disc_scope.hpp"

namespace sphtri {

class BoxScope {
 public:
  BoxScope(Scope& constants, Symbol variable) : variable_(variable), discs_(constants, variable) {}

  Complex value(const Expr& formula, const Complex& x);

 private:
  const Complex& box(const Expr& formula);
  Complex compute(const Expr& formula);
  Complex of_call(const Expr& call);
  Complex conditional(const Expr& formula);

  Symbol variable_;
  Complex assigned_;
  long assignments_ = 0;
  DiscScope discs_;
  std::unordered_map<Expr, std::pair<long, Complex>> slots_;
  /// Two formulas for one real function may differ off the axis, so the first choice between them stands.
  std::unordered_map<Expr, bool> preferred_;
};

}  // namespace sphtri
