#include "sphtri/integrate/singular_end.hpp"

#include <algorithm>

#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/integrate/pieces.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

/// Terms of the expansion that is integrated over the last piece, and of the one that gives the deepest nodes.
constexpr std::size_t last_piece_terms = 8;
constexpr std::size_t series_terms = 4;
/// The narrowest sector on which a rule is worth trying, in radians.
constexpr double narrowest_sector = 0.14;

Scale distance_scale() { return Scale::of_level(0, -1); }

bool is_exponentially_small(const Scale& scale) {
  return !scale.exponent.empty() && scale.exponent.front().coefficient.sign() == -1;
}

/// The small natural k for which the scale is Lᵏ times a power of t.
std::optional<long> whole_logarithms(const Scale& scale) {
  constexpr long most_logarithms = 64;
  const Rational* k = scale.powers[1].rational();
  if (!scale.exponent.empty() || !scale.powers[2].is_zero() || k == nullptr) return std::nullopt;
  return k->is_integer() && *k >= 0 && *k <= most_logarithms ? k->to_long() : std::nullopt;
}

}  // namespace

SingularEnd::SingularEnd(Scope& scope, Region* parameters, Expr integrand, Symbol variable, Expr point,
                         int direction, const Real& length)
    : scope_(scope),
      parameters_(parameters),
      integrand_(std::move(integrand)),
      unit_bits_(std::clamp((length * 31 / 32).magnitude().log2(), -most_length_bits, most_length_bits)),
      approach_{variable, std::move(point), direction * pow(Rational(2), unit_bits_)},
      constants_(scope, parameters) {
  const ScopedPrecision bits(expansion_precision);
  approach_.point = lower(approach_.point);
  is_expanded_ = survey() || survey_assuming_zero();
  classify();
}

std::unique_ptr<ExpansionScope> SingularEnd::expansions(const Cone& cone, std::size_t least_terms) {
  return std::make_unique<ExpansionScope>(scope_, parameters_, constants_, approach_, cone,
                                          std::max(terms_, least_terms));
}

/// Finds the shortest expansion that shows the integral to converge or to diverge. False if there is none at
/// all.
bool SingularEnd::survey() {
  bool is_expanded = false;
  for (const std::size_t terms : term_counts) {
    std::unique_ptr<ExpansionScope> attempt;
    bool is_hopeless = false;
    try {
      attempt = expansions(deepest_cone(), terms);
      const Expansion& whole = attempt->expansion(integrand_);
      const Bounded leading = attempt->algebra().collapsed(whole);
      const bool may_diverge = !whole.is_zero() && has_infinite_mass(leading.scale * distance_scale());
      diverges_ = may_diverge && !parameters_ && leading.factor.diameter().is_nonzero();
      is_expanded = true;
      terms_ = terms;
      deepest_ = std::move(attempt);
      // More terms do not help against a wave, nor against a leading coefficient that cannot be told from 0.
      is_hopeless =
          !whole.terms.empty() || (terms > term_counts.front() && !deepest_->findings().waves.empty());
      if (!may_diverge || diverges_) break;
    } catch (const NoExpansion& failure) {
      is_hopeless =
          failure.is_undefined || !attempt || attempt->findings().doubtful_zero || constants_.is_starved();
      if (!is_expanded) deepest_ = std::move(attempt);
    }
    if (is_hopeless) break;
  }
  return is_expanded;
}

/// Whether the integral converges at this end if the limit is not 0 after all, but small, on the side or sides
/// where the integrand is then defined.
bool SingularEnd::converges_if_nonzero(const Expr& limit) {
  constexpr Bits stand_in_bits = 30;
  bool is_defined = false;
  for (const int sign : {1, -1}) {
    Constants constants(scope_, nullptr);
    constants.assume(limit, sign * pow(Rational(2), -stand_in_bits));
    try {
      ExpansionScope near(scope_, nullptr, constants, approach_, deepest_cone(), last_piece_terms);
      const Expansion& whole = near.expansion(integrand_);
      if (!whole.is_zero() && has_infinite_mass(whole.leading_scale() * distance_scale())) return false;
      is_defined = true;
    } catch (const NoExpansion& failure) {
      if (!failure.is_undefined) return false;
    }
  }
  return is_defined;
}

