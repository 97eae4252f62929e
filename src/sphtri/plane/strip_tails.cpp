// Cuts the negligible tails off an infinite region. Samples choose the place, and the tails are bounded like
// any other strips.
#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/plane/strip.hpp"

namespace sphtri {
namespace {

constexpr long samples_of_a_side = 24;
/// The tails are sought between these distances.
constexpr long least_tail_reach = 2;
constexpr long most_tail_reach = 1 << 24;

/// Each infinite limit is replaced by one `reach` from the other limit, or from 0.
Both<Expr> finite_limits(const Both<Expr>& limits, const Both<Real>& values, long reach) {
  Both<Expr> finite = limits;
  for (const std::size_t i : directions) {
    const Expr start = values[1 - i].is_infinite() ? Expr(0) : limits[1 - i];
    if (values[i].is_infinite()) finite[i] = start + Rational(values[i].is_positive() ? reach : -reach);
  }
  return finite;
}

/// The range in up to three parts, of which one is `middle`.
std::vector<Both<Expr>> parts_of(const Both<Expr>& limits, const Both<Expr>& middle) {
  std::vector<Both<Expr>> parts = {middle};
  if (limits[0] != middle[0]) parts.push_back({limits[0], middle[0]});
  if (limits[1] != middle[1]) parts.push_back({middle[1], limits[1]});
  return parts;
}

}  // namespace

std::vector<Strip> StripCutter::cut_off_tails(Bound& size) {
  const Strip& region = integral_.region;
  const Both<Both<Expr>> limits = {{{region.from, region.to}, {region.lower, region.upper}}};
  Both<Both<Real>> values;
  bool is_infinite = false;
  for (std::size_t k = 0; k < 4; ++k) {
    const Expr& limit = limits[k / 2][k % 2];
    values[k / 2][k % 2] = limit->depends_on(integral_.variables[0]) ? 0 : ball_or_infinity(limit, scope());
    is_infinite = is_infinite || values[k / 2][k % 2].is_infinite();
  }
  if (!is_infinite) return {};

  const Bits goal = precision();
  const Expr integrand = operation(Op::multiply, {integral_.factor, integral_.integrand});
  const auto middle = [&](std::size_t i, long reach) { return finite_limits(limits[i], values[i], reach); };
  // The largest |f| × reach on the new edges.
  const auto size_on_rim = [&](long reach) {
    const auto between = [&](std::size_t i, const Real& x, const Real& fraction) {
      const Both<Expr> ends = middle(i, reach);
      return (value_at(ends[0], {x, 0}) * (1 - fraction) + value_at(ends[1], {x, 0}) * fraction).midpoint();
    };
    Bound largest;
    for (long k = 0; k < 4 * samples_of_a_side; ++k) {
      const auto direction = static_cast<std::size_t>(k % 2);
      const auto end = static_cast<std::size_t>(k / 2 % 2);
      if (!values[direction][end].is_infinite()) continue;
      Both<Real> fractions;
      fractions[direction] = end;
      fractions[1 - direction] = square(Real(k / 4 + 1) / (samples_of_a_side + 1));
      if (values[1 - direction][0].is_infinite()) fractions[1 - direction] = sqrt(fractions[1 - direction]);
      const Real x = between(0, 0, fractions[0]);
      const Real value = value_at(integrand, {x, between(1, x, fractions[1])});
      if (value.is_finite()) largest = std::max(largest, value.magnitude());
    }
    return largest * Bound(static_cast<unsigned long>(reach));
  };
  Bound peak = size_on_rim(1);
  for (long reach = least_tail_reach; reach <= most_tail_reach; reach += reach / 2) {
    const Bound rim = size_on_rim(reach);
    peak = std::max(peak, rim);
    if (!(rim < ldexp(peak, -2 * goal))) continue;
    size = peak;
    std::vector<Strip> strips;
    for (const Both<Expr>& across : parts_of(limits[0], middle(0, reach))) {
      for (const Both<Expr>& up : parts_of(limits[1], middle(1, reach)))
        strips.push_back({across[0], across[1], up[0], up[1]});
    }
    return strips;
  }
  return {};
}

}  // namespace sphtri
