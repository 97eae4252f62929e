// Every image of discs in the function table, against Arb at complex points.
#include "sphtri/functions/table.hpp"
#include "support/discs.hpp"

#include SPHTRI_ARB_HEADER(acb_elliptic.h)
#include SPHTRI_ARB_HEADER(acb_hypgeom.h)

namespace sphtri::testing {
namespace {

/// Where the discs of one argument lie.
struct Span {
  double low;
  double high;
  double most_radius = 0;
};

struct ImageCase {
  std::string name;
  std::vector<Span> arguments;
  Reference reference;
  /// How many times too wide the image may be.
  long slack;
  int rounds = 200;
};

template <auto Function>
Complex by_arb(const Points& z) {
  return Complex::of(Function, z[0]);
}

template <auto Function>
Complex incomplete_by_arb(const Points& z) {
  Complex result;
  Function(result.raw(), z[0].raw(), z[1].raw(), 0, precision());
  return result;
}

Complex hyp2f1_by_arb(const Points& z) {
  Complex result;
  acb_hypgeom_2f1(result.raw(), z[0].raw(), z[1].raw(), z[2].raw(), z[3].raw(), 0, precision());
  return result;
}

Complex hyp3f2_by_arb(const Points& z) {
  const Points parameters = {z[0], z[0], z[0], z[1], z[2]};
  Complex result;
  acb_hypgeom_pfq(result.raw(), parameters[0].raw(), 3, parameters[3].raw(), 2, z[3].raw(), 0, precision());
  return result;
}

/// The angle of (x, y) is −i log(x + iy) on the unit circle, and this is its continuation.
Complex angle_by_arb(const Points& z) {
  const Complex i(0, 1);
  const Complex turn = Complex::of(acb_log, z[1] + i * z[0]) - Complex::of(acb_log, z[1] - i * z[0]);
  return ldexp(turn / i, -1);
}

Complex third_stumpff_by_arb(const Points& z) {
  return (z[1] - Complex::of(acb_sin, z[1])) / (z[1] * z[1] * z[1]);
}

/// The cosine is even, so either side of the cut of arccos gives the same.
Complex third_angle_by_arb(const Points& z) {
  return Complex::of(acb_cos, Complex::of(acb_acos, z[0]) / Complex(3));
}

Complex deflated_zeta_by_arb(const Points& z) {
  return Complex::of(acb_zeta, z[0]) - Complex(1) / (z[0] - Complex(1));
}

template <auto Function>
Complex of_two(const Points& z) {
  return Complex::of(Function, z[0], z[1]);
}

/// For Arb's functions with a flag before the precision.
template <auto Function, int Flag, std::size_t... Index>
Complex flagged(const Points& z) {
  Complex result;
  Function(result.raw(), z[Index].raw()..., Flag, precision());
  return result;
}

template <std::size_t Which>
Complex airy_by_arb(const Points& z) {
  std::array<Complex, 4> all;
  acb_hypgeom_airy(all[0].raw(), all[1].raw(), all[2].raw(), all[3].raw(), z[0].raw(), precision());
  return all[Which];
}

template <std::size_t Which>
Complex fresnel_by_arb(const Points& z) {
  std::array<Complex, 2> both;
  acb_hypgeom_fresnel(both[0].raw(), both[1].raw(), z[0].raw(), 1, precision());
  return both[Which];
}

/// U* at the argument times 1, i or −i.
Complex tricomi_by_arb(const Points& z, int quarter_turns) {
  const Complex turned = z[2] * (quarter_turns == 0 ? Complex(1) : Complex(0, quarter_turns));
  return Complex::of(acb_hypgeom_u, z[0], z[0] - z[1] + Complex(1), turned) *
         Complex::of(acb_pow, turned, z[0]);
}

Complex order_slope_by_arb(const Points& z) {
  const Complex step(ldexp(Real(1), -precision() / 3));
  const auto at = [&](const Complex& a) { return flagged<acb_hypgeom_0f1, 1, 0, 1>({a, z[1]}); };
  const Complex slope = (at(z[0] + step) - at(z[0] - step)) / ldexp(step, 1);
  return Complex(slope.real().midpoint(), slope.imaginary().midpoint());
}

Complex log_and_euler(const Complex& z) { return Complex::of(acb_log, z) + Complex(Real::of(arb_const_euler)); }

std::vector<ImageCase> image_cases() {
  // Bounds from Arb's boxes and from Schwarz's lemma are loose. Arb has none for a wide order.
  constexpr long loose = 1L << 24;
  return {
      {"abs", {{1, 3, 0.9}}, [](const Points& z) { return z[0]; }, 2},
      {"exp", {{-5, 5, 4}}, by_arb<acb_exp>, 2},
      {"log", {{1, 3, 0.99}}, by_arb<acb_log>, 2},
      {"sin", {{-5, 5, 1.5}}, by_arb<acb_sin>, 3},
      {"cos", {{-5, 5, 1.5}}, by_arb<acb_cos>, 3},
      {"atan", {{-3, 3, 0.8}}, by_arb<acb_atan>, 8},
      {"sinc", {{0.1, 4, 2}}, by_arb<acb_sinc>, 16},
      {"stumpff", {{3, 3}, {-5, -0.1, 2}}, third_stumpff_by_arb, 16},
      {"atan2", {{-2, 2, 0.2}, {1, 2}}, angle_by_arb, 3},
      {"atan2", {{1, 2, 0.1}, {-2, -1, 0.1}}, angle_by_arb, 3},
      {"atan2", {{-2, -1}, {-2, 2, 0.2}}, angle_by_arb, 3},
      {"plain_gamma", {{2, 6, 0.3}}, by_arb<acb_gamma>, 64},
      {"rgamma", {{-0.1, 1, 0.1}}, by_arb<acb_rgamma>, 256},
      {"zeta", {{1.5, 3, 0.1}}, by_arb<acb_zeta>, 64, 100},
      {"deflated_zeta", {{0.5, 3, 0.1}}, deflated_zeta_by_arb, 1 << 10, 100},
      {"third_angle_cosine", {{-0.7, 3, 0.2}}, third_angle_by_arb, 16},
      {"erf", {{-4, 4, 0.5}}, by_arb<acb_hypgeom_erf>, 16},
      {"floor", {{2.4, 2.6, 0.3}}, [](const Points&) { return Complex(2); }, 1},
      {"nearest_integer", {{1.9, 2.1, 0.3}}, [](const Points&) { return Complex(2); }, 1},
      {"loggamma", {{2, 9, 1}}, by_arb<acb_lgamma>, 8},
      {"plain_digamma", {{1, 9, 0.9}}, by_arb<acb_digamma>, 2},
      {"polygamma", {{2, 2}, {1, 9, 0.9}}, of_two<acb_polygamma>, 2, 40},
      {"fresnels", {{0.5, 3, 0.4}}, fresnel_by_arb<0>, loose, 40},
      {"fresnelc", {{-3, 3, 0.4}}, fresnel_by_arb<1>, loose, 40},
      {"ei", {{1, 9, 0.9}}, by_arb<acb_hypgeom_ei>, 64, 40},
      {"si", {{-9, 9, 2}}, by_arb<acb_hypgeom_si>, 64, 40},
      {"ci", {{1, 9, 0.9}}, by_arb<acb_hypgeom_ci>, 64, 40},
      {"expint", {{-2, 3, 0.3}, {1, 9, 0.9}}, of_two<acb_hypgeom_expint>, 2, 40},
      {"entire_ei",
       {{1, 3, 0.9}},
       [](const Points& z) { return Complex::of(acb_hypgeom_expint, Complex(1), z[0]) + log_and_euler(z[0]); },
       loose,
       40},
      {"entire_ci",
       {{1, 3, 0.9}},
       [](const Points& z) { return log_and_euler(z[0]) - Complex::of(acb_hypgeom_ci, z[0]); },
       loose,
       40},
      {"besselj", {{3, 3}, {-30, 30, 4}}, of_two<acb_hypgeom_bessel_j>, loose, 40},
      {"besselj", {{-3, 3, 0.002}, {1, 5, 0.3}}, of_two<acb_hypgeom_bessel_j>, loose, 40},
      {"bessely", {{0.3, 0.7, 0.05}, {1, 5, 0.3}}, of_two<acb_hypgeom_bessel_y>, loose, 40},
      {"besseli", {{3, 3}, {-30, 30, 4}}, of_two<acb_hypgeom_bessel_i>, 2, 40},
      {"besseli", {{-3, 3, 0.002}, {1, 5, 0.3}}, of_two<acb_hypgeom_bessel_i>, loose, 40},
      {"besselk", {{-3, 3}, {1, 9, 0.9}}, of_two<acb_hypgeom_bessel_k>, 8, 40},
      {"besselk", {{-3, 3, 0.5}, {1, 9}}, of_two<acb_hypgeom_bessel_k>, 8, 40},
      {"besselk", {{-3, 3, 0.5}, {1, 9, 0.9}}, of_two<acb_hypgeom_bessel_k>, loose, 40},
      {"airyai", {{-5, 5, 1}}, airy_by_arb<0>, loose, 40},
      {"airyai_slope", {{-5, 5, 1}}, airy_by_arb<1>, loose, 40},
      {"airybi", {{-5, 5, 1}}, airy_by_arb<2>, loose, 40},
      {"airybi_slope", {{-5, 5, 1}}, airy_by_arb<3>, loose, 40},
      {"regularised_0f1", {{-3, 3, 0.002}, {-3, 3, 0.5}}, flagged<acb_hypgeom_0f1, 1, 0, 1>, loose, 40},
      {"order_slope_of_0f1", {{1, 3}, {-1, 1, 0.5}}, order_slope_by_arb, loose, 40},
      {"hyp1f1", {{-3, 3, 0.002}, {1, 3, 0.002}, {-5, 5, 0.5}}, flagged<acb_hypgeom_m, 0, 0, 1, 2>, loose, 40},
      {"tricomi",
       {{0.5, 3, 0.1}, {-1, 1, 0.1}, {9, 20, 3}},
       [](const Points& z) { return tricomi_by_arb(z, 0); },
       loose,
       40},
      {"wave_even",
       {{0.5, 3, 0.1}, {-1, 1, 0.1}, {9, 20, 3}},
       [](const Points& z) { return ldexp(tricomi_by_arb(z, 1) + tricomi_by_arb(z, -1), -1); },
       loose,
       40},
      {"wave_odd",
       {{0.5, 3, 0.1}, {-1, 1, 0.1}, {9, 20, 3}},
       [](const Points& z) { return (tricomi_by_arb(z, 1) - tricomi_by_arb(z, -1)) / Complex(0, 2); },
       loose,
       40},
      {"polylog", {{0.5, 4}, {-4, 0.4, 0.5}}, of_two<acb_polylog>, 2, 20},
      {"polylog", {{-2, 2, 0.2}, {-0.3, 0.3, 0.1}}, of_two<acb_polylog>, 64, 20},
      {"lambertw",
       {{0.5, 9, 0.8}},
       [](const Points& z) {
         Complex w;
         acb_lambertw(w.raw(), z[0].raw(), Integer().raw(), 0, precision());
         return w;
       },
       2,
       40},
      {"elliprf", {{1, 3, 0.5}, {1, 3, 0.5}, {1, 3, 0.5}}, flagged<acb_elliptic_rf, 0, 0, 1, 2>, 2, 40},
      {"plain_rf", {{0, 0}, {1, 3, 0.5}, {1, 3, 0.5}}, flagged<acb_elliptic_rf, 0, 0, 1, 2>, 2, 40},
      {"elliprj", {{1, 3, 0.5}, {1, 3}, {1, 3}, {1, 3, 0.5}}, flagged<acb_elliptic_rj, 0, 0, 1, 2, 3>, 2, 40},
      {"plain_rj", {{0, 0}, {1, 3}, {1, 3, 0.5}, {1, 3}}, flagged<acb_elliptic_rj, 0, 0, 1, 2, 3>, 2, 40},
      {"erfc", {{-4, 4, 0.5}}, by_arb<acb_hypgeom_erfc>, 16},
      {"ellipk", {{-3, 0.5, 0.49}}, by_arb<acb_elliptic_k>, 2},
      {"ellipe", {{-3, 0.5, 0.49}}, by_arb<acb_elliptic_e>, 2},
      {"ellipf", {{0.1, 4, 0.1}, {-1, 0.5, 0.1}}, incomplete_by_arb<acb_elliptic_f>, 4, 100},
      {"ellipe", {{-4, -0.1, 0.1}, {-1, 0.5, 0.1}}, incomplete_by_arb<acb_elliptic_e_inc>, 4, 100},
      // The majorant; with negative parameters; Pfaff's transformation; c < 0; a polynomial; a rational
      // function.
      {"hyp2f1", {{0.1, 2, 0.1}, {0.1, 2, 0.1}, {1, 3}, {0, 0.7, 0.2}}, hyp2f1_by_arb, 2},
      {"hyp2f1", {{0.5, 2}, {0.5, 2}, {1, 3, 0.9}, {0.1, 0.9}}, hyp2f1_by_arb, 2},
      {"hyp2f1", {{-1, -0.1}, {0.5, 1}, {1, 3}, {-0.3, 0.3, 0.1}}, hyp2f1_by_arb, 8},
      {"hyp2f1", {{0.5, 1}, {0.5, 1}, {1, 3}, {-20, -2, 1}}, hyp2f1_by_arb, 16},
      {"hyp2f1", {{0.5, 1}, {0.5, 1}, {-0.7, -0.3}, {0.1, 0.3, 0.1}}, hyp2f1_by_arb, 16},
      {"hyp2f1", {{-3, -3}, {1, 2, 0.1}, {1, 3}, {-5, -1, 0.5}}, hyp2f1_by_arb, 16},
      {"hyp2f1",
       {{2, 2}, {3, 3}, {1, 1}, {2, 5, 0.5}},
       [](const Points& z) {
         return (Complex(1) + z[3] * Real(2)) / Complex::of(acb_pow, Complex(1) - z[3], Complex(4));
       },
       8},
      {"hyp2f1_polynomial", {{-3, -3}, {1, 2}, {1, 3}, {-5, -1, 0.5}}, hyp2f1_by_arb, 2},
      {"hyp3f2", {{0.5, 2}, {1, 2}, {1, 2}, {-0.2, 0.4, 0.2}}, hyp3f2_by_arb, 32},
  };
}

TEST(Images, HoldArbsValuesTightly) {
  Random random(51);
  for (const ImageCase& c : image_cases()) {
    const auto& function = static_cast<const Function&>(*find_signature(c.name, c.arguments.size()));
    for (int round = 0; round < c.rounds; ++round) {
      const ScopedPrecision scope(random.between(40, 64));
      std::vector<Disc> discs;
      discs.reserve(c.arguments.size());
      for (const Span& span : c.arguments)
        discs.push_back(random_disc(random, span.low, span.high, span.most_radius));
      const ::testing::AssertionResult result =
          is_image(function.image(discs), discs, c.reference, c.slack, random);
      EXPECT_TRUE(result) << c.name;
      if (!result) break;
    }
  }
}

TEST(Images, AllHaveACase) {
  const std::vector<ImageCase> cases = image_cases();
  for (const Function& function : function_table()) {
    // Arb has no counterpart of the logarithmic sum; hypergeometric_test.cpp checks it against its series.
    // A remainder is no particular function.
    if (function.image == nullptr || function.primitive == Primitive::remainder ||
        function.name == "hyp2f1_log_sum")
      continue;
    const auto covers = [&](const ImageCase& c) {
      return c.name == function.name && c.arguments.size() == function.arity;
    };
    EXPECT_TRUE(std::ranges::any_of(cases, covers)) << function.name;
  }
}

}  // namespace
}  // namespace sphtri::testing
