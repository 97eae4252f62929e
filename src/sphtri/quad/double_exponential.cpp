// The error bound. Let F(u) be the integrand in u, analytic on the strip |Im u| ≤ δ, and let M be the integral
// over Re u of the largest |F| across the strip. Then the rule with step h errs by at most 2M/(e^(2πδ/h) − 1).
// M has three parts: one toward each tip, from an envelope, and the middle, from boxes.
#include "sphtri/quad/double_exponential.hpp"

#include <algorithm>
#include <cmath>
#include <span>

namespace sphtri {
namespace {

/// Half widths δ of the strip, in sixteenths. Twice the width halves the nodes.
constexpr std::array<long, 7> strip_widths = {20, 16, 12, 8, 6, 4, 2};
/// Below this width two half panels are cheaper, except where a sector limits the strip whatever the panel.
constexpr long least_winding_width = 8;
/// The widest strip takes many boxes, and repays them only from this precision on.
constexpr Bits least_goal_for_widest_strip = 600;
/// The values of Re w at which an envelope may take over from the boxes: at about 1/2, 1/4, 1/11, 1/54 and
/// 1/400 of the panel from a tip.
constexpr std::array<double, 5> handovers = {1.125, 1.625, 2.5, 4, 6};
constexpr long most_boxes = 800;
/// A box is quartered so often at most, and less often merely to improve a finite bound.
constexpr int most_box_depth = 5;
constexpr int most_refining_depth = 2;
/// M may exceed the integral by this many bits, and an eighth of the goal, before the rule is not worth its
/// nodes.
constexpr Bits most_excess_bits = 40;
/// With a power near −1 most of the integral lies beyond this depth, and the samples say nothing of its size.
constexpr int unsampled_depth = 64;
constexpr Bits slow_fall_bits = 16;
constexpr long most_nodes_per_bit = 200;

/// The part of the strip from Re u = start on, toward one tip.
struct Outer {
  double start = 0;
  Cone cone;
  Envelope envelope;
  Bound mass;
};

class Planner {
 public:
  Planner(Integrand& f, const Panel& panel, const Bound& tolerance, Bits goal)
      : f_(f),
        width_(panel.width(f)),
        tolerance_(tolerance),
        goal_(goal),
        most_mass_(ldexp(tolerance, goal + goal / 8 + most_excess_bits)),
        tips_{{{panel, false}, {panel, true}}} {
    std::array<bool, 2> decays{};
    for (std::size_t i = 0; i < 2; ++i) {
      const Side side = i == 0 ? panel.side : Side::upper;
      if ((i == 1 && panel.depth > 0) || !panel.touches(side) || f.kind(side) == EndKind::regular) continue;
      tips_[i].singular = side;
      decays[i] = f.kind(side) == EndKind::decaying;
    }
    // Toward a tip where f itself falls exponentially, w grows only linearly, so the distance stays in a
    // sector.
    has_sector_ = decays[0] || decays[1];
    for (std::size_t i = 0; i < 2; ++i) {
      tips_[i].own = tips_[1 - i].other = decays[i] ? 0 : ldexp(Real(1), has_sector_ ? -2 : -1);
      tips_[i].linear = has_sector_ ? 1 : 0;
    }
  }

  std::optional<DoubleExponentialRule> plan() {
    for (const long sixteenths : std::span(strip_widths).subspan(goal_ < least_goal_for_widest_strip ? 1 : 0)) {
      if (sixteenths < least_winding_width && !needs_narrow_strip_) break;
      needs_narrow_strip_ = false;
      delta_ = ldexp(Real(sixteenths), -4);
      const std::size_t first = tips_[0].own.is_zero() ? 0 : 1;  // a sector is the likelier to fail
      std::array<std::optional<Outer>, 2> outer;
      for (const std::size_t i : {first, 1 - first}) {
        outer[i] = outer_part(i);
        if (outer[i]) continue;
        if (!tips_[i].own.is_zero()) return std::nullopt;
        needs_narrow_strip_ = true;
        break;
      }
      if (needs_narrow_strip_) continue;
      const Bound mass = outer[0]->mass + outer[1]->mass + middle_mass({outer[0]->start, outer[1]->start});
      if (mass < most_mass_) return rule_for(mass, {*outer[0], *outer[1]});
      needs_narrow_strip_ = has_sector_ && sixteenths > least_winding_width / 2 + 2;
    }
    return std::nullopt;
  }

