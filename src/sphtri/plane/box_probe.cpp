#include "sphtri/plane/box_probe.hpp"

#include <algorithm>

#include "sphtri/ball/decimal.hpp"
#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

constexpr Bits box_sample_bits = 64;
constexpr Bits box_sample_accuracy = 16;
/// Near the middle, but at no simple fraction, where the integrand might vanish.
constexpr Both<double> box_sample_place = {0.4870883, 0.5318462};
/// The surroundings of a box keep 2^−this of its width from the edges of its patch, which may be infinite.
constexpr Bits edge_margin_bits = 16;

/// A ball, not a point, so that a removable singularity just here is no error.
Both<Real> sample_point(const Box& box) {
  const Bound blur = ldexp(Bound(1), -precision());
  return box.point(
      {Real::chosen(box_sample_place[0]).widened(blur), Real::chosen(box_sample_place[1]).widened(blur)});
}

Both<Real> position_of(const Box& box, const Both<Real>& point) {
  PlanePoint values(box.patch->scope(), box.patch->variables());
  values.assign(point);
  const Both<Expr>& position = box.patch->typed().position;
  return {ball_of(position[0], values.scope()), ball_of(position[1], values.scope())};
}

/// On an axis a coordinate may be infinite or 0/0. It is then taken a little further in, and called 0 or
/// infinite if it is tiny or huge there.
Both<Real> position_on_axes(const Box& box, const Both<Real>& fractions) {
  const Real step = ldexp(Real(1), -precision() / 4);
  const Both<Real> inside = position_of(box, box.point({max(fractions[0], step), max(fractions[1], step)}));
  Both<Real> position = position_of(box, box.point(fractions));
  for (const std::size_t i : directions) {
    if (position[i].is_finite()) continue;
    const Bits size = inside[i].is_nonzero() ? inside[i].magnitude().log2() : 0;
    position[i] = size < -precision() / 8 ? 0 : inside[i];
    if (size > precision() / 8) position[i] = inside[i].is_positive() ? Real::infinity() : -Real::infinity();
  }
  return position;
}

/// A sum that is 0 all along, as sin²x + cos²x − 1 is, becomes the literal, so that dividing by it is an error.
Expr with_exact_zeros(const Expr& formula, Scope& values) {
  Expr result = formula;
  transform(formula, [&](const Expr& node) {
    const bool is_sum = node->op == Op::add || node->op == Op::subtract;
    if (is_sum && node->quadrature_depth == 0 && proves_zero(node, values)) result = replace(result, node, 0);
    return node;
  });
  return result;
}

}  // namespace

bool BoxProbe::take_sample(const Box& box, Bits goal, long halvings, BoxSample& sample) {
  // Enough for a zero of order 8 on an axis to cancel, and the goal twice over.
  const Bits most = 2 * goal + 8 * halvings + 3 * box_sample_bits;
  const Bits position =
      box.is_on_axis(0) && box.is_on_axis(1) ? 0 : std::max(box.spans[0].depth, box.spans[1].depth);
  for (Bits bits = std::max(sample.loss, position) + box_sample_bits;; bits *= 2) {
    const ScopedPrecision scope(bits);
    const Real value = value_at(box, sample_point(box));
    const Bits accuracy = std::min(bits, value.accuracy());
    if (accuracy >= box_sample_accuracy) {
      sample = {ldexp(value.magnitude(), -box.depth()), bits - accuracy};
      return true;
    }
    if (bits >= most) {  // the value may be 0 by cancellation: take the size of what cancels
      sample.size = value.is_finite() ? ldexp(value.magnitude(), bits - box.depth()) : Bound();
      if (!value.is_finite()) require_defined_at(position_of(box, sample_point(box)));
      return value.is_finite();
    }
  }
}

Real BoxProbe::value_at(const Box& box, const Both<Real>& point) {
  PlanePoint values(box.patch->scope(), box.patch->variables());
  values.assign(point);
  try {
    const Real& value = values.scope().value(box.patch->typed().integrand()).ball();
    return value.is_finite() ? value : Real::indeterminate();
  } catch (const InputError&) {  // a part is too large to hold, but the box may yet be negligible
    return Real::indeterminate();
  } catch (const DomainError&) {
    require_defined_at(position_of(box, point));
    return Real::indeterminate();
  }
}

void BoxProbe::require_defined_at(const Both<Real>& position) {
  PlanePoint values(cutter_.scope(), integral_.variables);
  values.assign(position);
  try {
    for (const Expr& formula : {integral_.factor, integral_.region.lower, integral_.region.upper})
      values.scope().value(formula);
    if (is_in_region(position)) values.scope().value(with_exact_zeros(integral_.integrand, values.scope()));
  } catch (const DomainError& error) {
    if (!position[0].is_point() && !position[1].is_point())
      throw DomainError("at " + place(position) + ", " + error.what());
  } catch (const InputError&) {  // a part is too large to hold
    return;
  }
}

bool BoxProbe::is_in_region(const Both<Real>& position) {
  Scope limits(cutter_.scope(), integral_.variables[0]);
  limits.assign(position[0], Scope::Width::range);
  const Real lower = ball_or_infinity(integral_.region.lower, limits);
  const Real upper = ball_or_infinity(integral_.region.upper, limits);
  const auto lies_between = [&](const Real& a, const Real& b) {
    return certainly_less(a, position[1]) && certainly_less(position[1], b);
  };
  return lies_between(lower, upper) || lies_between(upper, lower);
}

std::vector<Both<Real>> BoxProbe::surroundings(const Box& box) {
  std::vector<Both<Real>> points = {position_of(box, sample_point(box))};
  for (const int across : {-1, 2}) {
    for (const int up : {-1, 2}) {
      Both<Real> corner = box.point({across, up});
      for (const std::size_t i : directions) {
        const Real margin = ldexp(Real(1), -box.spans[i].depth - edge_margin_bits);
        corner[i] = max(margin, min(corner[i], 1 - margin));
      }
      points.push_back(position_of(box, corner));
    }
  }
  return points;
}

std::string BoxProbe::place(const Both<Real>& position) const {
  std::string text;
  for (const std::size_t i : directions) {
    const Real& value = position[i];
    if (i > 0 && !value.is_finite() && !value.is_infinite()) continue;
    text += (i == 0 ? "" : ", ") + integral_.names[i].name() + " = " + describe(value);
  }
  return text;
}

std::string BoxProbe::place_on_axis(const Box& box, std::size_t direction) const {
  Both<Real> fractions = {half(1), half(1)};
  fractions[direction] = 0;
  return place(position_on_axes(box, fractions));
}

std::string BoxProbe::place_of(const Box& box) const {
  const long depth = std::max(box.spans[0].depth, box.spans[1].depth);
  Both<Real> fractions = {half(1), half(1)};
  for (const std::size_t i : directions) {
    if (box.is_on_axis(i) && box.spans[i].depth >= depth / 2) fractions[i] = 0;
  }
  return place(position_on_axes(box, fractions));
}

}  // namespace sphtri
