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

std::shared_ptr<Patch> Patch::with_root(const Both<Span>& box, std::size_t direction, long power) const {
  Both<Expr> images = coordinates();
  const Expr s = images[direction];
  images[direction] = pow(s, Rational(power));
  for (const std::size_t i : directions) images[i] = Expr(box[i].start) + Expr(box[i].width()) * images[i];
  Ancestry ancestry = ancestry_;
  ancestry.root_powers[direction] *= power;
  return mapped(images, Expr(box[0].width() * box[1].width() * power) * pow(s, Rational(power - 1)), ancestry);
}

std::shared_ptr<Patch> Patch::blown_up(const Both<Span>& box, std::size_t direction) const {
  Both<Expr> images = coordinates();
  const Expr larger = images[direction];
  images[1 - direction] = larger * images[1 - direction];
  for (const std::size_t i : directions) images[i] = Expr(box[i].width()) * images[i];
  return mapped(images, Expr(box[0].width() * box[1].width()) * larger, {.blow_ups = ancestry_.blow_ups + 1});
}

}  // namespace sphtri
