// Patches of strips, and cuts along formulas that are given.
#include "sphtri/plane/strip.hpp"

#include <algorithm>
#include <utility>

#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/formula/linear.hpp"

namespace sphtri {
namespace {

/// Signs are read at this precision. What it cannot tell from 0 draws no cut.
constexpr Bits cutting_precision = 512;
/// Sign changes are sought at the fractions 1/(1 + exp(−sinh s)) of a strip, for so many steps of s either way.
/// They lie a thirtieth apart in the middle, and come within 10⁻¹⁰⁰ of the ends.
constexpr long scanned_steps = 45;
constexpr double scanned_step = 0.1375;
constexpr int scan_bisections = 20;
/// No simple fraction, at which a formula might vanish.
constexpr double off_centre = 0.4870883;

int certain_sign(const Real& value) { return value.is_positive() ? 1 : value.is_negative() ? -1 : 0; }

/// The formula at a value of the variable, which may be infinite.
Expr line_at(const Linear& line, const Expr& value, bool is_infinite) {
  return is_infinite ? line.slope : line.slope * value + line.intercept;
}

struct Mapping {
  Expr position;
  Expr weight;
};

/// Maps from (0, 1) whose images make up the range.
std::vector<Mapping> mappings(const Expr& from, const Expr& to, Symbol symbol,
                              const std::function<Real(const Expr&)>& value_of) {
  std::vector<Mapping> all;
  for (const Piece& piece : finite_pieces({1, from, to}, symbol, value_of)) {
    const Expr length = operation(Op::subtract, {to, from});
    if (!piece.position) {
      all.push_back({from + length * variable(symbol), length});
      continue;
    }
    // An infinite range's weight must not have a value where its finite limit has none.
    Expr weight = piece.weight;
    for (const Expr& limit : {from, to}) {
      if (!value_of(limit).is_finite() && !value_of(limit).is_infinite())
        weight = operation(Op::add, {weight, operation(Op::multiply, {0, limit})});
    }
    all.push_back({piece.position, weight});
  }
  return all;
}

}  // namespace

StripCutter::StripCutter(const DoubleIntegral& integral, Scope& scope)
    : integral_(integral),
      scope_(scope),
      lowered_(lower(operation(Op::multiply, {integral.factor, integral.integrand}))) {
  const Strip& region = integral.region;
  for (const std::size_t i : directions) {
    patch_variables_[i] = unused_symbol(Symbol(i == 0 ? "u′" : "v′"),
                                        {lowered_, region.from, region.to, region.lower, region.upper,
                                         variable(integral.variables[0]), variable(integral.variables[1])});
  }
}

std::vector<std::shared_ptr<Patch>> StripCutter::patches(const Strip& strip) {
  const Symbol x = integral_.variables[0];
  const Symbol y = integral_.variables[1];
  const auto value_of = [&](const Expr& limit) {
    return limit->depends_on(x) ? Real::indeterminate() : ball_or_infinity(limit, scope());
  };
  std::vector<std::shared_ptr<Patch>> all;
  for (const Mapping& across : mappings(strip.from, strip.to, patch_variables_[0], value_of)) {
    for (const Mapping& up : mappings(strip.lower, strip.upper, patch_variables_[1], value_of)) {
      const PatchFormulas formulas{operation(Op::multiply, {integral_.factor, across.weight}),
                                   up.weight,
                                   substitute(integral_.integrand, {{y, up.position}}),
                                   {variable(x), up.position}};
      const auto with_x = [&](const Expr& formula) { return substitute(formula, {{x, across.position}}); };
      const PatchFormulas typed = formulas.changed(with_x);
      all.push_back(
          std::make_shared<Patch>(scope(), patch_variables_, typed, typed.changed(lower), Ancestry()));
    }
  }
  return all;
}

Real StripCutter::abscissa(const Strip& strip, const Real& fraction) {
  const Real from = ball_or_infinity(strip.from, scope());
  const Real to = ball_or_infinity(strip.to, scope());
  if (from.is_finite() && to.is_finite()) return (from + (to - from) * fraction).midpoint();
  const Real start = from.is_finite() ? from : to.is_finite() ? to : 0;
  const Real ahead = to.is_finite() ? 0 : certain_sign(to) * fraction / (1 - fraction);
  const Real behind = from.is_finite() ? 0 : certain_sign(from) * (1 - fraction) / fraction;
  return (start + ahead + behind).midpoint();
}

Real StripCutter::value_at(const Expr& formula, const Both<Real>& point) {
  PlanePoint values(scope(), integral_.variables);
  values.assign(point);
  return ball_or_infinity(formula, values.scope());
}

std::vector<Expr> StripCutter::factors_at(const Both<Real>& point) {
  PlanePoint values(scope(), integral_.variables);
  values.assign(point);
  const Expr limits = lower(operation(Op::add, {integral_.region.lower, integral_.region.upper}));
  std::vector<Expr> factors =
      critical_factors(operation(Op::add, {limits, lowered_}), integral_.variables, values.scope());
  // |x − y| − 1/2 is linear on either side of the cut that |x − y| draws.
  const auto as_here = [&](const Expr& node) {
    if (primitive_of(node) != Primitive::absolute_value) return node;
    return ball_of(node[0], values.scope()).is_negative() ? -node[0] : node[0];
  };
  for (Expr& factor : factors) factor = transform(factor, as_here);
  return factors;
}

std::vector<Expr> StripCutter::crossings_of(const Strip& strip, const Expr& formula) {
  const Symbol x = integral_.variables[0];
  if (!formula->depends_on(x)) return {};
  if (const std::optional<Linear> line = LinearReader(x).of(formula)) {
    if (!ball_of(line->slope, scope()).is_nonzero()) return {};
    return {-line->intercept / line->slope};
  }
  const auto place = [&](double s) {
    return abscissa(strip, 1 / (1 + exp(-sinh(Real::chosen(s * scanned_step)))));
  };
  const auto sign_at = [&](double s) { return certain_sign(value_at(formula, {place(s), 0})); };
  std::vector<Expr> zeros;
  int last_sign = 0;
  for (long k = -scanned_steps; k < scanned_steps; ++k) {
    double after = static_cast<double>(k) + off_centre;
    const int sign = sign_at(after);
    if (sign * std::exchange(last_sign, sign) >= 0) continue;
    double before = after - 1;
    for (int step = 0; step < scan_bisections; ++step) {
      const double middle = (before + after) / 2;
      (sign_at(middle) == sign ? after : before) = middle;
    }
    if (Expr zero = zero_in(formula, 0, hull(place(before), place(after)))) zeros.push_back(std::move(zero));
  }
  return zeros;
}

std::vector<Expr> StripCutter::crossings(const Strip& strip, const std::vector<Expr>& formulas) {
  const auto rise = [&](const Expr& from, const Expr& to) {
    return certain_sign(ball_or_infinity(operation(Op::subtract, {to, from}), scope()));
  };
  const int direction = rise(strip.from, strip.to);
  std::vector<Expr> places = {strip.from, strip.to};
  for (const Expr& formula : formulas) {
    for (const Expr& zero : crossings_of(strip, formula)) {
      const auto after = std::ranges::adjacent_find(places, [&](const Expr& first, const Expr& second) {
        return direction != 0 && rise(first, zero) == direction && rise(zero, second) == direction;
      });
      if (after != places.end()) places.insert(after + 1, zero);
    }
  }
  return places;
}

std::vector<Strip> StripCutter::cut_along(const Strip& strip, const Expr& formula) {
  const ScopedPrecision bits(std::max(precision(), cutting_precision));
  const std::optional<Linear> line = LinearReader(integral_.variables[1]).of(formula);
  if (!line) return {};
  const bool is_upright = !formula->depends_on(integral_.variables[1]);
  // The formula on the two edges, and what its sign is to be multiplied by there.
  std::vector<Expr> on_edges;
  int orientation = 1;
  for (const Expr& edge : {strip.lower, strip.upper}) {
    const Real far = edge->depends_on(integral_.variables[0]) ? 0 : ball_or_infinity(edge, scope());
    if (far.is_infinite()) orientation *= certain_sign(far);
    on_edges.push_back(line_at(*line, lower(edge), far.is_infinite()));
  }
  const std::vector<Expr> places = crossings(strip, is_upright ? std::vector{formula} : on_edges);
  std::vector<Strip> parts;
  for (std::size_t i = 1; i < places.size(); ++i) {
    Strip part{places[i - 1], places[i], strip.lower, strip.upper};
    const Both<Real> middle = {abscissa(part, Real::chosen(off_centre)), 0};
    const auto sign_on = [&](const Expr& edge) { return certain_sign(value_at(edge, middle)); };
    if (!is_upright && orientation * sign_on(on_edges[0]) * sign_on(on_edges[1]) < 0) {
      const Expr root = -line->intercept / line->slope;
      parts.push_back({part.from, part.to, part.lower, root});
      part.lower = root;
    }
    parts.push_back(std::move(part));
  }
  return parts.size() > 1 ? parts : std::vector<Strip>();
}

// Linear edges lie between two others if their ends do.
bool StripCutter::lies_in_region(const Strip& strip) {
  const Strip& region = integral_.region;
  if (strip.lower == region.lower && strip.upper == region.upper) return true;
  const Symbol x = integral_.variables[0];
  std::vector<Real> gaps;
  for (const Expr& edge : {strip.lower, strip.upper}) {
    for (const Expr& gap :
         {operation(Op::subtract, {edge, region.lower}), operation(Op::subtract, {region.upper, edge})}) {
      if (gap[0] == gap[1]) continue;
      if (!LinearReader(x).of(lower(gap))) return false;
      for (const Expr& end : {strip.from, strip.to}) {
        const Expr there = substitute(gap, {{x, end}});
        const Real rough = ball_or_infinity(there, scope());
        gaps.push_back(rough.is_finite() ? settled_value(there, scope()).ball() : rough);
      }
    }
  }
  return std::ranges::all_of(gaps, &Real::is_nonnegative) || std::ranges::all_of(gaps, &Real::is_nonpositive);
}

std::vector<Strip> StripCutter::cut_at_linear_factor(const Strip& strip) {
  const Real x = abscissa(strip, Real::chosen(off_centre));
  const Real lower_edge = value_at(strip.lower, {x, 0});
  const Real upper_edge = value_at(strip.upper, {x, 0});
  const Real y = lower_edge.is_finite() && upper_edge.is_finite() ? half(lower_edge + upper_edge)
                 : lower_edge.is_finite()                         ? lower_edge + certain_sign(upper_edge)
                 : upper_edge.is_finite()                         ? upper_edge + certain_sign(lower_edge)
                                                                  : x;
  for (const Expr& factor : factors_at({x, y})) {
    if (std::vector<Strip> parts = cut_along(strip, factor); !parts.empty()) return parts;
  }
  return {};
}

}  // namespace sphtri
