// Boxes without a bound go first, the latest of them first, so that a singularity is reached before much work
// is spent beside it. Sample values choose the tolerance and the precision, but they enter no bound.
#include "sphtri/plane/box_search.hpp"

#include <algorithm>

#include "sphtri/plane/box_probe.hpp"

namespace sphtri {
namespace {

constexpr long most_boxes = 20'000;
constexpr std::size_t most_strips = 200;
constexpr long most_blow_ups = 24;
/// Halvings toward an edge or a point without a bound: this many beyond twice the precision.
constexpr long spare_box_halvings = 200;
/// A box without a bound counts as adrift if it is this small in both directions, and on no axis. So many of
/// them mean a singular curve, or a point that was not recognised.
constexpr long adrift_depth = 8;
constexpr long most_adrift_boxes = 500;
/// Where the forms know no remedy, a smaller box is tried so often, as a branch may yet be decided.
constexpr long most_blind_halvings = 6;
/// Next to a logarithm, halving is tried this far before the variable is changed.
constexpr long least_exponential_depth = 4;
/// The search for a cut costs about as much as a few boxes. It is made at these depths.
constexpr std::array<long, 7> search_depths = {6, 9, 12, 16, 24, 40, 64};
/// Bounds are computed with this many bits beyond those that cancel.
constexpr Bits box_bounding_bits = 96;

struct OpenBox {
  Box box;
  BoxSample sample{};
  /// The halvings that led to it, through all its patches.
  long halvings = 0;
  long blind_halvings = 0;
};

class BoxSearch {
 public:
  BoxSearch(const DoubleIntegral& integral, StripCutter& cutter)
      : integral_(integral), cutter_(cutter), goal_(precision()) {}

  Cover run() {
    std::vector<Strip> open = cutter_.cut_off_tails(cover_.scale);
    std::ranges::reverse(open);
    if (open.empty()) open = {integral_.region};
    while (!open.empty()) {
      strip_ = std::move(open.back());
      open.pop_back();
      may_cut_ = open.size() + cover_.parts.size() < most_strips;
      cuts_ = may_cut_ ? cutter_.cut_at_linear_factor(strip_) : std::vector<Strip>();
      if (cuts_.empty()) cover_strip();
      open.insert(open.end(), cuts_.rbegin(), cuts_.rend());
    }
    return std::move(cover_);
  }

 private:
  [[nodiscard]] Bound tolerance() const { return ldexp(cover_.scale, -goal_); }
  static bool is_smaller(const OpenBox& a, const OpenBox& b) { return a.sample.size < b.sample.size; }

  /// Stops as soon as it finds a cut.
  void cover_strip() {
    planned_.clear();
    unbounded_.clear();
    wide_.clear();
    for (std::shared_ptr<Patch>& patch : cutter_.patches(strip_)) unbounded_.push_back({{std::move(patch)}});
    while (cuts_.empty() && !(unbounded_.empty() && wide_.empty())) {
      if (unbounded_.empty()) std::ranges::pop_heap(wide_, is_smaller);
      std::vector<OpenBox>& source = unbounded_.empty() ? wide_ : unbounded_;
      OpenBox open = std::move(source.back());
      source.pop_back();
      if (++boxes_ > most_boxes) {
        throw TooManyBoxes("the integrand is too irregular for " + std::to_string(most_boxes) + " boxes near " +
                           place(open));
      }
      try {
        check_deadline();
        settle(open);
      } catch (const TimeLimit&) {
        throw TimeLimit("time limit reached while bounding the integrand near " + place(open) +
                        "; raise --timeout");
      }
    }
    if (cuts_.empty()) cover_.parts.push_back({strip_, std::move(planned_)});
  }

  void settle(OpenBox& open) {
    const bool has_sample = probe_.take_sample(open.box, goal_, open.halvings, open.sample);
    const ScopedPrecision scope(open.sample.loss + box_bounding_bits);
    cover_.scale = std::max(cover_.scale, open.sample.size);
    if (has_sample && open.sample.size < tolerance()) {
      const Bound mass = crude_mass(open.box);
      if (mass < tolerance()) return planned_.push_back({open.box, {.mass = mass, .has_rule = false}});
    }
    const auto outcome = bound_box(open.box, tolerance(), goal_, open.sample.loss);
    if (const auto* infinite = std::get_if<InfiniteMass>(&outcome))
      report_divergence(open, infinite->direction);
    if (const auto* failure = std::get_if<NoForm>(&outcome)) return remedy(open, *failure);

    const BoxBound& bound = std::get<BoxBound>(outcome);
    if (cover_.scale.is_zero()) cover_.scale = bound.mass;  // the samples are 0
    if (!(tolerance() < bound.mass))
      return planned_.push_back({open.box, {.mass = bound.mass, .has_rule = false}});
    if (!bound.has_rule) return halve(open, bound.steeper, unbounded_);
    // At this degree a box whose nearest singularity is one width away reaches the goal.
    const long most_degree = goal_ * 2 / 5 + 24;
    Both<long> excess{};
    for (const std::size_t i : directions) {
      const BoxBound::Along& along = bound.along[i];
      excess[i] = plan_axis(1, false, along.reach, along.size.log2() - tolerance().log2()).nodes - most_degree;
    }
    if (excess[0] <= 0 && excess[1] <= 0) return planned_.push_back({open.box, bound, open.sample.loss});
    halve(open, excess[0] == excess[1] ? bound.steeper : excess[0] > excess[1] ? 0 : 1, wide_);
  }

