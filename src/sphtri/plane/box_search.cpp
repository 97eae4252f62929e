// Boxes without a bound go first, the latest of them first, so that a singularity is reached before much work
// is spent beside it. Sample values choose the tolerance and the precision, but they enter no bound.
#include "sphtri/plane/box_search.hpp"

#include <algorithm>

#include "sphtri/ball/decimal.hpp"
#include "sphtri/evaluate/exact_values.hpp"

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
/// The search for a cut costs about as much as a few boxes. It is made at these depths.
constexpr std::array<long, 7> search_depths = {6, 9, 12, 16, 24, 40, 64};
/// Bounds are computed with this many bits beyond those that cancel.
constexpr Bits box_bounding_bits = 96;
constexpr Bits box_sample_accuracy = 16;
/// Near the middle, but at no simple fraction, where the integrand might vanish.
constexpr Both<double> box_sample_place = {0.4870883, 0.5318462};

struct OpenBox {
  Box box;
  /// About |f| × area, and the bits that cancel.
  Bound size{};
  Bits loss = 0;
  /// The halvings that led to it, through all its patches.
  long halvings = 0;
  long blind_halvings = 0;
};

class BoxSearch {
 public:
  BoxSearch(const DoubleIntegral& integral, StripCutter& cutter)
      : integral_(integral), cutter_(cutter), goal_(precision()) {}

