#include "sphtri/quad/gauss_plan.hpp"

#include <array>
#include <limits>

#include "sphtri/quad/gauss_legendre.hpp"

namespace sphtri {
namespace {

/// Radii of the discs tried, in sixteenths: of the half width about a panel's middle, and of the width about an
/// end.
constexpr std::array<long, 9> middle_radii = {24, 34, 44, 64, 104, 224, 1024, 1 << 14, 1 << 24};
constexpr std::array<long, 5> end_radii = {22, 30, 56, 120, 1024};
/// Taylor models are too costly to try on larger discs.
constexpr long most_refined_radius = 224;
/// A rule this short costs less than one more disc.
constexpr long negligible_degree = 6;

/// Keeps the ellipse. False once a larger one is unlikely to repay the search.
bool offer(GaussPlan& plan, const Real& semi_major_axis, const Bound& size, const Bound& tolerance) {
  if (!size.is_finite()) return false;
  plan.ellipses.push_back({ellipse_parameter(semi_major_axis), size});
  const auto [degree, best] = plan.best(tolerance);
  return best == &plan.ellipses.back() && degree > negligible_degree;
}

/// A nearby point with a short mantissa, so that what cancels exactly in a Taylor model still does.
Real few_bits(const Real& x) {
  constexpr Bits kept_bits = 7;
  const ScopedPrecision scope(kept_bits);
  return (x.midpoint() + 0).midpoint();
}

}  // namespace

GaussPlan::Choice GaussPlan::best(const Bound& tolerance) const {
  Choice best{std::numeric_limits<long>::max(), nullptr};
  for (const Ellipse& ellipse : ellipses) {
    const long degree = ellipse.size.is_zero() ? 2 : gauss_degree(ellipse.rho, ellipse.size, tolerance);
    if (degree < best.degree) best = {degree, &ellipse};
  }
  return best;
}

GaussPlan plan_from_middle(Integrand& f, const Panel& panel, const Bound& tolerance, Bits loss) {
  GaussPlan plan;
  const Real width = panel.width(f);
  const Real middle = panel.point(f, half(1));
  bool refine = false;
  const auto size_within = [&](long sixteenths) {
    const Disc disc(middle, ldexp(width * sixteenths, -5).magnitude());
    Bound size = refine ? Bound::infinity() : f.size_on(disc);
    if (!size.is_finite() &&
        (refine ? sixteenths <= most_refined_radius : plan.ellipses.empty() && !panel.has_singular_end(f))) {
      refine = true;
      size = f.refined_size_on(disc, loss);
    }
    return size * width.magnitude();
  };
  long reached = 0;
  for (const long sixteenths : middle_radii) {
    const Bound size = size_within(sixteenths);
    // A singularity lies between two radii. Halfway there, a plain disc costs about one node and saves many.
    if (const long between = (reached + sixteenths) / 2; !size.is_finite() && reached > 0 && !refine) {
      offer(plan, ldexp(Real(between), -4), size_within(between), tolerance);
    }
    if (!offer(plan, ldexp(Real(sixteenths), -4), size, tolerance)) break;
    reached = sixteenths;
  }
  return plan;
}

// With f = ζ^α A(ζ) at the distance H ζ^m, and ζ = v^d for α = n/d, the integrand in v is H P v^(n + P − 1) A
// with P = m d: analytic, and at most H P |A|, on |v| ≤ 1. The panel is v = w/reach for 0 < w < 1.
GaussPlan plan_from_end(Integrand& f, const Panel& panel, const Bound& tolerance, Bits loss) {
  GaussPlan plan;
  const Real width = panel.width(f);
  for (const long sixteenths : end_radii) {
    const Real radius = few_bits(width * sixteenths / 16);
    const std::optional<EndForm> form = f.form_at(panel.side, radius, loss);
    if (!form || form->order.denominator() * form->power > highest_chart_power) break;
    const long power = *form->order.denominator().to_long() * form->power;
    const Chart chart{power, form->power == 1 && power == 2};
    if (form->order.numerator() + power - 1 < 0) break;
    if (!plan.ellipses.empty() && (chart.power != plan.chart.power || chart.even != plan.chart.even)) break;

    plan.chart = chart;
    const Real reach = pow(radius / width, Real(Rational(1, power)));
    const Bound size = form->size * (radius * power / reach).magnitude();
    if (!offer(plan, chart.even ? reach : 2 * reach - 1, size, tolerance)) break;
  }
  return plan;
}

}  // namespace sphtri