  void remedy(OpenBox& open, const NoForm& failure) {
    const Box& box = open.box;
    if (may_cut_ && std::ranges::count(search_depths, open.halvings) > 0) {
      cuts_ = cutter_.cut_near(strip_, BoxProbe::surroundings(box));
      if (!cuts_.empty()) return;
    }
    const bool is_adrift = std::ranges::none_of(
        directions, [&](std::size_t i) { return box.is_on_axis(i) || box.spans[i].depth < adrift_depth; });
    if (is_adrift && ++adrift_ > most_adrift_boxes)
      give_up("may be singular along a curve, or at a point", open);

    using enum NoForm::Remedy;
    // Far edges are parted from the axes first.
    const bool is_new = box.patch->ancestry().blow_ups == 0 || failure.remedy == root;
    for (const std::size_t i : directions) {
      const bool is_changed = failure.remedy == blow_up || (failure.remedy == root && failure.direction == i);
      if (is_changed && is_new && box.spans[i].depth == 0) return halve(open, i, unbounded_);
    }
    const auto add = [&](std::shared_ptr<Patch> patch) {
      unbounded_.push_back({{std::move(patch)}, open.sample, open.halvings + 1});
    };
    if (failure.remedy == root) return add(box.patch->with_root(box.spans, *failure.direction, failure.power));
    if (failure.remedy == blow_up && box.is_on_axis(0) && box.is_on_axis(1)) {
      if (box.patch->ancestry().blow_ups == most_blow_ups)
        give_up("has a singular corner that was not resolved", open);
      for (std::shared_ptr<Patch>& part : box.patch->blown_up(box.spans, failure.slope)) add(std::move(part));
      return;
    }
    for (const std::size_t i : directions) {
      if (!failure.logarithms || !(*failure.logarithms)[i] || box.patch->ancestry().is_exponential[i]) continue;
      if (box.spans[i].depth < least_exponential_depth) return halve(open, i, unbounded_);
      return add(box.patch->with_exponential(box.spans, i));
    }
    if (failure.remedy == none && ++open.blind_halvings > most_blind_halvings)
      give_up("has a kind of singularity that cannot be bounded", open);
    halve(open, failure.direction, unbounded_);
  }

  /// Without advice, the longer side is halved.
  void halve(const OpenBox& open, std::optional<std::size_t> advice, std::vector<OpenBox>& list) {
    const std::size_t direction = advice.value_or(open.box.spans[1].depth < open.box.spans[0].depth ? 1 : 0);
    if (open.box.spans[direction].depth >= 2 * goal_ + spare_box_halvings)
      give_up("may be singular, or its integral divergent,", open);
    OpenBox near = open;
    ++near.halvings;
    Span& span = near.box.spans[direction];
    ++span.depth;
    OpenBox far = near;
    if (span.depth == 1) {
      far.box.patch = open.box.patch->mirrored(direction);
    } else {
      far.box.spans[direction].start = span.start + span.width();
    }
    for (OpenBox* half : {&far, &near}) {
      list.push_back(std::move(*half));
      if (&list == &wide_) std::ranges::push_heap(wide_, is_smaller);
    }
  }

  // Where y alone varies across the axis, the inner integral diverges for a whole interval of x.
  [[noreturn]] void report_divergence(const OpenBox& open, std::size_t direction) {
    if (!cutter_.lies_in_region(strip_)) give_up("may be singular, or its integral divergent,", open);
    const Patch& patch = *open.box.patch;
    const std::string where = probe_.place_on_axis(open.box, direction);
    if (!patch.lowered().position[0]->depends_on(patch.variables()[direction]))
      throw Divergent("the inner integral is divergent at " + where);
    throw NotAbsolutelyIntegrable("the integral of the absolute value is divergent near " + where);
  }

  std::string place(const OpenBox& open) {
    const ScopedContext scope({open.sample.loss + open.halvings + 4 * box_bounding_bits});
    return probe_.place_of(open.box);
  }

  [[noreturn]] void give_up(const std::string& problem, const OpenBox& open) {
    throw Undecided("the integrand " + problem + " near " + place(open));
  }

  const DoubleIntegral& integral_;
  StripCutter& cutter_;
  BoxProbe probe_{integral_, cutter_};
  Bits goal_;
  Cover cover_;
  long boxes_ = 0;
  long adrift_ = 0;

  // Of the strip at hand.
  Strip strip_;
  bool may_cut_ = true;
  std::vector<Strip> cuts_;
  std::vector<PlannedBox> planned_;
  std::vector<OpenBox> unbounded_;
  /// A heap of boxes whose rules would be too long.
  std::vector<OpenBox> wide_;
};

}  // namespace

Cover cover_with_boxes(const DoubleIntegral& integral, StripCutter& cutter) {
  return BoxSearch(integral, cutter).run();
}

}  // namespace sphtri