  Cover run() {
    std::vector<Strip> open = {integral_.region};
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
  static bool is_smaller(const OpenBox& a, const OpenBox& b) { return a.size < b.size; }

  /// Stops as soon as it finds a cut.
  void cover_strip() {
    planned_.clear();
    unbounded_.clear();
    wide_.clear();
    for (std::shared_ptr<Patch>& patch : cutter_.patches(strip_)) unbounded_.push_back({{std::move(patch)}});
    while (cuts_.empty() && !(unbounded_.empty() && wide_.empty())) {
      check_deadline();
      if (unbounded_.empty()) std::ranges::pop_heap(wide_, is_smaller);
      std::vector<OpenBox>& source = unbounded_.empty() ? wide_ : unbounded_;
      OpenBox open = std::move(source.back());
      source.pop_back();
      if (++boxes_ > most_boxes) {
        throw TooManyBoxes("the integrand is too irregular for " + std::to_string(most_boxes) + " boxes near " +
                           place(open));
      }
      settle(open);
    }
    if (cuts_.empty()) cover_.parts.push_back({strip_, std::move(planned_)});
  }

  void settle(OpenBox& open) {
    const bool has_sample = take_sample(open);
    const ScopedPrecision scope(open.loss + box_bounding_bits);
    cover_.scale = std::max(cover_.scale, open.size);
    if (has_sample && open.size < tolerance()) {
      const Bound mass = crude_mass(open.box);
      if (mass < tolerance()) return planned_.push_back({open.box, {.mass = mass, .has_rule = false}});
    }
    const auto outcome = bound_box(open.box, tolerance(), open.loss);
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
    if (excess[0] <= 0 && excess[1] <= 0) return planned_.push_back({open.box, bound, open.loss});
    halve(open, excess[0] == excess[1] ? bound.steeper : excess[0] > excess[1] ? 0 : 1, wide_);
  }

  void remedy(OpenBox& open, const NoForm& failure) {
    const Box& box = open.box;
    if (may_cut_ && std::ranges::count(search_depths, open.halvings) > 0) {
      cuts_ = cutter_.cut_near(strip_, surroundings(box));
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
      unbounded_.push_back({{std::move(patch)}, open.size, open.loss, open.halvings + 1});
    };
    if (failure.remedy == root) return add(box.patch->with_root(box.spans, *failure.direction, failure.power));
    if (failure.remedy == blow_up && box.is_on_axis(0) && box.is_on_axis(1)) {
      if (box.patch->ancestry().blow_ups == most_blow_ups)
        give_up("has a singular corner that was not resolved", open);
      for (const std::size_t i : directions) add(box.patch->blown_up(box.spans, i));
      return;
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

  /// False if the integrand has no finite value there, at any precision worth trying.
  bool take_sample(OpenBox& open) {
    const Box& box = open.box;
    const long depth = std::max(box.spans[0].depth, box.spans[1].depth);
    const Bits most = 2 * goal_ + 8 * open.halvings + 2 * box_bounding_bits;
    const Bits position = box.is_on_axis(0) && box.is_on_axis(1) ? 0 : depth;
    for (Bits bits = std::max(open.loss, position) + 64;; bits *= 2) {
      const ScopedPrecision scope(bits);
      const Real value = sample_value(box, sample_point(box, bits));
      const Bits accuracy = std::min(bits, value.accuracy());
      if (accuracy >= box_sample_accuracy) {
        open.size = ldexp(value.magnitude(), -box.depth());
        open.loss = bits - accuracy;
        return true;
      }
      if (bits >= most) {  // the value may be 0 by cancellation: take the size of what cancels
        open.size = value.is_finite() ? ldexp(value.magnitude(), bits - box.depth()) : Bound();
        return value.is_finite();
      }
    }
  }

  /// A ball, not a point, so that a removable singularity just here is no error.
  static Both<Real> sample_point(const Box& box, Bits bits) {
    const Bound blur = ldexp(Bound(1), -bits);
    return box.point(
        {Real::chosen(box_sample_place[0]).widened(blur), Real::chosen(box_sample_place[1]).widened(blur)});
  }

  Real sample_value(const Box& box, const Both<Real>& point) {
    PlanePoint values(box.patch->scope(), box.patch->variables());
    values.assign(point);
    try {
      const Real& value = values.scope().value(box.patch->typed().integrand()).ball();
      return value.is_finite() ? value : Real::indeterminate();
    } catch (const InputError& limit) {  // the quadrature chose this point, not the user
      throw Undecided("near " + place(position_of(box, point)) + ", " + limit.what());
    } catch (const DomainError&) {
      require_defined_at(position_of(box, point));
      return Real::indeterminate();
    }
  }

  /// Throws DomainError if the point lies in the region as typed, and something is undefined there.
  void require_defined_at(const Both<Real>& position) {
    PlanePoint values(cutter_.scope(), integral_.variables);
    values.assign(position);
    try {
      for (const Expr& formula : {integral_.factor, integral_.region.lower, integral_.region.upper})
        values.scope().value(formula);
      if (is_in_region(position)) values.scope().value(integral_.integrand);
    } catch (const DomainError& error) {
      if (!position[0].is_point() && !position[1].is_point())
        throw DomainError("at " + place(position) + ", " + error.what());
    }
  }

  bool is_in_region(const Both<Real>& position) {
    Scope limits(cutter_.scope(), integral_.variables[0]);
    limits.assign(position[0], Scope::Width::range);
    const Real lower = ball_or_infinity(integral_.region.lower, limits);
    const Real upper = ball_or_infinity(integral_.region.upper, limits);
    const auto lies_between = [&](const Real& a, const Real& b) {
      return certainly_less(a, position[1]) && certainly_less(position[1], b);
    };
    return lies_between(lower, upper) || lies_between(upper, lower);
  }

  // Where the edge is one of the inner range, the inner integral diverges for a whole interval of x.
  [[noreturn]] void report_divergence(const OpenBox& open, std::size_t direction) {
    if (!cutter_.lies_in_region(strip_)) give_up("may be singular, or its integral divergent,", open);
    const Patch& patch = *open.box.patch;
    Both<Real> fractions = {half(1), half(1)};
    fractions[direction] = 0;
    const std::string where = place(position_of(open.box, open.box.point(fractions), direction));
    if (!patch.lowered().position[0]->depends_on(patch.variables()[direction]))
      throw Divergent("the inner integral is divergent at " + where);
    throw NotAbsolutelyIntegrable("the integral of the absolute value is divergent near " + where);
  }

  /// On an axis, a coordinate may be infinite or 0/0. It is then taken a little further in.
  static Both<Real> position_of(const Box& box, Both<Real> point,
                                std::optional<std::size_t> axis = std::nullopt) {
    PlanePoint values(box.patch->scope(), box.patch->variables());
    Both<Real> position;
    for (const std::size_t i : directions) {
      values.assign(point);
      position[i] = ball_of(box.patch->typed().position[i], values.scope());
      if (position[i].is_finite() || !axis) continue;
      Both<Real> inside = point;
      inside[*axis] = ldexp(Real(1), -precision() / 4);
      values.assign(inside);
      position[i] = ball_of(box.patch->typed().position[i], values.scope());
      if (position[i].is_nonzero() && position[i].magnitude().log2() > precision() / 8)
        position[i] = position[i].is_positive() ? Real::infinity() : -Real::infinity();
    }
    return position;
  }

  /// The middle of the box in the user's variables, and the corners of a larger box within its patch.
  static std::vector<Both<Real>> surroundings(const Box& box) {
    std::vector<Both<Real>> points = {position_of(box, sample_point(box, precision()))};
    for (const int across : {-1, 2}) {
      for (const int up : {-1, 2}) {
        Both<Real> corner = box.point({across, up});
        for (const std::size_t i : directions) {
          const Real margin = ldexp(Real(1), -box.spans[i].depth - 16);
          corner[i] = max(margin, min(corner[i], 1 - margin));
        }
        points.push_back(position_of(box, corner));
      }
    }
    return points;
  }

  std::string place(const Both<Real>& position) {
    std::string text;
    for (const std::size_t i : directions) {
      const Real& value = position[i];
      text += (i == 0 ? "" : ", ") + integral_.names[i].name() + " = " +
              (value.is_infinite() ? (value.is_positive() ? "inf" : "-inf") : describe(value));
    }
    return text;
  }

  std::string place(const OpenBox& open) {
    const ScopedContext scope({open.loss + open.halvings + 4 * box_bounding_bits});
    const Box& box = open.box;
    const std::size_t thinner = box.spans[0].depth < box.spans[1].depth ? 1 : 0;
    Both<Real> fractions = {half(1), half(1)};
    for (const std::size_t i : directions) {
      if (box.is_on_axis(i) && (i == thinner || box.spans[i].depth >= box.spans[thinner].depth / 2))
        fractions[i] = 0;
    }
    return place(position_of(box, box.point(fractions), thinner));
  }

  [[noreturn]] void give_up(const std::string& problem, const OpenBox& open) {
    throw Undecided("the integrand " + problem + " near " + place(open));
  }

  const DoubleIntegral& integral_;
  StripCutter& cutter_;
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
