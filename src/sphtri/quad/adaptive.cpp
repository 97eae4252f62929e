// Two passes. The first bisects, widest panels first, until every panel has a bound and the size of the
// integral is roughly known. The second chooses degrees and sums. Sizes and losses steer; bounds certify.
#include "sphtri/quad/adaptive.hpp"

#include <algorithm>
#include <array>
#include <deque>

#include "sphtri/ball/decimal.hpp"
#include "sphtri/quad/gauss_legendre.hpp"
#include "sphtri/quad/panel.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

/// Radii of the discs tried, in sixteenths: of the half width about a panel's middle, of the width about an
/// end.
constexpr std::array<long, 9> middle_radii = {24, 34, 44, 64, 104, 224, 1024, 1 << 14, 1 << 24};
constexpr std::array<long, 5> end_radii = {22, 30, 56, 120, 1024};
constexpr long no_degree = 1L << 40;

/// One rough evaluation in a panel.
struct Probe {
  /// About |f| × width.
  Bound size;
  /// The bits that cancel, or that the panel's position takes up.
  Bits loss = 0;
};

struct Plan {
  Panel panel;
  Probe probe;
  Chart chart{};
  std::vector<Ellipse> ellipses{};
};

class AdaptiveQuadrature {
 public:
  AdaptiveQuadrature(Integrand& f, const QuadratureLimits& limits)
      : f_(f),
        goal_(precision()),
        most_panels_(limits.most_panels),
        most_degree_(limits.most_degree > 0 ? limits.most_degree : goal_ * 2 / 5 + 40) {}

  Real run() {
    open_.push_back({Panel(), Probe()});
    for (long count = 0; !open_.empty(); ++count) {
      check_deadline();
      Plan plan = std::move(open_.front());
      open_.pop_front();
      if (count > most_panels_)
        give_up("is too irregular for " + std::to_string(most_panels_) + " panels", plan);
      if (!probe(plan, ldexp(Real(0x7cb1d3), -24))) return Real::indeterminate();
      settle(std::move(plan));
    }
    const Bound each = ldexp(tolerance(), -Bound(planned_.size()).log2());
    for (const Plan& plan : planned_) add(sum(plan, each));
    return total_;
  }

 private:
  [[nodiscard]] Bound tolerance() const { return ldexp(scale_, -goal_); }

  void add(const Real& part) {
    const ScopedPrecision scope(goal_ + 24);
    total_ += part;
  }

  [[noreturn]] void give_up(const std::string& problem, const Plan& plan) {
    const ScopedPrecision scope(plan.probe.loss + 64);
    throw Undecided("the integrand " + problem + " near " +
                    describe(hull(plan.panel.point(f_, -1), plan.panel.point(f_, 1))));
  }

  /// False if f has no finite value at that fraction of the panel, at any precision worth trying.
  bool probe(Plan& plan, const Real& fraction) {
    const Bits most = 2 * goal_ + 8 * plan.panel.depth + 256;
    for (Bits bits = plan.probe.loss + 64;; bits *= 2) {
      const ScopedPrecision scope(bits);
      const Real width = plan.panel.width(f_);
      const Real point = plan.panel.point(f_, fraction);
      const Bound extent = point.magnitude() + f_.end(plan.panel.side).magnitude();
      const Bits position = std::max<Bits>(0, extent.log2() - width.magnitude().log2());
      // A ball, not a point, so that a removable singularity just here is no error.
      const Real value = f_.at(point.widened(ldexp(width.magnitude() * fraction.magnitude(), -bits)));
      const Bits accuracy = std::min(bits, value.accuracy());
      if (accuracy >= 20) {
        plan.probe = {value.magnitude() * width.magnitude(), std::max(position, bits - accuracy)};
        return true;
      }
      if (bits >= most) {  // f may be 0 by cancellation: take the size of what cancels
        plan.probe = {ldexp(value.magnitude(), accuracy > 0 ? 0 : bits) * width.magnitude(), position};
        return value.is_finite();
      }
    }
  }

