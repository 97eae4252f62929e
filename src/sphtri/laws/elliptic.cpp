#include "sphtri/laws/elliptic.hpp"

namespace sphtri {
namespace {

/// The Taylor polynomials below have this many terms.
constexpr long taylor_terms = 4;
/// For |m| below 2^−4, the first difference a − b would lose more than 4 bits.
constexpr Bits small_parameter_bits = 4;

/// c₀ + c₁m + c₂m² + c₃m³, with the coefficients in 256ths.
Complex cubic_in_256ths(const Complex& m, ulong c0, ulong c1, ulong c2, ulong c3) {
  Complex sum;
  acb_mul_ui(sum.raw(), m.raw(), c3, precision());
  for (const ulong coefficient : {c2, c1}) {
    acb_add_ui(sum.raw(), sum.raw(), coefficient, precision());
    acb_mul(sum.raw(), sum.raw(), m.raw(), precision());
  }
  acb_add_ui(sum.raw(), sum.raw(), c0, precision());
  return ldexp(std::move(sum), -8);
}

/// Taylor polynomials at m = 0. The n-th coefficient of either series is at most 2ⁿ in size.
CompleteElliptic elliptic_near_zero(const Complex& m) {
  CompleteElliptic result{cubic_in_256ths(m, 256, 64, 36, 25), cubic_in_256ths(m, 0, 128, 16, 8)};
  Bound tail;
  mag_geom_series(tail.raw(), ldexp(m.magnitude(), 1).raw(), taylor_terms);
  result.scaled_k.widen(tail);
  result.deficit.widen(tail);
  return result;
}

}  // namespace

// With a₀ = 1, b₀ = k′, c₀² = m and a, b, c ← (a + b)/2, √(ab), (a − b)/2, Landen's transformation gives
//   2K(m)/π = (2K(mₙ)/π)/aₙ,    1 − E/K (m) = Σ_{j<n} 2^(j−1) c_j² + 2ⁿ aₙ² (1 − E/K)(mₙ),    mₙ = cₙ²/aₙ².
// Both a and b stay in the right half-plane, where the principal root is the right one.
CompleteElliptic complete_elliptic(const Complex& m, const Complex& complementary_modulus) {
  Complex a(1);
  Complex b = complementary_modulus;
  Complex c_squared = m;
  Complex sum;
  const Bits negligible = m.magnitude().log2() - precision();
  for (Bits n = 1; b.real().is_positive(); ++n) {
    sum = sum + ldexp(c_squared, n - 2);
    const Complex mean = ldexp(a + b, -1);
    // The new c is (a − b)/2, or c²/(4 × mean) without cancellation. Later steps need not care, because their
    // rounding errors are small beside the first term of the sum.
    const Complex c =
        n == 1 && m.magnitude().log2() < -small_parameter_bits ? ldexp(m / mean, -2) : ldexp(a - b, -1);
    c_squared = c * c;

    // Stop once the Taylor remainder, about 2^(n+2) |mₙ|⁴, is lost in rounding.
    const Bits size = 2 * (c.magnitude().log2() - mean.magnitude().log2());
    if (taylor_terms * size + n + 2 < negligible || acb_contains_zero(c.raw()) != 0) {
      const Complex inverse = Complex::of(acb_inv, mean);
      const CompleteElliptic rest = elliptic_near_zero(c_squared * (inverse * inverse));
      return {rest.scaled_k * inverse, sum + ldexp(mean * mean * rest.deficit, n)};
    }
    check_deadline();
    b = sqrt(a * b);
    a = mean;
  }
  return {Complex(Real::indeterminate()), Complex(Real::indeterminate())};
}

}  // namespace sphtri
