// The connection formulas of ₂F₁ at z = 1, and the series in their logarithmic case.
#include <algorithm>

#include "sphtri/functions/arguments.hpp"
#include "sphtri/functions/hypergeometric.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

Real digamma(const Real& x) { return Real::of(arb_digamma, x); }
Disc digamma(const Disc& x) { return Disc(Complex::of(acb_digamma, x.box())); }

/// Write the sum as Σ tₖ hₖ, with hₖ the bracket. From k > max(|a|, |b|) + 1 on, each step changes hₖ by at
/// most 4, and multiplies tₖ by at most q = |w| (1 + |a|/k)(1 + |b|/k). Once q ≤ 3/4, the rest is at most |tₖ|
/// Σ qʲ (|hₖ| + 4j) ≤ |tₖ| (4|hₖ| + 48).
template <class T>
T sum_with_digammas(const T& a, const T& b, const Real& order, const T& w) {
  // A ball that ends at 1/2 has a magnitude a little above it.
  const Bound most_w = ldexp(Bound(1), -1) + ldexp(Bound(1), -20);
  const Bound parameter = std::max(a.magnitude(), b.magnitude());
  if (arb_is_int(order.raw()) == 0 || order.is_negative() || !is_moderate(order) ||
      !is_moderate(Real(parameter)) || !(w.magnitude() < most_w)) {
    return T::indeterminate();
  }
  const long n = arf_get_si(arb_midref(order.raw()), ARF_RND_NEAR);
  const auto falls_steadily = [&](long k) {
    const Bound step = Bound(1) + parameter * (Real(1) / k).magnitude();
    return parameter + Bound(1) < Bound(static_cast<unsigned long>(k)) &&
           w.magnitude() * step * step < ldexp(Bound(3), -2);
  };

  T term(1 / Real::of(arb_fac_ui, static_cast<ulong>(n)));
  T bracket = digamma(a) + digamma(b) - T(digamma(Real(1)) + digamma(Real(n + 1)));
  T sum;
  Bound largest_term;
  for (long k = 0; term.is_finite() && bracket.is_finite(); ++k) {
    check_deadline();
    const Bound rest = term.magnitude() * (ldexp(bracket.magnitude(), 2) + Bound(48));
    const Bound negligible = ldexp(largest_term, -precision()) + ldexp(sum.radius(), -8);
    if (rest < negligible && falls_steadily(k)) return sum + T(Real::within(rest));
    largest_term = std::max(largest_term, term.magnitude());
    sum = sum + term * bracket;
    const T upper = (a + T(k)) * (b + T(k));
    const Real lower = (k + 1) * (k + n + 1);
    term = term * upper * w / T(lower);
    bracket = bracket + T(1) / (a + T(k)) + T(1) / (b + T(k)) - T((2 * k + n + 2) / lower);
  }
  return T::indeterminate();
}

Expr gauss_call(const Expr& a, const Expr& b, const Expr& c, const Expr& z) {
  return call("hyp2f1", {a, b, c, z});
}
Expr over_gamma(const Expr& x) { return call("rgamma", {x}); }

/// F/Γ(c), where s = c − a − b is no integer (DLMF 15.10.21).
Expr connection_formula(const Expr& a, const Expr& b, const Expr& c, const Expr& w) {
  const Expr s = c - a - b;
  return over_gamma(c - a) * over_gamma(c - b) / over_gamma(s) * gauss_call(a, b, 1 - s, w) +
         over_gamma(a) * over_gamma(b) / over_gamma(-s) * pow(w, s) * gauss_call(c - a, c - b, 1 + s, w);
}

/// F/Γ(c), where c − a − b = n ≥ 0 (DLMF 15.8.10). Neither a + n nor b + n may be an integer ≤ 0.
Expr logarithmic_formula(const Expr& a, const Expr& b, int n, const Expr& w) {
  const Expr series = call("log", {w}) * over_gamma(n + 1) * gauss_call(a + n, b + n, n + 1, w) +
                      call("hyp2f1_log_sum", {a + n, b + n, n, w});
  const Expr singular = over_gamma(a) * over_gamma(b) * pow(w, n) * series;
  if (n == 0) return -singular;
  // Σ (a)ₖ (b)ₖ (n − k − 1)!/(k! (n − 1)!) (−w)ᵏ over k < n, by Horner's rule.
  Expr polynomial = 1;
  for (int k = n - 2; k >= 0; --k)
    polynomial = 1 - (a + k) * (b + k) / ((k + 1) * (n - k - 1)) * w * polynomial;
  const Expr regular = over_gamma(a + n) * over_gamma(b + n) / over_gamma(n) * polynomial;
  return n % 2 == 0 ? regular - singular : regular + singular;
}

Expr regularised_near_one(const Expr& a, const Expr& b, const Expr& c, const Expr& w,
                          std::optional<long> excess) {
  if (!excess) return connection_formula(a, b, c, w);
  if (*excess < -most_integer_excess || *excess > most_integer_excess) {
    throw Undecided("unsupported: hyp2f1 near z = 1, where c - a - b is an integer beyond ±" +
                    std::to_string(most_integer_excess));
  }
  const auto n = static_cast<int>(*excess);
  // Euler's transformation changes the sign of the excess.
  return n >= 0 ? logarithmic_formula(a, b, n, w) : pow(w, n) * logarithmic_formula(c - a, c - b, -n, w);
}

}  // namespace

Real logarithmic_sum(const Real& a, const Real& b, const Real& n, const Real& w) {
  return sum_with_digammas(a, b, n, w);
}

Disc logarithmic_sum(const Disc& a, const Disc& b, const Real& n, const Disc& w) {
  return sum_with_digammas(a, b, n, w);
}

Expr hyp2f1_near_one(const Expr& call, std::optional<long> integer_excess) {
  const Expr& a = call[0];
  const Expr& b = call[1];
  const Expr& c = call[2];
  const Expr w = operation(Op::subtract, {1, call[3]});
  // Γ(c) or a digamma can be at a pole only if a or b is an integer ≤ 0, and then the function is a polynomial.
  const Expr zero_if_polynomial = sphtri::call("abs", {over_gamma(a) * over_gamma(b)});
  return conditional(zero_if_polynomial, Relation::greater, 0,
                     regularised_near_one(a, b, c, w, integer_excess) / over_gamma(c),
                     sphtri::call("hyp2f1_polynomial", call->args));
}

}  // namespace sphtri
