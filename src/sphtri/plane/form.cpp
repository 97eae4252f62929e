// Orders, sums and products of forms, and the advice where they fail.
#include "sphtri/plane/form.hpp"

#include <algorithm>

#include "sphtri/quad/integrand.hpp"

namespace sphtri {
namespace {

/// A higher power of t is only bounded.
constexpr long highest_modelled_power = 32;
/// A model shows where its function vanishes only if its remainder is this many bits below its variation.
constexpr Bits telling_remainder_bits = 4;
/// A function that is this many bits smaller on an axis than beside it has a zero just across that axis.
constexpr Bits near_axis_bits = 10;

/// The slope along which t₀^first t₁^second is constant.
Expr balance_of(const Coefficient& first, const Coefficient& second) {
  if (first.rational() && second.rational()) return -*first.rational() / *second.rational();
  return -first.formula() / second.formula();
}

/// Along each axis, only the terms of the lowest order across it remain.
Both<Coefficient> corner_orders_of_sum(const Form& a, const Form& b, const Both<Coefficient>& orders) {
  Both<Coefficient> lowest;
  for (const std::size_t i : directions) {
    const int across = (a.orders[1 - i] - b.orders[1 - i]).sign().value_or(0);
    const Coefficient of_a = a.orders[i] + a.corner_orders[i];
    const Coefficient of_b = b.orders[i] + b.corner_orders[i];
    const bool a_decides = across == 0 ? (of_a - of_b).sign() == -1 : across < 0;
    lowest[i] = (a_decides ? of_a : of_b) - orders[i];
  }
  return lowest;
}

}  // namespace

NoForm NoForm::at_corner(const Expr& slope) {
  NoForm failure(Remedy::blow_up);
  failure.slope = slope;
  return failure;
}

bool Form::lacks_orders_of_sign(int sign) const {
  return std::ranges::all_of(orders,
                             [&](const Coefficient& order) { return order.sign().value_or(sign) != sign; });
}

void Form::restrict_like(const Form& other) {
  for (const std::size_t i : directions) {
    winds[i] = winds[i] || other.winds[i];
    decays[i] = decays[i] || other.decays[i];
    has_logarithm[i] = has_logarithm[i] || other.has_logarithm[i];
  }
  is_real_only = is_real_only || other.is_real_only;
}

PlaneModel FormAlgebra::coordinate(std::size_t direction) const {
  return PlaneModel::linear(direction, half(1), half(polydisc_.reach[direction]), polydisc_.degree);
}

Form FormAlgebra::with_orders(Form a, const Both<Coefficient>& orders) const {
  for (const std::size_t i : directions) {
    const Coefficient gap = a.orders[i] - orders[i];
    a.orders[i] = orders[i];
    if (gap.is_zero()) continue;
    if (gap.sign() != 1) throw NoForm(NoForm::Remedy::none);
    const Rational* fraction = gap.rational();
    const bool is_whole = fraction != nullptr && fraction->is_integer();
    if (is_whole && *fraction <= highest_modelled_power && !a.is_real_only) {
      a.factor = a.factor * pow(coordinate(i), *fraction->to_long());
      continue;
    }
    if (fraction && !is_whole && fraction->denominator() <= highest_chart_power && polydisc_.may_take_root[i] &&
        !a.is_real_only) {
      throw NoForm(NoForm::Remedy::root, i, *fraction->denominator().to_long());
    }
    Both<Bound> variation;
    variation[i] = Bound(1);
    const Real size = a.is_real_only ? 1 : pow(extent(i), gap.value().diameter());
    a.factor = a.factor * PlaneModel::within(Disc(0, size.magnitude()), variation);
    a.winds[i] = a.winds[i] || !is_whole;
  }
  return a;
}

Form FormAlgebra::flattened(Form a) const {
  a.corner_orders = {};
  if (a.lacks_orders_of_sign(-1)) return with_orders(std::move(a), {});
  if (!a.lacks_orders_of_sign(1)) fail_on_quotient(a);
  throw NoForm(NoForm::Remedy::none);
}

int FormAlgebra::sign(const Form& a) const {
  if (a.half_plane && a.half_plane->least.is_positive()) return a.half_plane->sign;
  if (const std::optional<int> found = a.factor.sign()) return *found;
  if (a.half_plane) throw NoForm(NoForm::Remedy::halving);
  fail_at_zero(a);
}

bool FormAlgebra::is_near_zero_on_axis(const PlaneModel& factor, std::size_t direction,
                                       const Bound& margin) const {
  if (!polydisc_.is_on_axis[direction]) return false;
  // The first place is the middle of the edge, where the value is quick to compute.
  for (const double place : {0.0, 0.8125, -0.6875}) {
    Both<Real> point = {Real::chosen(place), Real::chosen(place)};
    point[direction] = axis_point(direction);
    if (factor.at(point).widened(margin).is_nonzero()) return false;
  }
  return true;
}

bool FormAlgebra::may_vanish_on_axis(const Form& a, std::size_t direction) const {
  return !a.winds[direction] && !a.is_real_only && !a.is_zero() &&
         is_near_zero_on_axis(a.factor, direction, {});
}

// t is reach/2 times z − root.
Form FormAlgebra::with_zero_taken_out(Form a, std::size_t direction) const {
  a.factor = a.factor.divided(direction, axis_point(direction)) * PlaneModel(2 / polydisc_.reach[direction]);
  a.orders[direction] = a.orders[direction] + 1;
  a.corner_orders = {};
  return a;
}

std::optional<HalfPlane> FormAlgebra::half_plane_of(const Form& a, int sign) const {
  if (a.half_plane && a.half_plane->sign == sign) return a.half_plane;
  if (!a.lacks_orders_of_sign(-1)) return std::nullopt;
  return HalfPlane{sign, (flattened(a).factor.range().diameter() * sign).lower()};
}

Form FormAlgebra::sum(const Form& a, const Form& b) const {
  if (a.is_zero() || b.is_zero()) return a.is_zero() ? b : a;
  Both<Coefficient> orders;
  for (const std::size_t i : directions)
    orders[i] = (a.orders[i] - b.orders[i]).sign() == 1 ? b.orders[i] : a.orders[i];
  Form result = with_orders(a, orders);
  const Form other = with_orders(b, orders);
  result.factor = result.factor + other.factor;
  result.restrict_like(other);
  result.half_plane.reset();
  result.corner_orders = corner_orders_of_sum(a, b, orders);
  if (a.half_plane || b.half_plane) {
    const int side = (a.half_plane ? a : b).half_plane->sign;
    const std::optional<HalfPlane> first = half_plane_of(a, side);
    const std::optional<HalfPlane> second = half_plane_of(b, side);
    if (first && second) result.half_plane = {side, first->least + second->least};
  }
  return result;
}

Form FormAlgebra::product(const Form& a, const Form& b) {
  if (a.is_zero() || b.is_zero()) return {};
  Form result{a.factor * b.factor, {a.orders[0] + b.orders[0], a.orders[1] + b.orders[1]}};
  result.restrict_like(a);
  result.restrict_like(b);
  for (const std::size_t i : directions) result.corner_orders[i] = a.corner_orders[i] + b.corner_orders[i];
  const Form& plane = a.half_plane ? a : b;
  const Form& multiple = a.half_plane ? b : a;
  const Real& constant = multiple.factor.range().diameter();
  if (plane.half_plane && multiple.factor.is_constant() && !multiple.has_orders() && constant.is_nonzero()) {
    result.half_plane = {plane.half_plane->sign * (constant.is_positive() ? 1 : -1),
                         plane.half_plane->least * abs(constant)};
  }
  return result;
}

void FormAlgebra::fail_on_quotient(const Form& a) {
  const bool has_signs =
      a.has_logarithm == Both<bool>{} && a.orders[0].sign().value_or(0) * a.orders[1].sign().value_or(0) < 0;
  throw has_signs ? NoForm::at_corner(balance_of(a.orders[0], a.orders[1])) : NoForm(NoForm::Remedy::none);
}

void FormAlgebra::fail_at_zero(const Form& a) const {
  // The orders of a logarithm are mere bounds.
  if (a.corner_orders[0].sign() == 1 && a.corner_orders[1].sign() == 1 && a.has_logarithm == Both<bool>{})
    throw NoForm::at_corner(balance_of(a.corner_orders[0], -a.corner_orders[1]));
  const PlaneModel& factor = a.factor;
  const Both<Bound> variation = factor.variation();
  const auto is_seen = [&](std::size_t i) {
    return ldexp(factor.remainder(), telling_remainder_bits) < variation[i];
  };
  for (const std::size_t i : directions) {
    if (is_seen(i) && is_near_zero_on_axis(factor, i, ldexp(variation[i], -near_axis_bits)))
      throw NoForm(NoForm::Remedy::halving, i);
  }
  const bool has_corner = polydisc_.is_on_axis[0] && polydisc_.is_on_axis[1];
  if (has_corner && is_seen(0) && is_seen(1) && !factor.at({axis_point(0), axis_point(1)}).is_nonzero())
    throw NoForm(NoForm::Remedy::blow_up);
  fail_on_width(variation);
}

void FormAlgebra::fail_on_width(const Both<Bound>& variation) {
  for (const std::size_t i : directions) {
    if (variation[1 - i] < variation[i]) throw NoForm(NoForm::Remedy::halving, i);
  }
  throw NoForm(NoForm::Remedy::halving);
}

}  // namespace sphtri
