#include "sphtri/integrate/integrate.hpp"

#include <algorithm>

#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/formula/print.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/integrate/explanation.hpp"
#include "sphtri/integrate/formula_integrand.hpp"
#include "sphtri/integrate/waves.hpp"
#include "sphtri/quad/coarse.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

constexpr long most_singular_points = 20'000;

/// The place at which a piece diverges.
struct Divergence : std::exception {
  explicit Divergence(std::string where) : place(std::move(where)) {}
  std::string place;
};

class Integrator {
 public:
  Integrator(Symbol variable, QuadratureOptions options, bool explains)
      : variable_(variable), options_(std::move(options)), explains_(explains) {}

  std::vector<PanelReport> reports;

  /// `typed` is as for FormulaIntegrand.
  Real integral_of(const Expr& typed, const Piece& piece, Scope& scope) {
    FormulaIntegrand f(typed, variable_, piece, scope);
    const Real length = scope.is_wide()
                            ? f.length()
                            : settled_value(operation(Op::subtract, {piece.upper, piece.lower}), scope).ball();
    if (length.is_zero()) return 0;
    if (scope.is_wide() || !length.is_nonzero()) return crude_integral(f, length);
    if (length.is_negative()) return -integral_of(typed, piece.between(piece.upper, piece.lower), scope);
    while (true) {
      const std::size_t reported = reports.size();
      try {
        return integrate(f, options_for(f, typed));
      } catch (const RangeSplits& split) {
        options_.size_of_whole = split.size;
        reports.resize(reported);
        return between_points(f.singular_points(), typed, piece, scope);
      } catch (const DifficultEnd& end) {
        reports.resize(reported);
        if (end.cause == DifficultEnd::Cause::needs_precision) return Real::indeterminate();
        if (end.cause == DifficultEnd::Cause::diverges) throw Divergence(f.place(f.end(end.side)));
        if (const std::optional<WaveTail> tail = split_waves(piece, f.singular_end(end.side), scope)) {
          const Real waves = tail_integral(*tail, f, end.side, scope);
          const bool at_lower = end.side == Side::lower;
          return waves + integral_of(typed,
                                     piece.between(at_lower ? tail->start : piece.lower,
                                                   at_lower ? piece.upper : tail->start),
                                     scope);
        }
        if (!f.singular_end(end.side).decays() && !f.singular_end(end.side).fades_within_few_swings()) {
          look_for_divergence(typed, piece, end.side, scope);
          throw Unsupported(
              "the integrand oscillates without end near " + f.place(f.end(end.side)) +
              ", and not as a sum of sines and cosines with smooth amplitudes and with phases that "
              "grow like rational powers");
        }
        f.accept_oscillation(end.side);
      }
    }
  }

 private:
  /// The range may be empty, and then the integrand need not be defined.
  static Real crude_integral(FormulaIntegrand& f, const Real& length) {
    try {
      return coarse_integral(f.end(Side::lower), f.end(Side::upper), [&](const Real& x) { return f.over(x); });
    } catch (const DomainError&) {
      if (length.is_nonzero()) throw;
      return Real::indeterminate();
    }
  }

  QuadratureOptions options_for(FormulaIntegrand& f, const Expr& typed) {
    QuadratureOptions options = options_;
    if (!explains_) return options;
    options.report = [this, &f, is_whole = static_cast<bool>(typed)](const PanelReport& panel) {
      reports.push_back({f.position_at(panel.from), f.position_at(panel.to),
                         is_whole ? panel.rule : part_name_ + panel.rule, panel.nodes, panel.error});
    };
    return options;
  }

  Real between_points(const std::vector<SingularPoint>& points, const Expr& typed, const Piece& piece,
                      Scope& scope) {
    points_ += std::ssize(points);
    if (points_ > most_singular_points)
      throw Undecided("the integrand has more than " + std::to_string(most_singular_points) +
                      " singular points");
    Real sum;
    for (std::size_t i = 0; i <= points.size() && sum.is_finite(); ++i) {
      // A zero without a closed form is a variable of a scope of its own.
      Piece part = piece;
      std::vector<std::unique_ptr<Scope>> scopes;
      const auto name = [&](const SingularPoint& point) {
        if (point.exact) return exact_formula(*point.exact);
        if (Expr simple = simple_before_mapping(point, piece, variable_, scope)) return simple;
        const Symbol zero =
            unused_symbol(Symbol("zero"), {piece.integrand, piece.lower, piece.upper, part.lower,
                                           typed ? typed : piece.lower, variable(variable_)});
        const Expr formula = substitute(point.zero_of, {{variable_, variable(zero)}});
        scopes.push_back(std::make_unique<Scope>(scopes.empty() ? scope : *scopes.back(),
                                                 IsolatedZero{zero, formula, point.ball}));
        return variable(zero);
      };
      if (i > 0) part.lower = name(points[i - 1]);
      if (i < points.size()) part.upper = name(points[i]);
      sum += integral_of(typed, part, scopes.empty() ? scope : *scopes.back());
    }
    return sum;
  }

