// The joint density of area and perimeter, and the lengths of random tours (docs/theory/tours.md).
#include "sphtri/laws/tours.hpp"

#include "sphtri/functions/arguments.hpp"
#include "sphtri/functions/table.hpp"

namespace sphtri {
namespace {

/// x is the area and y the perimeter. Everything here is analytic across the boundary of the support.
constexpr std::string_view joint_density = R"(
  u = cos(y/4)/sin(y/4)
  k = tan(x/4)^2
  S = 1 + k*u^2
  Q = 1 + k^2*u^2
  # The positive root of z²(z + S) = 4k(1 + k)u²(1 + u²).
  r = tan(x/4)*u*sqrt(3/S)/(cos(x/4)*sin(y/4))
  z = r/third_angle_cosine(3*r/S)
  # Carlson's integrals, after one step of the arithmetic-geometric mean.
  g = z^(3/2)*sqrt(3*z + 2*S)
  h = (S^2 - 3*z^2 + 2*g)/4
  W = Q*(1 + u^2) - z^2
  first = elliprf(0, g, h)
  second = (2*h - g)*first - 2/3*h*(h - g)*elliprd(0, g, h)
  third = (W^2 - g^2)/(8*W^2)*elliprj(0, g, h, (W + g)^2/(4*W)) + 3*first/(2*W)
  A = 3*(1 - k*u^2)*Q
  B = k^3*(k + 5)*u^4 - k*(3*k^2 + 14*k + 3)*u^2 + 5*k + 1
  C = k^3*(3*k^2 + 4*k + 9)*u^4 + k*(1 - k)*(k^2 - 6*k + 1)*u^2 - (9*k^2 + 4*k + 3)
  L = (1 + u^2)*(1 + 3*k - k^2*(k + 3)*u^2)
  f = (1 + k)^2*u/(4*pi*(1 + u^2)*Q^3)*(A*(second + z^2*first) + u^2*C*first + u*B*(3*pi/2 + u*L*third))
  within_a_turn(t, value) = if(t <= 0, 0, if(t < 2*pi, value, 0))
)";

/// x is the length and y the steps. These forms serve under integrals and in proofs.
constexpr std::string_view open_tour = R"(
  g(t, n) = t^(2*n - 1)/gamma(2*n)*hyp0f1(n + 1/2, -t^2/4)
  G(t) = 1 - cos(t) - t*sum(g(t, j)/(2*j), j, 1, y - 1)
  f(t) = sum(binomial(y, k)*if(t > k*pi, g(t - k*pi, y), 0), k, 0, y)/2^y
  F(t) = sum(binomial(y, k)*if(t > k*pi, G(t - k*pi), 0), k, 0, y)/2^y
  # With all their terms the two forms are equal for every x, as `prefer` demands.
  inside(lower, upper, beyond) = if(x <= 0, 0, if(x < y*pi, prefer(x < y*pi/2, lower, upper), beyond))
  for_whole_steps(value) = if(y < 1, 1/0, if(y > floor(y), 1/0, value))
)";

/// cos(acos(x)/3), continued beyond 1. It is ₂F₁(−⅓, ⅓; ½; (1 − x)/2), which is analytic for x > −1.
Real third_angle_cosine(const Real& x) {
  if (!certainly_less(-1, x)) return Real::indeterminate();
  const auto at = [](const Real& point) {
    return certainly_less(point, 1) ? cos(Real::of(arb_acos, point) / 3) : cosh(Real::of(arb_acosh, point) / 3);
  };
  return hull(at(x.lower()), at(x.upper()));  // it rises
}

/// By Euler's integral for the derivative, the Taylor terms toward smaller x have one sign.
Disc third_angle_image(Discs x) {
  return image_by_rim(third_angle_cosine, x[0].centre(), x[0].diameter().lower());
}

template <Number (*Law)(const Number&, long)>
Number tour_value(Arguments a) {
  const Real& steps = a[1]->ball();
  if (arb_contains_int(steps.raw()) == 0) throw DomainError("the steps of a tour are a whole number");
  const Real clamped = certainly_less(steps, 0)                 ? 0
                       : certainly_less(most_open_steps, steps) ? most_open_steps + 1
                                                                : steps;
  if (!is_whole_point(clamped)) return Real::indeterminate();
  return Law(*a[0], arf_get_si(arb_midref(clamped.raw()), ARF_RND_NEAR));
}

}  // namespace

std::vector<Function> tour_functions() {
  return {
      {{.name = "joint_pdf",
        .arity = 2,
        .notation = joint_density,
        .definition = "within_a_turn(x, within_a_turn(y, if(2*sin((x + pi)/6)*cos(y/6) < 1, f, 0)))",
        .about = {"The joint density of area and perimeter", "sigma, tau"}},
       {}},
      {{.name = "third_angle_cosine", .internal = true},
       {.value = [](Arguments a) { return Number(third_angle_cosine(a[0]->ball())); },
        .image = third_angle_image}},
      {{.name = "open_tour_pdf",
        .arity = 2,
        .notation = open_tour,
        .definition = "for_whole_steps(inside(f(x), f(y*pi - x), 0))",
        .has_sum = true,
        .about = {"The density of the length of an open tour of n steps", "x, n"}},
       {tour_value<open_tour_pdf>}},
      {{.name = "open_tour_cdf",
        .arity = 2,
        .notation = open_tour,
        .definition = "for_whole_steps(inside(F(x), 1 - F(y*pi - x), 1))",
        .has_sum = true,
        .about = {"Its distribution function", "x, n"}},
       {tour_value<open_tour_cdf>}},
      {{.name = "closed_tour_pdf",
        .arity = 2,
        .about = {"The density of the length of a closed tour of n steps", "x, n"}},
       {tour_value<closed_tour_pdf>}},
      {{.name = "closed_tour_cdf", .arity = 2, .about = {"Its distribution function", "x, n"}},
       {tour_value<closed_tour_cdf>}},
  };
}

}  // namespace sphtri