 private:
  /// A lower bound of Re w across the strip at Re u = x, or with `cosine` 1 the value of w at x.
  static Real least_w(const Tip& tip, const Real& x, const Real& cosine) {
    return tip.own * exp(x) * cosine - tip.other * exp(-x) + tip.linear * x;
  }

  std::optional<Outer> outer_part(std::size_t i) {
    // An envelope that failed on a wider strip is not tried again, unless it lives on a sector.
    std::size_t& tried = first_handover_.at(i);
    if (tips_[i].own.is_zero()) {
      tried = 1;
      if (!outer_from(tips_[i], handovers.back())) return std::nullopt;
    }
    for (; tried < handovers.size(); ++tried) {
      if (std::optional<Outer> outer = outer_from(tips_[i], handovers.at(tried))) return outer;
    }
    return std::nullopt;
  }

  std::optional<Outer> outer_from(const Tip& tip, double handover) {
    const auto [sine, cosine] = sin_cos(delta_);
    double start = 0;
    while (tip.own.approximate() * std::exp(start) * cosine.approximate() -
               tip.other.approximate() * std::exp(-start) + tip.linear.approximate() * start <
           handover) {
      start += 0x1p-4;
    }
    const Real x = Real::chosen(start);
    const Real w = least_w(tip, x, cosine).lower();
    // L = −log t is w − log H + log(1 + e⁻ʷ), and the last term is at most `spill` in size.
    const Real spill = -log(1 - exp(-w));
    const Real slope = tip.own.is_zero() ? Real() : (sine / cosine).upper();
    const Real fading = tip.other * exp(-x);
    const Real angle = slope * (w + fading - tip.linear * x) + fading * sine + tip.linear * delta_ + spill;
    const Real depth = w - log(width_) - spill;
    Outer outer{.start = start, .cone = {depth.lower(), angle.upper(), slope}, .envelope = {}, .mass = {}};
    outer.envelope = tip.singular ? f_.envelope(*tip.singular, outer.cone) : regular_envelope(tip, outer.cone);
    if (!outer.envelope) return std::nullopt;
    // F = t f × w′/(1 + e⁻ʷ), and |w′| is at most the derivative of least_w over cos δ.
    outer.mass = outer.envelope(outer.cone) * (exp(spill) / cosine).magnitude();
    if (!tip.own.is_zero()) allow_for(outer.envelope, outer.cone);
    return outer.mass < most_mass_ ? std::optional(outer) : std::nullopt;
  }

  /// Raises the limit of M if the envelope falls so slowly that the samples have missed most of the integral.
  void allow_for(const Envelope& envelope, const Cone& cone) {
    const Bound unseen = envelope({cone.depth + unsampled_depth});
    const bool is_slow = envelope({cone.depth}) < ldexp(unseen, slow_fall_bits);
    if (is_slow && unseen.is_finite()) most_mass_ = std::max(most_mass_, ldexp(unseen, most_excess_bits));
  }

  /// A bound of |f| at these fractions of the panel from its near tip. Where terms cancel toward that tip,
  /// discs and boxes fail however small the panel is, but the expansion does not.
  Bound size_by_expansion(const Complex& fraction) {
    Complex logarithm;
    acb_log_analytic(logarithm.raw(), fraction.raw(), 1, precision());
    if (!logarithm.is_finite() || !certainly_less(logarithm.real(), half(1))) return Bound::infinity();
    if (!size_on_slit_disc_) {
      // The envelope falls, so half a unit deeper it is at most twice the mass.
      const Cone slit_disc{(-log(width_) - 1).lower(), Real::pi().upper()};
      const bool winds = tips_[0].singular && !has_sector_;
      const Envelope envelope = winds ? f_.envelope(*tips_[0].singular, slit_disc) : Envelope();
      size_on_slit_disc_ = envelope ? ldexp(envelope(slit_disc), 1) : Bound::infinity();
      if (envelope) allow_for(envelope, slit_disc);
    }
    return *size_on_slit_disc_ * (exp(-logarithm.real()) / width_).magnitude();
  }

