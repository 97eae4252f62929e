// Two passes. The first halves panels, widest first, until each has a rule with an error bound, or is too small
// to matter. The second sums the rules. Sample values of f choose the tolerance and the precision, but they
// enter no bound.
#include "sphtri/quad/adaptive.hpp"

#include <algorithm>
#include <deque>

#include "sphtri/quad/double_exponential.hpp"
#include "sphtri/quad/gauss_legendre.hpp"
#include "sphtri/quad/gauss_plan.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

/// Samples are taken at this fraction of a panel: near its middle, but at no simple fraction, where f might
/// vanish.
constexpr double sample_place = 0.4870883;
/// The first Gauss node lies about this far from a singular end, in the variable of the chart.
constexpr double near_end_place = 0.618 * 0x1p-16;
/// Bounds are computed with this many bits beyond those that cancel.
constexpr Bits bounding_bits = 64;
constexpr Bits sample_accuracy = 20;
constexpr Bits sum_guard_bits = 24;
/// Singular points leave a few panels of each width unbounded. So many are beyond bisection.
constexpr long most_unbounded_panels = 2048;
/// Halvings toward a point where f has no bound: this many beyond twice the precision.
constexpr long spare_halvings = 1000;
/// Halvings for each bit toward a point where f has a bound, which may shrink as slowly as a 64th root.
constexpr long halvings_per_bit = 64;
/// From this precision on, computing Gauss nodes once costs more than the further nodes of the other rule.
constexpr Bits costly_nodes_precision = 700;
constexpr long costly_degree = 64;

/// One rough evaluation in a panel.
struct Sample {
  /// About |f| × width.
  Bound size;
  /// The bits that cancel, or that the panel's position takes up.
  Bits loss = 0;
};

struct Plan {
  Panel panel;
  Sample sample;
  GaussPlan gauss{};
  std::optional<DoubleExponentialRule> trapezoid{};
};

class AdaptiveQuadrature {
 public:
  AdaptiveQuadrature(Integrand& f, const QuadratureOptions& options)
      : f_(f),
        options_(options),
        goal_(precision()),
        // At this degree a panel whose nearest singularity is one width away reaches the goal.
        most_degree_(options.most_degree > 0 ? options.most_degree : goal_ * 2 / 5 + 40),
        scale_(options.size_of_whole) {}

  Real run() {
    if (!plan_all()) return Real::indeterminate();
    const Bound each = ldexp(tolerance(), -Bound(planned_.size()).log2());
    std::vector<RuleSum> sums;
    sums.reserve(planned_.size());
    for (const Plan& plan : planned_)
      sums.push_back(plan.trapezoid ? trapezoid_sum(plan, each) : gauss_rule_sum(plan, each));
    add(total_of(sums, f_, options_.progress));
    return total_;
  }

 private:
  [[nodiscard]] Bound tolerance() const { return ldexp(scale_, -goal_); }
  /// The tolerance, were this panel's sample taken into account.
  [[nodiscard]] Bound tolerance_with(const Plan& plan) const {
    return ldexp(std::max(scale_, plan.sample.size), -goal_);
  }
  void note_size(const Plan& plan) { scale_ = std::max(scale_, plan.sample.size); }

  void add(const Real& part) {
    const ScopedPrecision scope(goal_ + sum_guard_bits);
    total_ += part;
  }

  bool plan_all() {
    open_.push_back({Panel(), Sample()});
    for (long count = 0; !open_.empty(); ++count) {
      Plan plan = std::move(open_.front());
      open_.pop_front();
      if (split_depth_ && plan.panel.depth > *split_depth_) break;
      if (count > options_.most_panels)
        give_up("is too irregular for " + std::to_string(options_.most_panels) + " panels", plan);
      try {
        check_deadline();
        if (!take_sample(plan, Real::chosen(sample_place))) return false;
        settle(plan);
      } catch (const TimeLimit&) {
        // Unbounded panels that keep multiplying would not end with more time.
        if (unbounded_ < most_unbounded_panels / 32) throw;
        give_up("still had no bound when the time limit was reached,", plan);
      }
    }
    if (split_depth_) throw RangeSplits(scale_);
    return true;
  }

  [[noreturn]] void give_up(const std::string& problem, const Plan& plan) {
    const ScopedContext scope({plan.sample.loss + bounding_bits});
    throw Undecided("the integrand " + problem + " near " +
                    f_.place(hull(plan.panel.point(f_, -1), plan.panel.point(f_, 1))));
  }

