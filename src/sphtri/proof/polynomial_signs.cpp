#include "sphtri/proof/polynomial_signs.hpp"

#include <algorithm>

namespace sphtri::proof {
namespace {

/// The sign of p/q, if that is a constant other than 0.
KnownSign sign_of_constant_ratio(const Polynomial& p, const Polynomial& q) {
  if (p.terms() != q.terms()) return std::nullopt;
  const Rational lead_p = p.leading_coefficient();
  const Rational lead_q = q.leading_coefficient();
  if (p * Polynomial(lead_q) != q * Polynomial(lead_p)) return std::nullopt;
  return Sign{lead_p.sign() * lead_q.sign(), true};
}

}  // namespace

KnownSign PolynomialSigns::of(const Fraction& fraction) {
  const KnownSign top = of_polynomial(fraction.numerator());
  if (!top) return std::nullopt;
  KnownSign bottom = of_polynomial(fraction.denominator());
  // Where the denominator is 0 the fraction is not small. It can be so only where the denominator is infinite.
  if (bottom) bottom->strict = !has_pole(fraction.denominator());
  return sign_of_product(top, bottom);
}

bool PolynomialSigns::has_pole(const Polynomial& p) const {
  return std::ranges::any_of(p.variables(), [&](std::size_t v) { return coordinates_[v].has_pole; });
}

const Factors& PolynomialSigns::factors_of(const Polynomial& p) {
  if (!factors_.contains(p)) factors_.emplace(p, factor(p));
  return factors_.at(p);
}

// A polynomial in one variable has finitely many roots, and a variable that varies rests at none of them.
bool PolynomialSigns::vanishes_on_no_open_set(const Polynomial& p) {
  return std::ranges::all_of(factors_of(p).powers, [&](const Factors::Power& power) {
    if (!power.base.has_related_variable()) return true;
    const std::vector<std::size_t> variables = power.base.variables();
    if (variables.size() == 1 && coordinates_.region().varies(coordinates_[variables[0]].atom)) return true;
    return is_strict(of_irreducible(power.base));
  });
}

void PolynomialSigns::learn(const Fraction& fraction, int direction) {
  std::vector<Polynomial> unsettled;
  for (const Polynomial& part : {fraction.numerator(), fraction.denominator()}) {
    direction *= factors_of(part).content.sign();
    for (const auto& [base, exponent] : factors_of(part).powers) {
      const KnownSign sign = exponent % 2 == 0 ? Sign{} : of_irreducible(base);
      if (sign) direction *= sign->direction;
      if (!sign) unsettled.push_back(base);
    }
  }
  if (unsettled.size() == 1) known_[unsettled[0]] = Sign{direction, false};
}

KnownSign PolynomialSigns::of_polynomial(const Polynomial& p) {
  if (p.is_zero()) return std::nullopt;
  const Factors& factors = factors_of(p);
  KnownSign sign = Sign{factors.content.sign(), true};
  for (const auto& [base, exponent] : factors.powers) {
    const KnownSign of_base = of_irreducible(base);
    sign = sign_of_product(sign, exponent % 2 == 0 ? Sign{1, is_strict(of_base)} : of_base);
    if (!sign) break;
  }
  return sign;
}

KnownSign PolynomialSigns::of_irreducible(const Polynomial& base) {
  if (const auto found = known_.find(base); found != known_.end()) return found->second;
  if (coordinates_.region().is_local()) return known_[base] = sign_of_ball(coordinates_.enclose(base));
  const std::vector<std::size_t> variables = base.variables();
  if (coordinates_.are_constant(variables)) return known_[base] = sign_of_ball(coordinates_.enclose(base));
  KnownSign sign = as_linear_form(base);
  if (!sign) sign = as_sine(base);
  for (const std::size_t variable : variables) {
    if (sign) break;
    sign = by_coefficients(base, variable);
    if (sign && coordinates_[variable].may_reach_an_end) sign->strict = false;
  }
  for (const std::size_t variable : variables) {
    if (!sign) sign = by_discriminant(base, variable);
  }
  // The rules are silent where a tangent is infinite: 1 + cos x = 2/(1 + t²) vanishes there.
  if (sign && has_pole(base)) sign->strict = false;
  return known_[base] = sign;
}

KnownSign PolynomialSigns::as_linear_form(const Polynomial& p) const {
  LinearForm form;
  Polynomial rest = p;
  for (const std::size_t variable : p.variables()) {
    if (coordinates_[variable].kind != Kind::plain || rest.degree(variable) != 1) return std::nullopt;
    const std::vector<Polynomial> coefficients = rest.coefficients(variable);
    const auto slope = coefficients[1].constant();
    if (!slope) return std::nullopt;
    form.add(coordinates_[variable].atom, *slope);
    rest = coefficients[0];
  }
  form.add(atom_one, *rest.constant());
  return coordinates_.region().sign(form);
}

// With t = tan u and L = Σ ±d u, the product of the (1 ± it)^d is (cos L + i sin L)/Π cos(u)^d.
// The degrees of p give the d. Is p a multiple of sin(L + kπ/4)/Π cos(u)^d?
KnownSign PolynomialSigns::as_sine(const Polynomial& p) const {
  constexpr std::size_t most_angles = 5;
  const Region& region = coordinates_.region();
  const std::vector<std::size_t> variables = p.variables();
  if (variables.size() > most_angles) return std::nullopt;
  KnownSign of_cosines = Sign{1, true};
  for (const std::size_t variable : variables) {
    if (coordinates_[variable].kind != Kind::tangent) return std::nullopt;
    if (p.degree(variable) % 2 == 0) continue;
    of_cosines = sign_of_product(of_cosines, region.sign_of_cosine(coordinates_[variable].argument()));
  }

  for (unsigned minus_signs = 0; minus_signs < 1U << (variables.size() - 1); ++minus_signs) {
    LinearForm angle;
    for (std::size_t i = 0; i < variables.size(); ++i) {
      const long degree = p.degree(variables[i]);
      angle = angle + coordinates_[variables[i]].argument() * ((minus_signs >> i & 1U) != 0 ? -degree : degree);
    }
    for (int k = 0; k < 4; ++k) {
      const KnownSign sign = sign_of_product(of_cosines, region.sign_of_sine(angle + LinearForm::pi({k, 4})));
      if (!sign) continue;
      // A positive multiple of exp(ikπ/4).
      Polynomial real = k < 2 ? 1 : 2 - k;
      Polynomial imaginary = k == 0 ? 0 : 1;
      for (std::size_t i = 0; i < variables.size(); ++i) {
        const Polynomial t = Polynomial::variable(variables[i]) * ((minus_signs >> i & 1U) != 0 ? -1 : 1);
        for (long n = p.degree(variables[i]); n > 0; --n) {
          Polynomial next_real = real - t * imaginary;
          imaginary = imaginary + t * real;
          real = std::move(next_real);
        }
      }
      if (const KnownSign ratio = sign_of_constant_ratio(p, imaginary)) return sign_of_product(sign, ratio);
    }
  }
  return std::nullopt;
}

KnownSign PolynomialSigns::by_coefficients(const Polynomial& p, std::size_t variable) {
  const auto& lower = coordinates_[variable].lower;
  const auto& upper = coordinates_[variable].upper;
  if (lower && lower->sign() >= 0) return on_interval(p, variable, *lower, upper, 1);
  if (upper && upper->sign() <= 0) return on_interval(p, variable, *upper, lower, -1);
  // Each half of the interval, and 0 between them.
  const KnownSign right = on_interval(p, variable, 0, upper, 1);
  if (!right) return std::nullopt;
  KnownSign sign = sign_of_sum(right, on_interval(p, variable, 0, lower, -1));
  if (sign) sign->strict = is_strict(of_polynomial(p.coefficients(variable)[0]));
  return sign;
}

// Between a/b and c/d the variable is (a + cu)/(b + du) for some u > 0; an infinite end is towards/0.
// Cleared of the denominator, p is a polynomial in u; do its coefficients share a sign?
KnownSign PolynomialSigns::on_interval(const Polynomial& p, std::size_t variable, const Rational& from,
                                       const std::optional<Rational>& to, int towards) {
  const Polynomial u = Polynomial::variable(variable);
  const Polynomial top = Polynomial(from.numerator()) + u * Polynomial(to ? to->numerator() : towards);
  const Polynomial bottom = Polynomial(from.denominator()) + u * Polynomial(to ? to->denominator() : 0);
  Polynomial cleared;
  Polynomial power_of_top = 1;
  for (const Polynomial& coefficient : p.coefficients(variable)) {
    cleared = cleared * bottom + coefficient * power_of_top;
    power_of_top = power_of_top * top;
  }

  KnownSign sign;
  for (const Polynomial& coefficient : cleared.coefficients(variable)) {
    if (coefficient.is_zero()) continue;
    sign = sign ? sign_of_sum(sign, of_polynomial(coefficient)) : of_polynomial(coefficient);
    if (!sign) break;
  }
  return sign;
}

// 4A(Av² + Bv + C) = (2Av + B)² + 4AC − B²
KnownSign PolynomialSigns::by_discriminant(const Polynomial& p, std::size_t variable) {
  if (p.degree(variable) != 2) return std::nullopt;
  const std::vector<Polynomial> c = p.coefficients(variable);
  const KnownSign leading = of_polynomial(c[2]);
  if (!leading) return std::nullopt;
  const KnownSign excess = of_polynomial(4 * c[2] * c[0] - c[1] * c[1]);
  if (!is_nonnegative(excess)) return std::nullopt;
  return sign_of_product(leading, excess);
}

}  // namespace sphtri::proof
