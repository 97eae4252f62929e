#include "sphtri/calculus/subdivision.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "sphtri/calculus/box_signs.hpp"
#include "sphtri/calculus/domains.hpp"
#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/functions/table.hpp"

namespace sphtri {
namespace {

/// A unit is one arithmetic operation on a box at the least precision.
constexpr long work_for_a_search = 1'000'000;
constexpr long cost_of_a_special_function = 200;
constexpr long cost_of_an_integral = 2000;
constexpr Bits least_search_bits = 128;
constexpr Bits most_extra_bits = 4096;
/// At every so many halvings, the simplest point of a box is tried.
constexpr Bits halvings_between_guesses = 8;
constexpr long boxes_for_a_guess = 20;

long cost_of_a_box(const Expr& gap) {
  long cost = 0;
  transform(lower(gap), [&](const Expr& node) {
    const bool is_special = node->op == Op::call && entry_of(node).in_doubles == nullptr;
    cost += node->is_binder() ? cost_of_an_integral : is_special ? cost_of_a_special_function : 1;
    return node;
  });
  return cost;
}

class GapSearch {
 public:
  GapSearch(Expr gap, bool is_strict, Domain domain, const WitnessTest& refutes, long& work_left)
      : gap_(std::move(gap)),
        is_strict_(is_strict),
        domain_(std::move(domain)),
        refutes_(refutes),
        work_left_(work_left),
        signs_(gap_, is_strict, domain_) {}

  SearchOutcome run() {
    if (signs_.cube().axes().empty()) return at_only_point();
    visit(signs_.cube().whole(), 0);
    // The lowest box may hold a witness, but so may one that the lowest would keep waiting for ever.
    for (std::size_t turn = 0; !outcome_ && !open_.empty(); ++turn) {
      if (work_left_ <= 0) return SearchOutcome::open;
      const OpenBox next = take(queues_[turn % 2].begin()->second);
      for (const int side : {-1, 1}) {
        if (!outcome_) visit(next.box.half(next.axis, side), next.extra_bits);
      }
      if (!outcome_ && (next.box.halvings[next.axis] + 1) % halvings_between_guesses == 0)
        try_simplest_point(next);
    }
    return outcome_.value_or(SearchOutcome::proved);
  }

 private:
  struct OpenBox {
    CubeBox box;
    std::size_t axis = 0;
    /// For cancellation in the gap.
    Bits extra_bits = 0;
    /// Its places in the two queues: by its lower bound, and by its size.
    std::array<double, 2> ranks{};
  };

  static Bits bits_for(const CubeBox& box, Bits extra) {
    return least_search_bits + 2 * std::ranges::max(box.halvings) + extra;
  }

  void spend(long boxes) {
    check_deadline();
    work_left_ -= boxes * box_cost_ * precision() / least_search_bits;
  }

  void visit(CubeBox box, Bits extra_bits) {
    const ScopedPrecision bits(bits_for(box, extra_bits));
    spend(1);
    const BoxSigns::Finding found = signs_.examine(box);
    if (found.is_settled) return;
    if (found.fails) try_witness(signs_.cube().centre_of(box));
    if (found.at_centre.is_finite() && !found.at_centre.is_nonzero())
      extra_bits = std::min(2 * extra_bits + least_search_bits, most_extra_bits);
    const Real& low = found.on_box.is_finite() ? found.on_box : found.at_centre;
    const std::array ranks = {low.is_finite() ? low.lower().approximate() : 0,
                              static_cast<double>(std::ranges::max(box.halvings))};
    for (std::size_t i = 0; i < 2; ++i) queues_[i].emplace(ranks[i], boxes_made_);
    open_.emplace(boxes_made_++, OpenBox{std::move(box), found.axis, extra_bits, ranks});
  }

  OpenBox take(long number) {
    OpenBox box = std::move(open_.extract(number).mapped());
    for (std::size_t i = 0; i < 2; ++i) queues_[i].erase({box.ranks[i], number});
    return box;
  }

  static Number value_at(const Expr& formula, const Substitution& point) {
    const Bindings none;
    Scope scope(none, Effort::algebra);
    return ball_of(substitute(formula, point), scope).is_finite()
               ? settled_value(substitute(formula, point), scope)
               : Real::indeterminate();
  }

  [[nodiscard]] bool is_inside(const Substitution& point) const {
    return std::ranges::all_of(domain_.ranges, [&](const Range& range) {
      return value_at(variable(range.variable) - range.lower, point).ball().is_positive() &&
             value_at(range.upper - variable(range.variable), point).ball().is_positive();
    });
  }

