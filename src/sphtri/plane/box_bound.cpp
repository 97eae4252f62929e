#include "sphtri/plane/box_bound.hpp"

#include <cmath>

#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/plane/form_scope.hpp"
#include "sphtri/quad/integrand.hpp"

namespace sphtri {
namespace {

/// Radii of the discs tried, in sixteenths of half the box's width. With the first, a singularity may lie one
/// width away.
constexpr std::array<long, 9> box_reaches = {28, 36, 44, 64, 104, 224, 1024, 1 << 14, 1 << 24};
/// The radius in the other direction, for discs. Forms need least_reach().
constexpr long thin_reach = 17;
/// A larger disc costs about this many nodes at a low precision: with discs, and with forms for each square of
/// their degree. It saves perhaps a quarter of a rule.
constexpr double nodes_of_discs = 12;
constexpr double nodes_of_forms = 12;
/// The degree of the models grows with the bits that cancel, since their remainders must lie below what is
/// left.
constexpr long least_model_degree = 9;
constexpr long most_model_degree = 26;
/// The range of values is taken on parts of a box, which is halved so often in each direction.
constexpr long crude_depth = 2;
/// A smaller power is tried if so many logarithms could account for what the order lacks.
constexpr int most_logarithms = 8;
constexpr long least_depth_to_blame_logarithms = 3;
/// Bounds of a logarithm by these powers of 1/t, as powers of 2, are tried until one is integrable.
constexpr std::array<long, 3> logarithm_orders = {-4, -12, -40};

Real sixteenths_of(long count) { return ldexp(Real(count), -4); }

class BoxBounder {
 public:
  BoxBounder(const Box& box, const Bound& tolerance, Bits goal, Bits loss)
      : box_(box),
        patch_(*box.patch),
        integrand_(patch_.lowered().integrand()),
        tolerance_(tolerance),
        goal_(goal),
        degree_(std::min(most_model_degree, least_model_degree + loss / 2)) {}

  BoxOutcome run() {
    const std::optional<BoxBound> plain = by_discs();
    if (!plain) return by_forms_at_any_order();
    if (largest_size(*plain) < ldexp(tolerance_, goal_ + goal_ / 2)) return *plain;
    // In an exponent, what discs overestimate costs many nodes.
    const BoxOutcome refined = by_forms_at_any_order();
    const auto* bound = std::get_if<BoxBound>(&refined);
    return bound && bound->has_rule && largest_size(*bound) < largest_size(*plain) ? *bound : *plain;
  }

 private:
  static Bound largest_size(const BoxBound& bound) {
    return std::max(bound.along[0].size, bound.along[1].size);
  }

  BoxOutcome by_forms_at_any_order() {
    for (const long order : logarithm_orders) {
      logarithm_order_ = pow(Rational(2), order);
      try {
        return by_forms();
      } catch (const NoForm& failure) {
        if (!is_short_by_logarithms_ || order == logarithm_orders.back()) return failure;
      } catch (const InfiniteMass& divergence) {
        return divergence;
      }
    }
    return NoForm(NoForm::Remedy::none);
  }

  Bound size_by_discs(std::size_t direction, const Real& reach) {
    DiscScope first(patch_.scope(), patch_.variables()[0]);
    DiscScope second(static_cast<Region&>(first), patch_.variables()[1]);
    for (const std::size_t i : directions) {
      const Real radius = ldexp(i == direction ? reach : sixteenths_of(thin_reach), -box_.spans[i].depth - 1);
      (i == 0 ? first : second).assign(Disc(box_.spans[i].point(half(1)), radius.magnitude()));
    }
    return ldexp(second.disc(integrand_).magnitude(), -box_.depth());
  }

  std::optional<BoxBound> by_discs() {
    BoxBound bound;
    for (const std::size_t i : directions) {
      const Real reach = sixteenths_of(box_reaches.front());
      bound.along[i] = {.reach = reach, .size = size_by_discs(i, reach)};
      if (!bound.along[i].size.is_finite()) return std::nullopt;
    }
    bound.mass = std::min(bound.along[0].size, bound.along[1].size);
    widen(bound, nodes_of_discs,
          [&](std::size_t direction, const Real& reach) { return size_by_discs(direction, reach); });
    return bound;
  }

