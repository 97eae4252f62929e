// Quantiles: Newton's method finds the place, and one interval Newton step proves it.
#include <algorithm>
#include <cmath>
#include <limits>

#include "sphtri/laws/distribution.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

// The search in doubles. Its steps converge quadratically, so one below 2^−16 leaves 32 bits right.
constexpr Bits search_precision = 64;
constexpr Bits search_bits = 32;
constexpr int most_search_steps = 200;

// A Newton step doubles the correct bits, less twice `newton_loss`, and works with guard bits beyond them.
constexpr Bits newton_loss = 4;
constexpr Bits newton_guard_bits = 16;
constexpr Bits bits_after_first_step = 2 * (search_bits - newton_loss);

/// The interval step doubles the bits once more. It starts this far above half the precision, because the
/// density overestimates on balls.
constexpr Bits proof_guard_bits = 24;
/// A result this close to the precision is final. A worse one is tried again, a few times.
constexpr Bits tolerated_quantile_loss = 24;
constexpr int most_interval_steps = 4;

/// A probability with over 3/4 of the precision is treated as a point. A wider one is solved at both its ends.
bool is_narrow(const Position& probability) { return probability.nearer().accuracy() > precision() * 3 / 4; }

/// A point, by its distance to the nearer end of the support.
struct Guess {
  End end = End::lower;
  Real distance;
};

/// Solves F(x) = p. The probability is held as a position in (0, 1), so that both tails keep their accuracy.
class QuantileSolver {
 public:
  QuantileSolver(const Law& law, Position probability) : law_(law), probability_(std::move(probability)) {}

  /// Empty if the proof fails.
  [[nodiscard]] std::optional<Guess> solve() const {
    Guess guess = first_guess();
    refine(guess, precision() / 2 + proof_guard_bits);
    std::optional<Guess> best;
    for (int step = 0; step < most_interval_steps; ++step) {
      const std::optional<Real> enclosure = interval_newton(guess);
      if (!enclosure || (best && enclosure->accuracy() <= best->distance.accuracy())) break;
      best = Guess{guess.end, *enclosure};
      if (enclosure->accuracy() >= std::min(precision(), useful_precision(law_)) - tolerated_quantile_loss)
        break;
      guess.distance = enclosure->midpoint();
    }
    return best;
  }

 private:
  /// The values at a point, with the smaller tail nearly as accurate as the working precision.
  [[nodiscard]] LawValues values_at(const Guess& guess) const {
    LawValues values;
    sharpened(useful_precision(law_), [&] {
      const Distribution law(law_);
      values = law.values(law.position(guess.end, guess.distance), Wanted::everything);
      return values.below.accuracy() < values.above.accuracy() ? values.below : values.above;
    });
    return values;
  }

  /// The probability between the guess and the quantile: positive if the guess is too far from its end.
  [[nodiscard]] Real overshoot(const Guess& guess, const LawValues& values) const {
    const Real too_high = probability_.in_lower_half() ? values.below - probability_.from_lower
                                                       : probability_.to_upper - values.above;
    return guess.end == End::lower ? too_high : -too_high;
  }

  /// Every tail is asymptotically a power of the distance, so log(F/(1 − F)) is nearly linear in
  /// t = log(from_lower/to_upper). Newton's method in t, kept inside a bracket.
  [[nodiscard]] Guess first_guess() const {
    const ScopedPrecision scope(search_precision);
    const Real width = Distribution(law_).width();
    const auto point = [&](double t) {
      return Guess{t < 0 ? End::lower : End::upper, (width / (1 + exp(Real::chosen(std::abs(t))))).midpoint()};
    };
    const Real odds = probability_.from_lower / probability_.to_upper;
    double low = -std::numeric_limits<double>::infinity();
    double high = std::numeric_limits<double>::infinity();
    double t = 0;
    for (int iteration = 0; iteration < most_search_steps; ++iteration) {
      check_deadline();
      const Guess guess = point(t);
      const LawValues values = values_at(guess);
      const double miss = log(values.below / (values.above * odds)).approximate();
      const Real slope =
          values.density * guess.distance * (1 - guess.distance / width) / (values.below * values.above);
      const double step = miss / slope.approximate();
      if (!std::isfinite(step)) break;
      (miss > 0 ? high : low) = t;
      t -= step;
      if (std::abs(step) < std::ldexp(1.0, -search_bits / 2)) break;
      if (t <= low || t >= high) t = (low + high) / 2;
      if (!std::isfinite(t)) return guess;
    }
    return point(t);
  }

