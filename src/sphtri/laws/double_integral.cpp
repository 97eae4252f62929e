#include "sphtri/laws/double_integral.hpp"

#include <algorithm>
#include <bit>
#include <map>

#include "sphtri/laws/distribution.hpp"
#include "sphtri/laws/product_rule.hpp"
#include "sphtri/quad/gauss_legendre.hpp"
#include "sphtri/runtime/parallel.hpp"

namespace sphtri {
namespace {

/// The integral is at least about min(s, 1)³/8. One more bit shares the tolerance between the two rules.
constexpr Bits tolerance_guard_bits = 4;
/// Covers the rounding errors at one node. Those of the sum add the bit length of the target.
constexpr Bits rounding_guard_bits = 8;
/// Panels near φ = 0 stop shrinking at about the tolerance, so R loses no more than a few times the target.
constexpr Bits most_closeness(Bits target) { return 2 * target + 128; }
/// Error bounds keep 30 bits, so one machine word is enough for them, but for what cancels in π − u.
constexpr Bits planning_bits = 64;
/// The smallest rules already give about this many bits.
constexpr Bits least_target = 8;

/// A node in φ. Its weight includes the integrand's factor sin φ.
struct AngleNode {
  AngleNode(SineCosine phi, const Real& rule_weight)
      : cos(std::move(phi.cos)), weight(rule_weight * abs(phi.sin)) {}
  Real cos;
  Real weight;
};

/// The integrand along one value of w. With u = x + y and R = sin x sin y = sin²(u/2) − sin²(u cos φ/2),
///   g(x) g(y) = (u/2) sin φ (R + S sin z)/√R    and    g(z) = sin u/√(sinc z).
class KernelSlice {
 public:
  KernelSlice(const Position& s, const Real& w) : half_u_(half(s.from_lower * (1 - w) * (1 + w))) {
    const Real z = s.from_lower * square(w);
    const SineCosine half_u = sin_cos(half_u_);
    const Real sinc_z = sinc(z);
    largest_r_ = square(half_u.sin);
    offset_ = sin(s.nearer()) * z * sinc_z;
    g_of_z_ = ldexp(half_u.sin * half_u.cos, 1) / sqrt(sinc_z);
  }

  [[nodiscard]] Real u() const { return ldexp(half_u_, 1); }
  [[nodiscard]] const Real& g_of_z() const { return g_of_z_; }

  /// The weighted sum of g(x) g(y) over the nodes.
  [[nodiscard]] Real sum(const std::vector<AngleNode>& nodes) const {
    const Bits bits = precision();
    Real total;
    Real r;
    Real root;
    for (const AngleNode& node : nodes) {
      check_deadline();
      arb_mul(r.raw(), half_u_.raw(), node.cos.raw(), bits);
      arb_sin(r.raw(), r.raw(), bits);
      arb_sqr(r.raw(), r.raw(), bits);
      arb_sub(r.raw(), largest_r_.raw(), r.raw(), bits);
      arb_sqrt(root.raw(), r.raw(), bits);
      arb_add(r.raw(), r.raw(), offset_.raw(), bits);
      arb_div(r.raw(), r.raw(), root.raw(), bits);
      total.add_product(r, node.weight);
    }
    return total * abs(half_u_);
  }

