// The planner's error bounds against the true errors of its rules. The integrand is taken from its definition.
#include "sphtri/laws/product_rule.hpp"

#include "laws/cases.hpp"
#include "sphtri/quad/gauss_legendre.hpp"
#include "support/discs.hpp"

namespace sphtri::testing {
namespace {

template <class Function>
Real apply_rule(const CompositeRule& rule, Function f) {
  Real sum;
  for (const PanelRule& panel : rule.panels) {
    if (panel.kind == PanelRule::Kind::midpoint) {
      for (long k = 0; k < panel.degree; ++k) sum += f(Real(2 * k + 1) / (2 * panel.degree)) / panel.degree;
      continue;
    }
    const auto gauss = gauss_rule(panel.degree);
    for (std::size_t k = 0; k < gauss->nodes.size(); ++k) {
      const Real offset = panel.half_width() * gauss->nodes[k];
      const Real weight = panel.half_width() * gauss->weights[k];
      sum += weight * f(panel.centre() + offset);
      if (panel.kind != PanelRule::Kind::from_zero) sum += weight * f(panel.centre() - offset);
    }
  }
  return sum;
}

Real factor_g(const Real& s, const Real& t) { return sin(s - t) / sqrt(sinc(t)); }

/// The mean of g(x) g(y) by a rule in 2φ/π.
Real inner_mean(const CompositeRule& rule, const Real& s, const Real& u) {
  return apply_rule(rule, [&](const Real& v) {
    const Real x = half(u * (1 + cos(half(Real::pi() * v))));
    return factor_g(s, x) * factor_g(s, u - x);
  });
}

/// The same in closed form. With k = sin(u/2) and R = sin x sin y, g(x) g(y) dφ = (R + sin s sin(s − u)) dx/√R,
/// whose integral over u/2 < x < u is E − (1 − k² − sin s sin(s − u)) K.
Real true_inner_mean(const Real& s, const Real& u) {
  const Complex m(square(sin(half(u))));
  const Real k = Complex::of(acb_elliptic_k, m).real();
  const Real e = Complex::of(acb_elliptic_e, m).real();
  return (e - (1 - m.real() - sin(s) * sin(s - u)) * k) / half(Real::pi());
}

/// Counts the rounds in which the true error is within 2^−bits of its bound.
struct Sharpness {
  Bits bits;
  int sharp_rounds = 0;

  ::testing::AssertionResult bounds(const CompositeRule& rule, const Real& error, const Bound& tolerance) {
    if (ldexp(rule.error, -bits) < error.magnitude()) ++sharp_rounds;
    if (error.magnitude() < rule.error && rule.error < ldexp(tolerance, 1))
      return ::testing::AssertionSuccess();
    return ::testing::AssertionFailure() << "error " << show(error) << ", bound " << show(Real(rule.error))
                                         << ", tolerance " << show(Real(tolerance));
  }
};

TEST(ProductRule, BoundsTheErrorInPhi) {
  Random random(41);
  const ScopedPrecision scope(192);
  Sharpness sharpness{.bits = 16};
  int graded = 0;
  for (int round = 0; round < 400; ++round) {
    const Real s = Real::pi() * Real(random_fraction(random, 6));
    const Real u = s * Real(round % 2 == 0 ? 1 : random_fraction(random, 3));
    const Bound tolerance = ldexp(square(s).magnitude(), -random.between(4, 40));
    const CompositeRule rule = ProductRulePlanner(s, Real::pi() - s).inner(u, tolerance);
    if (rule.panels.size() > 1) ++graded;
    ASSERT_TRUE(sharpness.bounds(rule, inner_mean(rule, s, u) - true_inner_mean(s, u), tolerance)) << round;
  }
  EXPECT_GT(graded, 40);
  EXPECT_GT(sharpness.sharp_rounds, 100);
}

// This bound multiplies three bounds of |g|, each for the worst point, so it is far from sharp. That costs few
// nodes.
TEST(ProductRule, BoundsTheErrorInW) {
  Random random(42);
  const ScopedPrecision scope(192);
  Sharpness sharpness{.bits = 28};
  int graded = 0;
  for (int round = 0; round < 200; ++round) {
    const Real s = Real::pi() * Real(random_fraction(random, 4));
    const Bound tolerance = ldexp(pow(s, 3).magnitude(), -random.between(4, 20));
    const CompositeRule rule = ProductRulePlanner(s, Real::pi() - s).outer(tolerance);
    if (rule.panels.size() > 1) ++graded;
    const Real sum = apply_rule(rule, [&](const Real& w) {
      const Real z = s * square(w);
      return factor_g(s, z) * true_inner_mean(s, s - z);
    });
    const Real truth = 4 * sqrt(sinc(s)) * textbook::perimeter(2 * s).pdf;
    ASSERT_TRUE(sharpness.bounds(rule, sum - truth, tolerance)) << round;
  }
  EXPECT_GT(graded, 20);
  EXPECT_GT(sharpness.sharp_rounds, 50);
}

}  // namespace
}  // namespace sphtri::testing