  /// Accepts the panel, with a rule or a crude bound, or halves it.
  void settle(Plan plan) {
    const ScopedPrecision scope(plan.probe.loss + 64);
    const Panel& panel = plan.panel;
    const bool singular_end = panel.depth > 0 && has_singular_end(panel);
    if (singular_end) {
      plan_from_end(plan);
    } else {
      plan_from_middle(plan);
    }
    if (best_degree(plan, tolerance()).first <= most_degree_) {
      planned_.push_back(std::move(plan));
      return;
    }

    const Real crude = crude_integral(plan, singular_end);
    if (crude.is_finite() && !singular_end) note_size(plan);
    const long most_depth = crude.is_finite() ? 64 * goal_ : 2 * goal_ + 1000;
    if (crude.is_finite() && (!(tolerance() < crude.radius()) || panel.depth >= most_depth)) return add(crude);
    if (panel.depth >= most_depth) give_up("may be singular, or its integral divergent,", plan);
    if (!crude.is_finite()) count_unbounded(plan);
    auto [first, second] = panel.halves();
    open_.push_back({std::move(first), plan.probe});
    open_.push_back({std::move(second), plan.probe});
  }

  /// Singular points leave a few panels of each width unbounded. So many are beyond bisection.
  void count_unbounded(const Plan& plan) {
    unbounded_ = plan.panel.depth == unbounded_depth_ ? unbounded_ + 1 : 1;
    unbounded_depth_ = plan.panel.depth;
    if (unbounded_ >= 2048) give_up("could not be bounded in 2048 places, one of them", plan);
  }

  void note_size(const Plan& plan) { scale_ = std::max(scale_, plan.probe.size); }

  bool has_singular_end(const Panel& panel) {
    return std::ranges::any_of(std::array{Side::lower, Side::upper},
                               [&](Side end) { return panel.touches(end) && is_singular(end); });
  }

  bool is_singular(Side side) {
    std::optional<bool>& known = singular_ends_.at(side == Side::lower ? 0 : 1);
    if (!known)
      known = !f_.size_on(Disc(f_.end(side), ldexp(f_.length().magnitude(), -precision()))).is_finite();
    return *known;
  }

  Real crude_integral(const Plan& plan, bool singular_end) {
    if (plan.panel.depth == 0) return Real::indeterminate();
    const Real width = plan.panel.width(f_);
    const Bound last = singular_end ? f_.last_piece(plan.panel.side, width.upper()) : Bound::infinity();
    if (last.is_finite()) return Real::within(last);
    const Real range = plan.panel.point(f_, half(1)).widened(half(width).magnitude());
    return f_.over(range) * width;
  }

  static std::pair<long, const Ellipse*> best_degree(const Plan& plan, const Bound& tolerance) {
    std::pair<long, const Ellipse*> best(no_degree, nullptr);
    for (const Ellipse& ellipse : plan.ellipses) {
      const long degree = ellipse.size.is_zero() ? 2 : gauss_degree(ellipse.rho, ellipse.size, tolerance);
      if (degree < best.first) best = {degree, &ellipse};
    }
    return best;
  }

  /// Keeps the ellipse. False once a larger one is unlikely to repay the search.
  bool offer(Plan& plan, const Real& semi_major_axis, const Bound& size) {
    if (!size.is_finite()) return false;
    note_size(plan);
    plan.ellipses.push_back({ellipse_parameter(semi_major_axis), size});
    const auto [degree, best] = best_degree(plan, tolerance());
    return best == &plan.ellipses.back() && degree > 6;
  }

  void plan_from_middle(Plan& plan) {
    const Real width = plan.panel.width(f_);
    const Real middle = plan.panel.point(f_, half(1));
    bool refine = false;
    const auto size_within = [&](long sixteenths) {
      const Disc disc(middle, ldexp(width * sixteenths, -5).magnitude());
      Bound size = refine ? Bound::infinity() : f_.size_on(disc);
      if (!size.is_finite() &&
          (refine ? sixteenths < 256 : plan.ellipses.empty() && !has_singular_end(plan.panel))) {
        refine = true;
        size = f_.refined_size_on(disc, plan.probe.loss);
      }
      return size * width.magnitude();
    };
    long reached = 0;
    for (const long sixteenths : middle_radii) {
      const Bound size = size_within(sixteenths);
      // A singularity lies between two radii. Halfway there, a plain disc costs about one node and saves many.
      if (const long between = (reached + sixteenths) / 2; !size.is_finite() && reached > 0 && !refine) {
        offer(plan, ldexp(Real(between), -4), size_within(between));
      }
      if (!offer(plan, ldexp(Real(sixteenths), -4), size)) return;
      reached = sixteenths;
    }
  }

