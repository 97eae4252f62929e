#include "sphtri/proof/triangle.hpp"

namespace sphtri::proof {

std::vector<std::pair<std::string_view, LinearForm>> add_triangle(Region& region, Scales& scales,
                                                                  Angles& angles, Tower& tower) {
  // s − a, s − b and s − c are positive, and their sum s is below π.
  std::array<LinearForm, 3> gaps;
  LinearForm s;
  for (LinearForm& gap : gaps) {
    const Atom atom = region.add_free({LinearForm(), LinearForm::pi() - s});
    scales.try_emplace({atom, Kind::tangent}, 1, 2);
    angles.economise(atom);
    gap = LinearForm(atom);
    s = s + gap;
  }

  // cos(α/2) = √(sin s sin(s − a)/(sin b sin c)), sin(α/2) = √(sin(s − b) sin(s − c)/(sin b sin c))
  const std::array<Atom, 3> corners = region.add_triangle_angles();
  for (std::size_t i = 0; i < 3; ++i) {
    const LinearForm& x = gaps[i];
    const LinearForm& y = gaps[(i + 1) % 3];
    const LinearForm& z = gaps[(i + 2) % 3];
    angles.define(corners[i], {1, 2}, [s, x, y, z, &angles, &tower] {
      const auto root_of_sine = [&](const LinearForm& arc) { return tower.sqrt(angles.phase(arc).sin); };
      const Surd scale = (root_of_sine(s - y) * root_of_sine(s - z)).inverse();
      return Phase{root_of_sine(s) * root_of_sine(x) * scale, root_of_sine(y) * root_of_sine(z) * scale};
    });
  }

  const LinearForm alpha(corners[0]);
  const LinearForm beta(corners[1]);
  const LinearForm gamma(corners[2]);
  return {{"a", s - gaps[0]}, {"b", s - gaps[1]},
          {"c", s - gaps[2]}, {"tau", s * 2},
          {"alpha", alpha},   {"beta", beta},
          {"gamma", gamma},   {"sigma", alpha + beta + gamma - LinearForm::pi()}};
}

}  // namespace sphtri::proof