  /// False if f has no finite value at that fraction of the panel, at any precision worth trying.
  bool take_sample(Plan& plan, const Real& fraction) {
    // Enough for a zero of order 8 at the end to cancel, and the goal twice over.
    const Bits most = 2 * goal_ + 8 * plan.panel.depth + 4 * bounding_bits;
    for (Bits bits = plan.sample.loss + bounding_bits;; bits *= 2) {
      const ScopedPrecision scope(bits);
      const Real width = plan.panel.width(f_);
      const Real point = plan.panel.point(f_, fraction);
      const Bound extent = point.magnitude() + f_.end(plan.panel.side).magnitude();
      const Bits position = std::max<Bits>(0, extent.log2() - width.magnitude().log2());
      // A ball, not a point, so that a removable singularity just here is no error.
      const Real value = f_.at(point.widened(ldexp(width.magnitude() * fraction.magnitude(), -bits)));
      const Bits accuracy = std::min(bits, value.accuracy());
      if (accuracy >= sample_accuracy) {
        plan.sample = {value.magnitude() * width.magnitude(), std::max(position, bits - accuracy)};
        return true;
      }
      if (bits >= most) {  // f may be 0 by cancellation: take the size of what cancels
        plan.sample = {ldexp(value.magnitude(), accuracy > 0 ? 0 : bits) * width.magnitude(), position};
        return value.is_finite();
      }
    }
  }

  /// Accepts the panel, with a rule or a crude bound, or halves it.
  void settle(Plan& plan) {
    const ScopedPrecision scope(plan.sample.loss + bounding_bits);
    const Panel& panel = plan.panel;
    const bool seems_negligible = plan.sample.size < tolerance();
    Real crude = seems_negligible ? crude_integral(plan) : Real::indeterminate();
    if (crude.is_finite() && !(tolerance() < crude.radius())) return accept_crude(plan, crude);
    if (find_rule(plan)) {
      note_size(plan);
      planned_.push_back(std::move(plan));
      return;
    }

    if (!seems_negligible) crude = crude_integral(plan);
    if (crude.is_finite() && (!panel.has_singular_end(f_) || crude.accuracy() > 0)) note_size(plan);
    const long most_depth =
        (crude.is_finite() ? halvings_per_bit * goal_ : 2 * goal_ + spare_halvings) + 2 * f_.gap_bits();
    if (crude.is_finite() && (!(tolerance() < crude.radius()) || panel.depth >= most_depth))
      return accept_crude(plan, crude);
    if (plan.gauss.ellipses.empty()) look_for_singular_point(panel);
    if (panel.depth >= most_depth) give_up("may be singular, or its integral divergent,", plan);
    if (!crude.is_finite() && !split_depth_) count_unbounded(plan);
    auto [first, second] = panel.halves();
    open_.push_back({std::move(first), plan.sample});
    open_.push_back({std::move(second), plan.sample});
  }

  bool find_rule(Plan& plan) {
    const Panel& panel = plan.panel;
    const Bound wanted = tolerance_with(plan);
    const bool at_singular_end = panel.depth > 0 && panel.has_singular_end(f_);
    const bool avoids_gauss = options_.single_use && goal_ >= costly_nodes_precision;
    if (!at_singular_end) {
      plan.gauss = plan_from_middle(f_, panel, wanted, plan.sample.loss);
      if (!plan.gauss.ellipses.empty()) note_size(plan);
      const long degree = plan.gauss.best(wanted).degree;
      if (degree <= most_degree_) {
        if (avoids_gauss && degree > costly_degree && panel.depth > 0 && Panel().has_singular_end(f_))
          plan_trapezoid(plan);
        return true;
      }
      if (!panel.has_singular_end(f_)) return false;
    }

    const auto any_end_is = [&](EndKind kind) {
      return std::ranges::any_of(std::array{Side::lower, Side::upper},
                                 [&](Side side) { return panel.touches(side) && f_.kind(side) == kind; });
    };
    const bool needs_trapezoid = any_end_is(EndKind::winding) || any_end_is(EndKind::decaying);
    if ((needs_trapezoid || avoids_gauss) && !any_end_is(EndKind::rough) && plan_trapezoid(plan)) return true;
    return at_singular_end && !needs_trapezoid && plan_gauss_at_end(plan);
  }

  bool plan_trapezoid(Plan& plan) {
    // A sample of exactly 0 gives no tolerance yet.
    const Bound wanted = tolerance_with(plan);
    if (wanted.is_zero()) return false;
    plan.trapezoid = plan_double_exponential(f_, plan.panel, wanted, goal_);
    return plan.trapezoid.has_value();
  }

  bool plan_gauss_at_end(Plan& plan) {
    plan.gauss = plan_from_end(f_, plan.panel, tolerance_with(plan), plan.sample.loss);
    if (!plan.gauss.ellipses.empty()) note_size(plan);
    if (plan.gauss.best(tolerance()).degree > most_degree_) return false;
    // The first node lies much nearer to the end than the sample did, and more may cancel there.
    Plan near_end{plan.panel, plan.sample};
    const Chart& chart = plan.gauss.chart;
    if (!take_sample(near_end, pow(Real::chosen(near_end_place), chart.even ? 1 : chart.power).midpoint()))
      return false;
    plan.sample.loss = std::max(plan.sample.loss, near_end.sample.loss);
    return true;
  }

