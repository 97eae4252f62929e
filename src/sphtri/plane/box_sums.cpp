#include "sphtri/plane/box_sums.hpp"

#include <algorithm>
#include <atomic>
#include <map>

#include "sphtri/integrate/work.hpp"
#include "sphtri/runtime/errors.hpp"
#include "sphtri/runtime/parallel.hpp"

namespace sphtri {
namespace {

constexpr Bits least_term_bits = 64;
constexpr Bits term_guard_bits = 16;
/// A node is given up at this multiple of the goal.
constexpr Bits most_term_factor = 256;
/// So many nodes repay a copy of the scope.
constexpr long nodes_of_a_batch = 1500;

Bits rounded_to_words(Bits bits) { return std::max(least_term_bits, (bits + 63) / 64 * 64); }

/// The product rule on one box. Each row has one value of the outer variable.
struct ProductRule {
  Expr integrand;
  /// The outer one first.
  Both<Symbol> variables;
  Both<Span> spans;
  Both<const AxisRule*> rules;
  Bits bits = 0;
  /// The radius that one term may have.
  Bound allowed;
};

struct Batch {
  const ProductRule* rule;
  std::size_t first_row;
  std::size_t end_row;
};

/// A dyadic box has points as nodes, given the bits.
Real exact_point(const Span& span, const Real& node) {
  const ScopedPrecision scope(arb_bits(node.raw()) +
                              (span.start.is_zero() ? 2 : span.depth + 64 + precision()));
  return span.point(node);
}

class RowSums {
 public:
  RowSums(const ProductRule& rule, Scope& scope)
      : rule_(rule), goal_(precision()), point_(scope, rule.variables) {
    for (const Real& node : rule.rules[1]->nodes) inner_nodes_.push_back(exact_point(rule.spans[1], node));
  }

  Real row(std::size_t index) {
    check_deadline();
    const Real& row_weight = rule_.rules[0]->weights[index];
    const Real row_node = exact_point(rule_.spans[0], rule_.rules[0]->nodes[index]);
    const Bound allowed = rule_.allowed * (1 / row_weight).magnitude();
    point_.assign({row_node, 0});
    // More cancels as the nodes near an axis.
    Bits bits = first_bits_;
    Real sum;
    for (std::size_t k = 0; k < inner_nodes_.size() && sum.is_finite(); ++k) {
      sum += term(k, allowed, bits);
      if (k == 0) first_bits_ = bits;
    }
    return ldexp(sum * row_weight, -rule_.spans[0].depth - rule_.spans[1].depth);
  }

 private:
  const Real& integrand() {
    try {
      return point_.scope().value(rule_.integrand).ball();
    } catch (const InputError& limit) {  // the quadrature chose this point, not the user
      throw Undecided(std::string("in the integrand, ") + limit.what());
    }
  }

  Real term(std::size_t k, const Bound& allowed, Bits& bits) {
    point_.assign_second(inner_nodes_[k]);
    for (;; bits = rounded_to_words(bits + bits / 3)) {
      const ScopedPrecision scope(bits);
      Real term = integrand() * rule_.rules[1]->weights[k];
      if (term.radius() < allowed || term.accuracy() >= goal_) return term;
      if (bits > most_term_factor * goal_) throw Undecided("the integrand cancels too heavily next to an edge");
    }
  }

  const ProductRule& rule_;
  Bits goal_;
  Bits first_bits_ = rule_.bits;
  PlanePoint point_;
  std::vector<Real> inner_nodes_;
};

class BoxSums {
 public:
  BoxSums(Scope& scope, Bound tolerance) : scope_(scope), tolerance_(std::move(tolerance)) {}

  BoxTotal total;