// The assumption must not make a divergent integral converge, and a divergence that rests on it is not
// reported.
bool SingularEnd::survey_assuming_zero() {
  if (!deepest_ || !deepest_->findings().doubtful_zero || parameters_ || constants_.is_starved()) return false;
  if (current_context().notes == nullptr) return false;
  const ExpansionScope::Findings before = deepest_->findings();
  constants_.assume(before.doubtful_limit, 0);
  const bool is_safe = survey() && !diverges_ && converges_if_nonzero(before.doubtful_limit);
  if (is_safe) assumed_zero_ = before.doubtful_zero;
  if (!is_safe) deepest_.reset();
  diverges_ = false;
  return is_safe;
}

void SingularEnd::classify() {
  if (!deepest_) return;
  const ExpansionScope::Findings& findings = deepest_->findings();
  decays_ = is_expanded_ && is_exponentially_small(deepest_->expansion(integrand_).leading_scale());
  oscillates_ = std::ranges::any_of(findings.waves, [&](const Expr& wave) {
    const Scale& phase = deepest_->expansion(wave[0]).leading_scale();
    return !phase.exponent.empty() || !phase.powers[0].is_zero();
  });
  if (!is_expanded_ || findings.is_rough) return;

  bool needs_sector = !findings.waves.empty();
  Rational root_order = 1;
  for (const auto& [part, expansion] : deepest_->parts()) {
    std::vector<const Scale*> scales = {&expansion.rest.scale};
    for (const Term& term : expansion.terms) scales.push_back(&term.scale);
    for (const Scale* scale : scales) {
      needs_sector = needs_sector || !scale->exponent.empty();
      const Rational* power = scale->is_power() ? scale->powers[0].rational() : nullptr;
      root_order = root_order * (power ? (*power * root_order).denominator() : highest_chart_power + 1);
      root_order = std::min<Rational>(root_order, highest_chart_power + 1);
    }
  }
  if (!needs_sector) {
    kind_ = root_order <= highest_chart_power ? EndKind::algebraic : EndKind::winding;
  } else if (decays_) {
    const Cone sector{deepest_cone().depth, Real::chosen(narrowest_sector)};
    if (const Envelope narrow = envelope(sector); narrow && narrow(sector).is_finite())
      kind_ = EndKind::decaying;
  }
}

bool SingularEnd::fades_within_few_swings() {
  constexpr Bits early_bits = 4;
  // With an exponential decay, bisection is the quicker way only if that decay is quick.
  const Bits late_bits = decays_ ? 8 : 12;
  const Bits fall_bits = decays_ ? 64 : precision() / 2;
  const Bound early = last_piece(ldexp(Real(1), unit_bits_ - early_bits)).radius();
  const Bound late = last_piece(ldexp(Real(1), unit_bits_ - late_bits)).radius();
  return late.is_finite() && late < ldexp(early, -fall_bits);
}

Real SingularEnd::depth_at(const Real& distance) const { return (-log(ldexp(distance, -unit_bits_))).lower(); }

Bound SingularEnd::mass_of(const Bounded& part, const Cone& cone) const {
  if (part.is_zero()) return {};
  try {
    return ldexp(part.factor.magnitude() * mass_on(part.scale * distance_scale(), cone), unit_bits_);
  } catch (const NoExpansion&) {
    return Bound::infinity();
  }
}

Envelope SingularEnd::envelope(const Cone& cone) {
  if (!is_expanded_ || !may_reach(exp(-cone.depth))) return {};
  const ScopedPrecision bits(expansion_precision);
  // A cone that starts a little earlier holds the given one.
  const auto in_units = [this](const Cone& c) {
    return Cone{(c.depth + unit_bits_ * log(Real(2))).lower(), c.angle, c.slope};
  };
  try {
    const auto scope = expansions(in_units(cone), series_terms);
    const Bounded whole = scope->algebra().collapsed(scope->expansion(integrand_));
    return [this, in_units, whole](const Cone& inside) { return mass_of(whole, in_units(inside)); };
  } catch (const NoExpansion&) {
    return {};
  }
}

// The envelope falls, so half a unit deeper than a cone starts, it is at most twice the mass of that cone.
Bound SingularEnd::size_on(const Disc& distances) {
  const Real& span = distances.diameter();
  if (!span.is_positive()) return Bound::infinity();
  const Real angle = Real::of(arb_asin, Real(distances.radius()) / distances.centre());
  if (!angle.is_finite()) return Bound::infinity();
  const Cone sector{(-log(span.upper()) - half(1)).lower(), angle.upper()};
  const Envelope bound = envelope(sector);
  return bound ? bound(sector) * (2 / span.lower()).magnitude() : Bound::infinity();
}