  void try_witness(const Substitution& point) {
    spend(boxes_for_a_guess);
    if (is_inside(point) && refutes_(point)) outcome_ = SearchOutcome::refuted;
  }

  [[nodiscard]] bool holds_for(const Real& gap) const {
    return is_strict_ ? gap.is_positive() : gap.is_nonnegative();
  }

  SearchOutcome at_only_point() {
    const ScopedPrecision bits(least_search_bits);
    if (holds_for(value_at(gap_, {}).ball())) return SearchOutcome::proved;
    return refutes_({}) ? SearchOutcome::refuted : SearchOutcome::open;
  }

  /// No halving reaches a point such as 1/3, at which the gap may touch 0 or have a narrow dip.
  void try_simplest_point(const OpenBox& open) {
    const ScopedPrecision bits(bits_for(open.box, open.extra_bits));
    UnitCube& cube = signs_.cube();
    Substitution point = cube.centre_of(open.box);
    cube.cover(open.box);
    bool is_simple = false;
    for (std::size_t i = domain_.triangle ? triangle_variables().size() : 0; i < point.size(); ++i) {
      const Real ball = cube.enclose(cube.coordinates()[i].second);
      const std::optional<Exact> simplest = simplest_number_in(ball);
      if (!simplest || 3 * simplest->height() > -ball.radius().log2()) continue;
      point[i].second = exact_formula(*simplest);
      is_simple = true;
    }
    if (!is_simple || std::ranges::count(guesses_, point) > 0) return;
    guesses_.push_back(point);
    spend(boxes_for_a_guess);
    if (!is_inside(point)) return;
    const Real gap = value_at(gap_, point).ball();
    if (gap.is_negative() || (is_strict_ && gap.is_zero())) return try_witness(point);
    if (cube.axes().size() == 1 && (gap.is_zero() || is_undefined_at(point))) cut_at(point[0].second);
  }

  [[nodiscard]] bool is_undefined_at(const Substitution& point) const {
    try {
      evaluate(substitute(gap_, point), {}, Effort::algebra);
    } catch (const DomainError&) {
      return true;
    } catch (const Undecided&) {
      check_deadline();
    }
    return false;
  }

  /// The point becomes an end of two ranges, where an expansion applies.
  void cut_at(const Expr& point) {
    outcome_ = SearchOutcome::proved;
    for (const bool is_below : {true, false}) {
      Domain part = domain_;
      (is_below ? part.ranges[0].upper : part.ranges[0].lower) = point;
      const SearchOutcome found = GapSearch(gap_, is_strict_, part, refutes_, work_left_).run();
      if (found != SearchOutcome::proved) outcome_ = found;
      if (found == SearchOutcome::refuted) return;
    }
  }

  Expr gap_;
  bool is_strict_;
  Domain domain_;
  const WitnessTest& refutes_;
  long& work_left_;
  long box_cost_ = cost_of_a_box(gap_);
  BoxSigns signs_;
  long boxes_made_ = 0;
  std::map<long, OpenBox> open_;
  std::array<std::set<std::pair<double, long>>, 2> queues_;
  std::vector<Substitution> guesses_;
  std::optional<SearchOutcome> outcome_;
};

}  // namespace

SearchOutcome subdivide(const Equation& inequality, const WitnessTest& refutes) {
  // An enclosure that rests on an assumption would prove nothing.
  const ScopedContext without_assumptions({least_search_bits, current_context().deadline});
  SearchOutcome outcome = SearchOutcome::proved;
  const std::vector<Substitution> cases = integer_points(inequality.domain);
  for (const Substitution& integers : cases) {
    const Equation instance = inequality.substituted(integers);
    const WitnessTest with_integers = [&](Substitution point) {
      point.insert(point.end(), integers.begin(), integers.end());
      return refutes(point);
    };
    for (const Expr& gap : instance.gaps()) {
      // Once a proof is out of reach, the cases share the work of one.
      long work_left = work_for_a_search / (outcome == SearchOutcome::open ? std::ssize(cases) : 1);
      const SearchOutcome found =
          GapSearch(gap, instance.is_strict(), instance.domain, with_integers, work_left).run();
      if (found == SearchOutcome::refuted) return found;
      if (found == SearchOutcome::open) outcome = found;
    }
  }
  return outcome;
}

}  // namespace sphtri
