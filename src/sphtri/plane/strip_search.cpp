// The search for a singular line or point near a box that has no bound. It only guesses. Whether a cut has met
// the singularity is left to the forms on the new strips.
#include <algorithm>
#include <unordered_set>

#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/formula/linear.hpp"
#include "sphtri/plane/strip.hpp"

namespace sphtri {
namespace {

constexpr Bits search_precision = 384;
/// Newton's method takes differences over 2^−this of the box, and ends at a step of that size.
constexpr Bits difference_bits = 128;
constexpr int most_search_steps = 16;
/// A dip is placed to 2^−this of its width.
constexpr Bits dip_place_bits = 6;
/// A valley repays a cut if it is this many times as long as it is wide.
constexpr int least_valley_ratio = 12;
/// A curved valley would draw cuts without end.
constexpr long most_valley_cuts = 4;

/// A fraction, its square root or a multiple of π that lies too near to be there by chance; otherwise null.
Expr simple_formula_near(const Real& value) {
  if (const std::optional<Exact> simple = simple_number_in(value)) return exact_formula(*simple);
  const std::optional<Exact> squared = simple_number_in(value * value);
  if (!squared || !squared->is_rational()) return {};
  const Expr root = pow(Expr(squared->rational), Rational(1, 2));
  return value.is_negative() ? -root : root;
}

/// The point near `start` at which the gradient is 0, by Newton's method with differences.
std::optional<Both<Real>> stationary_point(const std::function<Real(const Both<Real>&)>& f, Both<Real> point,
                                           const Real& width) {
  const Real h = ldexp(width, -difference_bits).midpoint();
  for (int step = 0; step < most_search_steps; ++step) {
    const auto at = [&](int i, int j) { return f({point[0] + i * h, point[1] + j * h}); };
    const Real f_x = half(at(1, 0) - at(-1, 0));
    const Real f_y = half(at(0, 1) - at(0, -1));
    const Real f_xx = at(1, 0) + at(-1, 0) - 2 * at(0, 0);
    const Real f_yy = at(0, 1) + at(0, -1) - 2 * at(0, 0);
    const Real f_xy = ldexp(at(1, 1) + at(-1, -1) - at(1, -1) - at(-1, 1), -2);
    const Real determinant = f_xx * f_yy - f_xy * f_xy;
    const Both<Real> move = {h * (f_x * f_yy - f_y * f_xy) / determinant,
                             h * (f_y * f_xx - f_x * f_xy) / determinant};
    const Bound length = move[0].magnitude() + move[1].magnitude();
    if (!(length < ldexp(width.magnitude(), 2))) break;
    for (const std::size_t i : directions) point[i] = (point[i] - move[i]).midpoint();
    if (length < h.magnitude())
      return Both<Real>{point[0].widened(h.magnitude()), point[1].widened(h.magnitude())};
  }
  return std::nullopt;
}

/// A narrow dip of |f| across one variable: where it is least, and how far from there it doubles.
struct Dip {
  Real place;
  Real half_width;
};

/// By Newton's method on f′, from the middle of the range.
std::optional<Dip> dip_in(const std::function<Real(const Real&)>& f, const Real& range) {
  const Real h = ldexp(Real(range.radius()), -difference_bits);
  Real t = range.midpoint();
  for (int step = 0; step < most_search_steps && range.contains(t); ++step) {
    const Real value = f(t);
    const Real ahead = f(t + h);
    const Real behind = f(t - h);
    const Real curvature = ahead + behind - 2 * value;
    const Real move = h * half(ahead - behind) / curvature;
    const Real half_width = h * sqrt(2 * value / curvature);
    if (ldexp(move.magnitude(), dip_place_bits) < half_width.midpoint().magnitude())
      return half_width.is_finite() ? std::optional(Dip{t, half_width}) : std::nullopt;
    t = (t - move).midpoint();
  }
  return std::nullopt;
}

}  // namespace

Expr StripCutter::zero_in(const Expr& formula, std::size_t direction, const Real& range) {
  const Symbol own = integral_.variables[direction];
  if (!formula->depends_on(own) || !range.is_finite()) return {};
  const std::optional<SingularPoint> point = find_zero(formula, own, range, scope());
  if (!point) return {};
  if (point->exact) return exact_formula(*point->exact);
  const Strip& region = integral_.region;
  const Symbol name = unused_symbol(Symbol("zero′" + std::to_string(zeros_.size())),
                                    {lowered_, region.from, region.to, region.lower, region.upper});
  zeros_.emplace_back(scope(),
                      IsolatedZero{name, substitute(point->zero_of, {{own, variable(name)}}), point->ball});
  return variable(name);
}

/// Along a part of the factor that is linear in both variables, and changes its sign among the points.
std::vector<Strip> StripCutter::cut_along_written_line(const Strip& strip, const Expr& factor,
                                                       const std::vector<Both<Real>>& points) {
  const Symbol x = integral_.variables[0];
  LinearReader in_x(x);
  LinearReader in_y(integral_.variables[1]);
  std::vector<Expr> open = {factor};
  std::unordered_set<Expr> seen;
  while (!open.empty()) {
    const Expr part = std::move(open.back());
    open.pop_back();
    if (part->is_binder() || !seen.insert(part).second) continue;
    const std::optional<Linear> line = in_y.of(part);
    if (!line || line->slope->depends_on(x) || !in_x.of(line->intercept)) {
      open.insert(open.end(), part->args.begin(), part->args.end());
      continue;
    }
    Real values = value_at(part, points.front());
    for (const Both<Real>& point : points) values = hull(values, value_at(part, point));
    if (values.is_nonzero()) continue;
    if (std::vector<Strip> parts = cut_along(strip, part); !parts.empty()) return parts;
  }
  return {};
}

/// Along a line with simple coefficients, on which the factor has zeros at three places.
std::vector<Strip> StripCutter::cut_along_found_line(const Strip& strip, const Expr& factor,
                                                     const Both<Real>& ranges) {
  for (const std::size_t sought : {std::size_t{1}, std::size_t{0}}) {
    const Symbol own = integral_.variables[sought];
    const Symbol other = integral_.variables[1 - sought];
    const Real& range = ranges[1 - sought];
    std::vector<Both<Real>> points;
    for (const double offset : {-0.03, 0.04, 0.01}) {
      const Real near = range.midpoint() + Real(range.radius()) * Real::chosen(offset);
      const std::optional<Rational> place = simplest_fraction_in(near.widened(ldexp(range.radius(), -7)));
      const auto zero =
          place ? find_zero(substitute(factor, {{other, *place}}), own, ranges[sought], scope()) : std::nullopt;
      if (!zero) break;
      points.push_back({Real(*place), zero->ball});
    }
    if (points.size() < 3) continue;
    const auto rate_to = [&](std::size_t i) {
      return (points[i][1] - points[0][1]) / (points[i][0] - points[0][0]);
    };
    if (!rate_to(1).overlaps(rate_to(2))) continue;
    const Expr slope = simple_formula_near(rate_to(1));
    const Expr intercept = simple_formula_near(points[0][1] - rate_to(1) * points[0][0]);
    if (!slope || !intercept) continue;
    if (auto parts = cut_along(strip, variable(own) - (slope * variable(other) + intercept)); !parts.empty())
      return parts;
  }
  return {};
}

/// Through a point with simple coordinates at which the factor is stationary.
std::vector<Strip> StripCutter::cut_through_found_point(const Strip& strip, const Expr& factor,
                                                        const Both<Real>& ranges) {
  const std::optional<Both<Real>> point = stationary_point(
      [&](const Both<Real>& place) { return value_at(factor, place); },
      {ranges[0].midpoint(), ranges[1].midpoint()}, Real(ranges[0].radius() + ranges[1].radius()));
  for (const std::size_t i : directions) {
    const Expr place = point && ranges[i].overlaps((*point)[i]) ? simple_formula_near((*point)[i]) : Expr();
    if (!place) continue;
    if (auto parts = cut_along(strip, variable(integral_.variables[i]) - place); !parts.empty()) return parts;
  }
  return {};
}

/// Across the strip, from a zero of the factor on one of its edges.
std::vector<Strip> StripCutter::cut_from_edge(const Strip& strip, const Expr& factor,
                                              const Both<Real>& ranges) {
  for (const std::size_t along : directions) {
    for (const Expr& edge :
         along == 0 ? Both<Expr>{strip.lower, strip.upper} : Both<Expr>{strip.from, strip.to}) {
      if (!value_at(edge, {ranges[0].midpoint(), 0}).overlaps(ranges[1 - along])) continue;
      const Expr zero =
          zero_in(substitute(factor, {{integral_.variables[1 - along], lower(edge)}}), along, ranges[along]);
      if (!zero) continue;
      const auto height_above = [&](const Expr& limit) {
        return ball_or_infinity(
            operation(Op::subtract, {zero, substitute(limit, {{integral_.variables[0], edge}})}), scope());
      };
      const Both<Real> heights =
          along == 1 ? Both<Real>{height_above(strip.lower), height_above(strip.upper)} : Both<Real>{1, -1};
      const bool is_on_edge = heights[0].is_positive() ? heights[1].is_negative()
                                                       : heights[0].is_negative() && heights[1].is_positive();
      if (!is_on_edge) continue;
      if (auto parts = cut_along(strip, variable(integral_.variables[along]) - zero); !parts.empty())
        return parts;
    }
  }
  return {};
}

/// Along a straight valley, in which the factor is small but not 0. On an edge it costs boxes in proportion to
/// the logarithm of its length, and inside the strip to the length itself.
std::vector<Strip> StripCutter::cut_along_valley(const Strip& strip, const Expr& factor,
                                                 const Both<Real>& ranges) {
  if (valley_cuts_ == most_valley_cuts) return {};
  const auto dip_at = [&](const Real& x, const Real& range) {
    return dip_in([&](const Real& y) { return value_at(factor, {x, y}); }, range);
  };
  const auto is_clear_of_edges = [&](const Real& x, const Dip& dip) {
    const Real valley = dip.place.widened(ldexp(dip.half_width.magnitude(), 1));
    return ((value_at(strip.lower, {x, 0}) - valley) * (value_at(strip.upper, {x, 0}) - valley)).is_negative();
  };
  const Real x0 = ranges[0].midpoint();
  const std::optional<Dip> first = dip_at(x0, ranges[1]);
  if (!first || !is_clear_of_edges(x0, *first)) return {};
  // The valley is followed toward the middle of the strip, and twice as far in each step.
  const int toward_middle = certainly_less(x0, abscissa(strip, half(1))) ? 1 : -1;
  Real rate;
  Real run = first->half_width.midpoint() * toward_middle;
  std::optional<Dip> last;
  for (; certainly_less(abs(run), 2 * least_valley_ratio * first->half_width); run = 2 * run) {
    const Real expected = first->place + rate * run;
    last = dip_at(x0 + run,
                  expected.widened(ldexp(last ? last->half_width.magnitude() : run.magnitude(), last ? 0 : 4)));
    if (!last || !is_clear_of_edges(x0 + run, *last)) return {};
    rate = (last->place - first->place) / run;
  }
  const Bound slack = first->half_width.magnitude();
  const std::optional<Rational> slope = simplest_fraction_in(rate.widened(slack * (1 / run).magnitude()));
  const std::optional<Exact> intercept =
      slope ? simplest_number_in((first->place - Real(*slope) * x0).widened(ldexp(slack, -1))) : std::nullopt;
  if (!intercept) return {};
  ++valley_cuts_;
  return cut_along(strip, variable(integral_.variables[1]) -
                              (*slope * variable(integral_.variables[0]) + exact_formula(*intercept)));
}

std::vector<Strip> StripCutter::cut_near(const Strip& strip, const std::vector<Both<Real>>& points) {
  Both<Real> ranges = points.front();
  for (const Both<Real>& point : points) ranges = {hull(ranges[0], point[0]), hull(ranges[1], point[1])};
  if (!ranges[0].is_finite() || !ranges[1].is_finite()) return {};
  // The points stop short of the edges, and the ranges must not.
  for (Real& range : ranges) range = range.widened(ldexp(range.radius(), -6));
  const ScopedPrecision bits(precision() + search_precision);
  const std::vector<Expr> factors = factors_at(points.front());
  std::vector<Strip> parts;
  for (const Expr& factor : factors) {
    if (parts.empty()) parts = cut_along_written_line(strip, factor, points);
  }
  for (const auto search : {&StripCutter::cut_along_found_line, &StripCutter::cut_through_found_point,
                            &StripCutter::cut_from_edge}) {
    for (const Expr& factor : factors) {
      if (parts.empty() && !value_at(factor, ranges).is_nonzero())
        parts = (this->*search)(strip, factor, ranges);
    }
  }
  for (const Expr& factor : factors) {
    if (parts.empty()) parts = cut_along_valley(strip, factor, ranges);
  }
  return parts;
}

}  // namespace sphtri