  Real tail_integral(const WaveTail& tail, FormulaIntegrand& f, Side side, Scope& scope) {
    const std::string place = f.place(f.end(side));
    const auto undecided = [&] {
      return Undecided("the integrand oscillates without decay, and its integral may be divergent, near " +
                       place);
    };
    Real sum;
    try {
      part_name_ = "without the waves, ";
      sum = integral_of({}, tail.steady, scope);
    } catch (const Divergence&) {
      // The integrals of a bounded wave are bounded, so they cannot make up for it.
      if (std::ranges::all_of(tail.lasting, &WaveTail::Lasting::is_bounded)) throw;
      throw undecided();
    }
    // One wave that lasts swings the integral to and fro for ever.
    if (tail.lasting.size() == 1 && tail.lasting.front().has_sign && sum.is_finite()) throw Divergence(place);
    if (!tail.lasting.empty()) throw undecided();
    part_name_ = "one wave, fading, ";
    for (const Piece& wave : tail.faded) sum += integral_of({}, wave, scope);
    if (explains_) {
      reports.push_back({f.position_at(scope.value(tail.start).ball()), f.position_at(f.end(side)),
                         "what fading the waves leaves out", 0, tail.error});
    }
    return sum.widened(tail.error);
  }

  /// Throws if the integral over the first few swings already has no value.
  void look_for_divergence(const Expr& typed, const Piece& piece, Side side, Scope& scope) {
    constexpr Bits rough_precision = 64;
    constexpr int margin_divisor = 64;
    constexpr long most_panels = 2000;
    const ScopedPrecision rough(rough_precision);
    const Expr margin = (piece.upper - piece.lower) / Expr(margin_divisor);
    try {
      Integrator(variable_, {.most_panels = most_panels}, false)
          .integral_of(typed,
                       side == Side::lower ? piece.between(piece.lower + margin, piece.upper)
                                           : piece.between(piece.lower, piece.upper - margin),
                       scope);
    } catch (const Undecided&) {
      check_deadline();
    }
  }

  Symbol variable_;
  QuadratureOptions options_;
  bool explains_;
  long points_ = 0;
  std::string part_name_;
};

}  // namespace

Number integral_value(const Expr& as_typed, Scope& scope, const QuadratureOptions& options) {
  const Expr integral = with_own_variable(as_typed);
  const Symbol variable = integral->symbol;
  const Real from = scope.value(integral[1]).ball();
  const Real to = scope.value(integral[2]).ball();
  if ((!from.is_finite() && !from.is_infinite()) || (!to.is_finite() && !to.is_infinite()))
    return Real::indeterminate();
  if (from.is_infinite() && to.is_infinite() && from.is_positive() == to.is_positive())
    throw DomainError("both limits are the same infinity");
  if (!integral[0]->depends_on(variable) && from.is_finite() && to.is_finite()) {
    return scope.value(integral[0]) * scope.value(operation(Op::subtract, {integral[2], integral[1]}));
  }

  Notes* notes = scope.is_nested() ? nullptr : current_context().notes;
  Integrator integrator(variable, options, notes && notes->wishes().explain);
  const auto value_of = [&](const Expr& constant) { return ball_or_infinity(constant, scope); };
  Real sum;
  try {
    for (const Piece& branch :
         split_at_kinks({scope.rewritten(integral[0], lower), integral[1], integral[2]}, variable, value_of)) {
      for (const Piece& piece : finite_pieces(branch, variable, value_of))
        sum += integrator.integral_of(integral[0], piece, scope);
    }
  } catch (const Divergence& divergence) {
    constexpr std::size_t quoted_bytes = 100;
    throw Divergent(to_text(as_typed, quoted_bytes) + " is divergent at " + as_typed->symbol.name() + " = " +
                    divergence.place);
  }
  if (!integrator.reports.empty()) notes->explain(explanation_of(as_typed, std::move(integrator.reports)));
  return sum.is_zero() ? Number(0) : Number(sum);
}

}  // namespace sphtri
