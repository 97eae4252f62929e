#include "sphtri/quad/panel.hpp"

#include "sphtri/quad/gauss_legendre.hpp"

namespace sphtri {
namespace {

/// F = F₊ + F₋ by Laurent, with |F₋(w)| ≤ M r/(|w| − r) outside the hole r ≤ 1/4. So |F₊| ≤ 2M, and the rule
/// errs by at most: its error on F₊, the integral of F₊ up to 2r, that of F₋ from there, and its sum of F₋.
Bound error_with_hole(const Ellipse& ellipse, long degree, const Real& hole, const Real& least_node) {
  const ScopedPrecision scope(64);
  if (!certainly_less(4 * hole, least_node)) return Bound::infinity();
  const Real share = hole * (4 - log(hole) + 1 / (least_node - hole));
  return gauss_error(degree, ellipse.rho, ldexp(ellipse.size, 1)) + ellipse.size * share.magnitude();
}

}  // namespace

std::pair<Panel, Panel> Panel::halves() const {
  if (depth == 0) return {{Side::lower, 0, 1}, {Side::upper, 0, 1}};
  const ScopedPrecision exact(depth + 2);
  return {{side, start, depth + 1}, {side, start + ldexp(Real(1), -depth - 1), depth + 1}};
}

Real Panel::point(Integrand& f, const Real& fraction) const {
  const Real distance = f.length() * (start + ldexp(fraction, -depth));
  return side == Side::lower ? f.end(side) + distance : f.end(side) - distance;
}

Real panel_integral(Integrand& f, const Panel& panel, const Chart& chart, const Ellipse& ellipse, long degree) {
  const std::shared_ptr<const GaussRule> rule = gauss_rule(degree);
  const Real origin = panel.point(f, 0);
  const Real width = panel.width(f);
  const Real step = panel.side == Side::lower ? width : -width;
  const auto integrand = [&](const Real& w) {
    if (chart.power == 1) return f.at(origin + step * w);
    const Real stretch = pow(w, chart.power - 1);
    return f.at(origin + step * stretch * w) * stretch;
  };

  Real sum;
  for (std::size_t k = 0; k < rule->nodes.size() && sum.is_finite(); ++k) {
    check_deadline();
    const Real& node = rule->nodes[k];
    const Real values =
        chart.even ? integrand(node) : half(integrand(half(1 - node)) + integrand(half(1 + node)));
    sum.add_product(rule->weights[k], values);
  }
  // Either way the integral over 0 < w < 1 is half of one over [−1, 1], so gauss_error is twice what is needed.
  const Real least_node = chart.even ? rule->nodes.back() : half(1 - rule->nodes.front());
  const Bound error = chart.hole.is_zero() ? gauss_error(degree, ellipse.rho, ellipse.size)
                                           : error_with_hole(ellipse, degree, Real(chart.hole), least_node);
  return (sum * width * chart.power).widened(error);
}

}  // namespace sphtri