  /// The bound on one polydisc. Throws NoForm and InfiniteMass.
  BoxBound on_polydisc(const Both<Real>& reach) {
    Polydisc polydisc{.reach = reach, .degree = degree_, .logarithm_order = logarithm_order_};
    Both<Real> starts;
    Both<Real> widths;
    for (const std::size_t i : directions) {
      polydisc.is_on_axis[i] = box_.is_on_axis(i);
      polydisc.may_take_root[i] = patch_.ancestry().root_powers[i] < highest_chart_power;
      starts[i] = Real(box_.spans[i].start);
      widths[i] = Real(box_.spans[i].width());
    }
    FormScope forms(patch_.axes(), starts, widths, std::move(polydisc));
    if (forms.form(patch_.lowered().length).is_zero()) {
      forms.form(patch_.lowered().outside);
      return {};
    }
    if (forms.form(patch_.lowered().outside).is_zero()) require_inner_integral(forms);
    const Form& form = forms.form(integrand_);
    if (form.is_zero()) return {};
    if (forms.oscillates() && form.decays == Both<bool>{}) throw NoForm(NoForm::Remedy::none);
    return bound_of(form, forms.algebra());
  }

  /// A factor 0 does not make up for an inner integral that diverges.
  void require_inner_integral(FormScope& forms) {
    const Form& inner = forms.form(operation(Op::multiply, {patch_.lowered().length, patch_.lowered().inside}));
    for (const Coefficient& order : inner.orders) {
      if ((order + 1).sign() != 1) throw NoForm(NoForm::Remedy::none);
    }
  }

  BoxBound bound_of(const Form& form, const FormAlgebra& algebra) {
    Bound size = ldexp(form.factor.range().magnitude(), -box_.depth());
    BoxBound bound{.mass = size, .has_rule = !form.is_real_only};
    const Both<Bound> variation = form.factor.variation();
    bound.steeper = variation[0] < variation[1] ? 1 : 0;
    if (form.is_real_only) {  // only a decay can make the box negligible
      bound.steeper =
          form.decays[0] == form.decays[1] ? std::nullopt : std::optional<std::size_t>(form.decays[0] ? 0 : 1);
    }
    for (const std::size_t i : directions) {
      const Real rise = (form.orders[i] + 1).value().diameter();
      if (!rise.is_positive()) fail_on_order(form, i, algebra);
      bound.mass *= (1 / rise).magnitude();
      // Whole powers go into A, so that most boxes need only the Gauss–Legendre rules.
      const Rational whole = form.is_real_only ? 0 : whole_part(form.orders[i]);
      size *= pow(algebra.extent(i), Real(whole)).magnitude();
      bound.along[i] = {form.orders[i] - whole, form.winds[i], algebra.polydisc().reach[i]};
    }
    for (BoxBound::Along& along : bound.along) along.size = size;
    return bound;
  }

  /// The natural number that leaves −1/2 ≤ power < 1/2, or 0 for a lower power.
  static Rational whole_part(const Coefficient& power) {
    const std::optional<Rational> near =
        power.rational() ? *power.rational()
                         : simplest_fraction_in(power.value().diameter().widened(ldexp(Bound(1), -8)));
    return near && *near > 0 ? (*near + Rational(1, 2)).floor() : 0;
  }

  [[noreturn]] void fail_on_order(const Form& form, std::size_t direction, const FormAlgebra& algebra) {
    if (form.is_real_only) throw NoForm(NoForm::Remedy::halving, direction);
    const bool is_too_low = (form.orders[direction] + 1).sign().value_or(1) <= 0;
    const bool winds = form.winds[direction];
    if (is_too_low && (winds ? form.factor.sign().has_value() : !algebra.may_vanish_on_axis(form, direction)))
      throw InfiniteMass{direction};
    if (!winds) algebra.fail_at_zero(form);
    is_short_by_logarithms_ = (form.orders[direction] + 1 + most_logarithms * logarithm_order_).sign() == 1;
    NoForm failure(NoForm::Remedy::halving);
    // A power that varies loses less of its order on a narrower box.
    if (box_.spans[1 - direction].depth >= least_depth_to_blame_logarithms)
      failure.logarithms = form.has_logarithm;
    throw failure;
  }

