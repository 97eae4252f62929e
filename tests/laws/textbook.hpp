// The laws as first stated, through Arb's own special functions: slow and cancelling, but sharing no formula
// with the code under test. They need a far higher precision than the result is to have.
#pragma once

#include "sphtri/ball/complex.hpp"
#include "sphtri/laws/law.hpp"

#include SPHTRI_ARB_HEADER(acb_elliptic.h)
#include SPHTRI_ARB_HEADER(arb_hypgeom.h)

namespace sphtri::textbook {

struct Values {
  Real pdf;
  Real cdf;
};

inline Real hypergeometric(int a_quarters, int c_quarters, const Real& z) {
  const Real a = Real(a_quarters) / 4;
  return Real::of(arb_hypgeom_2f1, a, a, Real(c_quarters) / 4, z, 0);
}

/// The ₂F₁ form.
inline Values perimeter(const Real& tau) {
  const auto [sine, cosine] = sin_cos(half(tau));
  const Real z = square(sin(tau / 4));
  const Real root = sqrt(sine);
  const Real p = hypergeometric(1, 3, z);
  const Real q = root * hypergeometric(3, 5, z);
  const Real dp = sine * hypergeometric(5, 7, z) / 24;
  const Real dq = (half(1 / root) + dp * q) / p;  // the Wronskian
  const Real d_pq = dp * q + p * dq;
  return {root * (12 * sine * d_pq - 5 * cosine * p * q - 48 * cosine * dp * dq) / 64,
          Real(1) / 4 - root * (sine * p * q / 16 + half(cosine * d_pq) + sine * dp * dq)};
}

/// By Heuman's lambda function.
inline Values perimeter(const Real& tau, const Real& kappa) {
  const Real pi = Real::pi();
  const Complex m(square(sin(half(kappa))));
  const Complex complement(square(cos(half(kappa))));
  const Real k = Complex::of(acb_elliptic_k, m).real();
  const Real e = Complex::of(acb_elliptic_e, m).real();
  const Real c = cos(half(tau - kappa));
  const Complex psi(Real::of(arb_asin, c / cos(half(kappa))));
  Complex first;
  Complex second;
  acb_elliptic_f(first.raw(), psi.raw(), complement.raw(), 0, precision());
  acb_elliptic_e_inc(second.raw(), psi.raw(), complement.raw(), 0, precision());
  return {(e - square(c) * k) / (2 * pi * sqrt(sin(half(tau)) * sin(half(tau) - kappa))),
          half(1 - 2 * ((e - k) * first.real() + k * second.real()) / pi)};
}

/// Crofton and Exhumatus's density, and its integral.
inline Values area(const Real& x) {
  const Real pi = Real::pi();
  const auto g = [&](const Real& z) { return (pi - z) * (sin(2 * z) - (pi - z)) / 4 - cos(2 * z) / 8; };
  const Real quadratic = x * x - 4 * pi * x + 3 * pi * pi;
  const auto [sine, cosine] = sin_cos(half(x));
  return {
      (2 * (quadratic + 3) + 6 * (x - 2 * pi) * sin(x) - (quadratic - 6) * cos(x)) / (16 * pi * pow(cosine, 4)),
      (x + 4 * sine * (g(half(pi)) - g(half(x))) / pow(cosine, 3)) / (2 * pi)};
}

/// With R = √(1 + tan²(κ/2) csc²(σ/2)); the density by the product rule.
inline Values area(const Real& x, const Real& kappa) {
  const auto [sine, cosine] = sin_cos(half(x));
  const Real t = square(Real::of(arb_tan, half(kappa)));
  const Real r = sqrt(1 + t / square(sine));
  const Real dr = -half(t * cosine / (r * pow(sine, 3)));
  const Real angle = atan2(r * sine, -cosine);
  const Real d_angle = -(half(r) + dr * sine * cosine) / (1 + t);
  return {(1 + 2 * (d_angle - angle * dr / r) / r) / (2 * Real::pi()), (x + 2 * angle / r) / (2 * Real::pi())};
}

inline Values values(Quantity quantity, const Real& x, const std::optional<Real>& kappa) {
  if (quantity == Quantity::area) return kappa ? area(x, *kappa) : area(x);
  if (quantity == Quantity::perimeter) return kappa ? perimeter(x, *kappa) : perimeter(x);
  const Values primal = values(quantity == Quantity::dual_area ? Quantity::perimeter : Quantity::area,
                               2 * Real::pi() - x, kappa ? std::optional(Real::pi() - *kappa) : std::nullopt);
  return {primal.pdf, 1 - primal.cdf};
}

}  // namespace sphtri::textbook
