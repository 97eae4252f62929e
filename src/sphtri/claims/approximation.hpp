// A formula in double precision, for sampling and drawing. Nothing certified depends on it.
#pragma once

#include <functional>
#include <span>
#include <unordered_map>
#include <vector>

#include "sphtri/formula/expr.hpp"

namespace sphtri {

/// A list of steps, one for each distinct node. A thread needs a copy of its own.
class Approximation {
 public:
  explicit Approximation(const Expr& formula);

  /// The formula's free variables, in the order in which their values are to be given.
  [[nodiscard]] const std::vector<Symbol>& variables() const { return variables_; }
  /// NaN where the formula is undefined.
  double operator()(std::span<const double> values);

 private:
  /// From the values of the variables and of the earlier steps.
  using Step = std::function<double(const double*)>;

  std::size_t slot_of(const Expr& node, std::unordered_map<Expr, std::size_t>& slots);

  std::vector<Symbol> variables_;
  std::vector<Step> steps_;
  std::vector<double> slots_;
  std::size_t result_ = 0;
};

/// The value to about 15 digits, through enclosures; NaN where there is none.
double approximate(const Expr& formula, std::span<const Symbol> variables = {}, const double* values = nullptr);

/// The double as a decimal literal of this many digits.
Expr decimal_formula(double value, int digits);

}  // namespace sphtri