  // With the rules Q and the integrals I of the two directions, the error is (I₀ − Q₀) I₁ + Q₀ (I₁ − Q₁).
  void add(const PlannedBox& planned) {
    const BoxBound& bound = planned.bound;
    if (!bound.has_rule || !(tolerance_ < bound.mass)) {
      total.error += bound.mass;
      return;
    }
    Both<const AxisRule*> rules{};
    Both<Bound> errors;
    for (const std::size_t i : directions) {
      const BoxBound::Along& along = bound.along[i];
      const AxisPlan plan = bound.plan(i, tolerance_);
      rules[i] = &rule_for(plan, along.power, rule_bits(bound));
      errors[i] = axis_error(plan, (along.power + 1).value().diameter(), along.reach) + rules[i]->rounding;
    }
    total.error += bound.along[0].size * errors[0] * bound.weight(1) +
                   bound.along[1].size * errors[1] * (bound.weight(0) + errors[0]);

    const Patch& patch = *planned.box.patch;
    const Expr integrand = patch.typed().integrand();
    const std::size_t outer =
        work_of(integrand, patch.variables()[0]) < work_of(integrand, patch.variables()[1]) ? 1 : 0;
    const auto nodes = rules[0]->nodes.size() * rules[1]->nodes.size();
    total.nodes += static_cast<long>(nodes);
    const Bits wanted = std::min(bound.mass.log2() - tolerance_.log2(), precision());
    products_.push_back({integrand,
                         {patch.variables()[outer], patch.variables()[1 - outer]},
                         {planned.box.spans[outer], planned.box.spans[1 - outer]},
                         {rules[outer], rules[1 - outer]},
                         rounded_to_words(wanted + planned.loss + term_guard_bits),
                         ldexp(tolerance_, planned.box.depth() - Bound(nodes).log2())});
  }

  void sum(const std::function<void(double)>& progress) {
    std::vector<Batch> batches;
    for (const ProductRule& rule : products_) {
      const std::size_t rows = rule.rules[0]->nodes.size();
      const std::size_t step = nodes_of_a_batch / rule.rules[1]->nodes.size() + 1;
      for (std::size_t first = 0; first < rows; first += step)
        batches.push_back({&rule, first, std::min(rows, first + step)});
    }
    std::vector<Real> sums(batches.size());
    std::atomic<long> done = 0;
    parallel_for(batches.size(), [&](std::size_t index) {
      const Batch& batch = batches[index];
      const std::unique_ptr<Scope> own_scope = scope_.fork();
      RowSums rows(*batch.rule, *own_scope);
      const ScopedPrecision guarded(precision() + 2 * term_guard_bits);
      for (std::size_t row = batch.first_row; row < batch.end_row; ++row) sums[index] += rows.row(row);
      if (progress) progress(static_cast<double>(++done) / static_cast<double>(batches.size()));
    });
    const ScopedPrecision guarded(precision() + 2 * term_guard_bits);
    for (const Real& part : sums) total.integral += part;
    total.integral = total.integral.widened(total.error);
  }

 private:
  /// Rounding the nodes costs the size of A, which may be far above the integrand's.
  [[nodiscard]] Bits rule_bits(const BoxBound& bound) const {
    const Bound size = std::max(bound.along[0].size, bound.along[1].size) * bound.weight(0) * bound.weight(1);
    return rounded_to_words(std::max(size.log2() - tolerance_.log2() - term_guard_bits, precision()));
  }

  const AxisRule& rule_for(const AxisPlan& plan, const Coefficient& power, Bits bits) {
    const Expr formula = power.formula();
    auto& rules = rules_[formula];
    if (const auto found = rules.find({plan, bits}); found != rules.end()) return found->second;
    const ScopedPrecision scope(bits);
    return rules[{plan, bits}] = axis_rule(plan, [&] { return scope_.value(formula); });
  }

  Scope& scope_;
  Bound tolerance_;
  std::unordered_map<Expr, std::map<std::pair<AxisPlan, Bits>, AxisRule>> rules_;
  std::vector<ProductRule> products_;
};

}  // namespace

BoxTotal total_of_boxes(const std::vector<PlannedBox>& boxes, Scope& scope, const Bound& tolerance,
                        const std::function<void(double)>& progress) {
  BoxSums sums(scope, ldexp(tolerance, -Bound(boxes.size()).log2()));
  for (const PlannedBox& planned : boxes) sums.add(planned);
  sums.sum(progress);
  return sums.total;
}

}  // namespace sphtri
