// Formulas that are linear in a variable by the way they are written.
#pragma once

#include <optional>
#include <unordered_map>

#include "sphtri/formula/expr.hpp"

namespace sphtri {

/// slope × variable + intercept. The two may hold other variables.
struct Linear {
  Expr slope;
  Expr intercept;
};

class LinearReader {
 public:
  explicit LinearReader(Symbol variable) : variable_(variable) {}
  std::optional<Linear> of(const Expr& formula);

 private:
  std::optional<Linear> analyse(const Expr& formula);

  Symbol variable_;
  std::unordered_map<Expr, std::optional<Linear>> known_;
};

}  // namespace sphtri