  Envelope regular_envelope(const Tip& tip, const Cone& cone) {
    const Real reach = exp(-cone.depth);
    Bound size = f_.size_on(Disc(tip.point(f_, 0), reach.magnitude()));
    if (!size.is_finite() && tip.is_far) size = size_by_expansion(Disc(1, (reach / width_).magnitude()).box());
    if (!size.is_finite()) return {};
    return [size](const Cone& inside) { return size * exp(-inside.depth).magnitude(); };
  }

  /// A square of the strip's upper half. The lower half is its mirror image.
  struct Cell {
    Real x;
    Real y;
    Real half_side;
    int depth = 0;
  };

  /// The distance from the tip as a fraction of the panel, and its derivative up to the sign.
  static std::pair<Complex, Complex> fraction_at(const Tip& tip, const Complex& u) {
    const Complex rising = Complex::of(acb_exp, u) * tip.own;
    const Complex falling = Complex::of(acb_exp, Complex() - u) * tip.other;
    const Complex w = rising - falling + u * tip.linear;
    const Complex small = Complex::of(acb_exp, Complex() - w);
    const Complex complement = Complex::of(acb_inv, Complex(1) + small);
    return {small * complement, small * complement * complement * (rising + falling + Complex(tip.linear))};
  }

  /// Bounds |f| on a box of distances from a tip, as fractions of the panel.
  using SizeAt = std::function<Bound(const Complex&)>;

  Bound size_on(const Tip& tip, const Cell& cell, const SizeAt& size_at) {
    const Real spread = Real::within(cell.half_side.magnitude());
    const Complex slope = fraction_at(tip, Complex(cell.x + spread, cell.y + spread)).second;
    if (!slope.is_finite()) return Bound::infinity();
    // The mean value form is far tighter than the map applied to the box.
    const Complex fraction = fraction_at(tip, Complex(cell.x, cell.y)).first + slope * Complex(spread, spread);
    return size_at(fraction) * slope.magnitude() * width_.magnitude();
  }

  /// The part of M between Re u = 0 and the start of a tip's envelope.
  Bound half_middle_mass(const Tip& tip, double start, const SizeAt& size_at) {
    const Bound harmless = ldexp(tolerance_, goal_ + most_excess_bits / 2);
    // Columns as wide as half the strip's half width; the last is moved back to end where the envelope starts.
    const Real reach = Real::chosen(start);
    const Real half_side = ldexp(delta_, -2);
    std::vector<Cell> open;
    for (Real x = half_side; !certainly_less(reach, x - half_side); x += 2 * half_side) {
      for (const int row : {1, 3}) open.push_back({min(x, reach - half_side), half_side * row, half_side});
    }
    Bound largest;
    for (long boxes = 0; !open.empty();) {
      check_deadline();
      const Cell cell = std::move(open.back());
      open.pop_back();
      const Bound size = size_on(tip, cell, size_at);
      if (size < harmless || (size.is_finite() && cell.depth >= most_refining_depth)) {
        largest = std::max(largest, size);
        continue;
      }
      boxes += 4;
      if (cell.depth == most_box_depth || boxes > most_boxes) return Bound::infinity();
      const Real quarter = half(cell.half_side);
      for (const int up : {-1, 1}) {
        for (const int across : {-1, 1})
          open.push_back({cell.x + quarter * across, cell.y + quarter * up, quarter, cell.depth + 1});
      }
    }
    return largest * reach.magnitude();
  }

