// Bounds of a patch's integrand on and about one box, from which its rules follow
// (docs/theory/double-integrals.md).
#pragma once

#include <variant>

#include "sphtri/plane/form.hpp"
#include "sphtri/plane/patch.hpp"
#include "sphtri/quad/axis_rule.hpp"

namespace sphtri {

struct Box {
  std::shared_ptr<Patch> patch;
  Both<Span> spans{};

  [[nodiscard]] bool is_on_axis(std::size_t direction) const { return spans[direction].start.is_zero(); }
  [[nodiscard]] long depth() const { return spans[0].depth + spans[1].depth; }
  [[nodiscard]] Both<Real> point(const Both<Real>& fractions) const {
    return {spans[0].point(fractions[0]), spans[1].point(fractions[1])};
  }
};

/// The box as the unit square: the integrand times the box's area is t₀^powers[0] t₁^powers[1] A.
struct BoxBound {
  /// In one direction, with the other variable real: A is as axis_rule.hpp asks, but with |A| ≤ size.
  struct Along {
    Coefficient power{};
    bool winds = false;
    Real reach{};
    Bound size{};
  };
  Both<Along> along{};
  /// Bounds the integral of the absolute value.
  Bound mass{};
  /// Otherwise only `mass` is known.
  bool has_rule = true;
  /// The direction in which the integrand varies more, if that is known.
  std::optional<std::size_t> steeper{};

  /// The rule for an error of about `tolerance`.
  [[nodiscard]] AxisPlan plan(std::size_t direction, const Bound& tolerance) const;
  /// The integral of t^power.
  [[nodiscard]] Bound weight(std::size_t direction) const;
};

/// The integrand is certainly not absolutely integrable toward the axis on which this variable is 0.
struct InfiniteMass {
  std::size_t direction = 0;
};

using BoxOutcome = std::variant<BoxBound, NoForm, InfiniteMass>;

/// The tolerance lies `goal` bits below the whole integral, and `loss` bits cancel in a value. The three only
/// decide how hard to try.
BoxOutcome bound_box(const Box& box, const Bound& tolerance, Bits goal, Bits loss);

/// A bound of the integral of the absolute value from the range of values. It may be infinite.
Bound crude_mass(const Box& box);

}  // namespace sphtri
