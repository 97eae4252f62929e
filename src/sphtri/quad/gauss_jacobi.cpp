// The nodes are the zeros of P(t) = ₂F₁(−n, n + α + 1; α + 1; t). The weights are proportional to
// 1/(t (1 − t) P′(t)²), and their sum is 1/(α + 1).
#include "sphtri/quad/gauss_jacobi.hpp"

#include <cmath>

#include "sphtri/ball/series.hpp"
#include "sphtri/runtime/errors.hpp"
#include "sphtri/runtime/parallel.hpp"

namespace sphtri {
namespace {

/// The terms of P are up to (3 + √8)ⁿ times its size on (0, 1).
constexpr Bits cancelling_bits_per_degree = 3;
constexpr Bits jacobi_guard_bits = 48;
constexpr int most_newton_steps = 40;
/// Doubles cannot follow a power nearer to −1, and the nodes hardly move there.
constexpr double least_guessed_power = -1 + 0x1p-40;

/// For α = 0 and α = −1/2, by t = (1 + x)/2 and t = x².
GaussRule from_legendre(long degree, bool is_squared) {
  const std::shared_ptr<const GaussRule> half_rule = gauss_rule(is_squared ? 2 * degree : degree);
  GaussRule rule;
  for (std::size_t k = 0; k < static_cast<std::size_t>(degree); ++k) {
    const bool is_mirrored = k >= half_rule->nodes.size();
    const std::size_t source = is_mirrored ? 2 * half_rule->nodes.size() - 1 - k : k;
    const Real& x = half_rule->nodes[source];
    rule.nodes.push_back(is_squared ? x * x : half(is_mirrored ? 1 - x : 1 + x));
    rule.weights.push_back(ldexp(half_rule->weights[source], is_squared ? 1 : -1));
  }
  return rule;
}

/// A first guess, by bisection. The polynomials of lower degree change sign at t as often as P has zeros
/// above it.
double guess_of_zero(double power, long degree, long zeros_above) {
  constexpr int bisections = 52;
  double low = 0;
  double high = 1;
  for (int step = 0; step < bisections; ++step) {
    const double t = (low + high) / 2;
    double ratio = t - (power + 1) / (power + 2);
    long changes = ratio < 0 ? 1 : 0;
    for (long index = 1; index < degree; ++index) {
      const auto k = static_cast<double>(index);
      const double s = 2 * k + power;
      const double coupling = std::pow(k * (k + power) / s, 2) / ((s - 1) * (s + 1));
      ratio = t - (1 + power * power / (s * (s + 2))) / 2 - coupling / ratio;
      changes += ratio < 0 ? 1 : 0;
    }
    (changes > zeros_above ? low : high) = t;
  }
  return (low + high) / 2;
}

struct ValueAndSlope {
  Real value;
  Real slope;
};

ValueAndSlope polynomial_at(const Series& polynomial, const Real& t) {
  ValueAndSlope result;
  arb_poly_evaluate2(result.value.raw(), result.slope.raw(), polynomial.raw(), t.raw(), precision());
  return result;
}

/// A ball of relative radius 2^−accuracy that holds a zero, and P′ on it. A ball holds one if the interval
/// Newton step from its midpoint stays inside.
ValueAndSlope enclosed_zero(const Series& polynomial, Real t, Bits accuracy) {
  for (int step = 0; step < most_newton_steps; ++step) {
    check_deadline();
    const ValueAndSlope there = polynomial_at(polynomial, t);
    const Real correction = there.value / there.slope;
    const Real around = t.widened(ldexp(t.magnitude(), -accuracy));
    if (correction.magnitude() < ldexp(around.radius(), -2)) {
      const Real slope = polynomial_at(polynomial, around).slope;
      if ((there.value / slope).magnitude() < around.radius()) return {around, slope};
    }
    t = (t - correction.midpoint()).midpoint();
  }
  return {Real::indeterminate(), Real::indeterminate()};
}

}  // namespace

GaussRule gauss_jacobi_rule(const AnyPrecision& power, long degree) {
  const Number rough = power();
  if (rough.is_zero()) return from_legendre(degree, false);
  if (rough.equals(Exact(Rational(-1, 2)))) return from_legendre(degree, true);

  // With α near −1 the last node is near 0, and P is large.
  const Bits guard = jacobi_guard_bits + std::max<Bits>(0, -(rough + 1).ball().magnitude().log2());
  const Bits accuracy = precision() + cancelling_bits_per_degree * degree + guard;
  const ScopedPrecision scope(accuracy + cancelling_bits_per_degree * degree + 2 * guard);
  const Real rise = (power() + 1).ball();
  Series polynomial(1);
  for (long k = 0; k < degree; ++k)
    polynomial.set(k + 1, polynomial[k] * (k - degree) * (rise + degree + k) / ((rise + k) * (k + 1)));

  GaussRule rule{std::vector<Real>(static_cast<std::size_t>(degree)),
                 std::vector<Real>(static_cast<std::size_t>(degree))};
  parallel_for(rule.nodes.size(), [&](std::size_t k) {
    const double guess =
        guess_of_zero(std::max(rough.ball().approximate(), least_guessed_power), degree, static_cast<long>(k));
    const auto [node, slope] = enclosed_zero(polynomial, Real::chosen(guess), accuracy);
    rule.nodes[k] = node;
    rule.weights[k] = 1 / (node * (1 - node) * slope * slope);
  });
  // As many disjoint balls as the degree, each with a zero, hold all zeros.
  Real total;
  for (std::size_t k = 0; k < rule.nodes.size(); ++k) {
    if (k > 0 && !certainly_less(rule.nodes[k], rule.nodes[k - 1]))
      throw Undecided("the nodes of a Gauss rule could not be found");
    total += rule.weights[k];
  }
  for (Real& weight : rule.weights) weight = weight / (total * rise);
  return rule;
}

}  // namespace sphtri
