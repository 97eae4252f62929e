#include "sphtri/proof/coordinates.hpp"

#include <algorithm>

#include "sphtri/proof/budget.hpp"

namespace sphtri::proof {

std::optional<Rational> rational_below(const Real& ball) {
  constexpr Bits fraction_bits = 24;
  if (!certainly_less(abs(ball), ldexp(1, 64))) return std::nullopt;
  Rational scaled;
  arf_get_fmpz(fmpq_numref(scaled.raw()), arb_midref(ldexp(ball, fraction_bits).lower().raw()), ARF_RND_CEIL);
  return (scaled - 1) / (1L << fraction_bits);
}

namespace {

/// A rational at or beyond (side = ±1) the value that a coordinate of this kind has at an end of its argument.
std::optional<Rational> coordinate_limit(Kind kind, const Exact& end, int side) {
  if (kind == Kind::plain && end.is_rational()) return end.rational;
  if (kind == Kind::exponential && end.is_zero()) return 1;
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
  const LinearForm argument = result.argument();
  result.has_pole = kind == Kind::tangent && !is_strict(region_.sign_of_cosine(argument));
  result.ball = region_.enclose(argument);
  if (kind != Kind::plain) result.ball = Real::of(kind == Kind::tangent ? arb_tan : arb_exp, result.ball);
  if (result.has_pole || region_.is_local()) return result;
  if (region_.is_constant(atom)) {
    result.lower = rational_below(result.ball);
    if (const auto above = rational_below(-result.ball)) result.upper = -*above;
    if (kind == Kind::exponential && (!result.lower || *result.lower < 0)) result.lower = 0;
    return result;
  }
  result.has_pole = region_.has_pole(atom);
  // All three kinds increase with their argument.
  const auto low = region_.least(argument);
  const auto high = region_.greatest(argument);
  if (low) result.lower = coordinate_limit(kind, low->value, -1);
  if (high) result.upper = coordinate_limit(kind, high->value, 1);
  if (kind == Kind::exponential && !result.lower) result.lower = 0;
  result.may_reach_an_end = (low && low->attained) || (high && high->attained);
  return result;
}

// Whether π is independent of e or of tan 1 is an open problem, so only the first to occur counts as such.
bool Coordinates::is_independent(Atom atom, Kind kind) const {
  if (region_.is_free(atom)) return true;
  return atom == (kind == Kind::plain ? atom_pi : atom_one) &&
         std::ranges::none_of(list_, [&](const auto& entry) {
           return entry.first < first_related_variable && entry.second.atom <= atom_pi &&
                  entry.second.atom != atom;
         });
}

std::size_t Coordinates::unused_variable(Atom atom, Kind kind) const {
  const bool is_related = !region_.is_local() && !is_independent(atom, kind);
  std::size_t variable = is_related ? first_related_variable : 0;
  while (list_.contains(variable)) ++variable;
  require(variable < (is_related ? most_variables : first_related_variable));
  return variable;
}

Real Coordinates::enclose(const Polynomial& p) const {
  return p.at([&](std::size_t variable) -> const Real& { return list_.at(variable).ball; });
}

Coordinates::Multiple Coordinates::multiple(Atom atom, Kind kind, const Rational& coefficient) {
  if (!scales_.contains({atom, kind})) scales_[{atom, kind}] = first_scale(atom, kind, coefficient);
  Rational& scale = scales_[{atom, kind}];
  const Rational count = coefficient / scale;
  require(abs(count) <= highest_degree && count.denominator() <= highest_degree);
  if (!count.is_integer()) {
    scale = scale / count.denominator();
    throw ScaleRefined();
  }

  auto found = std::ranges::find_if(
      list_, [&](const auto& entry) { return entry.second.atom == atom && entry.second.kind == kind; });
  if (found == list_.end()) found = list_.emplace(unused_variable(atom, kind), make(atom, kind, scale)).first;
  if (region_.is_local() && found->second.has_pole) {
    scale = scale / 2;
    throw ScaleRefined();
  }
  return {found->first, *count.to_long()};
}

}  // namespace sphtri::proof
