#include "sphtri/quad/axis_rule.hpp"

#include <algorithm>
#include <cmath>

namespace sphtri {
namespace {

constexpr int step_unit_bits = 16;
constexpr double absurd_nodes = 0x1p30;
constexpr double most_planned_reach = 0x1p200;
constexpr Bits axis_guard_bits = 24;

Real step_of(const AxisPlan& plan) { return ldexp(Real(plan.step), -step_unit_bits); }

/// t = 1/(1 + exp(−π sinh x)) maps the strip of this half width δ into the disc, since |2t − 1| is at most
/// 1/cos((π/2) sin δ) there. With δ ≤ π/4 it also keeps within the winding angle.
Real strip_half_width(const Real& reach) {
  const Real widest = ldexp(Real::pi(), -2);
  return min(Real::of(arb_asin, 2 * Real::of(arb_acos, 1 / min(reach, 3)) / Real::pi()), widest).lower();
}

/// The terms beyond |x| = edge, on a side where the integrand in t is at most the power rise − 1 of the
/// distance from the end.
Bound terms_beyond(const Real& edge, const Real& rise) {
  const bool is_falling = certainly_at_most(1, rise * Real::pi() * cosh(edge));
  return is_falling ? (exp(-rise * Real::pi() * sinh(edge)) / rise).magnitude() : Bound::infinity();
}

AxisRule double_exponential_nodes(const AxisPlan& plan, const Real& power) {
  AxisRule rule;
  const Real step = step_of(plan);
  for (long k = plan.upper_nodes; k > plan.upper_nodes - plan.nodes; --k) {
    check_deadline();
    const Real x = step * k;
    const ScopedPrecision scope(precision() + 2 * std::lround(std::abs(x.approximate())));
    const Real ratio = exp(-Real::pi() * sinh(x));
    const Real t = 1 / (1 + ratio);
    rule.nodes.push_back(t);
    rule.weights.push_back(step * Real::pi() * cosh(x) * ratio * t * t * pow(t, power));
  }
  return rule;
}

}  // namespace

AxisPlan plan_axis(const Real& rise, bool winds, const Real& reach, Bits bits) {
  constexpr double least_bits = 8;
  const double nats = M_LN2 * std::max(least_bits, static_cast<double>(bits));
  if (!winds) {
    const double rho = std::min(ellipse_parameter(reach).approximate(), most_planned_reach);
    const double degree = (nats + std::log(4 / (1 - 1 / rho))) / (2 * std::log(rho));
    return {shared_degree(std::lround(std::ceil(std::min(degree, absurd_nodes))))};
  }
  // Steps are coarse, so that boxes share rules.
  constexpr double steps_per_octave = 8;
  constexpr double factor_in_nats = 4;
  const double coarse_nats =
      std::exp2(std::ceil(std::log2(nats + factor_in_nats) * steps_per_octave) / steps_per_octave);
  const double step = 2 * M_PI * strip_half_width(reach).approximate() / coarse_nats;
  const long units = std::lround(std::floor(std::ldexp(step, step_unit_bits)));
  const auto nodes_for = [&](double rate) {
    const double count =
        std::ldexp(std::asinh(coarse_nats / (M_PI * rate)), step_unit_bits) / static_cast<double>(units);
    return std::lround(std::ceil(std::min(count, absurd_nodes)));
  };
  return {nodes_for(1) + 1 + nodes_for(std::max(rise.approximate(), 1 / most_planned_reach)), nodes_for(1),
          units};
}

Bound axis_error(const AxisPlan& plan, const Real& rise, const Real& reach) {
  if (!rise.is_positive()) return Bound::infinity();
  if (plan.step == 0) {
    const Real rho = ellipse_parameter(reach);
    return (4 / (rise * (1 - 1 / rho) * pow(rho, 2 * plan.nodes))).magnitude();
  }
  const Real step = step_of(plan);
  const Real delta = strip_half_width(reach);
  const Real mass = pow(1 / cos(half(Real::pi()) * sin(delta)), rise + 1) / (rise * cos(delta));
  return (2 * mass / (exp(2 * Real::pi() * delta / step) - 1)).magnitude() +
         terms_beyond(step * plan.upper_nodes, 1) +
         terms_beyond(step * (plan.nodes - 1 - plan.upper_nodes), rise);
}

// |A| ≤ 1 up to t/8 from a node t, so by Schwarz's lemma moving the node by d changes A by at most 16 d/t.
AxisRule axis_rule(const AxisPlan& plan, const AnyPrecision& power) {
  const ScopedPrecision scope(precision() + axis_guard_bits);
  const Real exponent = [&] {
    const ScopedPrecision finer(2 * precision());
    return power().ball();
  }();
  AxisRule rule;
  if (plan.step == 0) {
    GaussRule gauss = gauss_jacobi_rule(power, plan.nodes);
    rule = {std::move(gauss.nodes), std::move(gauss.weights), {}};
  } else {
    rule = double_exponential_nodes(plan, exponent);
  }
  for (std::size_t k = 0; k < rule.nodes.size(); ++k) {
    const Real rounded = rule.nodes[k] + 0;
    rule.rounding += (16 * rule.weights[k] / rounded).magnitude() * rounded.radius();
    rule.nodes[k] = rounded.midpoint();
    rule.weights[k] = rule.weights[k] / pow(rule.nodes[k], exponent);
  }
  return rule;
}

}  // namespace sphtri
