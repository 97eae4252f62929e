#include "sphtri/calculus/box_signs.hpp"

#include "sphtri/calculus/domains.hpp"
#include "sphtri/evaluate/limit.hpp"
#include "sphtri/formula/differentiate.hpp"

namespace sphtri {
namespace {

/// An expansion at an end is costly, so it is tried at every few halvings, and not for ever.
constexpr Bits halvings_between_expansions = 4;
constexpr Bits most_halvings_for_expansion = 256;
/// On smaller boxes the mean value theorem does nearly as well, and far more cheaply.
constexpr Bits most_halvings_for_model = 40;
constexpr int highest_order_on_face = 4;

Real common_part(const Real& a, const Real& b) {
  Real both;
  if (!a.is_finite() || !b.is_finite()) return a.is_finite() ? a : b;
  return arb_intersection(both.raw(), a.raw(), b.raw(), precision()) != 0 ? both : Real::indeterminate();
}

}  // namespace

BoxSigns::BoxSigns(const Expr& gap, bool is_strict, const Domain& domain)
    : domain_(domain),
      gap_(gap),
      is_strict_(is_strict),
      cube_(domain),
      in_cube_(substitute(gap, cube_.coordinates())) {
  for (const Symbol axis : cube_.axes()) gradient_.push_back(differentiate(in_cube_, axis));
}

bool BoxSigns::suffices(const Real& ball) const {
  return ball.is_finite() && (is_strict_ ? ball.is_positive() : ball.is_nonnegative());
}

Real BoxSigns::ball_or_nothing(const Expr& formula) {
  try {
    return cube_.enclose(formula);
  } catch (const DomainError&) {
    return Real::indeterminate();
  }
}

BoxSigns::Finding BoxSigns::examine(const CubeBox& box) {
  Finding found;
  cube_.cover(box);
  try {
    found.on_box = cube_.enclose(in_cube_);
  } catch (const DomainError&) {
    found.fails = true;
    return found;
  }
  found.is_settled = suffices(found.on_box);
  if (found.is_settled) return found;
  cube_.focus(box);
  found.at_centre = ball_or_nothing(in_cube_);
  found.fails = found.at_centre.is_negative() || (is_strict_ && found.at_centre.is_zero());
  apply_mean_value_form(box, found);
  if (found.fails) return found;
  const bool has_one_axis = cube_.axes().size() == 1;
  found.is_settled =
      suffices(found.on_box) || (has_one_axis ? (box.halvings[0] <= most_halvings_for_model &&
                                                 suffices(cube_.enclose_by_model(in_cube_, box))) ||
                                                    is_settled_at_end(box)
                                              : is_settled_at_faces(box));
  return found;
}

// f(box) lies in f(centre) + Σ ∂ᵢf(box) [−rᵢ, rᵢ]. The side that adds most to that is the one to halve.
void BoxSigns::apply_mean_value_form(const CubeBox& box, Finding& found) {
  cube_.cover(box);
  Bound total;
  std::optional<std::pair<Bound, Bits>> largest;
  for (std::size_t i = 0; i < gradient_.size(); ++i) {
    if (!in_cube_->depends_on(cube_.axes()[i])) continue;
    const std::pair share(ball_or_nothing(gradient_[i]).magnitude() * box.radius(i), -box.halvings[i]);
    total += share.first;
    if (largest && !(*largest < share)) continue;
    largest = share;
    found.axis = i;
  }
  if (found.on_box.is_finite()) found.on_box = common_part(found.on_box, found.at_centre.widened(total));
}

// Next to an end the gap may tend to 0 or have no value. The leading term of its expansion gives its sign.
bool BoxSigns::is_settled_at_end(const CubeBox& box) {
  const int inward = box.inward_from_face(0);
  const Bits halvings = box.halvings[0];
  if (inward == 0 || halvings % halvings_between_expansions != 0 || halvings > most_halvings_for_expansion)
    return false;
  const Range& range = domain_.ranges.front();
  const Real width = ball_or_nothing(range.upper - range.lower);
  if (!width.is_positive()) return false;
  const std::optional<int> sign =
      sign_beside(gap_, {range.variable, inward > 0 ? range.lower : range.upper, inward},
                  ldexp(width.magnitude(), -halvings));
  return sign && *sign >= (is_strict_ ? 1 : 0);
}

// If the first k derivatives across a face vanish on it, the gap is an integral of the next one, and has its
// sign.
bool BoxSigns::is_settled_at_faces(const CubeBox& box) {
  Expr next = in_cube_;
  for (std::size_t i = 0; i < cube_.axes().size(); ++i) {
    const int inward = box.inward_from_face(i);
    for (int k = inward == 0 ? 0 : order_on_face(i, inward); k > 0; --k) {
      if (!ball_or_nothing(next).is_finite()) return false;
      next = inward * differentiate(next, cube_.axes()[i]);
    }
  }
  return next != in_cube_ && suffices(ball_or_nothing(next));
}

int BoxSigns::order_on_face(std::size_t axis, int inward) {
  const auto [entry, is_new] = orders_on_faces_.try_emplace({axis, inward}, 0);
  if (!is_new || domain_.triangle) return entry->second;
  const Symbol across = cube_.axes()[axis];
  Domain face;
  for (const Symbol other : cube_.axes()) {
    if (other != across) face.ranges.push_back({other, 0, 1});
  }
  int& order = entry->second;
  for (Expr f = in_cube_;
       order < highest_order_on_face && proves(substitute(f, {{across, inward > 0 ? 0 : 1}}), 0, face); ++order)
    f = differentiate(f, across);
  return order;
}

}  // namespace sphtri
