// Evaluation in forms on one box. Formulas must be in primitives (`lower`). A form shows that the formula is
// defined on the open box.
#pragma once

#include "sphtri/plane/axis_orders.hpp"
#include "sphtri/plane/form.hpp"

namespace sphtri {

class FormScope : public Region {
 public:
  /// Each variable is start + width × t. A start of exactly 0 puts that edge on the axis.
  FormScope(AxisOrders& axes, const Both<Real>& starts, const Both<Real>& widths, Polydisc polydisc);

  /// The form without an exponent. Throws NoForm.
  const Form& form(const Expr& formula);
  Disc disc(const Expr& formula) override;

  /// Whether a sine or cosine swings without end toward an axis.
  [[nodiscard]] bool oscillates() const { return has_wave_; }
  [[nodiscard]] const FormAlgebra& algebra() const { return algebra_; }

 private:
  const Form& with_exponent(const Expr& formula);
  [[nodiscard]] Both<bool> logarithms_in(const std::vector<Expr>& formulas) const;
  Form compute(const Expr& formula);
  Form with_zeros_taken_out(Form a, const Expr& formula);
  Form folded(Form a);
  std::optional<Form> decay_by_terms(const Expr& exponent);
  bool grows(const Expr& exponent);
  int sign(const Expr& formula);
  Coefficient constant_exponent(const Expr& formula);

  Form sum(Form a, Form b);
  static Form product(const Form& a, const Form& b);
  Form power(const Expr& base, const Coefficient& exponent);
  std::optional<Form> power_of_growing_sum(const Expr& base, const Coefficient& exponent);
  Form varying_power(const Expr& power);
  Form conditional(const Expr& formula);

  // form_scope_calls.cpp
  Form of_call(const Expr& call);
  Form angle(const Expr& call);
  Expr near_singular_place(const Expr& call);
  Form of_analytic_call(const Expr& call);

  AxisOrders& axes_;
  FormAlgebra algebra_;
  /// The values of each variable in the box. Beyond it, a formula may part from its form.
  Both<Real> spans_;
  std::unordered_map<Expr, Form> forms_;
  std::unordered_map<Expr, Form> folded_forms_;
  bool has_wave_ = false;
};

}  // namespace sphtri
