// Powers, logarithms and exponential decay of forms.
//
// Where a form winds, |log t| ≤ θ + log R + 2ℓ. Here θ is the winding angle, R the largest |t|, and ℓ the
// larger of 0 and −log |t|.
#include <algorithm>

#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/plane/form.hpp"
#include "sphtri/quad/axis_rule.hpp"

namespace sphtri {
namespace {

constexpr long highest_multiplied_exponent = 1 << 10;
/// The highest power of its argument that a decay is made to outweigh.
constexpr long highest_decay_order = 1 << 12;

Both<Bound> toward(std::size_t direction) {
  Both<Bound> variation;
  variation[direction] = Bound(1);
  return variation;
}

Number as_number(const Coefficient& real) {
  return real.rational() ? Number(*real.rational()) : Number(real.value().diameter());
}

}  // namespace

Form FormAlgebra::power(const Form& base, const Coefficient& exponent) const {
  const bool is_whole = exponent.rational() && exponent.rational()->to_long();
  const long whole = is_whole ? *exponent.rational()->to_long() : 0;
  if (base.is_zero()) {
    if (exponent.sign() != 1) throw NoForm(NoForm::Remedy::none);
    return {};
  }
  Form result{.factor = {}, .orders = {base.orders[0] * exponent, base.orders[1] * exponent}};
  result.restrict_like(base);
  if (is_whole && whole >= 0) {
    result.corner_orders = {base.corner_orders[0] * exponent, base.corner_orders[1] * exponent};
    result.factor = whole <= highest_multiplied_exponent
                        ? pow(base.factor, whole)
                        : PlaneModel::within(pow(base.factor.range(), whole), base.factor.variation());
    return result;
  }
  const Real value = exponent.value().diameter();
  if (base.half_plane && base.half_plane->least.is_positive() && (is_whole || base.half_plane->sign > 0)) {
    if (!value.is_nonzero()) throw NoForm(NoForm::Remedy::none);
    if (value.is_negative()) result.orders = {};
    const Real size = value.is_negative() ? base.half_plane->least : Real(base.factor.range().magnitude());
    result.factor = PlaneModel::within(Disc(0, pow(size, value).magnitude()), base.factor.variation());
    return result;
  }
  if (base.half_plane) throw NoForm(NoForm::Remedy::halving);
  result.factor = is_whole ? pow(base.factor.inverse(), -whole) : base.factor.power(as_number(exponent));
  if (!result.factor.is_finite()) fail_at_zero(base);
  return result;
}

// For g within d of c, |t^g| ≤ |t|^c exp(d |log t|), and exp(2dℓ) ≤ (R/|t|)^2d.
Form FormAlgebra::monomial_power(const Form& base, const Form& exponent) const {
  constexpr Bits order_bits = 8;
  Form result{PlaneModel(1)};
  result.restrict_like(exponent);
  for (const std::size_t i : directions) {
    if (base.orders[i].is_zero()) continue;
    const Disc g = base.orders[i].value() * exponent.factor.range();
    const Real d(g.radius());
    const Real below = g.centre() - 2 * d - ldexp(Real(1), -order_bits);
    const std::optional<Rational> order = simplest_fraction_in(below.widened(ldexp(Bound(1), -order_bits - 1)));
    if (!order || !certainly_less(Real(*order), g.centre() - 2 * d)) fail_on_width(exponent.factor.variation());
    const Real size = pow(extent(i), g.centre() - Real(*order)) * exp(d * (winding_angle + log(extent(i))));
    result.factor = result.factor * PlaneModel::within(Disc(0, size.magnitude()), exponent.factor.variation());
    result.orders[i] = *order;
    result.winds[i] = result.has_logarithm[i] = true;
  }
  return result;
}

// 2ℓ exp(−εℓ) ≤ 1/ε.
Form FormAlgebra::axis_logarithm(std::size_t direction) const {
  const Real epsilon(polydisc_.logarithm_order);
  const Real reach = extent(direction);
  const Real size = pow(reach, epsilon) * (winding_angle + log(reach)) + 1 / epsilon;
  Form result{PlaneModel::within(Disc(0, size.magnitude()), toward(direction))};
  result.orders[direction] = -polydisc_.logarithm_order;
  result.winds[direction] = result.has_logarithm[direction] = true;
  result.half_plane = {-1, -log(reach)};
  return result;
}

// |f| lies between the half plane's bound and the form's, and |arg f| < π/2. Each term below is a disc about 0,
// so their sum says no more than that |log f| is at most the sum of their sizes.
Form FormAlgebra::logarithm_in_half_plane(const Form& a) const {
  const Real least = log(a.half_plane->least);
  const Real size = abs(least) + abs(log(Real(a.factor.range().magnitude()))) + half(Real::pi());
  Form result{PlaneModel::within(Disc(0, size.magnitude()), a.factor.variation())};
  result.restrict_like(a);
  for (const std::size_t i : directions)
    result = sum(result, product(Form{PlaneModel(a.orders[i].value().diameter())}, axis_logarithm(i)));
  result.half_plane = {1, least};
  return result;
}

Form FormAlgebra::logarithm(const Form& a) const {
  if (a.is_zero()) throw NoForm(NoForm::Remedy::none);
  if (sign(a) < 0) throw NoForm(NoForm::Remedy::halving);
  if (a.half_plane && a.half_plane->least.is_positive()) return logarithm_in_half_plane(a);
  Form result{a.factor.logarithm()};
  if (!result.factor.is_finite()) fail_on_width(a.factor.variation());
  result.restrict_like(a);
  for (const std::size_t i : directions)
    result = sum(result, product(Form{PlaneModel(a.orders[i].value().diameter())}, axis_logarithm(i)));
  return result;
}

// On the box the monomial X of a is at least 1, and a ≤ −mX. For k ≤ m, Xᵏ exp(−mX) falls from X = 1 on.
Form FormAlgebra::decay(const Form& a) const {
  if (!a.lacks_orders_of_sign(1)) fail_on_quotient(a);
  if (a.half_plane || sign(a) > 0) throw NoForm(NoForm::Remedy::none);
  const Real rate = a.factor.least_size();
  if (!rate.is_positive()) fail_on_width(a.factor.variation());
  const Rational order = std::lround(std::min<double>(rate.approximate() / 2, highest_decay_order));
  if (!certainly_at_most(Real(order), rate)) throw NoForm(NoForm::Remedy::halving);
  const std::size_t steepest = (a.orders[0] - a.orders[1]).sign() == 1 ? 1 : 0;
  return {.factor = PlaneModel::within(Disc(0, exp(-rate).magnitude()), toward(steepest)),
          .orders = {a.orders[0] * -order, a.orders[1] * -order},
          .is_real_only = true,
          .decays = {a.orders[0].sign() == -1, a.orders[1].sign() == -1}};
}

}  // namespace sphtri
