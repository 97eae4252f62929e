#include "sphtri/plane/patch.hpp"

namespace sphtri {

Expr PatchFormulas::integrand() const {
  return operation(Op::multiply, {operation(Op::multiply, {outside, length}), inside});
}

PatchFormulas PatchFormulas::changed(const std::function<Expr(const Expr&)>& change) const {
  return {change(outside), change(length), change(inside), {change(position[0]), change(position[1])}};
}

Patch::Patch(Scope& scope, const Both<Symbol>& variables, PatchFormulas typed, PatchFormulas lowered,
             Ancestry ancestry)
    : axes_(scope, variables), typed_(std::move(typed)), lowered_(std::move(lowered)), ancestry_(ancestry) {}

std::shared_ptr<Patch> Patch::mapped(const Both<Expr>& images, const Expr& jacobian, Ancestry ancestry) const {
  const auto map = [&](const PatchFormulas& formulas) {
    PatchFormulas result = formulas.changed([&](const Expr& formula) {
      return substitute(formula, {{variables()[0], images[0]}, {variables()[1], images[1]}});
    });
    result.outside = result.outside * jacobian;
    return result;
  };
  return std::make_shared<Patch>(scope(), variables(), map(typed_), map(lowered_), ancestry);
}

std::shared_ptr<Patch> Patch::mirrored(std::size_t direction) {
  if (mirrors_[direction]) return mirrors_[direction];
  Both<Expr> images = coordinates();
  images[direction] = 1 - images[direction];
  mirrors_[direction] = mapped(images, 1, ancestry_);
  return mirrors_[direction];
}

std::shared_ptr<Patch> Patch::mapped_to(const Both<Span>& box, Both<Expr> images, const Expr& jacobian,
                                        Ancestry ancestry) const {
  for (const std::size_t i : directions) images[i] = Expr(box[i].start) + Expr(box[i].width()) * images[i];
  return mapped(images, Expr(box[0].width() * box[1].width()) * jacobian, ancestry);
}

std::shared_ptr<Patch> Patch::with_root(const Both<Span>& box, std::size_t direction, long power) const {
  Both<Expr> images = coordinates();
  const Expr s = images[direction];
  images[direction] = pow(s, Rational(power));
  Ancestry ancestry = ancestry_;
  ancestry.root_powers[direction] *= power;
  return mapped_to(box, images, Rational(power) * pow(s, Rational(power - 1)), ancestry);
}

std::shared_ptr<Patch> Patch::with_exponential(const Both<Span>& box, std::size_t direction) const {
  Both<Expr> images = coordinates();
  const Expr s = images[direction];
  images[direction] = call("exp", {1 - 1 / s});
  Ancestry ancestry = ancestry_;
  ancestry.is_exponential[direction] = true;
  return mapped_to(box, images, images[direction] / pow(s, 2), ancestry);
}

// For the slope p/q the parts are (s^q, s^p t) and (s t^q, t^p). A fraction with long parts has q = 1.
Both<std::shared_ptr<Patch>> Patch::blown_up(const Both<Span>& box, const Expr& slope) const {
  constexpr Bits most_slope_height = 6;
  const Rational* fraction = scope().value(slope).rational();
  const bool is_short = fraction != nullptr && fraction->height() <= most_slope_height;
  Both<std::shared_ptr<Patch>> parts;
  for (const std::size_t i : directions) {
    const Expr larger = coordinates()[i];
    Both<Expr> powers = i == 0 ? Both<Expr>{1, slope} : Both<Expr>{1 / slope, 1};
    if (is_short) powers = {fraction->denominator(), fraction->numerator()};
    Both<Expr> images = {pow(larger, powers[0]), pow(larger, powers[1])};
    images[1 - i] = images[1 - i] * coordinates()[1 - i];
    const Expr jacobian = powers[i] * pow(larger, powers[0] + powers[1] - 1);
    parts[i] = mapped_to(box, images, jacobian,
                         {.blow_ups = ancestry_.blow_ups + 1, .is_exponential = ancestry_.is_exponential});
  }
  return parts;
}

}  // namespace sphtri
