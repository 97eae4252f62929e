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

/// A fraction or a multiple of π that lies too near to be there by chance; otherwise null.
Expr simple_formula_near(const Real& value) {
  const std::optional<Exact> simple = simple_number_in(value);
  return simple ? exact_formula(*simple) : Expr();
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
  Lines in_x(x);
  Lines in_y(integral_.variables[1]);
  std::vector<Expr> open = {factor};
  std::unordered_set<Expr> seen;
  while (!open.empty()) {
    const Expr part = std::move(open.back());
    open.pop_back();
    if (part->is_binder() || !seen.insert(part).second) continue;
    const std::optional<Line> line = in_y.of(part);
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

/// Along a line with simple coefficients, on which the factor has zeros at two places.
std::vector<Strip> StripCutter::cut_along_found_line(const Strip& strip, const Expr& factor,
                                                     const Both<Real>& ranges) {
  for (const std::size_t sought : {std::size_t{1}, std::size_t{0}}) {
    const std::size_t given = 1 - sought;
    Both<Real> places;
    Both<Real> zeros = {Real::indeterminate(), Real::indeterminate()};
    for (const std::size_t i : directions) {
      const Real off_centre =
          ranges[given].midpoint() + Real(ranges[given].radius()) * Real::chosen(i == 0 ? -0.03 : 0.04);
      const std::optional<Rational> place =
          simplest_fraction_in(off_centre.widened(ldexp(ranges[given].radius(), -7)));
      if (!place) break;
      places[i] = Real(*place);
      const Symbol own = integral_.variables[sought];
      const auto zero =
          find_zero(substitute(factor, {{integral_.variables[given], *place}}), own, ranges[sought], scope());
      if (!zero) break;
      zeros[i] = zero->ball;
    }
    const Real rate = (zeros[1] - zeros[0]) / (places[1] - places[0]);
    const Expr slope = simple_formula_near(rate);
    const Expr intercept = simple_formula_near(zeros[0] - rate * places[0]);
    if (!slope || !intercept) continue;
    const Expr line =
        variable(integral_.variables[sought]) - (slope * variable(integral_.variables[given]) + intercept);
    if (std::vector<Strip> parts = cut_along(strip, line); !parts.empty()) return parts;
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
      if (auto parts = cut_along(strip, variable(integral_.variables[along]) - zero); !parts.empty())
        return parts;
    }
  }
  return {};
}

std::vector<Strip> StripCutter::cut_near(const Strip& strip, const std::vector<Both<Real>>& points) {
  Both<Real> ranges = points.front();
  for (const Both<Real>& point : points) ranges = {hull(ranges[0], point[0]), hull(ranges[1], point[1])};
  if (!ranges[0].is_finite() || !ranges[1].is_finite()) return {};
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
  return parts;
}

}  // namespace sphtri
