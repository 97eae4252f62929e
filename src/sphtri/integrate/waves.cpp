#include "sphtri/integrate/waves.hpp"

#include <cmath>

#include "sphtri/formula/differentiate.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/integrate/wave_sum.hpp"

namespace sphtri {
namespace {

/// The tail starts at t = 2^−k for the first of these k at which all its bounds are found.
constexpr std::array<long, 12> tail_depths = {2, 3, 4, 6, 8, 10, 12, 16, 20, 24, 32, 64};
constexpr std::size_t wave_terms = 6;

/// An expansion in 1/y that ends, as a sum of powers of y. Discs then see what cancels in x − 1.001 x.
std::optional<Expr> collected(const Expansion& expansion, const Expr& y) {
  Expr sum = 0;
  for (const auto& [coefficient, scale] : expansion.terms) {
    if (!scale.is_power()) return std::nullopt;
    sum = sum + coefficient.formula() * pow(y, scale.powers[0].formula());
  }
  return expansion.rest.is_zero() ? std::optional(sum) : std::nullopt;
}

class TailBuilder {
 public:
  TailBuilder(const Piece& piece, SingularEnd& end, Scope& scope, long depth_bits, Bits goal)
      : piece_(piece),
        end_(end),
        scope_(scope),
        symbol_(end.approach().variable),
        depth_bits_(depth_bits),
        goal_(goal) {}

  /// Throws NoExpansion.
  WaveTail build() {
    const Approach& approach = end_.approach();
    const Expr start = approach.point + Expr(approach.step * pow(Rational(2), -depth_bits_));
    const bool rises = approach.step > 0;
    tail_ = {.start = start,
             .steady = {0,
                        rises ? piece_.lower : start,
                        rises ? start : piece_.upper,
                        piece_.position,
                        {},
                        piece_.inverse}};
    const auto near = end_.expansions({depth(1)}, wave_terms);
    for (const Wave& wave : as_waves(piece_.integrand, *near)) {
      const Expansion& phase = near->expansion(wave.phase);
      if (phase.is_bounded()) {
        tail_.steady.integrand = tail_.steady.integrand + wave.formula();
      } else if (const Rational* power = phase.leading_scale().powers[0].rational();
                 power && power->sign() > 0) {
        add_wave(wave, *power);
      } else {
        throw NoExpansion();
      }
    }
    return tail_;
  }

 private:
  /// The depth of the tail's start, in the variable t^power.
  [[nodiscard]] Real depth(const Rational& power) const {
    return (Real(power * depth_bits_) * log(Real(2))).lower();
  }

  /// In y = t^−power the phase has a derivative that stays near a constant.
  void add_wave(const Wave& in_x, const Rational& power) {
    const Expr y = variable(symbol_);
    const Approach& approach = end_.approach();
    const Expr x = approach.point + Expr(approach.step) * pow(y, Expr(-1 / power));
    const Expr weight = Expr(abs(approach.step) / power) * pow(y, Expr(-1 / power - 1));
    const auto in_y = [&](const Expr& formula) { return substitute(formula, {{symbol_, x}}); };
    Wave wave{in_y(in_x.phase), in_y(in_x.cosine) * weight, in_y(in_x.sine) * weight};

    Constants constants(scope_, nullptr);
    ExpansionScope sector(scope_, nullptr, constants, {symbol_, 0, 1},
                          {depth(power), ldexp(Real::pi(), -2).upper()}, wave_terms);
    const auto far_out = [&](const Expr& formula) -> const Expansion& {
      return sector.expansion(substitute(formula, {{symbol_, 1 / y}}));
    };
    wave.phase = collected(far_out(wave.phase), y).value_or(wave.phase);
    const Disc frequency = sector.algebra().range(far_out(lower(differentiate(wave.phase, symbol_))));
    // Unless the frequency stays within a factor of 2, a later start makes for a shorter window.
    if (!frequency.is_finite() || frequency.diameter().accuracy() < 1 ||
        !(frequency.radius() * Bound(3) < frequency.centre().magnitude()))
      throw NoExpansion();

    const Expansion& cosine = far_out(wave.cosine);
    const Expansion& sine = far_out(wave.sine);
    if (!cosine.tends_to_zero() || !sine.tends_to_zero()) {
      // Of two amplitudes that both last, neither need outweigh the other.
      const Expansion& larger = cosine.tends_to_zero() ? sine : cosine;
      const bool has_sign =
          (cosine.tends_to_zero() || sine.tends_to_zero()) && sector.algebra().sign(larger).has_value();
      tail_.lasting.push_back({cosine.is_bounded() && sine.is_bounded(), has_sign});
      return;
    }
    const Bound size = sector.algebra().range(cosine).magnitude() + sector.algebra().range(sine).magnitude();
    if (size.is_zero()) return;

    // The window falls from 1 to 0 over 2Y = 2rσ, and changes the integral by at most 3 M Y exp(−r²).
    constexpr double spare_bits = 16;
    const long r = std::lround(std::ceil(std::sqrt((static_cast<double>(goal_) + spare_bits) * M_LN2)));
    const Rational sigma = as_rational((2 * r / abs(frequency.diameter()).lower()).magnitude());
    const Rational half_width = sigma * r;
    const Expr first = pow(Expr(2), Expr(power * depth_bits_));
    const Expr window = call("erfc", {(y - (first + Expr(half_width))) / Expr(sigma)}) / 2;
    tail_.faded.push_back({wave.formula() * window, first, first + Expr(2 * half_width),
                           piece_.position ? in_y(piece_.position) : x});
    tail_.error += size * (3 * Real(half_width) * exp(Real(-r * r))).magnitude();
  }

  const Piece& piece_;
  SingularEnd& end_;
  Scope& scope_;
  Symbol symbol_;
  long depth_bits_;
  Bits goal_;
  WaveTail tail_;
};

}  // namespace

std::optional<WaveTail> split_waves(const Piece& piece, SingularEnd& end, Scope& scope) {
  if (!end.is_expanded() || end.assumed_zero()) return std::nullopt;
  const Bits goal = precision();
  const ScopedPrecision bits(expansion_precision);
  for (const long depth_bits : tail_depths) {
    try {
      return TailBuilder(piece, end, scope, depth_bits, goal).build();
    } catch (const NoExpansion&) {
      continue;
    }
  }
  return std::nullopt;
}

}  // namespace sphtri
