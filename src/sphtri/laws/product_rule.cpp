#include "sphtri/laws/product_rule.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>

#include "sphtri/quad/gauss_legendre.hpp"

namespace sphtri {
namespace {

using PanelKind = PanelRule::Kind;

/// An ellipse stops short of the nearest singularity by 2^−7 of the distance. That costs under 1% in nodes,
/// and the integrand, which grows only like an inverse square root, stays moderate.
constexpr Bits clearance_bits = 7;
/// Graded panels stop at 2^−24 of the tolerance. The last may then be left out, as the integrand is below
/// (2π)³.
constexpr Bits negligible_length_bits = 24;
/// Graded panels in w can beat a single rule only if π − s < 1/16.
constexpr long inverse_gap_for_grading = 16;
/// Midpoints in φ beat graded panels while the strip of analyticity has a half-width above 1/5.
constexpr long inverse_strip_for_grading = 5;
/// Counts of midpoints are rounded up to 16 steps in each octave, so that few tables of nodes serve all values
/// of w.
constexpr long midpoint_counts_per_octave = 16;

/// An upper bound as a point; not finite if the ball is not.
Real point_above(const Real& x) { return x.is_finite() ? x.upper() : x; }

/// A point a little below the distance to the nearest singularity.
Real just_short_of(const Real& limit) { return (limit - ldexp(limit, -clearance_bits)).midpoint(); }

/// The ellipse (ξ − m)²/α² + η²/β² ≤ 1 with foci m ± h.
struct PanelEllipse {
  PanelEllipse(Real centre, const Real& half_width, Real semi_minor)
      : m(std::move(centre)),
        beta(std::move(semi_minor)),
        alpha(Real::of(arb_hypot, half_width, beta)),
        rho((alpha + beta) / half_width) {}

  /// Upper bound of η² − ξ², from the vertex of the parabola β²(1 − c²) − (m + αc)².
  [[nodiscard]] Real excess() const { return square(beta) * (1 - square(m) / (square(alpha) + square(beta))); }