  /// With f = ζ^α A(ζ) at the distance H ζ^m, and ζ = v^d for α = n/d, the integrand in v is
  /// H P v^(n + P − 1) A with P = m d: analytic, and at most H P |A|, on |v| ≤ 1. The panel is v = b w.
  void plan_from_end(Plan& plan) {
    const Real width = plan.panel.width(f_);
    const Real hole = ldexp(width, -2 * (goal_ + 48)).lower();
    Plan found = plan;
    for (const long sixteenths : end_radii) {
      const Real radius = few_bits(width * sixteenths / 16);
      const std::optional<EndForm> form = f_.form_at(plan.panel.side, radius, hole, plan.probe.loss);
      if (!form || form->order.denominator() * form->power > (form->has_hole ? 2 : 12)) break;
      const long power = *form->order.denominator().to_long() * form->power;
      const Rational exponent = form->order.numerator() + power - 1;
      if (exponent < 0 || (!found.ellipses.empty() && power != found.chart.power)) break;

      const bool even = form->power == 1 && power == 2;
      if (!found.ellipses.empty() && even != found.chart.even) break;
      const Real root(Rational(1, power));
      const Real reach = pow(radius / width, root);  // 1/b
      found.chart.power = power;
      found.chart.even = even;
      if (form->has_hole) found.chart.hole = pow(hole / width, root).magnitude();
      const Bound size = form->size * (radius * power / reach).magnitude();
      if (!offer(found, even ? reach : 2 * reach - 1, size)) break;
    }
    if (best_degree(found, tolerance()).first > most_degree_) return;

    // The first node lies much nearer to the end than the probe did, and more may cancel there.
    Plan near_end = plan;
    if (!probe(near_end, ldexp(Real(0x9e37), -16 - 16 * (found.chart.even ? 1 : found.chart.power)))) return;
    found.probe.loss = std::max(found.probe.loss, near_end.probe.loss);
    if (!found.chart.hole.is_zero()) {  // 0 < w < 2 hole is within about 4 `hole` of the end, as P ≤ 2
      const Bound skipped = f_.last_piece(plan.panel.side, ldexp(hole, 3));
      if (!skipped.is_finite()) return;
      add(Real::within(skipped));
    }
    plan = std::move(found);
  }

  /// A nearby point with a short mantissa, so that what cancels exactly in a Taylor model still does.
  static Real few_bits(const Real& x) {
    const ScopedPrecision scope(7);
    return (x.midpoint() + 0).midpoint();
  }

  Real sum(const Plan& plan, const Bound& tolerance) {
    const auto [degree, ellipse] = best_degree(plan, tolerance);
    if (ellipse->size.is_zero()) return 0;
    // A small panel needs fewer bits. Their number is coarse, so that panels share rules.
    const Bits wanted = std::max<Bits>(32, std::min(ellipse->size.log2() - tolerance.log2(), goal_ + 8));
    const ScopedPrecision scope((wanted + plan.probe.loss + 8 + 31) / 32 * 32);
    return panel_integral(f_, plan.panel, plan.chart, *ellipse,
                          shared_degree(std::min(degree, 2 * most_degree_)));
  }

  Integrand& f_;
  Bits goal_;
  long most_panels_;
  long most_degree_;
  /// About the integral of |f| over the largest panel so far.
  Bound scale_;
  Real total_;
  long unbounded_ = 0;
  long unbounded_depth_ = 0;
  std::array<std::optional<bool>, 2> singular_ends_;
  std::deque<Plan> open_;
  std::vector<Plan> planned_;
};

}  // namespace

Real integrate(Integrand& f, const QuadratureLimits& limits) { return AdaptiveQuadrature(f, limits).run(); }

}  // namespace sphtri
