#include "sphtri/evaluate/scale.hpp"

#include <algorithm>

namespace sphtri {
namespace {

/// How many slices of a cone are bounded one by one before a scale must be seen to fall.
constexpr int most_slices = 160;

int certain_sign(const Coefficient& c) {
  const std::optional<int> sign = c.sign();
  if (!sign) throw NoExpansion();
  return *sign;
}

/// A bound of |Im L|/Re L, and so of |arg L|.
Real tilt_of(const Cone& cone) { return max(cone.angle / cone.depth, cone.slope); }

/// The largest of p x, for p in its disc and x between two values.
Real largest_product(const Coefficient& p, const Real& least, const Real& greatest) {
  const Real real_part = p.value().diameter();
  return max(real_part * least, real_part * greatest).upper();
}

/// An upper bound of log |L^p (log L)^q| where Re L ≥ least and |L| ≤ greatest.
Real log_of_logarithms(const Scale& a, const Real& least, const Real& greatest, bool is_real) {
  Real sum;
  if (!a.powers[1].is_zero()) sum += largest_product(a.powers[1], log(least), log(greatest));
  if (!a.powers[2].is_zero()) {
    sum += largest_product(a.powers[2], log(log(least)), log(log(greatest) + (is_real ? 0 : 2)));
  }
  return sum;
}

/// An upper bound of log |a| on the slice of the cone from its depth to `end`.
Real log_size_on_slice(const Scale& a, const Cone& cone, const Real& end) {
  Real sum = largest_product(a.powers[0], cone.depth, end) +
             log_of_logarithms(a, cone.depth, end * stretch_of(cone), cone.is_real());
  for (const auto& [coefficient, scale] : a.exponent) {
    const Real rate = rate_on(coefficient.value(), scale, cone);
    sum += rate * exp(rate.is_negative() ? -log_size_on_slice(pow(scale, -1), cone, end)
                                         : log_size_on_slice(scale, cone, end));
  }
  return sum.is_finite() ? sum.upper() : sum;
}

/// An upper bound of log |a| on the whole cone, if the bound is seen to fall from the cone's depth on.
std::optional<Real> log_size_if_falling(const Scale& a, const Cone& cone) {
  Real rate = a.powers[0].value().diameter().upper();
  if (!a.exponent.empty()) {
    // The exponent's real part is at most γ |m| for its fastest scale m, and |m| ≥ Re L/max |L/m|.
    const Scale& fastest = a.exponent.front().scale;
    Real gamma = rate_on(a.exponent.front().coefficient.value(), fastest, cone);
    for (std::size_t i = 1; i < a.exponent.size() && gamma.is_negative(); ++i) {
      gamma +=
          Real(a.exponent[i].coefficient.value().magnitude() * size_on(a.exponent[i].scale / fastest, cone));
    }
    if (!gamma.is_finite() || !gamma.is_negative()) return std::nullopt;
    rate = (rate + gamma / Real(size_on(Scale::of_level(1) / fastest, cone))).upper();
  }
  // At Re L = ℓ the bound's derivative is at most rate + k/ℓ.
  Real k = a.powers[1].value().diameter();
  if (!a.powers[2].is_zero()) k += max(a.powers[2].value().diameter(), 0) / log(cone.depth);
  if (!rate.is_nonpositive() || !(rate * cone.depth + k).is_nonpositive()) return std::nullopt;
  return rate * cone.depth + log_of_logarithms(a, cone.depth, cone.depth * stretch_of(cone), cone.is_real());
}

}  // namespace

Scale Scale::of_level(std::size_t level, const Coefficient& power) {
  Scale scale;
  scale.powers.at(level) = power;
  return scale;
}

bool Scale::is_power() const { return exponent.empty() && powers[1].is_zero() && powers[2].is_zero(); }

bool Scale::is_real() const {
  return std::ranges::all_of(powers, &Coefficient::is_real) &&
         std::ranges::all_of(
             exponent, [](const Term& term) { return term.coefficient.is_real() && term.scale.is_real(); });
}

Scale operator*(const Scale& a, const Scale& b) {
  Scale product{{a.powers[0] + b.powers[0], a.powers[1] + b.powers[1], a.powers[2] + b.powers[2]}, {}};
  auto left = a.exponent.begin();
  auto right = b.exponent.begin();
  while (left != a.exponent.end() || right != b.exponent.end()) {
    const int order = left == a.exponent.end()    ? -1
                      : right == b.exponent.end() ? 1
                                                  : compare(left->scale, right->scale);
    Term term = order >= 0 ? *left++ : *right++;
    if (order == 0) term.coefficient = term.coefficient + (right++)->coefficient;
    if (!term.coefficient.is_zero()) product.exponent.push_back(std::move(term));
  }
  return product;
}

Scale pow(const Scale& a, const Coefficient& exponent) {
  if (exponent.is_zero()) return {};
  Scale power = a;
  for (Coefficient& p : power.powers) p = p * exponent;
  for (Term& term : power.exponent) term.coefficient = term.coefficient * exponent;
  return power;
}

int compare(const Scale& a, const Scale& b) {
  if (!a.exponent.empty() || !b.exponent.empty()) {
    const Scale ratio = Scale{.exponent = a.exponent} / Scale{.exponent = b.exponent};
    if (!ratio.exponent.empty()) return certain_sign(ratio.exponent.front().coefficient);
  }
  for (std::size_t level = 0; level < a.powers.size(); ++level) {
    const Coefficient& p = a.powers[level];
    const Coefficient& q = b.powers[level];
    const int order =
        p.rational() && q.rational() ? fmpq_cmp(p.rational()->raw(), q.rational()->raw()) : certain_sign(p - q);
    if (order != 0) return order > 0 ? 1 : -1;
  }
  return 0;
}

Real stretch_of(const Cone& cone) { return cone.is_real() ? 1 : sqrt(1 + square(tilt_of(cone))).upper(); }

Real phase_on(const Scale& a, const Cone& cone) {
  if (!a.is_real()) return Real::indeterminate();
  if (cone.is_real()) return 0;
  if (!a.exponent.empty() || (!a.powers[0].is_zero() && !cone.slope.is_zero())) return Real::indeterminate();
  const auto size = [&](std::size_t level) { return Real(a.powers.at(level).value().magnitude()); };
  Real phase = size(0) * cone.angle + size(1) * atan(tilt_of(cone));
  if (!a.powers[2].is_zero()) phase += size(2) * tilt_of(cone) / log(cone.depth);
  return phase.is_finite() ? phase.upper() : phase;
}

Real rate_on(const Disc& c, const Scale& a, const Cone& cone) {
  const Real phase = phase_on(a, cone);
  const bool helps = c.centre().is_negative() && certainly_less(phase, half(Real::pi()));
  return helps ? (c.centre() * cos(phase) + Real(c.radius())).upper() : Real(c.magnitude());
}

Bound size_on(const Scale& a, const Cone& cone) {
  if (const int direction = trend(a); direction >= 0) return direction == 0 ? Bound(1) : Bound::infinity();
  if (a.is_power()) return exp(a.powers[0].value().diameter().upper() * cone.depth).magnitude();
  Bound size;
  Cone rest = cone;
  for (int slice = 0; slice < most_slices && size.is_finite(); ++slice) {
    if (const std::optional<Real> last = log_size_if_falling(a, rest)) {
      return last->is_finite() ? std::max(size, exp(last->upper()).magnitude()) : Bound::infinity();
    }
    // Exponents change quickly with the depth, and logarithms slowly.
    const Real end =
        (rest.depth + (a.exponent.empty() ? rest.depth : max(half(1), ldexp(rest.depth, -2)))).upper();
    size = std::max(size, exp(log_size_on_slice(a, rest, end)).magnitude());
    rest = rest.from(end);
  }
  return Bound::infinity();
}

// A power of t gives m(ℓ) = B exp(−ρℓ); half of it is spent on the logarithms, if there are any. Otherwise
// m(ℓ) = B ℓ^−q, with q = 2 unless the scale falls only like a power of L.
Bound mass_on(const Scale& a, const Cone& cone) {
  if (a.exponent.empty() && !a.powers[0].is_zero()) {
    Scale others = a;
    others.powers[0] = a.is_power() ? 0 : a.powers[0] * Rational(1, 2);
    const Real rho = ldexp(-a.powers[0].value().diameter().upper(), a.is_power() ? 0 : -1);
    if (!rho.is_positive()) return Bound::infinity();
    return size_on(others, cone) * (exp(-rho * cone.depth) / rho).magnitude();
  }
  Coefficient q = 2;
  if (a.exponent.empty()) q = a.powers[2].is_zero() ? -a.powers[1] : (1 - a.powers[1]) * Rational(1, 2);
  const Real excess = (q - 1).value().diameter();
  if (!excess.is_positive()) return Bound::infinity();
  return size_on(a * Scale::of_level(1, q), cone) * (pow(cone.depth, -excess) / excess).magnitude();
}

bool has_infinite_mass(const Scale& a) { return trend(a * Scale::of_level(1) * Scale::of_level(2)) >= 0; }

}  // namespace sphtri
