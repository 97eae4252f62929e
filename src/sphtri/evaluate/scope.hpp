// Evaluation in real balls. A scope binds one variable and remembers the values of the nodes that use it.
// Any other node goes to the enclosing scope, so what is constant in an integrand is computed once.
#pragma once

#include <memory>
#include <optional>
#include <unordered_map>
#include <utility>

#include "sphtri/evaluate/evaluate.hpp"

namespace sphtri {

/// The only zero of `formula`, as a function of `variable`, in a ball on which its derivative is not 0.
struct IsolatedZero {
  Symbol variable;
  Expr formula;
  Real ball;
};

class Scope {
 public:
  explicit Scope(const Bindings& bindings, Effort effort = Effort::balls)
      : bindings_(&bindings), effort_(effort) {}
  Scope(Scope& parent, Symbol variable) : parent_(&parent), root_(parent.root_), variable_(variable) {}
  /// Binds the variable to a number that has no formula, and is enclosed as closely as each use asks.
  Scope(Scope& parent, IsolatedZero zero);
  Scope& operator=(const Scope&) = delete;

  /// A copy of this scope and those around it, for another thread.
  [[nodiscard]] std::unique_ptr<Scope> fork() const;

  /// While it lives, the scope asks exact algebra nothing.
  class BallsOnly {
   public:
    explicit BallsOnly(Scope& scope)
        : root_(*scope.root_), saved_(std::exchange(root_.effort_, Effort::balls)) {}
    ~BallsOnly() { root_.effort_ = saved_; }
    BallsOnly(const BallsOnly&) = delete;
    BallsOnly& operator=(const BallsOnly&) = delete;

   private:
    Scope& root_;
    Effort saved_;
  };

  /// A `range` is wide on purpose: integrals that depend on it are only bounded.
  enum class Width { point, range };
  void assign(Real value, Width width = Width::point);
  /// For the index of a sum, which stays exact.
  void assign_integer(long value);

  /// As `evaluate`. The reference lives until the next assignment.
  const Number& value(const Expr& formula);

  [[nodiscard]] bool is_wide() const { return width_ == Width::range || (parent_ && parent_->is_wide()); }
  /// Whether this is one of many evaluations: under an integral or a derivative.
  [[nodiscard]] bool is_nested() const { return parent_ ? !zero_ || parent_->is_nested() : is_fork_; }
  /// Whether the formula holds a variable that is known only as a ball, which no precision narrows.
  [[nodiscard]] bool is_blurred(const Expr& formula) const;
  /// The formulas that define the isolated zeros on which this one depends.
  [[nodiscard]] std::vector<Expr> zeros_under(const Expr& formula) const;
  /// The formula that a variable is bound to; null if it has none.
  [[nodiscard]] Expr formula_of(Symbol variable) const;

  /// rewrite(formula), computed once for the whole evaluation.
  const Expr& rewritten(const Expr& formula, Expr (*rewrite)(const Expr&));

 private:
  template <class Value>
  struct Slot {
    Value value;
    long assignment = -1;
    Bits precision = 0;
  };

  struct Phase {
    Slot<SineCosine> both;
    bool needs_sine = false;
    bool needs_cosine = false;
  };

  Scope(const Scope&) = default;

  const Number& assigned();
  Number compute(const Expr& formula);
  Number bound_value(Symbol variable);
  Number call_value(const Expr& call);
  template <class Value>
  [[nodiscard]] bool is_current(const Slot<Value>& slot) const {
    return slot.assignment == assignments_ && slot.precision >= precision();
  }
  Real circular_value(const Expr& angle, const Real& ball, bool is_sine);
  Number edge_value(const Expr& call);
  Number defined_value(const Expr& call);
  Number conditional_value(const Expr& conditional);
  Number derivative_value(const Expr& derivative);

  const Bindings* bindings_ = nullptr;
  Effort effort_ = Effort::balls;
  /// How many more proofs may fail before balls alone are used.
  int failures_left_ = 32;
  bool is_fork_ = false;
  Scope* parent_ = nullptr;
  /// In a fork, the owner of the parent.
  std::shared_ptr<Scope> forked_parent_;
  Scope* root_ = this;
  Symbol variable_;
  Number assigned_;
  std::optional<IsolatedZero> zero_;
  Bits zero_precision_ = 0;
  Width width_ = Width::point;
  long assignments_ = 0;
  std::unordered_map<Expr, Slot<Number>> slots_;
  std::unordered_map<Expr, Phase> phases_;
  std::unordered_multimap<Expr, std::pair<Expr (*)(const Expr&), Expr>> rewrites_;
};

/// Which branch a conditional takes, given u − v: true for the first. Empty if that is not certain.
std::optional<bool> takes_first_branch(Relation relation, const Real& difference);

}  // namespace sphtri