 private:
  Real half_u_;
  Real largest_r_;
  Real offset_;
  Real g_of_z_;
};

/// s = τ/2 as a point of (0, π).
Position half_perimeter(const Number& tau) {
  const Number fresh = refreshed(tau);
  return {half(fresh.ball()), half((Number::pi(2) - fresh).ball())};
}

/// 2π √(sinc s)
Real kernel_divisor(const Position& s) { return 2 * Real::pi() * sqrt(sin(s.nearer()) / s.from_lower); }

/// Calls visit(node, weight) for each node of a Gauss panel.
template <class Visit>
void for_each_gauss_node(const PanelRule& panel, Visit visit) {
  const std::shared_ptr<const GaussRule> rule = gauss_rule(panel.degree);
  const Real centre = panel.centre();
  const Real half_width = panel.half_width();
  for (std::size_t k = 0; k < rule->nodes.size(); ++k) {
    check_deadline();
    const Real offset = half_width * rule->nodes[k];
    const Real weight = half_width * rule->weights[k];
    visit(centre + offset, weight);
    if (panel.kind != PanelRule::Kind::from_zero) visit(centre - offset, weight);
  }
}

std::vector<AngleNode> angle_nodes(const PanelRule& panel) {
  std::vector<AngleNode> nodes;
  const Real quarter_turn = half(Real::pi());
  if (panel.kind != PanelRule::Kind::midpoint) {
    for_each_gauss_node(panel, [&](const Real& x, const Real& weight) {
      nodes.emplace_back(sin_cos(quarter_turn * x), weight);
    });
    return nodes;
  }
  const Real weight = Real(1) / panel.degree;
  const SineCosine step = sin_cos(quarter_turn * weight);
  SineCosine phi = sin_cos(half(quarter_turn * weight));
  for (long k = 0; k < panel.degree; ++k) {
    nodes.emplace_back(phi, weight);
    phi = {phi.sin * step.cos + phi.cos * step.sin, phi.cos * step.cos - phi.sin * step.sin};
  }
  return nodes;
}

/// One node in w, with its rule in φ.
struct KernelRow {
  Real w;
  Real weight;
  std::optional<KernelSlice> slice{};
  CompositeRule rule{};
  Real value{};
};

/// The integral over w of the mean over φ of g(x) g(y) g(z). Bounds are computed to `bound_bits`.
Real sum_product_rule(const Position& s, const Bound& tolerance, Bits bound_bits) {
  const ProductRulePlanner planner(s.from_lower, s.to_upper);
  const CompositeRule outer = [&] {
    const ScopedPrecision scope(bound_bits);
    return planner.outer(tolerance);
  }();
  std::vector<KernelRow> rows;
  for (const PanelRule& panel : outer.panels) {
    for_each_gauss_node(panel, [&](const Real& w, const Real& weight) { rows.push_back({w, weight}); });
  }

  parallel_for(rows.size(), [&](std::size_t index) {
    check_deadline();
    KernelRow& row = rows[index];
    row.slice.emplace(s, row.w);
    row.weight = row.weight * row.slice->g_of_z();
    const ScopedPrecision scope(bound_bits);
    // The rows share the tolerance equally, and the error of each counts with its weight.
    const Bound stake = row.weight.magnitude() * Bound(rows.size());
    if (!stake.is_finite() || stake.is_zero()) {
      row.rule.error = Bound::infinity();
      return;
    }
    row.rule = planner.inner(row.slice->u(), ldexp(tolerance, -stake.log2()));
  });

  std::map<PanelRule, std::vector<AngleNode>> tables;
  std::vector<std::pair<const PanelRule, std::vector<AngleNode>>*> entries;
  for (const KernelRow& row : rows) {
    for (const PanelRule& panel : row.rule.panels) {
      if (const auto [entry, is_new] = tables.try_emplace(panel); is_new) entries.push_back(&*entry);
    }
  }
  parallel_for(entries.size(), [&](std::size_t k) { entries[k]->second = angle_nodes(entries[k]->first); });

  parallel_for(rows.size(), [&](std::size_t index) {
    KernelRow& row = rows[index];
    for (const PanelRule& panel : row.rule.panels) row.value += row.slice->sum(tables.at(panel));
  });
  Real total;
  for (const KernelRow& row : rows) total.add_product(row.weight, row.value.widened(row.rule.error));
  return total.widened(outer.error);
}

}  // namespace

Real perimeter_double_integral(const Number& tau, Bits target) {
  const Position rough = half_perimeter(tau);
  if (rough.from_lower.is_nonpositive() || rough.to_upper.is_negative()) return 0;
  if (rough.to_upper.is_zero()) return Real::infinity();
  if (!rough.from_lower.is_positive() || !rough.to_upper.is_positive()) return Real::indeterminate();

  const Bits smallness = std::max<Bits>(0, 1 - rough.from_lower.magnitude().log2());
  const Bound tolerance = ldexp(Bound(1), -target - 3 * smallness - tolerance_guard_bits);
  // R cancels near φ = 0, and loses two bits for each bit by which s is close to π.
  const Bits closeness = std::clamp<Bits>(-rough.to_upper.magnitude().log2(), 0, most_closeness(target));
  const auto length = static_cast<Bits>(std::bit_width(static_cast<unsigned long>(target)));
  const ScopedPrecision scope(std::max(precision(), target + rounding_guard_bits + length + 2 * closeness));
  const Position s = half_perimeter(tau);
  const Real total = sum_product_rule(s, tolerance, planning_bits + closeness);
  return total.is_finite() ? total * half(Real::pi()) / kernel_divisor(s) : Real::indeterminate();
}

Real perimeter_double_integral(const Number& tau) {
  return perimeter_double_integral(
      tau, std::clamp<Bits>(useful_precision(tau), least_target, std::max(least_target, precision())));
}

Real perimeter_kernel(const Number& tau, const Real& w, const Real& phi) {
  const Position s = half_perimeter(tau);
  const KernelSlice slice(s, w);
  return slice.g_of_z() * slice.sum({AngleNode(sin_cos(phi), 1)}) / kernel_divisor(s);
}

}  // namespace sphtri