std::optional<Expansion> SingularEnd::real_expansion(const Real& depth, std::size_t least_terms) {
  const ScopedPrecision bits(expansion_precision);
  try {
    return expansions({depth}, least_terms)->expansion(integrand_);
  } catch (const NoExpansion&) {
    return std::nullopt;
  }
}

bool SingularEnd::may_reach(const Real& distance) {
  constexpr Bits least_gap_bits = 200;
  constexpr int bisections = 12;
  if (constants_.finest_bits() < least_gap_bits || !is_expanded_) return true;
  if (!least_depth_) {
    Real fails;
    Real works = 2 * constants_.finest_bits();
    for (int i = 0; i < bisections; ++i) {
      const Real middle = half(fails + works);
      (real_expansion(middle, 0) ? works : fails) = middle;
    }
    least_depth_ = fails;
  }
  return !certainly_less(depth_at(distance), *least_depth_);
}

// Powers of t times whole powers of L are integrated exactly, and everything else is bounded.
Real SingularEnd::last_piece(const Real& distance) {
  const Cone cone{depth_at(distance)};
  if (!is_expanded_ || !cone.depth.is_positive() || !may_reach(distance)) return Real::indeterminate();
  // A bound found far from the end is loose near it, so it is renewed whenever the depth has doubled.
  if (!last_ || !certainly_at_most(last_->first, cone.depth) || certainly_less(2 * last_->first, cone.depth)) {
    std::optional<Expansion> found =
        real_expansion(cone.depth, kind_ == EndKind::rough && !oscillates_ ? last_piece_terms : 0);
    if (!found) return Real::indeterminate();
    last_.emplace(cone.depth, std::move(*found));
  }
  Real sum;
  for (const auto& [coefficient, scale] : last_->second.terms) {
    const std::optional<long> logarithms = whole_logarithms(scale);
    if (!logarithms) continue;
    const Real rise = 1 - ball_of(scale.powers[0].formula(), scope_);
    if (!rise.is_positive()) return Real::indeterminate();
    // By parts, ∫ t^(r−1) Lᵏ dt = (t^r Lᵏ + k ∫ t^(r−1) Lᵏ⁻¹ dt)/r.
    const Real t = ldexp(distance, -unit_bits_);
    Real part;
    for (long k = 0; k <= *logarithms; ++k) part = (pow(-log(t), k) + k * part) / rise;
    sum += ball_of(coefficient.formula(), scope_) * ldexp(pow(t, rise), unit_bits_) * part;
  }
  Bound others;
  {
    const ScopedPrecision bits(expansion_precision);
    others = mass_of(last_->second.rest, cone);
    for (const auto& [coefficient, scale] : last_->second.terms) {
      if (!whole_logarithms(scale)) others += mass_of({scale, coefficient.value()}, cone);
    }
  }
  return sum.widened(others);
}

std::optional<DeepFormula> SingularEnd::deep_formula() {
  if (kind_ == EndKind::decaying) return std::nullopt;
  const Real depth = precision() / 8;
  const ScopedPrecision bits(expansion_precision);
  try {
    return DeepFormula(integrand_, approach_, *expansions({depth}, series_terms));
  } catch (const NoExpansion&) {
    return std::nullopt;
  }
}

std::optional<LeadingPower> SingularEnd::leading_power(const Expr& part) {
  constexpr int order_of_zero = 1000;
  if (!deepest_) return std::nullopt;
  const ScopedPrecision bits(expansion_precision);
  try {
    const Expansion& whole = deepest_->expansion(part);
    if (whole.is_zero()) return LeadingPower{order_of_zero, 0};
    const Scale& scale = whole.leading_scale();
    if (!scale.is_power() || !scale.powers[0].rational()) return std::nullopt;
    const Rational order = -*scale.powers[0].rational();
    if (whole.terms.empty()) return LeadingPower{order, Real::indeterminate()};
    return LeadingPower{
        order, whole.terms.front().coefficient.value().diameter() * pow(Real(2), Real(-order * unit_bits_))};
  } catch (const NoExpansion&) {
    return std::nullopt;
  }
}

}  // namespace sphtri