  /// Newton's method, doubling the precision, until about `bits` bits of the distance are right.
  void refine(Guess& guess, Bits bits) const {
    if (bits > bits_after_first_step) refine(guess, bits / 2 + newton_loss);
    check_deadline();
    const ScopedPrecision scope(std::max(bits, bits_after_first_step) + newton_guard_bits);
    const LawValues values = values_at(guess);
    const Real step = overshoot(guess, values) / values.density;
    if (step.is_finite()) guess.distance = (guess.distance - step).midpoint();
  }

  /// If N = d − overshoot(d)/f(D) lies in a ball D around d, the mean value theorem puts the quantile in N.
  [[nodiscard]] std::optional<Real> interval_newton(const Guess& guess) const {
    const LawValues values = values_at(guess);
    const Real miss = overshoot(guess, values);
    const Real reach = Real::within(ldexp((miss / values.density).magnitude(), 1));
    const Distribution law(law_);
    const Position around = law.position(guess.end, guess.distance.widened(reach.radius()));
    if (!around.from_lower.is_positive() || !around.to_upper.is_positive()) return std::nullopt;
    const Real step = miss / law.values(around, Wanted::density).density;
    if (!step.is_finite() || !reach.contains(step)) return std::nullopt;
    return guess.distance - step;
  }

  const Law& law_;
  Position probability_;
};

/// For a probability whose two parts are positive or exactly 0.
Number narrow_quantile(const Law& law, const Distribution& distribution, const Position& probability) {
  if (probability.from_lower.is_zero()) return distribution.lower();
  if (probability.to_upper.is_zero()) return distribution.upper();
  const std::optional<Guess> root = QuantileSolver(law, probability).solve();
  if (!root) return hull(distribution.lower().ball(), distribution.upper().ball());
  return root->end == End::lower ? distribution.lower() + root->distance
                                 : distribution.upper() - root->distance;
}

/// The place with the given probability between it and one end.
Number tail_quantile(const Law& law, const Number& probability, End end) {
  const Distribution distribution(law);
  const Position p{refreshed(probability).ball(), (1 - probability).ball()};
  if (p.from_lower.is_negative() || p.to_upper.is_negative()) {
    throw DomainError("a probability must lie between 0 and 1");
  }
  const bool in_range = p.from_lower.is_nonnegative() && certainly_at_most(p.from_lower, 1);
  if (!distribution.certainly_exists() || !(in_range || probability.exact())) return Real::indeterminate();
  for (const Landmark& mark : distribution.landmarks()) {
    if (probability.equals(end == End::lower ? mark.probability : 1 - mark.probability)) return mark.place;
  }
  const auto solve = [&](const Position& q) {
    return narrow_quantile(law, distribution, end == End::lower ? q : q.mirrored());
  };
  if (is_narrow(p)) return solve(p);
  // The quantile is monotone in the probability.
  const auto at = [&](const Real& edge) {
    const Real inside = edge.is_negative() ? Real(0) : certainly_less(1, edge) ? Real(1) : edge;
    return solve({inside, 1 - inside}).ball();
  };
  return hull(at(p.from_lower.lower()), at(p.from_lower.upper()));
}

}  // namespace

Number law_quantile(const Law& law, const Number& probability) {
  return tail_quantile(law, probability, End::lower);
}

Number law_upper_quantile(const Law& law, const Number& probability) {
  return tail_quantile(law, probability, End::upper);
}

}  // namespace sphtri
