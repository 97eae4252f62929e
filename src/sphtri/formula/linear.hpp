// Formulas that are linear in a variable by the way they are written.
#pragma once

#include <optional>
#include <unordered_map>

#include "sphtri/formula/expr.hpp"

namespace sphtri {

/// slope × variable + intercept. The two may hold other variables.
struct Line {
  Expr slope;
  Expr intercept;
};

class Lines {
 public:
  explicit Lines(Symbol variable) : variable_(variable) {}
  std::optional<Line> of(const Expr& formula);

 private:
  std::optional<Line> analyse(const Expr& formula);

  Symbol variable_;
  std::unordered_map<Expr, std::optional<Line>> known_;
};

}  // namespace sphtri