  Real crude_integral(const Plan& plan) {
    const Panel& panel = plan.panel;
    if (panel.depth == 0) return Real::indeterminate();
    if (panel.has_singular_end(f_)) {
      const ScopedPrecision scope(goal_ + sum_guard_bits);
      if (Real last = f_.last_piece(panel.side, panel.width(f_)); last.is_finite()) return last;
    }
    const Real width = panel.width(f_);
    return f_.over(panel.point(f_, half(1)).widened(half(width).magnitude())) * width;
  }

  void accept_crude(const Plan& plan, const Real& integral) {
    add(integral);
    report(plan, plan.panel.has_singular_end(f_) ? "expansion at the end" : "range of values", 0,
           integral.radius());
  }

  /// The search costs a few derivatives, so it is made on every other level at first, and then seldom.
  void look_for_singular_point(const Panel& panel) {
    const bool is_due = panel.depth >= 2 && panel.depth % (panel.depth < 32 ? 2 : 16) == 0;
    if (!is_due) return;
    if (panel.has_singular_end(f_)) return look_in_gap(panel);
    // The range reaches a little into the neighbours, so that no point is missed on a border.
    const Real range = panel.point(f_, half(1)).widened((panel.width(f_) * 9 / 16).magnitude());
    if (f_.finds_singular_point(range)) split_depth_ = panel.depth;
  }

  /// A singular point that almost meets an end is sought where it seems to be, to save the bisections toward
  /// it.
  void look_in_gap(const Panel& panel) {
    constexpr Bits least_gap_bits = 256;
    constexpr Bits slack_bits = 12;
    const Bits gap = f_.gap_bits();
    if (panel.depth > 2 || gap < least_gap_bits) return;
    const ScopedPrecision scope(precision() + 2 * gap);
    const auto at = [&](Bits exponent) { return panel.point(f_, ldexp(Real(1), exponent)); };
    if (f_.finds_singular_point(hull(at(-gap - slack_bits), at(slack_bits - gap)))) split_depth_ = panel.depth;
  }

  void count_unbounded(const Plan& plan) {
    unbounded_ = plan.panel.depth == unbounded_depth_ ? unbounded_ + 1 : 1;
    unbounded_depth_ = plan.panel.depth;
    if (unbounded_ < most_unbounded_panels) return;
    give_up("could not be bounded in " + std::to_string(most_unbounded_panels) + " places, one of them", plan);
  }

  void report(const Plan& plan, const std::string& rule, long nodes, const Bound& error) {
    if (!options_.report) return;
    const ScopedPrecision scope(plan.sample.loss + bounding_bits);
    const Real far = plan.panel.depth == 0 ? f_.end(Side::upper) : plan.panel.point(f_, 1);
    const Real near = plan.panel.point(f_, 0);
    const bool rises = plan.panel.side == Side::lower;
    options_.report({rises ? near : far, rises ? far : near, rule, nodes, error});
  }

  RuleSum trapezoid_sum(const Plan& plan, const Bound& tolerance) {
    add(Real::within(plan.trapezoid->error));
    report(plan, "double-exponential rule", plan.trapezoid->nodes(), plan.trapezoid->error);
    const ScopedPrecision scope(goal_ + plan.sample.loss + sum_guard_bits);
    return double_exponential_sum(f_, *plan.trapezoid, tolerance);
  }

  RuleSum gauss_rule_sum(const Plan& plan, const Bound& tolerance) {
    constexpr Bits least_bits = 32;
    constexpr Bits guard_bits = 8;
    const auto [best_degree, ellipse] = plan.gauss.best(tolerance);
    if (ellipse->size.is_zero()) return {};
    const long degree = shared_degree(std::min(best_degree, 2 * most_degree_));
    const Bound error = gauss_error(degree, ellipse->rho, ellipse->size);
    add(Real::within(error));
    if (options_.report) {
      const Chart& chart = plan.gauss.chart;
      const std::string root =
          chart.power == 1 ? "" : " in the distance^(1/" + std::to_string(chart.power) + ")";
      report(plan, "Gauss rule" + root, chart.even ? degree / 2 : degree, error);
    }
    // A small panel needs fewer bits. Their number is coarse, so that panels share rules.
    const Bits wanted = std::clamp(ellipse->size.log2() - tolerance.log2(), least_bits,
                                   std::max(least_bits, goal_ + guard_bits));
    const ScopedPrecision scope((wanted + plan.sample.loss + guard_bits + least_bits - 1) / least_bits *
                                least_bits);
    return gauss_sum(plan.panel, plan.gauss.chart, degree);
  }

  Integrand& f_;
  const QuadratureOptions& options_;
  Bits goal_;
  long most_degree_;
  /// About the integral of |f| over the largest panel so far.
  Bound scale_;
  Real total_;
  long unbounded_ = 0;
  long unbounded_depth_ = 0;
  /// The level at which singular points were found. The rest of that level is searched too.
  std::optional<long> split_depth_;
  std::deque<Plan> open_;
  std::vector<Plan> planned_;
};

}  // namespace

Real integrate(Integrand& f, const QuadratureOptions& options) { return AdaptiveQuadrature(f, options).run(); }

}  // namespace sphtri
