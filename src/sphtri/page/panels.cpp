#include "sphtri/page/panels.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "sphtri/claims/monte_carlo.hpp"
#include "sphtri/formula/print.hpp"
#include "sphtri/page/notation.hpp"
#include "sphtri/page/plot.hpp"
#include "sphtri/runtime/parallel.hpp"
#include "sphtri/text/escape.hpp"

namespace sphtri {
namespace {

/// The outline of the histogram, scaled to a density.
std::vector<Spot> histogram_outline(const DensityPanel& panel, const Axis& axis, std::uint64_t seed) {
  constexpr std::size_t bins = 40;
  const double width = (axis.end - axis.start) / bins;
  std::vector<double> edges;
  for (std::size_t i = 0; i <= bins; ++i) edges.push_back(axis.start + static_cast<double>(i) * width);
  const long count = panel.sampling.count;
  const std::vector<long> counts =
      histogram(sampler_for(panel.sampling, seed), Statistic(panel.statistic), count, edges);
  std::vector<Spot> outline{{axis.start, 0}};
  for (std::size_t i = 1; i <= bins; ++i) {  // the first count and the last lie beyond the axis
    const double height = static_cast<double>(counts[i]) / static_cast<double>(count) / width;
    outline.insert(outline.end(), {{edges[i - 1], height}, {edges[i], height}, {edges[i], 0}});
  }
  return outline;
}

/// The graph of a function, with gaps where it has no value.
void draw_curve(Plot& plot, std::string_view style, const Axis& axis,
                const std::function<double(double)>& function) {
  constexpr int steps = 160;
  std::vector<Spot> curve;
  for (int i = 1; i < steps; ++i) {
    // The places crowd toward the ends, where a density may have poles.
    const double x = std::lerp(axis.start, axis.end, (1 - std::cos(i * std::numbers::pi / steps)) / 2);
    if (const double y = function(x); !std::isnan(y)) {
      curve.push_back({x, y});
    } else {
      plot.line(style, std::exchange(curve, {}));
    }
  }
  plot.line(style, curve);
}

/// The axis that the test points of a claim span in one of its ranges.
Axis axis_of_cells(const CheckedClaim& checked, std::size_t range) {
  const auto value = [&](const GridCell& cell) { return cell.values[range]; };
  const auto [least, most] = std::ranges::minmax_element(checked.result.cells, {}, value);
  const Symbol name = checked.claim->stated.domain.ranges[range].variable;
  return Axis::spanning(svg_italic(letter_named(name.name())), value(*least), value(*most));
}

/// "θ = α" where a macro names the measurement.
std::string coordinate_label(const Claim& claim, Symbol measurement) {
  const auto known = std::ranges::find(measurements(), measurement.name(), &Measurement::name);
  const std::string name = svg_italic(letter_named(known->symbol));
  const auto alias = std::ranges::find(claim.macros, variable(measurement), &Macro::body);
  return alias == claim.macros.end() ? name : svg_italic(letter_named(alias->name)) + " = " + name;
}

/// Marching squares: the ends of strokes along the boundary of a set in the square (0, π)².
std::vector<Spot> boundary_of(const std::function<bool(Spot)>& contains) {
  constexpr int cells = 80;
  const auto corner = [](int i, int j) {
    constexpr double inset = 1e-4;
    constexpr double step = (std::numbers::pi - 2 * inset) / cells;
    return Spot{inset + i * step, inset + j * step};
  };
  const auto crossing = [&](Spot in, Spot out) {
    for (int halving = 0; halving < 8; ++halving) {
      const Spot middle{(in.x + out.x) / 2, (in.y + out.y) / 2};
      (contains(middle) ? in : out) = middle;
    }
    return in;
  };
  std::vector<Spot> ends;
  for (int i = 0; i < cells; ++i) {
    for (int j = 0; j < cells; ++j) {
      const std::array around{corner(i, j), corner(i + 1, j), corner(i + 1, j + 1), corner(i, j + 1)};
      std::array<bool, 4> inside{};
      std::ranges::transform(around, inside.begin(), contains);
      for (std::size_t k = 0; k < 4; ++k) {
        const std::size_t next = (k + 1) % 4;
        if (inside[k] == inside[next]) continue;
        ends.push_back(inside[k] ? crossing(around[k], around[next]) : crossing(around[next], around[k]));
      }
    }
  }
  return ends;
}

}  // namespace

std::string density_panel(const DensityPanel& panel, std::uint64_t seed) {
  constexpr std::size_t longest_label = 40;
  const std::string statistic = to_text(panel.statistic, longest_label);
  const Axis horizontal = Axis::spanning(escape_xml(panel.title) + " " + svg_italic(letter_named(statistic)),
                                         approximate(panel.range.lower), approximate(panel.range.upper));
  const std::vector<Spot> bars = histogram_outline(panel, horizontal, seed);
  constexpr double headroom = 1.25;
  const double tallest = std::ranges::max(bars, {}, &Spot::y).y;
  if (tallest == 0) throw DomainError("no triangle has its statistic in the range");
  const double top = panel.top ? approximate(panel.top) : headroom * tallest;
  Plot plot(panel_width, panel_height, horizontal, Axis::spanning("density", 0, top));
  plot.line("bars", bars);

  Approximation formula(panel.density);
  const auto density = [&](double x) { return formula(std::span(&x, formula.variables().size())); };
  draw_curve(plot, "curve", horizontal, density);
  if (panel.mark) {
    const double x = approximate(panel.mark);
    const double y = density(x);
    if (std::isnan(y)) throw DomainError("the density has no value at the mark");
    plot.dots("mark", {{x, y}});
    if (!panel.mark_label.empty()) {
      const Spot tip{x, y + top / 6};
      plot.strokes("axis", {{x, y + top / 30}, tip});
      plot.label(tip, {0, -6}, "middle", escape_xml(panel.mark_label));
    }
  }
  return plot.svg(fmt::format("The density of {} over the histogram of a sample",
                              panel.title.empty() ? statistic : "the " + panel.title));
}

std::string map_panel(const LevelMap& map) {
  // A row is as high as the strokes of the style "band".
  constexpr std::size_t rows = 87;
  constexpr std::size_t columns = 200;
  const auto axis_of = [](const Range& range) {
    return Axis::spanning(svg_italic(letter_named(range.variable.name())), approximate(range.lower),
                          approximate(range.upper));
  };
  const Axis across = axis_of(map.across);
  const Axis up = axis_of(map.up);
  const auto spot = [&](double column, std::size_t row) {
    return Spot{std::lerp(across.start, across.end, column / columns),
                std::lerp(up.start, up.end, (static_cast<double>(row) + 0.5) / rows)};
  };
  const std::array variables{map.across.variable, map.up.variable};
  std::vector<std::array<double, columns>> heights(rows);
  parallel_for(rows, [&](std::size_t row) {
    for (std::size_t column = 0; column < columns; ++column) {
      const Spot at = spot(static_cast<double>(column) + 0.5, row);
      heights[row].at(column) = approximate(map.height, variables, std::array{at.x, at.y}.data());
    }
  });

  Plot::Key key;
  for (const double level : map.levels)
    key.emplace_back(fmt::format("shade level{}", key.size() + 1), fmt::format("&gt; {:.3g}", level));
  Plot plot(panel_width, panel_height, across, up, key);
  for (std::size_t level = 0; level < map.levels.size(); ++level) {
    std::vector<Spot> ends;
    for (std::size_t row = 0; row < rows; ++row) {
      for (std::size_t column = 0; column <= columns; ++column) {
        const bool is_above = column < columns && heights[row].at(column) > map.levels[level];
        if (is_above == (ends.size() % 2 == 0)) ends.push_back(spot(static_cast<double>(column), row));
      }
    }
    plot.strokes(fmt::format("band level{}", level + 1), ends);
  }
  if (map.boundary)
    draw_curve(plot, "boundary", across,
               [&](double x) { return approximate(map.boundary, {variables.data(), 1}, &x); });
  return plot.svg("The levels of " + to_text(map.height, 100));
}

std::string digits_panel(const CheckedClaim& checked) {
  const std::vector<GridCell>& cells = checked.result.cells;
  if (cells.size() < 2 || checked.result.verdict > Verdict::certified) return "";

  // Up to four shades, each for about as many values.
  std::vector<long> digits;
  std::ranges::transform(cells, std::back_inserter(digits), &GridCell::digits);
  std::ranges::sort(digits);
  digits.erase(std::ranges::unique(digits).begin(), digits.end());
  Plot::Key key;
  std::vector<std::vector<Spot>> spots_by_shade;
  auto first = digits.begin();
  for (long shade = 1; first != digits.end(); ++shade) {
    const auto last = std::max(first, digits.begin() + shade * (std::ssize(digits) - 1) / 4);
    key.emplace_back(fmt::format("shade shade{}", shade),
                     *first == *last ? std::to_string(*first) : fmt::format("{}–{}", *first, *last));
    std::vector<Spot>& spots = spots_by_shade.emplace_back();
    for (const GridCell& cell : cells) {
      if (*first <= cell.digits && cell.digits <= *last) spots.push_back({cell.values[0], cell.values[1]});
    }
    first = last + 1;
  }
  const Axis across = axis_of_cells(checked, 0);
  const Axis up = axis_of_cells(checked, 1);
  Plot plot(panel_width, panel_height, across, up, key);
  plot.label({across.start, up.end}, {-10, -16}, "end", "digits");
  for (std::size_t i = 0; i < key.size(); ++i) plot.dots(key[i].first, spots_by_shade[i]);
  return plot.svg("The digits certified at each test point of " + checked.claim->id);
}

std::string region_panel(const Claim& claim, std::uint64_t seed) {
  if (!claim.sampling || !claim.sampling->region) return "";
  const Expr rhs = with_given(claim.stated.rhs, *claim.sampling);
  Approximation region(rhs);
  const std::vector<Symbol>& names = region.variables();
  const auto exceeds_pi = [](Symbol name) { return name.name() == "sigma" || name.name() == "tau"; };
  if (names.size() != 2 || std::ranges::any_of(names, exceeds_pi) || rhs->quadrature_depth > 0) return "";

  // In y − f(x), the argument of f is the last variable.
  Expr last = rhs;
  while (last->free_variables.size() > 1) {
    last = Expr(*std::ranges::find_if(last->args.rbegin(), last->args.rend(),
                                      [](const Expr& u) { return !u->free_variables.empty(); }));
  }
  const bool swapped = last->free_variables.front() == names[1];
  const Symbol across = names[swapped ? 1 : 0];
  const Symbol up = names[swapped ? 0 : 1];
  Plot plot(280, 266, Axis::spanning(coordinate_label(claim, across), 0, std::numbers::pi),
            Axis::spanning(coordinate_label(claim, up), 0, std::numbers::pi));

  const Sampler sampler = sampler_for(*claim.sampling, seed);
  Statistic event(with_given(claim.stated.lhs, *claim.sampling));
  Statistic x(variable(across));
  Statistic y(variable(up));
  std::vector<Spot> spots;
  for (std::uint64_t i = 0; i < 2500; ++i) {
    const Draw drawn = sampler.draw(i);
    if (event(drawn) <= 0) spots.push_back({x(drawn), y(drawn)});
  }
  plot.dots("sample", spots);
  plot.strokes("boundary", boundary_of([&](Spot spot) {
                 return region(swapped ? std::array{spot.y, spot.x} : std::array{spot.x, spot.y}) <= 0;
               }));
  return plot.svg("Sampled triangles and the boundary curve of " + claim.id);
}

}  // namespace sphtri
