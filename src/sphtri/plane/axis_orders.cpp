#include "sphtri/plane/axis_orders.hpp"

#include "sphtri/evaluate/exact_values.hpp"

namespace sphtri {
namespace {

/// A stretch lies at this fraction of a range, which is no simple one.
constexpr double stretch_place = 0.46193977;
/// It is so short that discs about it hardly widen a value.
constexpr Bits stretch_bits = 96;

}  // namespace

AxisOrders::Stretch::Stretch(Scope& scope, Symbol other, const Real& where)
    : place(where), values(scope, other), discs(scope, other), constants(values, &discs) {
  values.assign(where, Scope::Width::range);
  discs.assign(Disc(where));
}

Real AxisOrders::constant(const Expr& formula) {
  Real ball = ball_of(formula, scope_);
  if (ball.is_nonzero() || ball.is_zero()) return ball;
  try {
    return coefficients_.of(formula).value().diameter();
  } catch (const NoExpansion&) {
    return ball;
  }
}

AxisOrders::Stretch& AxisOrders::stretch_within(std::size_t direction, const Real& others) {
  // The ball's radius is rounded up, so its rim is left out.
  const Real inside = others.midpoint().widened((Real(others.radius()) * 15 / 16).magnitude());
  for (Stretch& stretch : stretches_[direction]) {
    if (inside.contains(stretch.place)) return stretch;
  }
  const Real length = 2 * Real(others.radius());
  const Real place = (others.lower() + length * Real::chosen(stretch_place)).midpoint();
  return stretches_[direction].emplace_back(scope_, variables_[1 - direction],
                                            place.widened(ldexp(length.magnitude(), -stretch_bits)));
}

AxisOrders::Order AxisOrders::compare(const Expr& formula, std::size_t direction, const Coefficient& order,
                                      const Real& others) {
  Stretch& stretch = stretch_within(direction, others);
  const ScopedPrecision bits(std::max(precision(), expansion_precision + stretch_bits / 2));
  for (std::size_t i = 0; i < term_counts.size(); ++i) {
    try {
      std::unique_ptr<ExpansionScope>& expansions = stretch.expansions.at(i);
      if (!expansions) {
        expansions = std::make_unique<ExpansionScope>(stretch.values, &stretch.discs, stretch.constants,
                                                      Approach{variables_[direction], 0, 1}, deepest_cone(),
                                                      term_counts.at(i));
      }
      const Expansion& whole = expansions->expansion(formula);
      if (whole.is_zero()) return Order::infinite;
      const Scale& scale = whole.leading_scale();
      if (!scale.is_power() || !scale.is_real()) return Order::unknown;
      if ((scale.powers[0] + order).sign() == -1) return Order::higher;
      if (!whole.terms.empty()) return Order::unknown;
    } catch (const NoExpansion& failure) {
      if (failure.is_undefined) break;
    }
  }
  return Order::unknown;
}

}  // namespace sphtri
