#include "peers.hpp"

#include <cmath>
#include <numbers>

#include SPHTRI_ARB_HEADER(acb_calc.h)
#include SPHTRI_ARB_HEADER(acb_elliptic.h)
#include SPHTRI_ARB_HEADER(arb_hypgeom.h)

namespace sphtri::bench {

Complex arb_integral(const ArbIntegrand& integrand, const Real& from, const Real& to) {
  const auto callback = [](acb_ptr value, const acb_t x, void* function, slong order, slong bits) {
    const ScopedPrecision scope(bits);
    Complex argument;
    acb_set(argument.raw(), x);
    acb_swap(value, (*static_cast<const ArbIntegrand*>(function))(argument, order != 0).raw());
    return 0;
  };
  Complex result;
  acb_calc_integrate(result.raw(), callback, const_cast<ArbIntegrand*>(&integrand), Complex(from).raw(),
                     Complex(to).raw(), precision(), ldexp(Bound(1), -precision()).raw(), nullptr, precision());
  return result;
}

Real nested_arb_density() {
  const Real quarter_turn = half(Real::pi());
  const Complex s(quarter_turn);
  const auto g = [&](const Complex& t, bool analytic) {
    Complex root = Complex::of(acb_sinc, t);
    acb_rsqrt_analytic(root.raw(), root.raw(), analytic ? 1 : 0, precision());
    return Complex::of(acb_sin, s - t) * root;
  };
  const auto outer = [&](const Complex& w, bool w_analytic) {
    const Complex z = s * w * w;
    Complex of_z = g(z, w_analytic);
    if (!of_z.is_finite()) return of_z;
    const Complex middle = ldexp(s - z, -1);
    const auto inner = [&](const Complex& phi, bool phi_analytic) {
      const Complex offset = middle * Complex::of(acb_cos, phi);
      const bool analytic = w_analytic || phi_analytic;
      return g(middle + offset, analytic) * g(middle - offset, analytic);
    };
    if (!w_analytic && w.real().radius().log2() < -precision() / 2)
      return of_z * arb_integral(inner, 0, quarter_turn);
    // On a wide ball Arb wants only a bound, and an adaptive inner integral would run to its work limit.
    constexpr int pieces = 16;
    const Real step = quarter_turn / pieces;
    Complex sum;
    for (int k = 0; k < pieces; ++k) sum = sum + inner(Complex(hull(k * step, (k + 1) * step)), false);
    return of_z * sum * step;
  };
  return arb_integral(outer, 0, 1).real() / (2 * Real::pi() * sqrt(sinc(quarter_turn)));
}

Real bare_product_rule_density() {
  const Real s = half(Real::pi());
  const double nats = static_cast<double>(precision()) * std::numbers::ln2;
  const auto half_degree = static_cast<ulong>(nats / (4 * std::asinh(1.0))) + 1;  // singular at w = i
  Real total;
  for (ulong k = 0; k < half_degree; ++k) {
    Real w;
    Real weight;
    arb_hypgeom_legendre_p_ui_root(w.raw(), weight.raw(), 2 * half_degree, k, precision());
    const Real z = s * w * w;
    const Real u = s - z;
    const Real cos_u = cos(u);
    const auto count =
        static_cast<long>(nats / (4 * std::acosh(2 * std::numbers::pi / u.approximate() - 1))) + 1;
    const SineCosine step = sin_cos(s / count);
    SineCosine phi = sin_cos(half(s / count));
    Real sum;
    for (long j = 0; j < count; ++j) {
      // At s = π/2: g(x) g(y) = u sin φ (c + cos u)/√(8 (c − cos u)), where c = cos(u cos φ).
      const Real c = cos(u * phi.cos);
      sum.add_product(phi.sin * (c + cos_u), Real::of(arb_rsqrt, c - cos_u));
      phi = {phi.sin * step.cos + phi.cos * step.sin, phi.cos * step.cos - phi.sin * step.sin};
    }
    total.add_product(weight * u * sin(u) / (sqrt(sinc(z)) * count), sum);
  }
  return total / (4 * sqrt(8 * sinc(s)));
}

Real bare_agm_density(const Real& tau) {
  const Real s = half(tau);
  const auto [sine, cosine] = sin_cos(s);
  const Complex one(1);
  const Complex r = sqrt(one - Complex(cosine, sine) * Complex(cosine, sine));
  const Complex m = ldexp(one - r, -1);
  const Complex k = Complex::of(acb_elliptic_k, m);
  const Complex e = Complex::of(acb_elliptic_e, m);
  const Complex factor = Complex::of(acb_exp, Complex(0, ldexp(s, -2))) * (2 / Real::pi());
  const Complex y = factor * k;
  const Complex dy = Complex(0, 1) * factor * (ldexp(k, -2) + (e - (one - m) * k) / r);
  const Real p = y.real() + y.imaginary();
  const Real dp = dy.real() + dy.imaginary();
  return ldexp(Real::pi() * sqrt(sine) *
                   (12 * sine * (dp * y.imaginary() + p * dy.imaginary()) -
                    cosine * (5 * p * y.imaginary() + 48 * dp * dy.imaginary())),
               -6);
}

}  // namespace sphtri::bench
