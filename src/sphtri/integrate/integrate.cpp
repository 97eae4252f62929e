#include "sphtri/integrate/integrate.hpp"

#include <algorithm>

#include "sphtri/evaluate/growth_scope.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/integrate/pieces.hpp"
#include "sphtri/quad/coarse.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

/// Values come from the integrand as typed, bounds from the same function in primitives.
class FormulaIntegrand : public Integrand {
 public:
  FormulaIntegrand(const Expr& integral, const Piece& piece, Scope& scope)
      : typed_(integral[0]),
        variable_(integral->symbol),
        piece_(piece),
        length_(operation(Op::subtract, {piece.upper, piece.lower})),
        scope_(scope),
        points_(scope, variable_),
        discs_(scope, variable_),
        lower_values_(scope, variable_, piece.lower),
        upper_values_(scope, variable_, piece.upper) {}

  Real end(Side side) override {
    return scope_.value(side == Side::lower ? piece_.lower : piece_.upper).ball();
  }
  Real length() override { return scope_.value(length_).ball(); }

  Real at(const Real& x) override {
    try {
      return value(x, Scope::Width::point);
    } catch (const DomainError& error) {
      throw DomainError("at " + variable_.name() + " = " + describe(x) + ", " + error.what());
    }
  }

  Real over(const Real& range) override { return value(range, Scope::Width::range); }

  Bound size_on(const Disc& disc) override {
    discs_.assign(disc);
    return discs_.disc(piece_.integrand).magnitude();
  }

  Bound refined_size_on(const Disc& disc, Bits loss) override {
    Series x(disc.centre());
    x.set(1, Real(disc.radius()));
    const auto size = search_models(loss, [&](long terms, long /*power*/) {
      return ModelScope(scope_, variable_, TaylorModel::of(x, terms)).disc(piece_.integrand).magnitude();
    });
    return size.value_or(Bound::infinity());
  }

  std::optional<EndForm> form_at(Side side, const Real& radius, const Real& hole, Bits loss) override {
    return search_models(loss, [&](long terms, long power) {
      const Real zeta_hole = pow(hole / radius, Real(Rational(1, power))).lower();
      ModelScope models =
          models_about(side, radius, terms, {.power = power, .resolution = hole, .hole = zeta_hole});
      const TaylorModel& model = models.model(piece_.integrand);
      return EndForm{model.is_zero() ? 0 : model.order, power, model.range.magnitude(), model.has_hole};
    });
  }

  Bound last_piece(Side side, const Real& distance) override {
    if (!certainly_less(16 * distance, 1)) return Bound::infinity();
    const Real length(distance.magnitude());  // a point of 30 bits, so that twice it is exact
    ModelScope models = models_about(side, 2 * length, least_terms, {.resolution = length});
    return GrowthScope(models, length).integral(piece_.integrand);
  }

 private:
  static constexpr long least_terms = 10;

  Real value(const Real& x, Scope::Width width) {
    points_.assign(x, width);
    try {
      const Real& ball = points_.value(typed_).ball();
      if (ball.is_infinite()) throw DomainError("the integrand is infinite");
      return ball;
    } catch (const InputError& limit) {  // the quadrature chose this point, not the user
      throw Undecided("near " + variable_.name() + " = " + describe(x) + ", " + limit.what());
    }
  }

  ModelScope models_about(Side side, const Real& radius, long terms, ModelScope::End about) {
    Series x(end(side));
    x.set(about.power, side == Side::lower ? radius : -radius);
    about.values = side == Side::lower ? &lower_values_ : &upper_values_;
    return {scope_, variable_, TaylorModel::of(x, terms), std::move(about)};
  }

  /// attempt(terms, power), with more terms and higher powers for as long as its failures ask for them.
  template <class Attempt>
  std::optional<std::invoke_result_t<Attempt, long, long>> search_models(Bits loss, Attempt attempt) {
    const long most_terms = std::min<long>(200, 16 + loss / 2);
    long terms = std::min(terms_that_served_, most_terms);
    for (long power = 1; power <= 12;) {
      try {
        auto result = attempt(std::min(terms * power, 2 * most_terms), power);
        terms_that_served_ = terms;
        return result;
      } catch (const NoModel& failure) {
        if (failure.wants_power == 1 && (!failure.wants_terms || terms == most_terms)) break;
        power *= failure.wants_power;
        if (failure.wants_terms) terms = std::min(most_terms, terms * 3 / 2 + 4);
      }
    }
    return std::nullopt;
  }

  Expr typed_;
  Symbol variable_;
  Piece piece_;
  Expr length_;
  Scope& scope_;
  Scope points_;
  DiscScope discs_;
  EndValues lower_values_;
  EndValues upper_values_;
  long terms_that_served_ = least_terms;
};

Real piece_integral(const Expr& integral, const Piece& piece, Scope& scope, const QuadratureLimits& limits) {
  FormulaIntegrand f(integral, piece, scope);
  const Real length = f.length();
  if (length.is_zero()) return 0;
  if (scope.is_wide() || length.accuracy() < 8) {
    return coarse_integral(f.end(Side::lower), f.end(Side::upper), [&](const Real& x) { return f.over(x); });
  }
  if (length.is_negative())
    return -piece_integral(integral, {piece.integrand, piece.upper, piece.lower}, scope, limits);
  return integrate(f, limits);
}

}  // namespace

Number integral_value(const Expr& integral, Scope& scope, const QuadratureLimits& limits) {
  for (const Expr& limit : {integral[1], integral[2]}) {
    if (scope.value(limit).ball().is_infinite()) throw DomainError("the range is infinite");
    if (!scope.value(limit).ball().is_finite()) return Real::indeterminate();
  }
  if (!integral[0]->depends_on(integral->symbol)) {
    return scope.value(integral[0]) * scope.value(operation(Op::subtract, {integral[2], integral[1]}));
  }
  const Piece whole{scope.rewritten(integral[0], lower), integral[1], integral[2]};
  DiscScope constants(scope, integral->symbol);
  Real sum;
  for (const Piece& piece :
       split_at_kinks(whole, integral->symbol, [&](const Expr& f) { return constants.constant(f); })) {
    sum += piece_integral(integral, piece, scope, limits);
  }
  return sum.is_zero() ? Number(0) : Number(sum);
}

Number integral_value(const Expr& integral, Scope& scope) { return integral_value(integral, scope, {}); }

}  // namespace sphtri
