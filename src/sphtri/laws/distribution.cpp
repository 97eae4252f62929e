#include "sphtri/laws/distribution.hpp"

#include <algorithm>
#include <limits>

#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

/// A ball within this many bits of the working precision is as good as a new one.
constexpr Bits rounding_bits = 4;

/// A loss that the first guard bits of the precision ladder absorb, so that a second pass would be wasted.
constexpr Bits tolerated_loss = 20;
/// Ends the search for a result that no precision makes accurate, such as an exact 0 computed as a difference.
constexpr Bits most_guard_bits = Bits{1} << 16;

}  // namespace

Distribution::Distribution(const Law& law)
    : of_area_(law.quantity == Quantity::area || law.quantity == Quantity::dual_perimeter),
      mirrored_(law.quantity == Quantity::dual_area || law.quantity == Quantity::dual_perimeter),
      upper_(Number::pi(2)),
      width_(upper_.ball()) {
  if (!law.kappa) return;
  Number side = refreshed(*law.kappa);
  Number supplement = Number::pi() - side;
  if (side.ball().is_nonpositive() || supplement.ball().is_nonpositive()) {
    throw DomainError("the given side or angle must lie strictly between 0 and pi");
  }
  if (mirrored_) std::swap(side, supplement);
  side_ = Position{side.ball(), supplement.ball()};
  if (side.exact()) exact_side_ = *side.exact();
  if (of_area_) return;
  width_ = ldexp(supplement.ball(), 1);
  if (mirrored_) {
    upper_ = supplement * 2;
  } else {
    lower_ = side * 2;
  }
}

bool Distribution::certainly_exists() const {
  return !side_ || (side_->from_lower.is_positive() && side_->to_upper.is_positive());
}

bool Distribution::has_pole(End end) const { return !of_area_ && (side_ || (end == End::lower) == mirrored_); }

std::vector<Landmark> Distribution::landmarks() const {
  std::vector<Landmark> marks;
  if (of_area_ && !side_) marks.push_back({Exact::pi(), Rational(5, 6)});
  // P{σ ≤ π | κ} = (1 + cos(κ/2))/2, which is rational for just one rational multiple of π.
  if (of_area_ && exact_side_ == Exact::pi(Rational(2, 3))) marks.push_back({Exact::pi(), Rational(3, 4)});
  if (!of_area_ && exact_side_) marks.push_back({Exact::pi() + *exact_side_, Rational(1, 2)});
  if (mirrored_) {
    for (Landmark& mark : marks) mark = {Exact::pi(2) - mark.place, 1 - mark.probability};
  }
  return marks;
}

Position Distribution::position(const Number& x) const {
  const Number place = refreshed(x);
  return {lower_.is_zero() ? place.ball() : (place - lower_).ball(), (upper_ - place).ball()};
}

Position Distribution::position(End end, const Real& distance) const {
  const Position result{distance, width_ - distance};
  return end == End::lower ? result : result.mirrored();
}

LawValues Distribution::values(const Position& x, Wanted wanted) const {
  const auto primal = [&](const Position& y) {
    if (side_) return of_area_ ? area_values(y, *side_, wanted) : perimeter_values(y, *side_, wanted);
    return of_area_ ? area_values(y, wanted) : perimeter_values(y, wanted);
  };
  if (!mirrored_) return primal(x);
  LawValues result = primal(x.mirrored());
  std::swap(result.below, result.above);
  return result;
}

Number refreshed(const Number& x) {
  return x.exact() && x.ball().accuracy() < precision() - rounding_bits ? Number(*x.exact()) : x;
}

Bits useful_precision(const Number& x) {
  return x.exact() ? std::numeric_limits<Bits>::max() : x.ball().accuracy();
}

Bits useful_precision(const Law& law) { return useful_precision(law.kappa.value_or(Number())); }

Real sharpened(Bits useful, const std::function<Real()>& compute) {
  const Bits wanted = precision();
  Real result = compute();
  for (Bits bits = wanted; result.accuracy() < wanted - tolerated_loss && !result.is_infinite();) {
    if (bits >= useful || bits >= 2 * wanted + most_guard_bits) break;
    check_deadline();
    bits += result.accuracy() > 0 ? wanted - result.accuracy() : bits;
    const ScopedPrecision scope(bits);
    result = compute();
  }
  return result;
}

}  // namespace sphtri
