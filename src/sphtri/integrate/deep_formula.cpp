#include "sphtri/integrate/deep_formula.hpp"

#include <algorithm>

#include "sphtri/evaluate/exact_values.hpp"

namespace sphtri {
namespace {

bool is_plain(const Scale& scale) { return scale.exponent.empty() && scale.powers[2].is_zero(); }

/// Whether the remainder is smaller than the first term by a power of t.
bool is_sharp(const Expansion& a) {
  if (!std::ranges::all_of(a.terms, is_plain, &Term::scale)) return false;
  if (a.rest.is_zero()) return true;
  return is_plain(a.rest.scale) && (a.rest.scale / a.leading_scale()).powers[0].sign() == -1;
}

class Rewriter {
 public:
  Rewriter(Symbol t, ExpansionScope& near) : t_(t), near_(near) {}

  Expr operator()(const Expr& part) {
    if (!part->depends_on(t_)) return part;
    if (const auto found = done_.find(part); found != done_.end()) return found->second;
    Expr result = rewrite(part);
    return done_[part] = std::move(result);
  }

 private:
  Expr rewrite(const Expr& part) {
    if (const Expansion& whole = near_.expansion(part); is_sharp(whole)) return sum_of(whole);
    if (part->is_binder()) throw NoExpansion();
    std::vector<Expr> arguments;
    arguments.reserve(part->args.size());
    for (const Expr& argument : part->args) arguments.push_back((*this)(argument));
    return with_arguments(part, std::move(arguments));
  }

  Expr sum_of(const Expansion& whole) {
    Expr sum = 0;
    for (const auto& [coefficient, scale] : whole.terms) sum = sum + coefficient.formula() * formula_of(scale);
    if (whole.rest.is_zero()) return sum;
    constexpr Bits most_size_bits = 1 << 20;
    const Bound size = std::max(whole.rest.factor.magnitude(), ldexp(Bound(1), -most_size_bits));
    if (size.log2() > most_size_bits) throw NoExpansion();
    const Expr above = as_rational(size);
    // Remainders are numbered, so that no two are the same formula and cancel.
    return sum + call("between", {-above, above, ++remainders_}) * formula_of(whole.rest.scale);
  }

  [[nodiscard]] Expr formula_of(const Scale& scale) const {
    const Expr t = variable(t_);
    return pow(t, -scale.powers[0].formula()) * pow(-call("log", {t}), scale.powers[1].formula());
  }

  Symbol t_;
  ExpansionScope& near_;
  std::unordered_map<Expr, Expr> done_;
  int remainders_ = 0;
};

}  // namespace

DeepFormula::DeepFormula(const Expr& integrand, const Approach& approach, ExpansionScope& near)
    : formula_(Rewriter(approach.variable, near)(integrand)),
      unit_(abs(approach.step)),
      depth_(near.algebra().cone().depth) {}

Real DeepFormula::at(const Real& distance, Scope& points) const {
  const Real t = distance / Real(unit_);
  const Real logarithm = -log(t);
  if (!certainly_less(depth_, logarithm)) return Real::indeterminate();
  // A power of t loses the bits that its logarithm has before the point.
  const ScopedPrecision guarded(precision() + logarithm.magnitude().log2());
  points.assign(t);
  return ball_of(formula_, points);
}

}  // namespace sphtri
