#include "sphtri/proof/angles.hpp"

#include <algorithm>

#include "sphtri/proof/budget.hpp"

namespace sphtri::proof {
namespace {

/// Halving reaches this fraction of a step.
constexpr int finest_fraction = 16;

Phase phase_power(const Phase& base, long count) {
  return natural_power(Phase{base.cos, count < 0 ? -base.sin : base.sin}, std::abs(count), Phase{});
}

}  // namespace

Phase operator*(const Phase& a, const Phase& b) {
  return {a.cos * b.cos - a.sin * b.sin, a.sin * b.cos + a.cos * b.sin};
}

void Angles::define(Atom atom, const Rational& step, std::function<Phase()> phase) {
  generators_.emplace(atom, Generator{step, std::move(phase)});
}

Rational Angles::step_of(Atom atom) const {
  return atom == atom_pi ? Rational(1, 12) : generators_.at(atom).step;
}

// About a point, a fraction of an angle that halving does not reach becomes a variable of its own.
bool Angles::is_free_term(Atom atom, const Rational& coefficient) const {
  const Region& region = coordinates_.region();
  if (atom != atom_pi && !is_defined(atom)) return true;
  return region.is_local() && !(coefficient / step_of(atom) * finest_fraction).is_integer();
}

const Phase& Angles::phase(const LinearForm& angle) {
  if (const auto found = known_.find(angle); found != known_.end()) return found->second;
  Phase of_free;
  LinearForm determined;
  for (const auto& [atom, coefficient] : angle.terms()) {
    if (is_free_term(atom, coefficient)) {
      of_free = of_free * of_free_term(atom, coefficient);
    } else {
      determined.add(atom, coefficient);
    }
  }
  return known_[angle] = of_free * of_determined(determined);
}

// With t = tan u, exp(inu) = (1 + it)^n cos(u)^n and cos(u)² = 1/(1 + t²).
Phase Angles::of_free_term(Atom atom, const Rational& coefficient) {
  const int parts = std::ranges::count(economised_, atom) > 0 ? 1 : 2;
  const auto multiple = coordinates_.multiple(atom, Kind::tangent, coefficient / parts);
  const long n = multiple.count * parts;
  const Surd t = Polynomial::variable(multiple.variable);
  Surd cosines = tower_.power(1 + t * t, -(std::abs(n) / 2));
  if (n % 2 != 0) {
    require(is_nonnegative(coordinates_.region().sign_of_cosine(coordinates_[multiple.variable].argument())));
    cosines = cosines / tower_.sqrt(1 + t * t);
  }
  const Phase power = phase_power({1, t}, n);
  return {power.cos * cosines, power.sin * cosines};
}

Phase Angles::of_multiple_of_pi(const Rational& twelfths) {
  const long count = *(twelfths - (twelfths / 24).floor() * 24).to_long();
  Phase quarter_turns = phase_power({0, 1}, count / 6);
  if (count % 6 == 0) return quarter_turns;
  const Surd root_2 = tower_.sqrt(2);
  const Surd root_6 = tower_.sqrt(6);
  return quarter_turns * phase_power({(root_6 + root_2) / 4, (root_6 - root_2) / 4}, count % 6);
}

Phase Angles::of_determined(const LinearForm& angle) {
  const auto steps = [&](Atom atom) { return angle.coefficient(atom) / step_of(atom); };
  for (const auto& [atom, coefficient] : angle.terms()) require((steps(atom) * finest_fraction).is_integer());
  for (const auto& [atom, coefficient] : angle.terms()) {
    if (!steps(atom).is_integer()) return by_halving(angle);
  }

  Phase result = of_multiple_of_pi(steps(atom_pi));
  for (const auto& [atom, coefficient] : angle.terms()) {
    if (atom == atom_pi) continue;
    require(abs(steps(atom)) <= highest_degree);
    Generator& generator = generators_.at(atom);
    if (!generator.phase) generator.phase = generator.make();
    result = result * phase_power(*generator.phase, *steps(atom).to_long());
  }
  return result;
}

// The range of the angle must settle the sign of its cosine or of its sine.
Phase Angles::by_halving(const LinearForm& angle) {
  const KnownSign of_cosine = coordinates_.region().sign_of_cosine(angle);
  const KnownSign of_sine = coordinates_.region().sign_of_sine(angle);
  require(of_cosine || of_sine);
  const Phase twice = of_determined(angle * 2);
  if (of_cosine) {
    const Surd cos = tower_.sqrt((1 + twice.cos) / 2) * of_cosine->direction;
    return {cos, twice.sin * tower_.inverse(2 * cos)};
  }
  const Surd sin = tower_.sqrt((1 - twice.cos) / 2) * of_sine->direction;
  return {twice.sin * tower_.inverse(2 * sin), sin};
}

}  // namespace sphtri::proof
