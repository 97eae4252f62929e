// Powers, logarithms, exponentials and waves of expansions.
//
// All use Taylor's theorem in this form: F(c + ε) = Σ_{k<n} F⁽ᵏ⁾(c) εᵏ/k! + εⁿ R, where n! R is a mean of F⁽ⁿ⁾
// between c and c + ε, and so lies in any disc that holds those values.
#include "sphtri/evaluate/expansion.hpp"

namespace sphtri {
namespace {

/// Natural powers up to this one are products, which need no leading term.
constexpr long highest_multiplied_power = 64;

[[noreturn]] void fail_on_sign(std::optional<int> sign) {
  NoExpansion failure;
  failure.is_undefined = sign == -1;
  throw failure;
}

Disc disc_power(const Disc& base, const Coefficient& exponent) {
  return exponent.rational() ? pow(base, *exponent.rational()) : exp(exponent.value() * log(base));
}

/// A fraction of about 20 bits at or above the ball.
Rational fraction_above(const Real& ball) {
  constexpr Bits kept_bits = 20;
  constexpr Bits most_exponent = 1 << 16;
  if (!ball.is_finite() || ball.magnitude().log2() > most_exponent) throw NoExpansion();
  const Bits shift = kept_bits - std::max(ball.magnitude().log2(), -most_exponent);
  Rational scaled;
  arf_get_fmpz(fmpq_numref(scaled.raw()), arb_midref(ldexp(ball.upper(), shift).raw()), ARF_RND_CEIL);
  return scaled * pow(Rational(2), -shift);
}

/// The part that grows, and the part that is bounded.
std::pair<Expansion, Expansion> split_at_one(const Expansion& a) {
  std::pair<Expansion, Expansion> parts;
  for (const Term& term : a.terms) (trend(term.scale) > 0 ? parts.first : parts.second).terms.push_back(term);
  if (!a.rest.is_zero()) (trend(a.rest.scale) > 0 ? parts.first : parts.second).rest = a.rest;
  return parts;
}

}  // namespace

/// The ε for which a is its first term times 1 + ε.
Expansion Asymptotics::relative_change(const Expansion& a) const {
  const Term& first = a.terms.front();
  if (!first.coefficient.sign()) throw NoExpansion();
  const Expansion others{{a.terms.begin() + 1, a.terms.end()}, a.rest};
  return product(others, Expansion::of(constants_.power(first.coefficient, -1), pow(first.scale, -1)));
}

Expansion Asymptotics::power(const Expansion& base, const Coefficient& exponent) const {
  const bool is_integer = exponent.rational() && exponent.rational()->is_integer();
  if (is_integer && *exponent.rational() >= 0 && *exponent.rational() <= highest_multiplied_power) {
    const long n = *exponent.rational()->to_long();
    if (n <= 1) return n == 0 ? Expansion::of(1) : base;
    const Expansion root = power(base, Rational(n / 2));
    return n % 2 == 0 ? product(root, root) : product(product(root, root), base);
  }
  if (base.is_zero()) {
    if (exponent.sign() != 1) throw NoExpansion();
    return {};
  }
  if (!is_integer && sign(base) != 1) {
    // An exponent that may be an integer leaves a negative base undecided.
    const bool is_fraction = exponent.rational() || arb_contains_int(exponent.value().diameter().raw()) == 0;
    fail_on_sign(is_fraction ? sign(base) : std::nullopt);
  }
  const Scale scale = pow(base.leading_scale(), exponent);
  if (base.terms.empty()) return Expansion::of({scale, disc_power(base.rest.factor, exponent)});

  const Expansion epsilon = relative_change(base);
  Expansion first = Expansion::of(constants_.power(base.terms.front().coefficient, exponent), scale);
  if (epsilon.is_zero()) return first;
  std::vector<Coefficient> binomials = {1};
  for (long k = 0; binomials.size() <= terms_; ++k) {
    binomials.push_back(binomials.back() * (exponent - Rational(k)) * Rational(1, k + 1));
  }
  const Disc remainder =
      binomials.back().value() * disc_power(Disc(1) + range(epsilon), exponent - Rational(terms_));
  return product(first, polynomial(std::span(binomials).first(terms_), remainder, epsilon));
}

Expansion Asymptotics::logarithm(const Expansion& a) const {
  if (sign(a) != 1) fail_on_sign(sign(a));
  const Scale& scale = a.leading_scale();
  const bool has_log_log = !scale.powers[1].is_zero();
  if (!scale.powers[2].is_zero() || (has_log_log && !certainly_less(1, cone_.depth))) throw NoExpansion();
  Expansion result = sum({.terms = scale.exponent}, Expansion::of(scale.powers[0], Scale::of_level(1)));
  result = sum(result, Expansion::of(scale.powers[1], Scale::of_level(2)));
  if (a.terms.empty()) return sum(result, Expansion::of({{}, log(a.rest.factor)}));

  const Expansion epsilon = relative_change(a);
  std::vector<Coefficient> taylor = {constants_.of(call("log", {a.terms.front().coefficient.formula()}))};
  const auto n = static_cast<long>(terms_) + 1;
  for (long k = 1; k < n; ++k) taylor.emplace_back(Rational(k % 2 == 0 ? -1 : 1, k));
  const Disc remainder = Disc(Real(Rational(n % 2 == 0 ? -1 : 1, n))) * pow(Disc(1) + range(epsilon), -n);
  return sum(result, polynomial(taylor, remainder, epsilon));
}

/// A scale that is at least exp(rate |scale|) in size on the cone.
Scale Asymptotics::above_exponential(const Real& rate, const Scale& scale) const {
  const int against_log = compare(scale, Scale::of_level(1));
  if (against_log <= 0) {  // |scale| ≤ c |L| ≤ c κ Re L
    if (!rate.is_positive()) return against_log == 0 ? Scale::of_level(0, fraction_above(rate)) : Scale();
    const Real share(size_on(scale / Scale::of_level(1), cone_));
    return Scale::of_level(0, fraction_above(rate * share * stretch_of(cone_)));
  }
  // |scale| cos φ ≤ Re scale ≤ |scale|
  const Real phase = phase_on(scale, cone_);
  if (!certainly_less(phase, half(Real::pi()))) throw NoExpansion();
  const Rational coefficient = fraction_above(rate.is_positive() ? rate / cos(phase) : rate);
  return coefficient.is_zero() ? Scale() : Scale{.exponent = {{coefficient, scale}}};
}

Expansion Asymptotics::exponential(const Expansion& a) const {
  const auto [growing, bounded] = split_at_one(a);
  Scale scale;
  Expansion inexact{.rest = growing.rest};
  for (const Term& term : growing.terms) {
    const int against_log = compare(term.scale, Scale::of_level(1));
    if (against_log > 0) {
      scale.exponent.push_back(term);
    } else if (against_log == 0) {
      scale.powers[0] = term.coefficient;
    } else if (compare(term.scale, Scale::of_level(2)) == 0) {
      scale.powers[1] = term.coefficient;
    } else {
      inexact.terms.push_back(term);
    }
  }
  if (!inexact.is_zero()) {
    const Bounded whole = collapsed(inexact);
    const Scale above = above_exponential(rate_on(whole.factor, whole.scale, cone_), whole.scale);
    return Expansion::of({scale * above, Disc(0, exp(range(bounded)).magnitude())});
  }
  const auto parts = about_limit(bounded);
  if (!parts) return Expansion::of({scale, exp(range(bounded))});

  const auto& [limit, epsilon] = *parts;
  const Coefficient head = limit.is_zero() ? 1 : constants_.of(call("exp", {limit.formula()}));
  std::vector<Coefficient> taylor = {1};
  for (long k = 1; taylor.size() <= terms_; ++k) taylor.push_back(taylor.back() * Rational(1, k));
  const Disc remainder = taylor.back().value() * exp(Disc(0, range(epsilon).magnitude()));
  return product(Expansion::of(head, scale), polynomial(std::span(taylor).first(terms_), remainder, epsilon));
}

// |sin z| and |cos z| are at most exp |Im z|.
Expansion Asymptotics::wave(const Expansion& a) const {
  const auto [growing, bounded] = split_at_one(a);
  const Bounded whole = collapsed(growing);
  const Real phase = phase_on(whole.scale, cone_);
  const Real sine = certainly_less(phase, half(Real::pi())) ? sin(phase) : 1;
  const Real rate = abs(whole.factor.centre()) * sine + Real(whole.factor.radius());
  return Expansion::of(
      {above_exponential(rate.upper(), whole.scale), Disc(0, exp(Real(range(bounded).radius())).magnitude())});
}

}  // namespace sphtri
