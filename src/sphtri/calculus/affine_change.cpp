#include "sphtri/calculus/affine_change.hpp"

#include <algorithm>
#include <array>

#include "sphtri/calculus/domains.hpp"
#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/formula/linear.hpp"
#include "sphtri/proof/budget.hpp"

namespace sphtri {
namespace {

using proof::require;

/// The inner and the outer coordinate.
using Vertex = std::array<Exact, 2>;
using VariablePair = std::array<Symbol, 2>;

Exact exact_value(const Expr& formula) {
  require(formula->free_variables.empty() && formula->quadrature_depth == 0);
  const Bindings none;
  Scope scope(none);
  require(ball_of(formula, scope).is_finite() && scope.value(formula).exact());
  return *scope.value(formula).exact();
}

bool lies_below(const Exact& a, const Exact& b) { return (b - a).enclose().is_positive(); }

/// slopes[0] u + slopes[1] v + offset
struct AffineForm {
  std::array<Rational, 2> slopes;
  Exact offset;

  AffineForm(Expr formula, const VariablePair& variables) {
    for (std::size_t i = 0; i < 2; ++i) {
      const std::optional<Linear> line = LinearReader(variables[i]).of(formula);
      require(line && exact_value(line->slope).is_rational());
      slopes[i] = exact_value(line->slope).rational;
      formula = line->intercept;
    }
    offset = exact_value(formula);
  }
};

/// The corners of the region in order. Two of them coincide if it is a triangle.
std::vector<Vertex> corners_of(const Expr& outer, const VariablePair& variables) {
  const AffineForm floor(outer[0][1], variables);
  const AffineForm ceiling(outer[0][2], variables);
  const auto on = [](const AffineForm& edge, const Exact& x) {
    return Vertex{x * edge.slopes[1] + edge.offset, x};
  };
  const Exact a = exact_value(outer[1]);
  const Exact b = exact_value(outer[2]);
  std::vector<Vertex> corners = {on(floor, a), on(floor, b), on(ceiling, b), on(ceiling, a)};
  require(floor.slopes[0].is_zero() && ceiling.slopes[0].is_zero() && lies_below(a, b));
  const Exact height_at_a = corners[3][0] - corners[0][0];
  const Exact height_at_b = corners[2][0] - corners[1][0];
  require(!lies_below(height_at_a, {}) && !lies_below(height_at_b, {}) &&
          lies_below({}, height_at_a + height_at_b));
  return corners;
}

/// The integral over a convex polygon, cut into slabs at the outer coordinates of its corners.
Expr integral_over(const std::vector<Vertex>& corners, const Expr& integrand, const VariablePair& variables) {
  std::vector<Exact> cuts;
  for (const Vertex& corner : corners) {
    if (std::ranges::count(cuts, corner[1]) == 0) cuts.push_back(corner[1]);
  }
  std::ranges::sort(cuts, lies_below);
  Expr sum = 0;
  for (std::size_t slab = 1; slab < cuts.size(); ++slab) {
    const Exact middle = (cuts[slab - 1] + cuts[slab]) * Rational(1, 2);
    // The two edges that cross the slab, each with its height in the middle.
    std::vector<std::pair<Exact, Expr>> edges;
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const Vertex& p = corners[i];
      const Vertex& q = corners[(i + 1) % corners.size()];
      if (lies_below(p[1], middle) == lies_below(q[1], middle)) continue;
      const std::optional<Exact> slope = quotient(q[0] - p[0], q[1] - p[1]);
      require(slope && slope->is_rational());
      const Exact offset = p[0] - p[1] * slope->rational;
      edges.emplace_back(offset + middle * slope->rational,
                         exact_formula(offset) + Expr(slope->rational) * variable(variables[1]));
    }
    require(edges.size() == 2);
    if (lies_below(edges[1].first, edges[0].first)) std::swap(edges[0], edges[1]);
    sum = sum + integral(integral(integrand, variables[0], edges[0].second, edges[1].second), variables[1],
                         exact_formula(cuts[slab - 1]), exact_formula(cuts[slab]));
  }
  return sum;
}

Expr in_new_variables(const Expr& outer, const Substitution& change, const VariablePair& fresh) {
  const VariablePair old = {outer[0]->symbol, outer->symbol};
  const AffineForm y(substitute(variable(old[0]), change), fresh);
  const AffineForm x(substitute(variable(old[1]), change), fresh);
  const Rational jacobian = y.slopes[0] * x.slopes[1] - y.slopes[1] * x.slopes[0];
  require(!jacobian.is_zero());
  std::vector<Vertex> corners = corners_of(outer, old);
  for (Vertex& corner : corners) {
    const Exact dy = (corner[0] - y.offset) * (1 / jacobian);
    const Exact dx = (corner[1] - x.offset) * (1 / jacobian);
    corner = {dy * x.slopes[1] - dx * y.slopes[1], dx * y.slopes[0] - dy * x.slopes[0]};
  }
  return integral_over(corners, substitute(outer[0][0], change) * abs(jacobian), fresh);
}

}  // namespace

// By Tonelli's theorem each iterated integral of such a function is its integral over the region.
std::vector<Expr> after_affine_change(const Expr& double_integral, const Substitution& change,
                                      const Domain& domain) {
  const Expr& inner = double_integral[0];
  if (change.size() != 2 || inner->op != Op::integral || inner->symbol == double_integral->symbol) return {};
  const auto is_changed = [&](Symbol old) {
    return std::ranges::count(change, old, &std::pair<Symbol, Expr>::first) == 1;
  };
  const std::vector<Symbol> fresh = operation(Op::add, {change[0].second, change[1].second})->free_variables;
  if (!is_changed(inner->symbol) || !is_changed(double_integral->symbol) || fresh.size() != 2) return {};
  if (binds(domain, fresh[0]) || binds(domain, fresh[1])) return {};

  std::vector<Expr> sums;
  proof::shown([&] {
    sums = {in_new_variables(double_integral, change, {fresh[0], fresh[1]}),
            in_new_variables(double_integral, change, {fresh[1], fresh[0]})};
    return true;
  });
  Domain region = domain;
  region.ranges.push_back({double_integral->symbol, double_integral[1], double_integral[2]});
  region.ranges.push_back({inner->symbol, inner[1], inner[2]});
  if (sums.empty() || !continuous_form(inner[0], region) || !sign_on(inner[0], region)) return {};
  return sums;
}

}  // namespace sphtri
