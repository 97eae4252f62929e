// Evaluation in real balls. A scope binds one variable and remembers the values of the nodes that use it.
// Any other node goes to the enclosing scope, so what is constant in an integrand is computed once.
#pragma once

#include <unordered_map>

#include "sphtri/evaluate/evaluate.hpp"

namespace sphtri {

class Scope {
 public:
  explicit Scope(const Bindings& bindings) : bindings_(&bindings), root_(*this) {}
  Scope(Scope& parent, Symbol variable) : parent_(&parent), root_(parent.root_), variable_(variable) {}
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;

  /// A `range` is wide on purpose: integrals that depend on it are only bounded.
  enum class Width { point, range };
  void assign(Real value, Width width = Width::point);

  /// As `evaluate`. The reference lives until the next assignment.
  const Number& value(const Expr& formula);

  [[nodiscard]] bool is_wide() const { return width_ == Width::range || (parent_ && parent_->is_wide()); }

  /// rewrite(formula), computed once for the whole evaluation.
  const Expr& rewritten(const Expr& formula, Expr (*rewrite)(const Expr&));

 private:
  struct Slot {
    Number value;
    long assignment = -1;
    Bits precision = 0;
  };

  Number compute(const Expr& formula);
  Number bound_value(Symbol variable);
  Number call_value(const Expr& call);
  Number defined_value(const Expr& call);
  Number conditional_value(const Expr& conditional);
  Number derivative_value(const Expr& derivative);

  const Bindings* bindings_ = nullptr;
  Scope* parent_ = nullptr;
  Scope& root_;
  Symbol variable_;
  Number assigned_;
  Width width_ = Width::point;
  long assignments_ = 0;
  std::unordered_map<Expr, Slot> slots_;
  std::unordered_multimap<Expr, std::pair<Expr (*)(const Expr&), Expr>> rewrites_;
};

/// Which branch a conditional takes, given u − v: true for the first. Empty if that is not certain.
std::optional<bool> takes_first_branch(Relation relation, const Real& difference);

}  // namespace sphtri
