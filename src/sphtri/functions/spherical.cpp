// Areas, angles and distances on the unit sphere. Each is the angle of a point whose coordinates are products
// or sums of squares, so nothing cancels in a tiny, flat or nearly hemispherical triangle.
#include "sphtri/functions/table.hpp"

namespace sphtri {
namespace {

constexpr std::string_view three_sides = R"(
  s = (x + y + z)/2
  # The sides must close to a triangle, which may be degenerate.
  none = sqrt(-1)
  checked(value) = if(s < x, none, if(s < y, none, if(s < z, none, if(s > pi, none, value))))
  sine(t) = sqrt(sin(t))
  cosine(t) = sqrt(cos(t))
  # L'Huilier's formula, and that for the half angle.
  area = 4*atan2(sine(s/2)*sine((s - x)/2)*sine((s - y)/2)*sine((s - z)/2), cosine(s/2)*cosine((s - x)/2)*cosine((s - y)/2)*cosine((s - z)/2))
  angle = 2*atan2(sine(s - y)*sine(s - z), sine(s)*sine(s - x))
)";

constexpr std::string_view two_sides = R"(
  checked(t, value) = if(t < 0, sqrt(-1), if(t > pi, sqrt(-1), value))
  # The law of haversines, for the side and for its supplement.
  product = sin(x)*sin(y)
  general = 2*atan2(sqrt(sin((x - y)/2)^2 + product*sin(z/2)^2), sqrt(cos((x + y)/2)^2 + product*cos(z/2)^2))
  folded = abs(x - y)
  straight = pi - abs(pi - x - y)
  unless_end(t, value) = if(t <= 0, folded, if(t >= pi, straight, value))
  side = checked(x, checked(y, checked(z, unless_end(x, unless_end(y, unless_end(z, general))))))
)";

constexpr std::string_view two_places = R"(
  checked(t, value) = if(t < -pi/2, sqrt(-1), if(t > pi/2, sqrt(-1), value))
  product = cos(x)*cos(z)
  general = 2*atan2(sqrt(sin((x - z)/2)^2 + product*sin((w - y)/2)^2), sqrt(sin((x + z)/2)^2 + product*cos((w - y)/2)^2))
)";

}  // namespace

std::vector<Function> spherical_functions() {
  return {
      {{.name = "radians", .definition = "x*pi/180", .about = {"From degrees"}}, {}},
      {{.name = "degrees", .definition = "x/pi*180", .about = {"From radians"}}, {}},
      {{.name = "spherical_area",
        .arity = 3,
        .notation = three_sides,
        .definition = "checked(area)",
        .about = {"The area of the triangle with these sides", "a, b, c", "area"}},
       {}},
      {{.name = "spherical_angle",
        .arity = 3,
        .notation = three_sides,
        .definition = "checked(angle)",
        .about = {"The angle opposite a", "a, b, c", "angle"}},
       {}},
      {{.name = "spherical_side",
        .arity = 3,
        .notation = two_sides,
        .definition = "side",
        .about = {"The side opposite the angle between b and c", "b, c, alpha", "side"}},
       {}},
      {{.name = "spherical_distance",
        .arity = 4,
        .notation = two_places,
        .definition = "checked(x, checked(z, general))",
        .about = {"The arc between two places, in radians", "lat1, lon1, lat2, lon2", "distance"}},
       {}},
  };
}

}  // namespace sphtri
