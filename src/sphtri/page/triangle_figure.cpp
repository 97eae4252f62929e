#include <fmt/format.h>

#include <cmath>
#include <functional>
#include <numbers>

#include "sphtri/page/panels.hpp"
#include "sphtri/page/plot.hpp"
#include "sphtri/sphere/vertices.hpp"

namespace sphtri {
namespace {

using Place3 = Vector<double>;

constexpr int globe_size = 300;
constexpr double globe_radius = 140;

/// The sphere is seen from far up the z-axis.
Spot projected(const Place3& point) {
  return {globe_size / 2.0 + globe_radius * point.x, globe_size / 2.0 - globe_radius * point.y};
}

/// The unit tangent at `from` of the arc toward `to`.
Place3 heading(const Place3& from, const Place3& to) { return unit(cross(cross(from, to), from)); }

Place3 travelled(const Place3& from, const Place3& tangent, double distance) {
  return std::cos(distance) * from + std::sin(distance) * tangent;
}

/// The points of a curve over [0, 1], for the attribute `points`.
std::string curve_points(const std::function<Place3(double)>& curve) {
  constexpr int steps = 48;
  std::string points;
  for (int i = 0; i <= steps; ++i) {
    const Spot at = projected(curve(static_cast<double>(i) / steps));
    points += fmt::format("{:.1f},{:.1f} ", at.x, at.y);
  }
  return points;
}

std::string polyline(std::string_view style, std::string_view points) {
  return fmt::format("<polyline class=\"{}\" points=\"{}\"/>\n", style, points);
}

std::string globe_label(const Place3& point, std::string_view name) {
  const Spot at = projected(point);
  return fmt::format("<text class=\"large\" x=\"{:.1f}\" y=\"{:.1f}\" text-anchor=\"middle\">{}</text>\n", at.x,
                     at.y + 5, svg_italic(name));
}

}  // namespace

std::string triangle_figure() {
  const Vertices<double> vertices{unit({-0.68, -0.27, 0.68}), unit({0.62, -0.47, 0.63}),
                                  unit({0.17, 0.72, 0.67})};
  constexpr std::array<std::array<std::string_view, 3>, 3> names{
      {{"A", "α", "c"}, {"B", "β", "a"}, {"C", "γ", "b"}}};
  std::string circles =
      fmt::format("<circle class=\"globe\" cx=\"{0}\" cy=\"{0}\" r=\"{1}\"/>\n", globe_size / 2, globe_radius);
  std::string outline;
  std::string marks;
  for (std::size_t i = 0; i < 3; ++i) {
    const Place3& here = vertices[i];
    const Place3& next = vertices[(i + 1) % 3];
    const Place3 pole = unit(cross(here, next));
    const Place3 on_rim = heading({0, 0, 1}, cross(pole, {0, 0, 1}));
    const Place3 nearest = heading(on_rim, here);
    for (const double side : {1, -1}) {
      circles += polyline(side > 0 ? "near" : "far", curve_points([&](double t) {
                            return travelled(on_rim, nearest, side * t * std::numbers::pi);
                          }));
    }
    outline += curve_points([&](double t) { return unit((1 - t) * here + t * next); });

    const auto between_sides = [&](double t) {
      return unit((1 - t) * heading(here, next) + t * heading(here, vertices[(i + 2) % 3]));
    };
    marks += polyline("axis", curve_points([&](double t) { return travelled(here, between_sides(t), 0.17); }));
    marks += globe_label(travelled(here, between_sides(0.5), -0.17), names[i][0]);
    marks += globe_label(travelled(here, between_sides(0.5), 0.29), names[i][1]);
    marks += globe_label(travelled(unit(here + next), pole, -0.1), names[i][2]);
  }
  return svg_element(globe_size, globe_size, "A spherical triangle ABC with sides a, b, c and angles α, β, γ",
                     circles + polyline("curve face", outline) + marks);
}

}  // namespace sphtri
