#include "sphtri/formula/differentiate.hpp"

#include <unordered_map>

#include "sphtri/formula/rewrite.hpp"
#include "sphtri/formula/signature.hpp"

namespace sphtri {
namespace {

class Differentiator {
 public:
  explicit Differentiator(Symbol variable) : variable_(variable) {}

  Expr operator()(const Expr& f) {
    if (!f->depends_on(variable_)) return 0;
    if (const auto found = done_.find(f); found != done_.end()) return found->second;
    check_deadline();
    Expr result = apply_rule(f);
    return done_[f] = std::move(result);
  }

 private:
  Expr apply_rule(const Expr& f) {
    Differentiator& d = *this;
    switch (f->op) {
      case Op::number:
      case Op::pi:
        return 0;
      case Op::variable:
        return 1;
      case Op::negate:
        return -d(f[0]);
      case Op::add:
        return d(f[0]) + d(f[1]);
      case Op::subtract:
        return d(f[0]) - d(f[1]);
      case Op::multiply:
        return d(f[0]) * f[1] + f[0] * d(f[1]);
      case Op::divide:
        return (d(f[0]) - f * d(f[1])) / f[1];
      case Op::power:
        if (!f[1]->depends_on(variable_)) return f[1] * pow(f[0], f[1] - 1) * d(f[0]);
        return f * (d(f[1]) * call("log", {f[0]}) + f[1] * d(f[0]) / f[0]);
      case Op::call:
        return of_call(f);
      case Op::conditional:
        return of_conditional(f);
      case Op::integral:
        // Differentiating under the integral sign needs hypotheses that no evaluation at a point shows.
        if (f->symbol != variable_ && f[0]->depends_on(variable_)) break;
        return boundary_term(f, f[2]) - boundary_term(f, f[1]);
      case Op::derivative:
        if (const Expr resolved = resolve_derivative(f); resolved != f) return d(resolved);
        break;
      case Op::sum:
        if (f[1]->depends_on(variable_) || f[2]->depends_on(variable_)) break;
        return with_arguments(f, {d(f[0]), f[1], f[2]});
      case Op::abbreviation:
        return d(f[0]);
    }
    return unresolved(f);
  }

  [[nodiscard]] Expr unresolved(const Expr& f) const { return derivative(f, variable_, variable(variable_)); }

  Expr of_call(const Expr& f) {
    const Signature& function = *f->function;
    if (function.derivatives.empty()) return function.definition.empty() ? unresolved(f) : (*this)(unfold(f));
    Expr sum = 0;
    for (std::size_t i = 0; i < function.arity; ++i) {
      if (!f[i]->depends_on(variable_)) continue;
      if (function.derivatives[i].empty()) return unresolved(f);
      sum = sum + where_defined(instantiate(function.derivatives[i], f), (*this)(f[i]));
    }
    return sum;
  }

  /// rate × u, which stays undefined with the rate even if u is 0.
  static Expr where_defined(const Expr& rate, const Expr& u) {
    return u == Expr(0) ? operation(Op::multiply, {rate, u}) : rate * u;
  }

  /// On the boundary between the branches the result is left undefined.
  Expr of_conditional(const Expr& f) {
    const Expr then = (*this)(f[2]);
    const Expr otherwise = (*this)(f[3]);
    const bool moves = f[0]->depends_on(variable_) || f[1]->depends_on(variable_);
    if (!moves || f->relation == Relation::prefer) return conditional(f[0], f->relation, f[1], then, otherwise);
    // The condition is continuous where it can be differentiated.
    const Expr continuous = where_defined((*this)(f[0]) - (*this)(f[1]), 0);
    return with_switch_value(f, then, otherwise, Expr(1) / 0) + continuous;
  }

  /// f(b) b′, defined only where f can be differentiated at b, hence is continuous there.
  Expr boundary_term(const Expr& integral, const Expr& limit) {
    if (!limit->depends_on(variable_)) return 0;
    const Expr f = integral[0] + where_defined(differentiate(integral[0], integral->symbol), 0);
    return substitute(f, {{integral->symbol, limit}}) * (*this)(limit);
  }

  Symbol variable_;
  std::unordered_map<Expr, Expr> done_;
};

}  // namespace

Expr differentiate(const Expr& formula, Symbol variable) { return Differentiator(variable)(formula); }

Expr derivative_in_primitives(const Expr& node) { return lower(differentiate(node[0], node->symbol)); }

Expr resolve_derivative(const Expr& node) {
  return substitute(differentiate(node[0], node->symbol), {{node->symbol, node[1]}});
}

}  // namespace sphtri
