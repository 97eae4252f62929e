// Densities and tails on the whole real line: ends of the support, exact values and wide balls.
#include "sphtri/laws/law.hpp"

#include <algorithm>
#include <array>

#include "sphtri/laws/distribution.hpp"

namespace sphtri {
namespace {

/// On a ball less accurate than this, ball arithmetic overestimates enough to be worth two evaluations at its
/// ends.
constexpr Bits least_narrow_bits = 16;

bool is_wide(const Position& x) { return x.nearer().accuracy() < least_narrow_bits; }

/// The range of a monotone function over a ball, from its values at both edges.
template <class Function>
Real monotone_range(const Distribution& law, const Position& x, Function function) {
  const End end = x.in_lower_half() ? End::lower : End::upper;
  return hull(function(law.position(end, x.nearer().lower())), function(law.position(end, x.nearer().upper())));
}

Real density_at(const Distribution& law, const Position& x) {
  if (x.from_lower.is_negative() || x.to_upper.is_negative()) return 0;
  for (const End end : {End::lower, End::upper}) {
    const Real& distance = end == End::lower ? x.from_lower : x.to_upper;
    if (law.has_pole(end) && !distance.is_positive()) {
      return distance.is_zero() ? Real::infinity() : Real::indeterminate();
    }
  }
  const auto inside = [&](const Position& y) {
    // The nearest point of the support stands in for one outside it.
    const auto clamped = [&](const Real& d) { return d.is_positive() ? d : nonnegative_part(d); };
    if (y.from_lower.is_nonpositive()) return law.values(law.position(End::lower, 0), Wanted::density).density;
    if (y.to_upper.is_nonpositive()) return law.values(law.position(End::upper, 0), Wanted::density).density;
    return law.values({clamped(y.from_lower), clamped(y.to_upper)}, Wanted::density).density;
  };
  const Real density = law.has_monotone_density() && is_wide(x) ? monotone_range(law, x, inside) : inside(x);
  const bool in_support = x.from_lower.is_nonnegative() && x.to_upper.is_nonnegative();
  return nonnegative_part(in_support ? density : hull(0, density));
}

/// The probability between x and one end.
Real tail_at(const Distribution& law, const Position& x, End end) {
  const auto narrow = [&](const Position& y) -> Real {
    if (y.from_lower.is_nonpositive()) return end == End::lower ? 0 : 1;
    if (y.to_upper.is_nonpositive()) return end == End::lower ? 1 : 0;
    if (y.from_lower.is_positive() && y.to_upper.is_positive()) {
      const LawValues values = law.values(y, Wanted::everything);
      const Real& tail = end == End::lower ? values.below : values.above;
      if (tail.radius().log2() < 0) return nonnegative_part(tail);
    }
    return hull(0, 1);
  };
  return is_wide(x) ? monotone_range(law, x, narrow) : narrow(x);
}

/// Has `function` compute a value at x, at the precision that it turns out to need.
template <class Function>
Real law_value(const Law& law, const Number& x, Function function) {
  return sharpened(std::min(useful_precision(law), useful_precision(x)), [&] {
    const Distribution distribution(law);
    if (!distribution.certainly_exists() || !(x.ball().is_finite() || x.ball().is_infinite())) {
      return Real::indeterminate();
    }
    return function(distribution, distribution.position(x));
  });
}

Number law_tail(const Law& law, const Number& x, End end) {
  if (x.exact() && (law.kappa || x.equals(Exact::pi()))) {
    for (const Landmark& mark : Distribution(law).landmarks()) {
      if (x.equals(mark.place)) return end == End::lower ? mark.probability : 1 - mark.probability;
    }
  }
  const Real tail =
      law_value(law, x, [&](const Distribution& d, const Position& y) { return tail_at(d, y, end); });
  if (tail.is_zero()) return 0;
  return arb_is_one(tail.raw()) != 0 ? Number(1) : Number(tail);
}

}  // namespace

std::string name_of(Quantity quantity) {
  constexpr std::array names = {"area", "perimeter", "dual_area", "dual_perimeter"};
  return names.at(static_cast<std::size_t>(quantity));
}

Number law_pdf(const Law& law, const Number& x) {
  const Real density = law_value(law, x, density_at);
  return density.is_zero() ? Number(0) : Number(density);
}

Number law_cdf(const Law& law, const Number& x) { return law_tail(law, x, End::lower); }
Number law_sf(const Law& law, const Number& x) { return law_tail(law, x, End::upper); }

}  // namespace sphtri
