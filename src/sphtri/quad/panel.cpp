#include "sphtri/quad/panel.hpp"

#include "sphtri/quad/gauss_legendre.hpp"

namespace sphtri {

bool Panel::has_singular_end(Integrand& f) const {
  // Both ends are looked at, so that a divergent one is found before any work is done.
  const bool at_lower = touches(Side::lower) && f.kind(Side::lower) != EndKind::regular;
  const bool at_upper = touches(Side::upper) && f.kind(Side::upper) != EndKind::regular;
  return at_lower || at_upper;
}

std::pair<Panel, Panel> Panel::halves() const {
  if (depth == 0) return {{Side::lower, 0, 1}, {Side::upper, 0, 1}};
  const ScopedPrecision exact(depth + 2);
  return {{side, start, depth + 1}, {side, start + ldexp(Real(1), -depth - 1), depth + 1}};
}

Real Panel::point(Integrand& f, const Real& fraction) const {
  const Real distance = f.length() * (start + ldexp(fraction, -depth));
  return side == Side::lower ? f.end(side) + distance : f.end(side) - distance;
}

RuleSum gauss_sum(const Panel& panel, const Chart& chart, long degree) {
  const auto part = [panel, chart, rule = gauss_rule(degree), bits = precision()](Integrand& f, long first,
                                                                                  long end) {
    const ScopedPrecision scope(bits);
    const Real origin = panel.point(f, 0);
    const Real width = panel.width(f);
    const Real step = panel.side == Side::lower ? width : -width;
    const auto integrand = [&](const Real& w) {
      if (chart.power == 1) return f.at(origin + step * w);
      const Real stretch = pow(w, chart.power - 1);
      return f.at(origin + step * stretch * w) * stretch;
    };

    Real sum;
    for (auto k = static_cast<std::size_t>(first); k < static_cast<std::size_t>(end) && sum.is_finite(); ++k) {
      check_deadline();
      const Real& node = rule->nodes[k];
      const Real values =
          chart.even ? integrand(node) : half(integrand(half(1 - node)) + integrand(half(1 + node)));
      sum.add_product(rule->weights[k], values);
    }
    return sum * width * chart.power;
  };
  return {degree / 2, part};
}

}  // namespace sphtri