  Real m;
  Real beta;
  Real alpha;
  Real rho;
};

/// The β² at which an ellipse's excess is e: the positive root of 2B² + (h² − m² − 2e) B = e h².
Real beta_squared_for_excess(const Real& m, const Real& h, const Real& e) {
  const Real b = square(m) - square(h) + 2 * e;
  const Real c = e * square(h);
  const Real root = sqrt(square(b) + 8 * c);
  return b.is_negative() ? 2 * c / (root - b) : ldexp(root + b, -2);
}

/// Adds a panel whose integrand is at most `size` in the ellipse ρ and at most `real_size` on the panel.
void add_gauss_panel(CompositeRule& rule, PanelRule panel, const Real& rho, const Bound& size,
                     const Bound& real_size, const Bound& tolerance) {
  const bool halved = panel.kind == PanelKind::from_zero;
  const Bound scale = ldexp(panel.half_width().magnitude(), halved ? -1 : 0);
  const Bound if_left_out = ldexp(scale, 1) * real_size;
  if (if_left_out < tolerance || !size.is_finite()) {
    rule.error += if_left_out;
    return;
  }
  panel.degree = gauss_degree(rho, scale * size, tolerance);
  // Graded panels are many, so they share rules. The single rule for the whole range takes just what it needs.
  if (!halved || panel.level > 0) panel.degree = shared_degree(panel.degree);
  rule.error += gauss_error(panel.degree, rho, scale * size);
  rule.panels.push_back(panel);
}

/// Panels stop shrinking when they are as short as the distance to the singularity, or too short to matter.
Bits last_level(const Real& distance, const Bound& tolerance) {
  return std::min(-distance.magnitude().log2() - 1, negligible_length_bits - tolerance.log2());
}

/// Divides a tolerance among the panels down to a level, of which there are about as many as levels.
Bound share_of(const Bound& tolerance, Bits level) {
  return ldexp(tolerance,
               -static_cast<Bits>(std::bit_width(static_cast<unsigned long>(std::max<Bits>(level, 2)))));
}

long total_nodes(const CompositeRule& rule) {
  long count = 0;
  for (const PanelRule& panel : rule.panels) count += panel.node_count();
  return count;
}

}  // namespace

Real PanelRule::half_width() const {
  if (kind == Kind::from_zero) return ldexp(Real(1), -level);
  return ldexp(Real(kind == Kind::up_to_one ? 4 : 3), -level - 3);
}

Real PanelRule::centre() const {
  if (kind == Kind::from_zero) return 0;
  const Real offset = ldexp(Real(kind == Kind::up_to_one ? 4 : 5), -level - 3);
  return kind == Kind::toward_zero ? offset : 1 - offset;
}

ProductRulePlanner::ProductRulePlanner(const Real& s, const Real& pi_minus_s)
    : s_(s), least_gap_(pi_minus_s.lower()), sin_s_(sin(min(s, pi_minus_s))) {}

// For |Re t| ≤ a < π and |Im t| ≤ b: |sinc t| lies between sinc a and cosh b, and |cos t| ≤ cosh b.
// Upper bound: |g(t)| = |S cos t/√(sinc t) − C t √(sinc t)| ≤ (S/√(sinc a) + a + b) cosh b.
Bound ProductRulePlanner::size_of_g(const Real& real_part, const Real& imaginary_part) const {
  const Real a = point_above(real_part);
  if (!certainly_less(a, Real::pi())) return Bound::infinity();
  return ((sin_s_ / sqrt(sinc(a)) + a + imaginary_part) * cosh(imaginary_part)).magnitude();
}

Real ProductRulePlanner::relative_gap(const Real& u) const {
  return (max(Real::pi() - u.upper(), least_gap_) / u.upper()).midpoint();
}

// For w = ξ + iη in the ellipse, z = s (ξ² − η² + 2iξη). With φ real, x and y are fractions of u = s − z.
void ProductRulePlanner::add_outer_panel(CompositeRule& rule, PanelRule panel, const Bound& tolerance) const {
  const Real m = panel.centre();
  const Real h = panel.half_width();
  const Real room = (least_gap_ / s_).lower();  // both ξ² − 1 and η² − ξ² must stay below it
  const Real widest = min(beta_squared_for_excess(m, h, room), square(sqrt(1 + room) - m) - square(h));
  const PanelEllipse ellipse(m, h, just_short_of(sqrt(widest)));

  const Real reach = square(m + ellipse.alpha);
  const Real real_z = s_ * max(reach, ellipse.excess());
  const Real real_u = s_ * max(reach - 1, 1 + ellipse.excess());
  const Real imaginary = s_ * ellipse.beta * (2 * m + ellipse.alpha);
  const Bound of_x = size_of_g(real_u, imaginary);
  add_gauss_panel(rule, panel, ellipse.rho, size_of_g(real_z, imaginary) * of_x * of_x,
                  pow(2 * s_, 3).magnitude(), tolerance);
}

CompositeRule ProductRulePlanner::outer(const Bound& tolerance) const {
  CompositeRule single;
  add_outer_panel(single, {PanelKind::from_zero}, tolerance);
  if (!certainly_less(inverse_gap_for_grading * least_gap_, 1)) return single;

  // The singularities lie near w = ±i √((π − s)/π) and w = 1 + (π − s)/2π.
  const Bits near_zero = last_level(sqrt(least_gap_ / 3), tolerance);
  const Bits near_one = last_level(least_gap_, tolerance);
  const Bound share = share_of(tolerance, near_one);
  CompositeRule graded;
  Bits level = 1;
  for (; level < near_zero; level += 2) add_outer_panel(graded, {PanelKind::toward_zero, level}, share);
  add_outer_panel(graded, {PanelKind::from_zero, level}, share);
  for (level = 1; level < near_one; level += 2) add_outer_panel(graded, {PanelKind::toward_one, level}, share);
  add_outer_panel(graded, {PanelKind::up_to_one, level}, share);
  const bool single_is_better = !single.panels.empty() && total_nodes(single) <= total_nodes(graded);
  return single_is_better ? single : graded;
}

// For φ = ξ + iη in the ellipse, x, y = u (1 ± (cos ξ cosh η − i sin ξ sinh η))/2.
void ProductRulePlanner::add_inner_panel(CompositeRule& rule, PanelRule panel, const Real& u,
                                         const Bound& tolerance) const {
  const Real quarter_turn = half(Real::pi());
  const Real m = quarter_turn * panel.centre();
  const Real h = quarter_turn * panel.half_width();
  const Real room = 2 * Real::of(arb_log1p, 2 * relative_gap(u));
  const PanelEllipse ellipse(m, h, just_short_of(sqrt(beta_squared_for_excess(m, h, room))));

  // Upper bounds for |ξ| ≤ π: cos ξ cosh η ≤ exp((η² − ξ²)/2) and −cos ξ cosh η ≤ max(0, −cos ξ_max) cosh β.
  const Real reach = m + ellipse.alpha;
  const Real real_cos = max(exp(half(ellipse.excess())), -cos(reach) * cosh(ellipse.beta));
  const Bound of_x = certainly_less(reach, Real::pi())
                         ? size_of_g(half(u * (1 + real_cos)), half(u * sinh(ellipse.beta)))
                         : Bound::infinity();
  add_gauss_panel(rule, panel, ellipse.rho, of_x * of_x, square(2 * s_).magnitude(), tolerance);
}

CompositeRule ProductRulePlanner::inner(const Real& u, const Bound& tolerance) const {
  // x reaches π at φ = iδ, where cosh²(δ/2) = π/u.
  const Real delta = just_short_of(2 * Real::of(arb_asinh, sqrt(relative_gap(u))));
  CompositeRule rule;
  if (!certainly_less(1, inverse_strip_for_grading * delta)) {
    const Bits last = last_level(delta, tolerance);
    const Bound share = share_of(tolerance, last);
    Bits level = 0;
    for (; level <= last; level += 2) add_inner_panel(rule, {PanelKind::toward_zero, level}, u, share);
    add_inner_panel(rule, {PanelKind::from_zero, level}, u, share);
    return rule;
  }

  // Upper bound for n midpoints, the integrand being even, π-periodic and at most M for |Im φ| ≤ δ:
  // 2M/(e^(4nδ) − 1).
  const Bound of_x = size_of_g(half(u * (1 + cosh(delta))), half(u * sinh(delta)));
  const Bound size = ldexp(of_x * of_x, 1);
  if (!size.is_finite()) return {{}, square(2 * s_).magnitude()};
  const auto bits = static_cast<double>(size.log2() - tolerance.log2() + 1);
  long count = std::lround(std::ceil(std::max(1.0, bits * std::numbers::ln2 / (4 * delta.approximate()))));
  const long step = std::max(
      1L, static_cast<long>(std::bit_floor(static_cast<unsigned long>(count))) / midpoint_counts_per_octave);
  count = (count + step - 1) / step * step;
  return {{{PanelKind::midpoint, 0, count}}, size * (1 / Real::of(arb_expm1, 4 * count * delta)).magnitude()};
}

}  // namespace sphtri
