// The laws in the formula language, as docs/theory/closed-forms.md derives them. `integral` bounds these off
// the real axis, and `diff` differentiates them. Values come from laws/, where the same forms are rearranged
// against cancellation; a test holds the two against each other.
//
// Each text is the notation of a primal law at x, and given κ = y. Inside the support, f is the density and F
// the distribution function; on_line chooses between the values below, inside and above the support.
#pragma once

#include <string_view>

namespace sphtri::law_definitions {

constexpr std::string_view area = R"(
  D = x - pi
  c(k) = stumpff(k, D)
  f = (1/2 + (D^2 - 2*pi*D - 6)*c(4) - 6*D*(D - pi)*c(5))/(pi*sinc(D/2)^4)
  F = (x + 4*sin(x/2)*(pi*c(3) - D*(c(3) - c(4)))/sinc(D/2)^3)/(2*pi)
  on_line(below, inside, above) = if(x < 0, below, if(x > 2*pi, above, inside))
)";

constexpr std::string_view area_given_side = R"(
  k = sin(y/2)
  h = cos(y/2)*sin(x/2)
  c = -cos(y/2)*cos(x/2)
  s = sqrt(k^2 + h^2)
  A = atan2(s, c)
  f = k^2*(s - A*c)/(2*pi*s^3)
  F = (x/2 + h*A/s)/pi
  on_line(below, inside, above) = if(y <= 0, 1/0, if(y >= pi, 1/0, if(x < 0, below, if(x > 2*pi, above, inside))))
)";

constexpr std::string_view perimeter = R"(
  S = sin(x/2)
  C = cos(x/2)
  r = sqrt(S)
  u = sin(x/4)^2
  v = cos(x/4)^2
  # P and r Q are the solutions p and q about x = 0. Their derivatives are dP and dQ/r.
  P(t) = hyp2f1(1/4, 1/4, 3/4, t)
  Q(t) = hyp2f1(3/4, 3/4, 5/4, t)
  dP(t) = S/24*hyp2f1(5/4, 5/4, 7/4, t)
  dQ(t) = (1 - 2*t)*Q(t)/2 + 9/40*S^2*hyp2f1(7/4, 7/4, 9/4, t)
  # About x = 2π, p and q are combinations of their mirror images.
  c = sqrt(2)*gamma(1/4)^4/(8*pi^2)
  p = sqrt(2)*P(v) - r*Q(v)/c
  q = c*P(v) - sqrt(2)*r*Q(v)
  dp = dQ(v)/c - sqrt(2)*r*dP(v)
  dq = sqrt(2)*dQ(v) - c*r*dP(v)
  # The product pq, its derivative, and the product of the derivatives.
  pq = prefer(x < pi, S*P(u)*Q(u), r*p*q)
  dpq = prefer(x < pi, S*dP(u)*Q(u) + P(u)*dQ(u), dp*q + p*dq)
  dpdq = prefer(x < pi, dP(u)*dQ(u), dp*dq/r)
  # Near 0 the density has a series without cancellation. It holds for x < π, and no ball reaches from
  # below 1 to beyond π with a finite result, as hyp3f2 is unbounded at S = 1.
  G = hyp3f2(3/2, 9/4, 11/4, S^2) + 18/55*S^2*hyp3f2(5/2, 13/4, 15/4, S^2)
  f = prefer(x < 1, C*S^3*G/21, (12*S*dpq - 5*C*pq - 48*C*dpdq)/64)
  F = 1/4 - S*pq/16 - C*dpq/2 - S*dpdq
  on_line(below, inside, above) = if(x < 0, below, if(x > 2*pi, above, inside))
)";

constexpr std::string_view perimeter_given_side = R"(
  k = sin(y/2)
  m = cos(y/2)^2
  c = cos((x - y)/2)
  r = sqrt(sin(x/2))*sqrt(sin(x/2 - y))
  psi = atan2(c, r)
  f = (E(k) - c^2*K(k))/(2*pi*r)
  F = 1/2 - ((E(k) - K(k))*ellipf(psi, m) + K(k)*ellipe(psi, m))/pi
  on_line(below, inside, above) = if(y <= 0, 1/0, if(y >= pi, 1/0, if(x < 2*y, below, if(x > 2*pi, above, inside))))
)";

}  // namespace sphtri::law_definitions
