// The sum of a double-exponential rule. Toward a tip the terms fade and need fewer bits, while cancellation in
// the integrand may need more, so each node starts from the precision that the last one turned out to need.
#include <algorithm>
#include <cmath>

#include "sphtri/quad/double_exponential.hpp"

namespace sphtri {
namespace {

constexpr Bits least_node_bits = 64;
/// Bits to spare, since the next node may need more than the last.
constexpr Bits spare_bits = 24;
/// A node is given up at this multiple of the rule's precision.
constexpr Bits most_precision_factor = 128;

Bits in_whole_words(Bits bits) { return std::max(least_node_bits, (bits + 63) / 64 * 64); }

class NodeSum {
 public:
  NodeSum(Integrand& f, const DoubleExponentialRule& rule, Bits bits, const Bound& allowed)
      : f_(f), rule_(rule), rule_bits_(bits), bits_{bits, bits}, allowed_(allowed) {}

  Real from(long first, long end) {
    Real sum;
    for (k_ = first; k_ < end && sum.is_finite(); ++k_) {
      check_deadline();
      advance();
      // The tip that needs more bits goes first, so that both can share the exponential.
      const std::size_t leader = bits_[0] < bits_[1] ? 1 : 0;
      for (const std::size_t i : {leader, 1 - leader}) {
        if (k_ <= rule_.counts[i] && (k_ > 0 || i == 0)) sum += term(i);
      }
    }
    return sum;
  }

 private:
  /// The distance from the tip, and the weight.
  struct Node {
    Real distance;
    Real weight;
    Bits bits = 0;
  };

  void advance() {
    node_.bits = 0;
    if (power_bits_ == 0) return;
    const ScopedPrecision scope(power_bits_);
    rising_ = rising_ * step_up_;
    falling_ = falling_ * step_down_;
  }

  const Node& node_for(const Tip& tip) {
    if (tip.linear.is_zero() && node_.bits >= precision()) return node_;  // both tips have the same map
    // The relative error of eʷ is the absolute error of w, which is about eᵘ.
    const Bits needed = precision() + std::lround(rule_.step.approximate() * static_cast<double>(k_) * M_LOG2E);
    const Real u = rule_.step * k_;
    if (power_bits_ < needed + spare_bits) {
      power_bits_ = in_whole_words(needed + 2 * spare_bits);
      const ScopedPrecision scope(power_bits_);
      rising_ = exp(u);
      falling_ = 1 / rising_;
      step_up_ = exp(rule_.step);
      step_down_ = 1 / step_up_;
    }
    const Real w = [&] {
      const ScopedPrecision scope(needed);
      return tip.own * rising_ - tip.other * falling_ + tip.linear * u;
    }();
    const Real fraction = 1 / (1 + exp(w));
    node_.distance = tip.panel.width(f_) * fraction;
    node_.weight =
        node_.distance * (1 - fraction) * (tip.own * rising_ + tip.other * falling_ + tip.linear) * rule_.step;
    node_.bits = precision();
    return node_;
  }

  /// By how many bits the ball is narrower than it need be.
  [[nodiscard]] Bits surplus(const Real& term) const {
    return std::max(allowed_.log2() - term.radius().log2(), term.accuracy() - rule_bits_ + spare_bits / 2);
  }

  Real term(std::size_t i) {
    const Tip& tip = rule_.tips[i];
    Real best = Real::indeterminate();
    for (Bits bits = in_whole_words(bits_[i]);;) {
      if (tip.singular && bits > 2 * rule_bits_) {
        const ScopedPrecision scope(rule_bits_ + spare_bits);
        const Node& node = node_for(tip);
        if (Real value = f_.at_depth(*tip.singular, node.distance) * node.weight; surplus(value) >= 0) {
          bits_[i] = bits;
          return value;
        }
      }
      const ScopedPrecision scope(bits);
      const Node& node = node_for(tip);
      Real value = f_.at(tip.point(f_, node.distance)) * node.weight;
      if (surplus(value) >= 0) {
        bits_[i] = bits - std::min(surplus(value), bits) + spare_bits;
        return value;
      }
      // Where a parameter is itself a ball, more bits gain nothing.
      if (best.is_finite() && !(ldexp(value.radius(), spare_bits) < best.radius()) &&
          value.accuracy() > spare_bits) {
        allowed_ = ldexp(value.radius(), 2);
        return value;
      }
      if (bits > most_precision_factor * rule_bits_) return value;
      bits = in_whole_words(bits +
                            (value.accuracy() > 0 ? std::min(-surplus(value), rule_bits_) + spare_bits : bits));
      best = std::move(value);
    }
  }

  Integrand& f_;
  const DoubleExponentialRule& rule_;
  Bits rule_bits_;
  std::array<Bits, 2> bits_;
  /// The radius that one term may have.
  Bound allowed_;
  long k_ = 0;
  Node node_;
  // e^±u and e^±step, to `power_bits_`.
  Real rising_;
  Real falling_;
  Real step_up_;
  Real step_down_;
  Bits power_bits_ = 0;
};

}  // namespace

RuleSum double_exponential_sum(Integrand& f, const DoubleExponentialRule& rule, const Bound& tolerance) {
  for (const Tip& tip : rule.tips) {
    if (tip.singular) f.prepare_depths(*tip.singular);
  }
  const Bound allowed = ldexp(tolerance, -Bound(static_cast<unsigned long>(rule.nodes())).log2());
  const auto part = [rule, allowed, bits = precision()](Integrand& copy, long first, long end) {
    return NodeSum(copy, rule, bits, allowed).from(first, end);
  };
  return {std::max(rule.counts[0], rule.counts[1]) + 1, part};
}

}  // namespace sphtri
