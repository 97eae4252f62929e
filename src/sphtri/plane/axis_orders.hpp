// The exact orders to which formulas vanish along the two axes of a patch. They come from the expansion in one
// variable, with the other as a parameter, so only exact algebra makes a coefficient 0.
#pragma once

#include <deque>

#include "sphtri/evaluate/expansion_scope.hpp"
#include "sphtri/quad/plane_model.hpp"

namespace sphtri {

class AxisOrders {
 public:
  AxisOrders(Scope& scope, const Both<Symbol>& variables)
      : scope_(scope), variables_(variables), coefficients_(scope, nullptr) {}

  [[nodiscard]] Scope& scope() const { return scope_; }
  [[nodiscard]] const Both<Symbol>& variables() const { return variables_; }
  Constants& coefficients() { return coefficients_; }
  /// A formula without the variables. It is exactly 0 if that can be proved, and not finite if it is undefined.
  Real constant(const Expr& formula);

  enum class Order { unknown, higher, infinite };
  /// How the formula compares with t^order as the variable t of that direction tends to 0. The answer holds for
  /// the other variable in some interval within `others`.
  Order compare(const Expr& formula, std::size_t direction, const Coefficient& order, const Real& others);

 private:
  /// The expansions toward one short stretch of an axis.
  struct Stretch {
    Stretch(Scope& scope, Symbol other, const Real& where);

    Real place;
    Scope values;
    DiscScope discs;
    Constants constants;
    /// For each of `term_counts`.
    std::array<std::unique_ptr<ExpansionScope>, term_counts.size()> expansions;
  };
  Stretch& stretch_within(std::size_t direction, const Real& others);

  Scope& scope_;
  Both<Symbol> variables_;
  Constants coefficients_;
  Both<std::deque<Stretch>> stretches_;
};

}  // namespace sphtri