  BoxBound by_forms() {
    is_short_by_logarithms_ = false;
    const Real first = sixteenths_of(box_reaches.front());
    BoxBound bound = on_polydisc({first, first});
    if (!bound.has_rule) return bound;
    widen(bound, nodes_of_forms * static_cast<double>(degree_ * degree_),
          [&](std::size_t direction, const Real& reach) {
            Both<Real> reaches = {least_reach(), least_reach()};
            reaches[direction] = reach;
            try {
              const BoxBound wider = on_polydisc(reaches);
              const auto is_alike = [&](std::size_t i) {
                return (wider.along[i].power - bound.along[i].power).is_zero() &&
                       wider.along[i].winds == bound.along[i].winds;
              };
              return wider.has_rule && is_alike(0) && is_alike(1) ? wider.along[direction].size
                                                                  : Bound::infinity();
            } catch (const NoForm&) {
              return Bound::infinity();
            } catch (const InfiniteMass&) {
              return Bound::infinity();
            }
          });
    return bound;
  }

  template <class SizeAlong>
  void widen(BoxBound& bound, double nodes_of_attempt, SizeAlong size_along) const {
    if (!(tolerance_ < bound.mass)) return;
    const auto goal = static_cast<double>(bound.mass.log2() - tolerance_.log2());
    const double work_of_node = 1 + std::pow(std::min(goal, 1e4) / 256, 1.6);
    for (const std::size_t i : directions) {
      for (const long sixteenths : std::span(box_reaches).subspan(1)) {
        const long nodes = bound.plan(i, tolerance_).nodes;
        const double saving =
            static_cast<double>(nodes) * static_cast<double>(bound.plan(1 - i, tolerance_).nodes) / 4;
        if (saving * work_of_node < nodes_of_attempt) break;
        BoxBound wider = bound;
        wider.along[i].reach = sixteenths_of(sixteenths);
        wider.along[i].size = size_along(i, wider.along[i].reach);
        if (!wider.along[i].size.is_finite() || wider.plan(i, tolerance_).nodes >= nodes) break;
        bound = std::move(wider);
      }
    }
  }

  const Box& box_;
  Patch& patch_;
  Expr integrand_;
  const Bound& tolerance_;
  Bits goal_;
  long degree_;
  Rational logarithm_order_;
  bool is_short_by_logarithms_ = false;
};

}  // namespace

Bound BoxBound::weight(std::size_t direction) const {
  return (1 / (along[direction].power + 1).value().diameter()).magnitude();
}

AxisPlan BoxBound::plan(std::size_t direction, const Bound& tolerance) const {
  const Along& own = along[direction];
  const Bits bits = (own.size * weight(0) * weight(1)).log2() - tolerance.log2() + 1;
  return plan_axis((own.power + 1).value().diameter(), own.winds, own.reach, bits);
}

BoxOutcome bound_box(const Box& box, const Bound& tolerance, Bits goal, Bits loss) {
  return BoxBounder(box, tolerance, goal, loss).run();
}

Bound crude_mass(const Box& box) {
  PlanePoint values(box.patch->scope(), box.patch->variables());
  const Expr integrand = box.patch->typed().integrand();
  const auto part = [](long k) { return ldexp(hull(k, k + 1), -crude_depth); };
  Bound sum;
  for (long k = 0; k < 1 << 2 * crude_depth && sum.is_finite(); ++k) {
    values.assign(box.point({part(k >> crude_depth), part(k % (1 << crude_depth))}), Scope::Width::range);
    sum += ball_of(integrand, values.scope()).magnitude();
  }
  return ldexp(sum, -box.depth() - 2 * crude_depth);
}

}  // namespace sphtri
