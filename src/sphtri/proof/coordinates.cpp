#include "sphtri/proof/coordinates.hpp"

#include <algorithm>

#include "sphtri/proof/budget.hpp"

namespace sphtri::proof {
namespace {

/// A short rational at or below a ball.
std::optional<Rational> rational_below(const Real& ball) {
  constexpr Bits fraction_bits = 24;
  if (!certainly_less(abs(ball), ldexp(1, 64))) return std::nullopt;
  Rational scaled;
  arf_get_fmpz(fmpq_numref(scaled.raw()), arb_midref(ldexp(ball, fraction_bits).lower().raw()), ARF_RND_FLOOR);
  return scaled / (1L << fraction_bits);
}

/// A rational at or beyond (side = ±1) the value that a coordinate of this kind has at an end of its argument.
std::optional<Rational> coordinate_limit(Kind kind, const Exact& end, int side) {
  if (kind == Kind::plain && end.is_rational()) return end.rational;
  Real value = end.enclose();
  if (kind == Kind::exponential) value = exp(value);
  if (kind == Kind::tangent) {
    if (end.rational.is_zero() && (end.pi_multiple * 4).is_integer()) {
      const std::array<std::optional<Rational>, 4> at_quarters{0, 1, std::nullopt, -1};
      return at_quarters[static_cast<std::size_t>(
          *((end.pi_multiple - end.pi_multiple.floor()) * 4).to_long())];
    }
    value = Real::of(arb_tan, value);
  }
  const auto below = rational_below(value * -side);
  if (!below) return std::nullopt;
  return *below * -side;
}

}  // namespace

// The largest scale, but for a tangent up to three halvings smaller if that avoids its poles.
Rational Coordinates::first_scale(Atom atom, Kind kind, const Rational& coefficient) const {
  if (kind == Kind::tangent) {
    for (const int divisor : {1, 2, 4, 8}) {
      Rational scale = abs(coefficient) / divisor;
      if (is_strict(region_.sign_of_cosine(LinearForm(atom, scale)))) return scale;
    }
  }
  return abs(coefficient);
}

Coordinate Coordinates::make(Atom atom, Kind kind, const Rational& scale) const {
  Coordinate result{atom, kind, scale};
  result.has_pole = kind == Kind::tangent && !is_strict(region_.sign_of_cosine(result.argument()));
  if (region_.is_local()) {
    const Real argument = region_.enclose(result.argument());
    result.ball =
        kind == Kind::plain ? argument : Real::of(kind == Kind::tangent ? arb_tan : arb_exp, argument);
  }
  if (result.has_pole || region_.is_local()) return result;
  // All three kinds increase with their argument.
  if (const auto low = region_.least(result.argument())) result.lower = coordinate_limit(kind, low->value, -1);
  if (const auto high = region_.greatest(result.argument()))
    result.upper = coordinate_limit(kind, high->value, 1);
  if (kind == Kind::exponential && !result.lower) result.lower = 0;
  return result;
}

// Whether π is independent of e or of tan 1 is an open problem, so they never meet.
void Coordinates::require_independent(Atom atom, Kind kind) const {
  if (region_.is_free(atom)) return;
  require(atom == (kind == Kind::plain ? atom_pi : atom_one));
  require(
      std::ranges::none_of(list_, [&](const Coordinate& c) { return c.atom <= atom_pi && c.atom != atom; }));
}

Real Coordinates::enclose(const Polynomial& p) const {
  std::vector<Real> values;
  values.reserve(list_.size());
  for (const Coordinate& coordinate : list_) values.push_back(coordinate.ball);
  return p.at(values);
}

Coordinates::Multiple Coordinates::multiple(Atom atom, Kind kind, const Rational& coefficient) {
  if (!region_.is_local()) require_independent(atom, kind);
  if (!scales_.contains({atom, kind})) scales_[{atom, kind}] = first_scale(atom, kind, coefficient);
  Rational& scale = scales_[{atom, kind}];
  const Rational count = coefficient / scale;
  require(abs(count) <= highest_degree && count.denominator() <= highest_degree);
  if (!count.is_integer()) {
    scale = scale / count.denominator();
    throw ScaleRefined();
  }

  const auto found =
      std::ranges::find_if(list_, [&](const Coordinate& c) { return c.atom == atom && c.kind == kind; });
  const auto variable = static_cast<std::size_t>(found - list_.begin());
  if (found == list_.end()) list_.push_back(make(atom, kind, scale));
  if (region_.is_local() && list_[variable].has_pole) {
    scale = scale / 2;
    throw ScaleRefined();
  }
  return {variable, *count.to_long()};
}

}  // namespace sphtri::proof
