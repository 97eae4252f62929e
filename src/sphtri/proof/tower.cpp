#include "sphtri/proof/tower.hpp"

#include <algorithm>
#include <bit>

#include "sphtri/proof/budget.hpp"

namespace sphtri::proof {

Surd Tower::adjoin(const Surd& radicand, bool positive) {
  const auto index = static_cast<std::size_t>(std::ranges::find(radicands_, radicand) - radicands_.begin());
  require(index < most_roots);
  if (index == radicands_.size()) radicands_.push_back(radicand);
  const RootSet root = RootSet{1} << index;
  if (positive) positive_ |= root;
  return {Polynomial(1), root, &radicands_};
}

Surd Tower::sqrt_of_integer(Rational integer) {
  constexpr int largest_trial_divisor = 1000;
  Surd result = 1;
  for (int divisor = 2; divisor <= largest_trial_divisor && integer != 1; ++divisor) {
    Budget::spend(10 + integer.height() / 16);
    int exponent = 0;
    for (; (integer / divisor).is_integer(); ++exponent) integer = integer / divisor;
    if (exponent > 1) result = result * pow(Surd(divisor), exponent / 2);
    if (exponent % 2 == 1) result = result * adjoin(divisor, true);
  }
  const auto root = exact_root(integer, 2);
  return result * (root ? Surd(*root) : adjoin(integer, true));
}

Surd Tower::abs_of_irreducible(const Polynomial& base) {
  if (const KnownSign sign = signs_.of_irreducible(base)) return base * sign->direction;
  return adjoin(base * base, false);
}

Surd Tower::sqrt_of_fraction(const Fraction& radicand) {
  // n/d = (n d)/d²: a factor of d counts with a negative exponent, rounded down when halved.
  Factors factors = factor(radicand.numerator());
  const Factors below = factor(radicand.denominator());
  for (const auto& [base, exponent] : below.powers) factors.powers.push_back({base, -exponent});
  Surd result = sqrt_of_integer(sphtri::abs(factors.content * below.content)) / sphtri::abs(below.content);

  int direction = factors.content.sign() * below.content.sign();
  std::vector<Polynomial> unsettled;
  for (const auto& [base, exponent] : factors.powers) {
    if (exponent % 2 == 0) continue;
    if (const KnownSign sign = signs_.of_irreducible(base)) {
      direction *= sign->direction;
      result = result * adjoin(base * sign->direction, sign->strict);
    } else {
      unsettled.push_back(base);
    }
  }
  // The whole is ≥ 0, so the factors of unknown sign have a product of known sign.
  if (unsettled.size() == 1) signs_.learn(unsettled[0], direction);
  Polynomial rest = direction;
  for (const Polynomial& base : unsettled) rest = rest * base;
  require(rest != -1);
  if (!rest.is_one()) result = result * adjoin(rest, false);

  for (const auto& [base, exponent] : factors.powers) {
    const long halved = exponent >> 1;
    if (halved != 0) result = result * power(halved % 2 == 0 ? Surd(base) : abs_of_irreducible(base), halved);
  }
  return result;
}

Surd Tower::sqrt(const Surd& radicand) {
  require_nonzero(radicand);
  const auto& [roots, coefficient] = *radicand.terms().begin();
  if (radicand.terms().size() > 1) {
    // Scaled so that its multiples get the same root.
    const KnownSign sign = signs_.of(coefficient);
    if (!sign) return adjoin(radicand, false);
    const Fraction scale = sign->direction > 0 ? coefficient : -coefficient;
    const Surd scaled = radicand * inverse(scale);
    const Surd outside = sqrt_of_fraction(scale);
    return outside * adjoin(scaled, false);
  }
  Surd result = sqrt_of_fraction(coefficient);
  for (RootSet left = roots; left != 0; left ^= std::bit_floor(left)) {
    const RootSet root = std::bit_floor(left);
    result = result * adjoin({Polynomial(1), root, &radicands_}, (positive_ & root) != 0);
  }
  return result;
}

Surd Tower::abs(const Surd& value) {
  if (const KnownSign known = sign(value)) return value * known->direction;
  return sqrt(value * value);
}

KnownSign Tower::sign_by_terms(const Surd& value) {
  KnownSign sum;
  for (const auto& [roots, coefficient] : value.terms()) {
    const KnownSign term = sign_of_product(signs_.of(coefficient), Sign{1, (roots & ~positive_) == 0});
    sum = sum ? sign_of_sum(sum, term) : term;
    if (!sum) break;
  }
  return sum;
}

Real Tower::enclose(const Surd& value) const {
  Real sum;
  for (const auto& [roots, coefficient] : value.terms()) {
    Real term = coordinates_.enclose(coefficient.numerator()) / coordinates_.enclose(coefficient.denominator());
    for (RootSet left = roots; left != 0 && term.is_finite(); left &= left - 1) {
      const Real radicand = enclose(radicands_[static_cast<std::size_t>(std::countr_zero(left))]);
      term = radicand.is_finite() ? term * sphtri::sqrt(nonnegative_part(radicand)) : radicand;
    }
    sum += term;
  }
  return sum;
}

KnownSign Tower::sign(const Surd& value) {
  if (coordinates_.region().is_local()) return sign_of_ball(enclose(value));
  const KnownSign evident = sign_by_terms(value);
  if (is_strict(evident) || value.is_zero()) return evident;
  if (coordinates_.are_constant(value.variables())) return sign_of_ball(enclose(value));
  if (evident || value.terms().size() < 2) return evident;
  const Surd::Split parts = value.split();
  const KnownSign of_rest = sign(parts.rest);
  const KnownSign of_multiple = sign_of_product(sign(parts.coefficient), sign_by_terms(parts.root));
  if (parts.rest.is_zero()) return of_multiple;
  if (const KnownSign shared = sign_of_sum(of_rest, of_multiple)) return shared;
  if (!of_rest && !of_multiple) return std::nullopt;
  // u + v has the sign of u if u² − v² ≥ 0, and of v if u² − v² ≤ 0. It may vanish at a pole of u − v.
  const KnownSign of_norm = sign(parts.norm());
  if (!of_norm) return std::nullopt;
  const bool is_nowhere_zero = of_norm->strict && is_finite_everywhere(value);
  return sign_of_product(of_norm->direction > 0 ? of_rest : of_multiple, Sign{1, is_nowhere_zero});
}

bool Tower::is_finite_everywhere(const Surd& value) {
  if (std::ranges::any_of(value.variables(), [&](std::size_t v) { return coordinates_[v].has_pole; }))
    return false;
  RootSet all_roots = 0;
  for (const auto& [roots, coefficient] : value.terms()) {
    if (!is_strict(signs_.of(coefficient.denominator()))) return false;
    all_roots |= roots;
  }
  for (; all_roots != 0; all_roots &= all_roots - 1) {
    if (!is_finite_everywhere(radicands_[static_cast<std::size_t>(std::countr_zero(all_roots))])) return false;
  }
  return true;
}

}  // namespace sphtri::proof
