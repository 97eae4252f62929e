#include "sphtri/evaluate/box_scope.hpp"

namespace sphtri {
namespace {

Complex no_box() { return Complex(Real::indeterminate()); }

/// Arb takes 0 × [±∞] for 0, but the unknown factor may be singular.
Complex box_product(const Complex& a, const Complex& b) {
  return a.is_finite() && b.is_finite() ? a * b : no_box();
}

Complex box_power(const Complex& base, const Rational& exponent) {
  if (!base.is_finite()) return no_box();
  Complex power;
  if (const std::optional<long> n = exponent.to_long()) {
    acb_pow_ui(power.raw(), (*n < 0 ? Complex::of(acb_inv, base) : base).raw(),
               static_cast<ulong>(std::abs(*n)), precision());
  } else {
    acb_pow_analytic(power.raw(), base.raw(), Complex(Real(exponent)).raw(), 1, precision());
  }
  return power;
}

}  // namespace

Complex BoxScope::value(const Expr& formula, const Complex& x) {
  assigned_ = x;
  ++assignments_;
  return box(formula);
}

const Complex& BoxScope::box(const Expr& formula) {
  if (formula->op == Op::variable && formula->symbol == variable_) return assigned_;
  auto& [assignment, value] = slots_[formula];
  if (!formula->depends_on(variable_)) {
    if (assignment == 0) value = Complex(discs_.constant(formula));
  } else if (assignment != assignments_) {
    value = compute(formula);
  }
  assignment = assignments_;
  return value;
}

Complex BoxScope::compute(const Expr& f) {
  switch (f->op) {
    case Op::negate:
      return Complex() - box(f[0]);
    case Op::add:
      return box(f[0]) + box(f[1]);
    case Op::subtract:
      return box(f[0]) - box(f[1]);
    case Op::multiply:
      return box_product(box(f[0]), box(f[1]));
    case Op::divide:
      return box_product(box(f[0]), box_power(box(f[1]), -1));
    case Op::power:
      if (const std::optional<Rational> exponent = discs_.rational_exponent(f))
        return box_power(box(f[0]), *exponent);
      return box(discs_.constants().rewritten(f, as_exponential));
    case Op::call:
      return of_call(f);
    case Op::conditional:
      return conditional(f);
    default:
      discs_.assign(Disc(assigned_));
      return discs_.disc(f).box();
  }
}

// Discs about real centres that overlap do so on the real axis too, so their images are of one branch.
Complex BoxScope::of_call(const Expr& call) {
  const Function& function = entry_of(call);
  if (function.on_box) return box(call[0]).is_finite() ? function.on_box(box(call[0])) : no_box();
  std::vector<Disc> arguments;
  arguments.reserve(call->args.size());
  for (const Expr& argument : call->args) arguments.emplace_back(box(argument));
  return call_image(function, arguments).box();
}

Complex BoxScope::conditional(const Expr& f) {
  if (const auto chosen = preferred_.find(f); chosen != preferred_.end()) return box(f[chosen->second ? 2 : 3]);
  const Complex difference = box(f[0]) - box(f[1]);
  if (!difference.is_finite()) return no_box();
  const std::optional<bool> first = takes_first_branch(f->relation, difference.real());
  if (f->relation == Relation::prefer) {
    preferred_.emplace(f, *first);
  } else if (!difference.real().is_nonzero()) {
    return no_box();
  }
  return box(f[*first ? 2 : 3]);
}

}  // namespace sphtri
