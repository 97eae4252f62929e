#include "sphtri/integrate/formula_integrand.hpp"

#include <algorithm>

#include "sphtri/evaluate/box_scope.hpp"
#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/formula/print.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/integrate/work.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

/// Lengths of Taylor models. Seeing through cancellation takes about a term for every two bits.
constexpr long least_model_terms = 10;
constexpr long usual_model_terms = 16;
constexpr long most_model_terms = 200;
/// Of a formula in a message.
constexpr std::size_t quoted_bytes = 100;

Expr work_as_literal(const Expr& formula) { return Rational(work_of(formula)); }

}  // namespace

FormulaIntegrand::FormulaIntegrand(Expr typed, Symbol variable, Piece piece, Scope& scope)
    : typed_(std::move(typed)),
      variable_(variable),
      piece_(std::move(piece)),
      length_(operation(Op::subtract, {piece_.upper, piece_.lower})),
      scope_(scope),
      points_(scope, variable),
      positions_(scope, variable),
      discs_(scope, variable),
      terms_that_served_(least_model_terms) {}

std::unique_ptr<Integrand> FormulaIntegrand::fork() const {
  std::unique_ptr<Scope> scope = scope_.fork();
  auto copy = std::make_unique<FormulaIntegrand>(typed_, variable_, piece_, *scope);
  copy->forked_scope_ = std::move(scope);
  copy->deep_ = deep_;
  return copy;
}

double FormulaIntegrand::cost() const {
  return static_cast<double>(
      *scope_.rewritten(typed_ ? typed_ : piece_.integrand, work_as_literal)->value.to_long());
}

Real FormulaIntegrand::end(Side side) {
  return scope_.value(side == Side::lower ? piece_.lower : piece_.upper).ball();
}
Real FormulaIntegrand::length() { return scope_.value(length_).ball(); }

Real FormulaIntegrand::position_at(const Real& x) {
  if (!piece_.position) return x;
  Scope there(scope_, variable_);
  there.assign(x);
  if (Real position = ball_of(piece_.position, there); position.is_finite()) return position;
  there.assign(x.upper() + ldexp(Real(1), -precision()));
  Real beside = ball_of(piece_.position, there);
  if (x.is_nonzero()) return beside;
  return beside.is_negative() ? -Real::infinity() : Real::infinity();
}

std::string FormulaIntegrand::place(const Real& x) { return describe(position_at(x)); }

Real FormulaIntegrand::value(const Real& x, Scope::Width width) {
  points_.assign(x, width);
  try {
    const bool is_mapped = typed_ && piece_.position;
    if (is_mapped) {
      const Real& position = points_.value(piece_.position).ball();
      if (!position.is_finite()) return position;
      positions_.assign(position, width);
    }
    const Real& ball =
        is_mapped ? positions_.value(typed_).ball() : points_.value(typed_ ? typed_ : piece_.integrand).ball();
    if (ball.is_infinite()) throw DomainError("the integrand is infinite");
    return is_mapped ? ball * points_.value(piece_.weight).ball() : ball;
  } catch (const DomainError& error) {
    if (x.is_point()) return Real::indeterminate();  // one point is nothing to an integral
    throw DomainError("at " + variable_.name() + " = " + place(x) + ", " + error.what());
  } catch (const InputError& limit) {  // the quadrature chose this point, not the user
    throw Undecided("near " + variable_.name() + " = " + place(x) + ", " + limit.what());
  }
}

Real FormulaIntegrand::at_depth(Side side, const Real& distance) {
  const std::optional<DeepFormula>& deep = deep_.at(index_of(side));
  return deep ? deep->at(distance, points_) : Real::indeterminate();
}

Bound FormulaIntegrand::size_on(const Disc& disc) {
  discs_.assign(disc);
  return std::min(discs_.disc(piece_.integrand).magnitude(), size_by_expansion(disc));
}

std::function<Bound(const Complex&)> FormulaIntegrand::sizes_on_boxes() {
  return
      [boxes = std::make_shared<BoxScope>(scope_, variable_), integrand = piece_.integrand](const Complex& x) {
        const Complex value = boxes->value(integrand, x);
        return value.is_finite() ? value.magnitude() : Bound::infinity();
      };
}

/// attempt(terms, power), with more terms and higher powers for as long as its failures ask for them.
template <class Attempt>
std::optional<std::invoke_result_t<Attempt, long, long>> FormulaIntegrand::search_models(Bits loss,
                                                                                         Attempt attempt) {
  const long most_terms = std::min<long>(most_model_terms, usual_model_terms + loss / 2);
  long terms = std::min(terms_that_served_, most_terms);
  for (long power = 1; power <= highest_chart_power;) {
    try {
      auto result = attempt(std::min(terms * power, 2 * most_terms), power);
      terms_that_served_ = terms;
      return result;
    } catch (const NoModel& failure) {
      if (failure.wants_power == 1 && (!failure.wants_terms || terms == most_terms)) break;
      power *= failure.wants_power;
      if (failure.wants_terms) terms = std::min(most_terms, terms * 3 / 2 + 4);
    }
  }
  return std::nullopt;
}

