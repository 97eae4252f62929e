// The form of a function on a box whose lower edges may be singular (docs/theory/double-integrals.md).
//
// In each direction the box is 0 < t < 1, and the form holds on the disc |2t − 1| ≤ reach. An edge t = 0 that
// lies on an axis of the box's patch may have a power of t taken out.
#pragma once

#include "sphtri/evaluate/coefficient.hpp"
#include "sphtri/quad/plane_model.hpp"

namespace sphtri {

/// sign × Re f ≥ least
struct HalfPlane {
  int sign = 1;
  Real least;
};

/// exp(exponent) × t₀^orders[0] × t₁^orders[1] × factor
struct Form {
  PlaneModel factor;
  Both<Coefficient> orders{};
  /// The factor is analytic only on the Riemann surface of log t, as far as quad/axis_rule.hpp says.
  Both<bool> winds{};
  /// It winds because of a logarithm, of which much is lost. This is advice.
  Both<bool> has_logarithm{};
  /// The form holds only at the real points of the box.
  bool is_real_only = false;
  /// That is because of an exponential decay toward these axes. This is advice.
  Both<bool> decays{};
  /// A formula, which need not be bounded on the box; null for 0.
  Expr exponent{};
  /// Keeps a logarithm, of which the factor has only a bound, from 0.
  std::optional<HalfPlane> half_plane{};
  /// The orders to which the factor vanishes at the corner along each axis, as far as its terms show. They are
  /// advice, and enter no bound.
  Both<Coefficient> corner_orders{};

  [[nodiscard]] bool is_zero() const { return factor.is_zero(); }
  [[nodiscard]] bool has_orders() const { return !orders[0].is_zero() || !orders[1].is_zero(); }
  /// Whether no order can have this sign.
  [[nodiscard]] bool lacks_orders_of_sign(int sign) const;
  /// Takes on the restrictions under which the other form holds.
  void restrict_like(const Form& other);
};

/// Thrown where no form is found, with what may help. Nothing rests on the advice.
struct NoForm : std::exception {
  enum class Remedy {
    halving,  // in `direction`, if that is set
    blow_up,  // the corner, along t₁ = t₀^slope
    root,     // t = s^power in `direction`
    none,
  };
  explicit NoForm(Remedy advice, std::optional<std::size_t> which = std::nullopt, long root_power = 1)
      : remedy(advice), direction(which), power(root_power) {}

  Remedy remedy;
  std::optional<std::size_t> direction;
  long power;
  Expr slope = 1;
  /// The direction of a logarithm that may be to blame. Empty until the failing formula has been looked at.
  std::optional<Both<bool>> logarithms{};

  static NoForm at_corner(const Expr& slope);
};

struct Polydisc {
  Both<Real> reach;
  /// Of the models.
  long degree = 0;
  Both<bool> is_on_axis{};
  /// Whether a change of variable is preferred to a low root of t in a sum.
  Both<bool> may_take_root{};
  /// A logarithm of t is bounded by t to the minus this.
  Rational logarithm_order = Rational(1, 16);
};

/// The arithmetic of forms on one polydisc. It ignores exponents. Every operation may throw NoForm.
class FormAlgebra {
 public:
  explicit FormAlgebra(Polydisc polydisc) : polydisc_(std::move(polydisc)) {}

  [[nodiscard]] const Polydisc& polydisc() const { return polydisc_; }
  /// The model of t.
  [[nodiscard]] PlaneModel coordinate(std::size_t direction) const;
  /// The largest |t|.
  [[nodiscard]] Real extent(std::size_t direction) const { return half(1 + polydisc_.reach[direction]); }

  /// The same function with orders that are no higher.
  [[nodiscard]] Form with_orders(Form a, const Both<Coefficient>& orders) const;
  /// The same function without orders.
  [[nodiscard]] Form flattened(Form a) const;
  /// The sign at all real points of the box, of a function without zeros.
  [[nodiscard]] int sign(const Form& a) const;
  /// Whether the factor may be 0 all along that edge.
  [[nodiscard]] bool may_vanish_on_axis(const Form& a, std::size_t direction) const;
  /// For a factor that is exactly 0 along that edge: the same function with the next order.
  [[nodiscard]] Form with_zero_taken_out(Form a, std::size_t direction) const;

  [[nodiscard]] Form sum(const Form& a, const Form& b) const;
  [[nodiscard]] static Form product(const Form& a, const Form& b);
  [[nodiscard]] Form power(const Form& base, const Coefficient& exponent) const;
  /// The monomial of `base` to a power that varies. Only a bound remains.
  [[nodiscard]] Form monomial_power(const Form& base, const Form& exponent) const;
  [[nodiscard]] Form logarithm(const Form& a) const;
  /// A bound of exp(a) at real points, for an a that tends to −∞ toward an axis.
  [[nodiscard]] Form decay(const Form& a) const;

  /// Throws the advice for a factor that cannot be kept from 0.
  [[noreturn]] void fail_at_zero(const Form& a) const;
  /// Throws the advice for a form whose orders have both signs. A quotient such as t₀/t₁ is a variable of its
  /// own after a blow-up.
  [[noreturn]] static void fail_on_quotient(const Form& a);
  /// Throws the advice for a model that is too wide.
  [[noreturn]] static void fail_on_width(const Both<Bound>& variation);

 private:
  [[nodiscard]] Real axis_point(std::size_t direction) const { return -1 / polydisc_.reach[direction]; }
  [[nodiscard]] bool is_near_zero_on_axis(const PlaneModel& factor, std::size_t direction,
                                          const Bound& margin) const;
  [[nodiscard]] Form axis_logarithm(std::size_t direction) const;
  [[nodiscard]] std::optional<HalfPlane> half_plane_of(const Form& a, int sign) const;
  [[nodiscard]] Form logarithm_in_half_plane(const Form& a) const;

  Polydisc polydisc_;
};

}  // namespace sphtri
