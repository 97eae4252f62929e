#include "sphtri/page/figures.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "sphtri/claims/monte_carlo.hpp"
#include "sphtri/io/escape.hpp"
#include "sphtri/page/notation.hpp"
#include "sphtri/page/plot.hpp"

namespace sphtri {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;
constexpr int panel_width = 380;
constexpr int panel_height = 250;

struct DensityPanel {
  Population population;
  std::string_view measurement;
  std::string_view density;
  std::string_view title;
};

/// The outline of the histogram, scaled to a density.
std::vector<Spot> histogram_outline(const DensityPanel& panel, std::uint64_t seed) {
  constexpr long count = 1'000'000;
  constexpr int bins = 40;
  constexpr double width = full_turn / bins;
  std::vector<double> edges;
  for (int i = 1; i < bins; ++i) edges.push_back(i * width);
  const Statistic statistic(variable(Symbol(panel.measurement)));
  std::vector<Spot> outline{{0, 0}};
  for (const long in_bin : histogram(Sampler(panel.population, std::nullopt, seed), statistic, count, edges)) {
    const double left = outline.back().x;
    const double height = static_cast<double>(in_bin) / count / width;
    outline.insert(outline.end(), {{left, height}, {left + width, height}, {left + width, 0}});
  }
  return outline;
}

std::string density_panel(const DensityPanel& panel, std::uint64_t seed) {
  Axis vertical{"density", 0.9};
  for (int tenths = 0; tenths <= 8; tenths += 2)
    vertical.ticks.emplace_back(tenths / 10.0, fmt::format("{}", tenths / 10.0));
  const std::string label = fmt::format("{} {}", panel.title, svg_italic(letter_named(panel.measurement)));
  Plot plot(panel_width, panel_height, Axis::of_angles(label, 4), vertical);
  plot.line("bars", histogram_outline(panel, seed));

  // The places crowd toward the ends, where the poles are.
  Approximation density(call(panel.density, {variable(Symbol("x"))}));
  const auto on_curve = [&](double x) { return Spot{x, density(std::span(&x, 1))}; };
  constexpr int steps = 160;
  std::vector<Spot> curve;
  for (int i = 1; i < steps; ++i)
    curve.push_back(on_curve(full_turn * (1 - std::cos(i * full_turn / (2 * steps))) / 2));
  plot.line("curve", curve);

  const Spot middle = on_curve(std::numbers::pi);
  const bool elliptic = panel.density == "perimeter_pdf" || panel.density == "dual_area_pdf";
  plot.dots("mark", {middle});
  plot.strokes("axis", {{middle.x, middle.y + 0.03}, {middle.x, middle.y + 0.16}});
  plot.label({middle.x, middle.y + 0.16}, {0, -6}, "middle",
             elliptic ? "3√2/32" : "1/(4" + svg_italic("π") + ")");
  return plot.svg(fmt::format("The density of the {} over a histogram of random triangles", panel.title));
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

std::vector<std::string> density_panels(std::uint64_t seed) {
  return {density_panel({Population::primal, "sigma", "area_pdf", "primal area"}, seed),
          density_panel({Population::primal, "tau", "perimeter_pdf", "primal perimeter"}, seed),
          density_panel({Population::dual, "sigma", "dual_area_pdf", "dual area"}, seed),
          density_panel({Population::dual, "tau", "dual_perimeter_pdf", "dual perimeter"}, seed)};
}

std::string densities_file(const std::vector<std::string>& panels) {
  std::string content = R"(<style>
text{font:14px Georgia,"Times New Roman",serif;fill:#79808a}
path{fill:none;stroke:#79808a;stroke-linecap:round;stroke-linejoin:round}
.rule{stroke-opacity:.18}
.bars{fill:#4a8bd0;fill-opacity:.25;stroke:#4a8bd0;stroke-opacity:.4;stroke-width:.5}
.curve{stroke:#3d82cc;stroke-width:2}
.mark{stroke:#d9603b;stroke-width:7}
</style>
)";
  for (std::size_t i = 0; i < panels.size(); ++i) {
    content += fmt::format("<g transform=\"translate({} {})\">{}</g>\n", i % 2 * (panel_width + 10),
                           i / 2 * (panel_height + 10), panels[i]);
  }
  return svg_element(2 * panel_width + 10, 2 * panel_height + 10,
                     "The densities of the area and the perimeter of primal and dual triangles", content);
}

std::string digits_panel(const CheckedClaim& checked) {
  const std::vector<Range>& ranges = checked.claim->stated.domain.ranges;
  const std::vector<GridCell>& cells = checked.result.cells;
  if (ranges.size() != 2 || cells.empty() || checked.result.verdict > Verdict::certified) return "";
  const auto label = [&](std::size_t i) { return svg_italic(letter_named(ranges[i].variable.name())); };
  Plot plot(panel_width, panel_height, Axis::of_angles(label(0), 4), Axis::of_angles(label(1), 2));

  // Up to four shades, each for about as many values. The key goes in the corner that the domain leaves free.
  std::vector<long> digits;
  std::ranges::transform(cells, std::back_inserter(digits), &GridCell::digits);
  std::ranges::sort(digits);
  digits.erase(std::ranges::unique(digits).begin(), digits.end());
  const bool above_diagonal = 2 * cells.front().values[1] > cells.front().values[0];
  Spot key = above_diagonal ? Spot{4.7, 1.35} : Spot{0.35, 2.85};
  plot.label(key, {-4, 4}, "start", "digits");
  auto first = digits.begin();
  for (long shade = 1; first != digits.end(); ++shade) {
    const auto last = std::max(first, digits.begin() + shade * (std::ssize(digits) - 1) / 4);
    key.y -= 0.27;
    std::vector<Spot> spots{key};
    for (const GridCell& cell : cells) {
      if (*first <= cell.digits && cell.digits <= *last) spots.push_back({cell.values[0], cell.values[1]});
    }
    plot.dots(fmt::format("shade shade{}", shade), spots);
    plot.label(key, {9, 4}, "start",
               *first == *last ? std::to_string(*first) : fmt::format("{}–{}", *first, *last));
    first = last + 1;
  }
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
  Plot plot(280, 266, Axis::of_angles(coordinate_label(claim, across), 2),
            Axis::of_angles(coordinate_label(claim, up), 2));

  const Sampler sampler = sampler_for(*claim.sampling, seed);
  Statistic event(with_given(claim.stated.lhs, *claim.sampling));
  Statistic x(variable(across));
  Statistic y(variable(up));
  std::vector<Spot> spots;
  for (std::uint64_t i = 0; i < 2500; ++i) {
    const Vertices<double> triangle = sampler.triangle(i);
    if (event(triangle) <= 0) spots.push_back({x(triangle), y(triangle)});
  }
  plot.dots("sample", spots);
  plot.strokes("boundary", boundary_of([&](Spot spot) {
                 return region(swapped ? std::array{spot.y, spot.x} : std::array{spot.x, spot.y}) <= 0;
               }));
  return plot.svg("Sampled triangles and the boundary curve of " + claim.id);
}

}  // namespace sphtri
