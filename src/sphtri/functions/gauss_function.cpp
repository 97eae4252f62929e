// This calls Arb's series and its connection formulas, and never acb_hypgeom_2f1. Where that function is
// inaccurate it falls back on a quadrature, and in Arb 2.23 the bound of the integrand there covers only half
// of each piece of the contour.
#include "sphtri/functions/gauss_function.hpp"

#include <algorithm>

#include "sphtri/functions/arguments.hpp"

#include SPHTRI_ARB_HEADER(acb_hypgeom.h)

namespace sphtri {
namespace {

/// The variable of the series that are summed, by Arb's numbers for them.
enum class Variable { z = 0, z_over_z_minus_one = 1, inverse_of_one_minus_z = 3, one_minus_z = 4 };

/// A single series is preferred to a connection formula while its variable is at most 3/4 in size.
Variable best_variable(const Complex& z) {
  const double x = z.real().approximate();
  if (x > 0.75) return Variable::one_minus_z;
  if (x >= -0.25) return Variable::z;
  return x >= -3 ? Variable::z_over_z_minus_one : Variable::inverse_of_one_minus_z;
}

Bits accuracy_of(const Complex& x) { return x.real().widened(x.imaginary().magnitude()).accuracy(); }

/// ₂F₁ as a function of a alone, in which it is entire.
///
/// A connection formula divides by sin π(a − p), where the pivot p is b or c − b. Where a − p is an integer
/// its limit is taken instead. A ball around an integer allows neither, so that case is reduced to the second.
class GaussFunction {
 public:
  GaussFunction(const Complex& b, const Complex& c, const Complex& z) : b_(b), c_(c), z_(z) {}

  [[nodiscard]] Complex at(const Complex& a, bool known_degenerate) const {
    if (!z_.is_finite() || !certainly_less(z_.real(), 1)) return Complex(Real::indeterminate());
    if (variable_ == Variable::z || variable_ == Variable::z_over_z_minus_one) return single_series(a);
    if (known_degenerate) return limit(a);
    const Complex pivot = variable_ == Variable::one_minus_z ? c_ - b_ : b_;
    const Real whole = Real::of(arb_floor, ((a - pivot).real() + half(1)).midpoint());
    const Complex degenerate = pivot + Complex(whole);
    const Bound offset = (a - degenerate).magnitude();
    if (offset.is_zero()) return limit(a);

    Complex best = transformed(a);
    if (offset < ldexp(Bound(1), -most_offset_bits) && accuracy_of(best) < -offset.log2()) {
      Complex nearby = limit(degenerate);
      nearby.widen(change_within(degenerate, offset));
      if (accuracy_of(best) < accuracy_of(nearby)) best = std::move(nearby);
    }
    return best.is_finite() ? best : single_series(a);
  }

 private:
  /// With an offset below 2^−3, a circle of 4 times that radius stays clear of the next integer.
  static constexpr Bits most_offset_bits = 3;
  /// On a circle of radius 2^−8 a power (1 − z)^a changes little, and Schwarz's bound loses few bits.
  static constexpr Bits least_circle_bits = 8;
  /// The upper half of the circle is covered by 8 boxes, each reaching 1/5 > π/16 of the radius.
  static constexpr long arcs = 8;
  static constexpr long radius_over_reach = 5;
  /// A bound needs few bits, but Arb sums at most 10 terms for each bit, and large parameters need long series.
  /// From 1500 bits on it sums by multipoint evaluation, which is unstable on wide boxes.
  static constexpr double least_bound_bits = 128;
  static constexpr double most_bound_bits = 1400;

  [[nodiscard]] Complex transformed(const Complex& a, Variable variable, int flags = 0) const {
    check_deadline();
    Complex result;
    if (variable == Variable::z) {
      acb_hypgeom_2f1_direct(result.raw(), a.raw(), b_.raw(), c_.raw(), z_.raw(), 0, precision());
    } else {
      acb_hypgeom_2f1_transform(result.raw(), a.raw(), b_.raw(), c_.raw(), z_.raw(), flags,
                                static_cast<int>(variable), precision());
    }
    return result;
  }
  [[nodiscard]] Complex transformed(const Complex& a) const { return transformed(a, variable_); }

  /// Holds the values at those points of the balls where a − p is an integer.
  [[nodiscard]] Complex limit(const Complex& a) const {
    return transformed(a, variable_,
                       variable_ == Variable::one_minus_z ? ACB_HYPGEOM_2F1_ABC : ACB_HYPGEOM_2F1_AB);
  }

  /// Converges for all z < 1, though slowly near 1 and −∞.
  [[nodiscard]] Complex single_series(const Complex& a) const {
    const bool mirrored =
        variable_ == Variable::z_over_z_minus_one || variable_ == Variable::inverse_of_one_minus_z;
    return transformed(a, mirrored ? Variable::z_over_z_minus_one : Variable::z);
  }

  /// Schwarz's lemma: if |F| ≤ M on the circle of radius R about a, then |F(a + δ) − F(a)| ≤ 2M|δ|/R.
  /// On the circle the connection formula holds, and by symmetry its upper half is enough.
  [[nodiscard]] Bound change_within(const Complex& a, const Bound& offset) const {
    const Real parameters(a.magnitude() + b_.magnitude() + c_.magnitude());
    const ScopedPrecision scope(
        static_cast<Bits>(std::min(least_bound_bits + parameters.approximate(), most_bound_bits)));
    const Real radius(std::max(ldexp(offset, 2), ldexp(Bound(1), -least_circle_bits)));
    Bound size;
    for (long arc = 0; arc < arcs && size.is_finite(); ++arc) {
      const SineCosine direction = sin_cos(Real::pi() * (2 * arc + 1) / (2 * arcs));
      Complex step = Complex(direction.cos, direction.sin) * radius;
      step.widen((radius / radius_over_reach).magnitude());
      size = std::max(size, transformed(a + step).magnitude());
    }
    return ldexp(size, 1) * offset * (1 / radius).magnitude();
  }

  const Complex& b_;
  const Complex& c_;
  const Complex& z_;
  Variable variable_ = best_variable(z_);
};

}  // namespace

Real gauss_function(const Number& a, const Number& b, const Number& c, const Number& z) {
  const Complex place(z.ball());
  // Exact forms show what balls cannot: that 1/3 − 4/3 is an integer.
  const bool degenerate = is_integer(best_variable(place) == Variable::one_minus_z ? c - a - b : a - b);
  return GaussFunction(Complex(b.ball()), Complex(c.ball()), place).at(Complex(a.ball()), degenerate).real();
}

Complex gauss_function(const Complex& a, const Complex& b, const Complex& c, const Complex& z) {
  return GaussFunction(b, c, z).at(a, false);
}

}  // namespace sphtri