/// Toward a rough end, exponentials may cancel, as in log cosh x. Only the expansion sees through that.
Bound FormulaIntegrand::size_by_expansion(const Disc& disc) {
  for (const Side side : {Side::lower, Side::upper}) {
    if (kinds_.at(index_of(side)) != EndKind::rough) continue;
    const Disc offset = disc + -Disc(end(side));
    Bound size = singular_end(side).size_on(side == Side::lower ? offset : -offset);
    if (size.is_finite()) return size;
  }
  return Bound::infinity();
}

Bound FormulaIntegrand::refined_size_on(const Disc& disc, Bits loss) {
  Series x(disc.centre());
  x.set(1, Real(disc.radius()));
  const auto size = search_models(loss, [&](long terms, long /*power*/) {
    return ModelScope(scope_, variable_, TaylorModel::of(x, terms)).disc(piece_.integrand).magnitude();
  });
  return size.value_or(Bound::infinity());
}

std::optional<EndForm> FormulaIntegrand::form_at(Side side, const Real& radius, Bits loss) {
  SingularEnd& at_end = singular_end(side);
  if (!at_end.may_reach(radius)) return std::nullopt;
  return search_models(loss, [&](long terms, long power) {
    Series x(end(side));
    x.set(power, side == Side::lower ? radius : -radius);
    const auto leading_power = [&](const Expr& part) { return at_end.leading_power(part); };
    ModelScope models(scope_, variable_, TaylorModel::of(x, terms),
                      ModelScope::End{leading_power, radius, power});
    const TaylorModel& model = models.model(piece_.integrand);
    return EndForm{model.is_zero() ? 0 : model.order, power, model.range.magnitude()};
  });
}

EndKind FormulaIntegrand::kind(Side side) {
  std::optional<EndKind>& known = kinds_.at(index_of(side));
  if (!known) known = examine(side);
  return *known;
}

EndKind FormulaIntegrand::examine(Side side) {
  if (size_on(Disc(end(side), ldexp(length().magnitude(), -precision()))).is_finite()) return EndKind::regular;
  std::unique_ptr<SingularEnd>& at_end = ends_.at(index_of(side));
  if (!at_end) {
    require_images(piece_.integrand, variable_);
    const ScopedPrecision scope(std::max(goal_, precision()));
    at_end = std::make_unique<SingularEnd>(scope_, nullptr, piece_.integrand, variable_,
                                           side == Side::lower ? piece_.lower : piece_.upper,
                                           side == Side::lower ? 1 : -1, length());
  }
  using enum DifficultEnd::Cause;
  if (at_end->diverges()) throw DifficultEnd(side, diverges);
  if (at_end->oscillates() && !accepts_oscillation_.at(index_of(side)) &&
      !(at_end->decays() && at_end->fades_within_few_swings()))
    throw DifficultEnd(side, oscillates);
  if (!at_end->is_expanded()) {
    if (at_end->constants().is_starved()) throw DifficultEnd(side, needs_precision);
    sample_next_to(side);
  }
  if (const Expr& zero = at_end->assumed_zero()) {
    current_context().notes->assume(to_text(zero, quoted_bytes) + " is taken to be exactly 0 at " +
                                    variable_.name() + " = " + to_text(at_end->approach().point, quoted_bytes) +
                                    ", an end of a range of integration");
  }
  return at_end->kind();
}

/// Throws DomainError if the integrand is undefined on a sliver next to the end, however thin.
void FormulaIntegrand::sample_next_to(Side side) {
  constexpr Bits spare_bits = 64;
  if (piece_.position && !end(side).is_nonzero()) return;
  const Bits depth =
      singular_end(side).constants().finest_bits() + std::abs(length().magnitude().log2()) + spare_bits;
  const ScopedPrecision scope(2 * depth + precision());
  const Real distance = ldexp(length(), -depth).widened(ldexp(length().magnitude(), -depth - spare_bits));
  try {
    at(side == Side::lower ? end(side) + distance : end(side) - distance);
  } catch (const Undecided&) {
    check_deadline();
  }
}

Bits FormulaIntegrand::gap_bits() const {
  Bits bits = 0;
  for (const std::unique_ptr<SingularEnd>& at_end : ends_)
    bits = std::max(bits, at_end ? at_end->constants().finest_bits() : 0);
  return std::min<Bits>(bits, 1 << 16);
}

bool FormulaIntegrand::finds_singular_point(const Real& range) {
  std::optional<SingularPoint> point = find_singular_point(piece_.integrand, variable_, range, scope_);
  if (!point || !certainly_less(end(Side::lower), point->ball) ||
      !certainly_less(point->ball, end(Side::upper)))
    return false;
  const auto next = std::ranges::find_if(
      points_found_, [&](const SingularPoint& other) { return !certainly_less(other.ball, point->ball); });
  if (next == points_found_.end() || !next->ball.overlaps(point->ball))
    points_found_.insert(next, std::move(*point));
  return true;
}

}  // namespace sphtri
