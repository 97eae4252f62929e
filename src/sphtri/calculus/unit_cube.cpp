#include "sphtri/calculus/unit_cube.hpp"

#include "sphtri/calculus/domains.hpp"
#include "sphtri/evaluate/model_scope.hpp"
#include "sphtri/runtime/attempt.hpp"

namespace sphtri {
namespace {

/// A triangle from two sides and their angle, by the law of haversines and the five-part formula.
Substitution triangle_from(const Expr& b, const Expr& c, const Expr& alpha) {
  const Names names{.any_variable = true};
  const Substitution given = {{Symbol("b"), b}, {Symbol("c"), c}, {Symbol("alpha"), alpha}};
  const auto formula = [&](std::string_view text) { return substitute(parse(text, names), given); };
  const Expr a = formula("2*asin(sqrt(sin((b - c)/2)^2 + sin(b)*sin(c)*sin(alpha/2)^2))");
  const Expr beta = formula("atan2(sin(b)*sin(alpha), sin(c)*cos(b) - cos(c)*sin(b)*cos(alpha))");
  const Expr gamma = formula("atan2(sin(c)*sin(alpha), sin(b)*cos(c) - cos(b)*sin(c)*cos(alpha))");
  Substitution values;
  for (const Expr& value : {a, b, c, alpha, beta, gamma, alpha + beta + gamma - formula("pi"), a + b + c})
    values.emplace_back(triangle_variables()[values.size()], value);
  return values;
}

}  // namespace

int CubeBox::inward_from_face(std::size_t axis) const {
  const Real reach(radius(axis));
  return static_cast<int>((centre[axis] - reach).is_zero()) -
         static_cast<int>((1 - centre[axis] - reach).is_zero());
}

CubeBox CubeBox::half(std::size_t axis, int side) const {
  CubeBox part = *this;
  const ScopedPrecision exactly(++part.halvings[axis] + 64);
  part.centre[axis] += side * Real(part.radius(axis));
  return part;
}

UnitCube::UnitCube(const Domain& domain) {
  scopes_.push_back(std::make_unique<Scope>(no_bindings_));
  if (domain.triangle) {
    const Expr pi = operation(Op::pi, {});
    const Expr b = new_axis(0, pi);
    const Expr c = new_axis(0, pi);
    coordinates_ = triangle_from(b, c, new_axis(0, pi));
  }
  for (const Range& range : domain.ranges) {
    const Expr value = new_axis(substitute(range.lower, coordinates_), substitute(range.upper, coordinates_));
    coordinates_.emplace_back(range.variable, value);
  }
}

Expr UnitCube::new_axis(const Expr& lower, const Expr& upper) {
  axes_.emplace_back("axis′" + std::to_string(axes_.size()));
  scopes_.push_back(std::make_unique<Scope>(*scopes_.back(), axes_.back()));
  return lower + (upper - lower) * variable(axes_.back());
}

CubeBox UnitCube::whole() const {
  return {std::vector(axes_.size(), sphtri::half(1)), std::vector<Bits>(axes_.size())};
}

Substitution UnitCube::centre_of(const CubeBox& box) const {
  Substitution places;
  for (std::size_t i = 0; i < axes_.size(); ++i) {
    Rational place;
    arf_get_fmpq(place.raw(), arb_midref(box.centre[i].raw()));
    places.emplace_back(axes_[i], place);
  }
  Substitution values = coordinates_;
  for (auto& [name, value] : values) value = substitute(expand_macros(value), places);
  return values;
}

void UnitCube::cover(const CubeBox& box) {
  for (std::size_t i = 0; i < axes_.size(); ++i)
    scopes_[i + 1]->assign(box.centre[i].widened(box.radius(i)), Scope::Width::range);
}

void UnitCube::focus(const CubeBox& box) {
  for (std::size_t i = 0; i < axes_.size(); ++i) scopes_[i + 1]->assign(box.centre[i]);
}

Real UnitCube::enclose(const Expr& formula) {
  const std::optional<Real> ball = within_limits([&] { return scopes_.back()->value(formula).ball(); });
  return ball && ball->is_finite() ? *ball : Real::indeterminate();
}

Real UnitCube::enclose_by_model(const Expr& formula, const CubeBox& box) {
  constexpr long model_terms = 16;
  Series line(box.centre[0]);
  line.set(1, Real(box.radius(0)));
  Scope& constants = *scopes_.front();
  const auto by_model = [&]() -> Real {
    ModelScope models(constants, axes_[0], TaylorModel::of(line, model_terms));
    return models.disc(constants.rewritten(formula, lower)).diameter();
  };
  try {
    return within_limits(by_model).value_or(Real::indeterminate());
  } catch (const NoModel&) {
    return Real::indeterminate();
  }
}

}  // namespace sphtri
