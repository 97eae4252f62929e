// Bounds of an integral whose limits and parameters range over discs. The integrand is analytic in them, and
// has an integrable bound that holds for all their values, so the integral is analytic in them too.
#include <deque>

#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/evaluate/integral.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/integrate/pieces.hpp"
#include "sphtri/integrate/singular_end.hpp"
#include "sphtri/integrate/singular_points.hpp"
#include "sphtri/quad/coarse.hpp"

namespace sphtri {
namespace {

/// A singular end is bounded over 2^−k of the range, for the first of these k that gives a fair bound.
constexpr std::array<Bits, 7> margin_bits = {2, 4, 8, 16, 32, 64, 128};
/// Singular points inside are sought in this many parts of the range.
constexpr long searched_parts = 16;

Disc smooth_image(const Expr& integrand, const Disc& lower, const Disc& upper, DiscScope& inner) {
  return coarse_integral(lower, upper, [&](Disc x) {
    inner.assign(std::move(x));
    return inner.disc(integrand);
  });
}

/// For a piece with singular points that do not move with the parameters, once its range is fixed.
class SingularImage {
 public:
  SingularImage(Region& region, Symbol variable) : variable_(variable) {
    for (const Symbol name : region.varying()) {
      const Disc values = region.disc(sphtri::variable(name));
      is_finite_ = is_finite_ && values.is_finite();
      if (discs_.empty()) {
        discs_.emplace_back(region.constants(), name);
      } else {
        discs_.emplace_back(static_cast<Region&>(discs_.back()), name);
      }
      discs_.back().assign(values);
      Scope& outer_diameters = diameters_.empty() ? region.constants() : diameters_.back();
      diameters_.emplace_back(outer_diameters, name).assign(values.diameter(), Scope::Width::range);
      Scope& outer_centres = centres_.empty() ? region.constants() : centres_.back();
      centres_.emplace_back(outer_centres, name).assign(values.centre());
    }
  }

  Disc of(Piece piece) {
    if (!is_finite_) return Disc::indeterminate();
    Region& parameters = discs_.back();
    if (!parameters.is_constant(piece.lower) || !parameters.is_constant(piece.upper) ||
        !(value(piece.upper) - value(piece.lower)).is_positive()) {
      const Expr length = operation(Op::subtract, {piece.upper, piece.lower});
      const Expr x = piece.lower + length * variable(variable_);
      piece = {operation(Op::multiply, {substitute(piece.integrand, {{variable_, x}}), length}), 0, 1};
    }
    const std::vector<Expr> ends = with_singular_points(piece);
    if (ends.size() == 2 && is_regular_at(piece.integrand, piece.lower) &&
        is_regular_at(piece.integrand, piece.upper))
      return Disc::indeterminate();
    Disc sum;
    for (std::size_t i = 0; i + 1 < ends.size() && sum.is_finite(); ++i)
      sum = sum + between(piece.integrand, ends[i], ends[i + 1]);
    return sum;
  }

 private:
  Real value(const Expr& constant) { return discs_.back().constant(constant); }

  bool is_regular_at(const Expr& integrand, const Expr& point) {
    DiscScope at_centres(centres_.back(), variable_);
    at_centres.assign(Disc(value(point), ldexp(Bound(1), -precision())));
    return at_centres.disc(integrand).is_finite();
  }

  std::vector<Expr> with_singular_points(const Piece& piece) {
    std::vector<Expr> ends = {piece.lower};
    const Real step = (value(piece.upper) - value(piece.lower)) / searched_parts;
    for (long i = 0; i < searched_parts; ++i) {
      const Real range = (value(piece.lower) + step * i + half(step)).widened((step * 9 / 16).magnitude());
      const std::optional<SingularPoint> point =
          find_singular_point(piece.integrand, variable_, range, diameters_.back());
      if (point && point->exact && certainly_less(value(ends.back()), point->ball) &&
          certainly_less(point->ball, value(piece.upper))) {
        ends.push_back(exact_formula(*point->exact));
      }
    }
    ends.push_back(piece.upper);
    return ends;
  }

  Disc between(const Expr& integrand, const Expr& from, const Expr& to) {
    const Real length = value(to) - value(from);
    std::array<Real, 2> limits = {value(from), value(to)};
    Bound margins;
    for (const int direction : {1, -1}) {
      const Expr& point = direction > 0 ? from : to;
      if (is_regular_at(integrand, point)) continue;
      SingularEnd end(diameters_.back(), &discs_.back(), integrand, variable_, point, direction, length);
      Bound mass = Bound::infinity();
      Real margin;
      for (const Bits bits : margin_bits) {
        const Cone cone{(-log(ldexp(length, -bits))).lower()};
        const Envelope envelope = end.envelope(cone);
        const Bound smaller = envelope ? envelope(cone) : Bound::infinity();
        if (mass.is_finite() && !(ldexp(smaller, coarse::inflation_bits) < mass)) break;
        mass = smaller;
        margin = ldexp(length, -bits);
        if (mass.log2() < coarse::inflation_bits) break;
      }
      limits.at(direction > 0 ? 0 : 1) += margin * direction;
      if (!mass.is_finite()) return Disc::indeterminate();
      margins += mass;
    }
    DiscScope inner(static_cast<Region&>(discs_.back()), variable_);
    return smooth_image(integrand, Disc(limits[0]), Disc(limits[1]), inner) + Disc(0, margins);
  }

  Symbol variable_;
  bool is_finite_ = true;
  // The parameters on their discs, on the diameters of those, and at their centres.
  std::deque<DiscScope> discs_;
  std::deque<Scope> diameters_;
  std::deque<Scope> centres_;
};

}  // namespace

Disc integral_image(const Expr& as_typed, Region& region) {
  const Expr integral = with_own_variable(as_typed, region.varying());
  const Symbol variable = integral->symbol;
  DiscScope inner(region, variable);
  const auto value_of = [&](const Expr& formula) {
    return region.is_constant(formula) ? ball_or_infinity(formula, region.constants())
                                       : region.disc(formula).diameter();
  };
  Disc sum;
  for (const Piece& branch : split_at_kinks({integral[0], integral[1], integral[2]}, variable, value_of)) {
    for (const Piece& piece : finite_pieces(branch, variable, value_of)) {
      Disc image = smooth_image(piece.integrand, region.disc(piece.lower), region.disc(piece.upper), inner);
      if (!image.is_finite()) image = SingularImage(region, variable).of(piece);
      sum = sum + image;
      if (!sum.is_finite()) return sum;
    }
  }
  return sum;
}

}  // namespace sphtri
