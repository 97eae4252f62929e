#include "sphtri/evaluate/coefficient.hpp"

#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/runtime/attempt.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

/// A sum with fewer correct bits is computed again, from its formula.
constexpr Bits least_sum_accuracy = 32;
/// A constant that loses more is computed again, at the precision of the integral.
constexpr Bits most_lost_bits = 32;

}  // namespace

Coefficient::Coefficient(Rational value, Expr origin) : rational_(std::move(value)) {
  constexpr Bits most_plain_height = 6;
  const bool is_plain = origin->free_variables.empty() && rational_.height() <= most_plain_height;
  if (!rational_.is_zero() && !is_plain && origin->op != Op::number) origin_ = std::move(origin);
}

Expr Coefficient::formula() const {
  if (general_) return general_->formula;
  return origin_ ? origin_ : Expr(rational_);
}

Coefficient::Coefficient(Constants& owner, Expr formula, Disc value) {
  if (!value.is_finite()) throw NoExpansion();
  general_ = std::make_shared<General>(General{&owner, std::move(formula), std::move(value)});
}

std::optional<int> Coefficient::sign() const {
  if (!general_) return rational_.sign();
  const Real& real_part = general_->value.diameter();
  if (!real_part.is_nonzero()) return std::nullopt;
  return real_part.is_positive() ? 1 : -1;
}

bool Coefficient::is_real() const { return !general_ || !general_->owner->varies(general_->formula); }

Coefficient operator-(const Coefficient& a) {
  if (!a.general_) return a.origin_ ? Coefficient(-a.rational_, -a.origin_) : -a.rational_;
  return {*a.general_->owner, -a.formula(), -a.value()};
}

Coefficient operator+(const Coefficient& a, const Coefficient& b) {
  if (!a.general_ && !b.general_) {
    if (!a.origin_ && !b.origin_) return a.rational_ + b.rational_;
    return {a.rational_ + b.rational_, a.formula() + b.formula()};
  }
  if (a.is_zero() || b.is_zero()) return a.is_zero() ? b : a;
  Constants& owner = *(a.general_ ? a : b).general_->owner;
  const Expr formula = a.formula() + b.formula();
  const Disc sum = a.value() + b.value();
  const bool is_clear =
      sum.diameter().is_nonzero() && (owner.varies(formula) || sum.diameter().accuracy() >= least_sum_accuracy);
  return is_clear ? Coefficient(owner, formula, sum) : owner.of(formula);
}

Coefficient operator*(const Coefficient& a, const Coefficient& b) {
  if (!a.general_ && !b.general_) {
    if (!a.origin_ && !b.origin_) return a.rational_ * b.rational_;
    return {a.rational_ * b.rational_, a.formula() * b.formula()};
  }
  if (a.is_zero() || b.is_zero()) return 0;
  if (!a.general_ && a.rational_ == 1) return b;
  if (!b.general_ && b.rational_ == 1) return a;
  return {*(a.general_ ? a : b).general_->owner, a.formula() * b.formula(), a.value() * b.value()};
}

Coefficient Constants::of(const Expr& formula) {
  if (const auto found = known_.find(formula); found != known_.end()) return found->second;
  Coefficient result = compute(formula);
  return known_[formula] = std::move(result);
}

// A proof that fails is costly, and one value of the parameters rules most of them out.
bool Constants::is_nonzero_somewhere(const Expr& formula) {
  if (at_centres_.empty()) {
    for (const Symbol name : parameters_->varying()) {
      Scope& outer = at_centres_.empty() ? scope_ : *at_centres_.back();
      at_centres_.push_back(std::make_unique<Scope>(outer, name));
      at_centres_.back()->assign(parameters_->disc(variable(name)).centre(), Scope::Width::range);
    }
  }
  return ball_of(formula, *at_centres_.back()).is_nonzero();
}

Coefficient Constants::compute(const Expr& formula) {
  if (varies(formula)) {
    // An analytic function that is 0 on the diameters of the discs is 0 on the discs.
    const Disc value = parameters_->disc(formula);
    const bool may_be_zero =
        value.is_finite() && !value.diameter().is_nonzero() && !is_nonzero_somewhere(formula);
    if (may_be_zero && proves_zero(formula, scope_)) return 0;
    return {*this, formula, value};
  }
  const std::optional<Number> found = if_computable([&] {
    Number first = scope_.value(formula);
    if (first.exact() || first.ball().accuracy() >= precision() - most_lost_bits) return first;
    const ScopedPrecision enough(std::max(precision(), working_precision_));
    return settled_value(formula, scope_);
  });
  if (!found) throw NoExpansion();
  const Number& value = *found;
  const Real& ball = value.ball();
  if (ball.is_zero()) return 0;
  if (ball.is_nonzero()) finest_bits_ = std::max(finest_bits_, -ball.magnitude().log2());
  if (!ball.is_nonzero() && scope_.is_blurred(formula)) is_starved_ = true;
  if (value.rational()) return {*value.rational(), formula};
  const bool is_plain = value.exact() && formula->free_variables.empty();
  return {*this, is_plain ? exact_formula(*value.exact()) : formula, Disc(ball)};
}

Coefficient Constants::power(const Coefficient& base, const Coefficient& exponent) {
  if (base.rational() && *base.rational() == 1) return 1;
  const Expr formula = operation(Op::power, {base.formula(), exponent.formula()});
  if (base.rational() && exponent.rational()) return of(formula);
  const Disc value =
      exponent.rational() ? pow(base.value(), *exponent.rational()) : exp(exponent.value() * log(base.value()));
  return {*this, formula, value};
}

std::optional<long> integer_value_of(const Expr& formula, Constants& constants) {
  constexpr Bits most_integer_bits = 32;
  Rational nearest;
  const Real ball = constants.of(formula).value().diameter();
  if (ball.magnitude().log2() < most_integer_bits)
    arf_get_fmpz(fmpq_numref(nearest.raw()), arb_midref(ball.raw()), ARF_RND_NEAR);
  return constants.of(operation(Op::subtract, {formula, nearest})).is_zero() ? nearest.to_long() : std::nullopt;
}

}  // namespace sphtri