  // Boxes bound the principal branch, and the expansion its continuation. The two need not agree beyond a cut,
  // so each half of the strip is bounded by one of them alone.
  Bound middle_mass(const std::array<double, 2>& starts) {
    const auto size_on_box = f_.sizes_on_boxes();
    if (!size_on_box(Complex(tips_[0].panel.point(f_, half(1)))).is_finite()) return Bound::infinity();
    Bound mass;
    for (std::size_t i = 0; i < 2 && mass.is_finite(); ++i) {
      const Tip& tip = tips_[i];
      const Complex origin(tip.point(f_, 0));
      const Real step = tip.is_far == (tip.panel.side == Side::lower) ? -width_ : width_;
      Bound part = half_middle_mass(
          tip, starts[i], [&](const Complex& fraction) { return size_on_box(origin + fraction * step); });
      if (!part.is_finite() && size_by_expansion(Complex(half(1))).is_finite()) {
        part = half_middle_mass(tip, starts[i], [&](const Complex& fraction) {
          return size_by_expansion(tip.is_far ? Complex(1) - fraction : fraction);
        });
      }
      mass += part;
    }
    return mass;
  }

  /// The terms beyond the node k. As h w′(u) ≤ eʰ (w(u) − w(u − h)), they sum to at most eʰ times the mass from
  /// w(kh) on.
  [[nodiscard]] Bound tail_beyond(long k, const Tip& tip, const Outer& outer, const Real& step) const {
    const Real depth = least_w(tip, step * k, 1) - log(width_);
    if (!certainly_less(outer.cone.depth, depth)) return Bound::infinity();
    return outer.envelope({depth.lower()}) * exp(step).magnitude();
  }

  [[nodiscard]] std::optional<DoubleExponentialRule> rule_for(const Bound& mass,
                                                              const std::array<Outer, 2>& outer) const {
    constexpr Bits least_bits = 8;
    const auto bits = static_cast<double>(std::max(least_bits, mass.log2() - tolerance_.log2() + 3));
    const double step = 2 * M_PI * delta_.approximate() / (bits * M_LN2);
    if (!(1 / step < static_cast<double>(most_nodes_per_bit * goal_))) return std::nullopt;
    DoubleExponentialRule rule{.tips = tips_, .step = Real::chosen(static_cast<float>(step))};
    rule.error = mass * (2 / (exp(2 * Real::pi() * delta_ / rule.step) - 1)).magnitude();
    for (std::size_t i = 0; i < 2; ++i) {
      const auto suffices = [&](long k) {
        return !(ldexp(tolerance_, -2) < tail_beyond(k, tips_[i], outer[i], rule.step));
      };
      long too_few = std::lround(outer[i].start / step);
      long enough = too_few + std::lround(4 / step) + 1;
      for (; !suffices(enough); enough += enough / 2) {
        if (enough > most_nodes_per_bit * goal_) return std::nullopt;
        too_few = enough;
      }
      while (enough - too_few > 1 + enough / 128) {
        const long middle = (too_few + enough) / 2;
        (suffices(middle) ? enough : too_few) = middle;
      }
      rule.counts[i] = enough;
      rule.error += tail_beyond(enough, tips_[i], outer[i], rule.step);
    }
    return rule;
  }

  Integrand& f_;
  Real width_;
  Bound tolerance_;
  Bits goal_;
  Bound most_mass_;
  std::array<Tip, 2> tips_;
  bool has_sector_ = false;
  bool needs_narrow_strip_ = false;
  std::array<std::size_t, 2> first_handover_{};
  Real delta_;
  /// Bounds |t f| for |t| ≤ √e H and |arg t| ≤ π, where t is the distance from the near tip.
  std::optional<Bound> size_on_slit_disc_;
};

}  // namespace

Real Tip::point(Integrand& f, const Real& distance) const {
  const Real origin = is_far && panel.depth == 0 ? f.end(Side::upper) : panel.point(f, is_far ? 1 : 0);
  return is_far == (panel.side == Side::lower) ? origin - distance : origin + distance;
}

std::optional<DoubleExponentialRule> plan_double_exponential(Integrand& f, const Panel& panel,
                                                             const Bound& tolerance, Bits goal) {
  return Planner(f, panel, tolerance, goal).plan();
}

}  // namespace sphtri
