#include "sphtri/plane/double_integral.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "sphtri/ball/decimal.hpp"
#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/formula/print.hpp"
#include "sphtri/plane/box_search.hpp"

namespace sphtri {
namespace {

constexpr std::size_t most_inner_integrals = 16;
constexpr std::size_t quoted_formula_bytes = 100;
/// Nested quadrature has this long at 30 digits. What it cannot do it seldom gives up by itself.
constexpr double seconds_for_nesting = 2;
constexpr double bits_of_30_digits = 128;

bool holds_varying_integral(const Expr& formula, std::span<const Symbol> variables) {
  bool found = false;
  transform(formula, [&](const Expr& node) {
    found = found || (node->op == Op::integral &&
                      std::ranges::any_of(variables, [&](Symbol name) { return node->depends_on(name); }));
    return node;
  });
  return found;
}

/// Writes a formula in x as a sum of inner integrals with factors, and a rest without them.
class InnerIntegrals {
 public:
  InnerIntegrals(const Expr& outer, Symbol name) : outer_(outer), name_(name) {
    is_linear = collect(expand_macros(outer[0]), 1) && !terms.empty();
  }

  bool is_linear = false;
  std::vector<DoubleIntegral> terms;
  Expr rest;

 private:
  [[nodiscard]] bool is_plain(const Expr& formula) const {
    return !holds_varying_integral(formula, {&outer_->symbol, 1});
  }

  bool collect(const Expr& f, const Expr& factor) {
    const auto times = [](const Expr& u, const Expr& v) { return operation(Op::multiply, {u, v}); };
    if (is_plain(f)) {
      rest = rest ? operation(Op::add, {rest, times(factor, f)}) : times(factor, f);
      return true;
    }
    switch (f->op) {
      case Op::negate:
        return collect(f[0], -factor);
      case Op::add:
      case Op::subtract:
        return collect(f[0], factor) && collect(f[1], f->op == Op::add ? factor : -factor);
      case Op::multiply:
        if (is_plain(f[0])) return collect(f[1], times(factor, f[0]));
        return is_plain(f[1]) && collect(f[0], times(factor, f[1]));
      case Op::divide:
        return is_plain(f[1]) && collect(f[0], operation(Op::divide, {factor, f[1]}));
      case Op::conditional:
        return is_plain(f[0]) && is_plain(f[1]) && collect_branch(f, 2, factor) && collect_branch(f, 3, factor);
      case Op::integral:
        return add_term(f, factor);
      default:
        return false;
    }
  }

  /// Where the branch is not taken, its inner ranges are empty.
  bool collect_branch(const Expr& conditional, std::size_t branch, const Expr& factor) {
    const std::size_t first = terms.size();
    const Expr earlier = std::exchange(rest, {});
    if (!collect(conditional[branch], factor)) return false;
    const auto confine = [&](Expr& formula) {
      formula = with_arguments(
          conditional, {conditional[0], conditional[1], branch == 2 ? formula : 0, branch == 3 ? formula : 0});
    };
    for (DoubleIntegral& term : std::span(terms).subspan(first)) {
      for (Expr* formula : {&term.factor, &term.region.lower, &term.region.upper}) confine(*formula);
    }
    if (rest) confine(rest);
    if (earlier) rest = rest ? operation(Op::add, {earlier, rest}) : earlier;
    return true;
  }

  bool add_term(const Expr& as_typed, const Expr& factor) {
    std::vector<Symbol> taken = outer_->free_variables;
    taken.push_back(outer_->symbol);
    const Expr inner = with_own_variable(as_typed, taken);
    const Both<Symbol> variables = {outer_->symbol, inner->symbol};
    const auto is_deeper = [&](const Expr& part) { return holds_varying_integral(part, variables); };
    if (terms.size() == most_inner_integrals || std::ranges::any_of(inner->args, is_deeper)) return false;
    terms.push_back(
        {variables, {name_, as_typed->symbol}, factor, inner[0], {outer_[1], outer_[2], inner[1], inner[2]}});
    return true;
  }

  const Expr& outer_;
  Symbol name_;
};

std::string explanation_line(const DoubleIntegral& integral, const Cover::Part& part, const BoxTotal& total,
                             Scope& scope) {
  const auto end_text = [&](const Expr& limit) -> std::string {
    if (limit->depends_on(integral.variables[0])) return to_text(limit, quoted_formula_bytes);
    return describe(ball_or_infinity(limit, scope));
  };
  const Strip& strip = part.strip;
  return "\n  " + integral.names[0].name() + " from " + end_text(strip.from) + " to " + end_text(strip.to) +
         ", " + integral.names[1].name() + " from " + end_text(strip.lower) + " to " + end_text(strip.upper) +
         ": product rules on " + std::to_string(part.boxes.size()) +
         (part.boxes.size() == 1 ? " box, " : " boxes, ") + std::to_string(total.nodes) +
         " nodes, error at most " + round_outward(Real(total.error), 2).upper;
}

Real plane_integral(const DoubleIntegral& integral, Scope& scope, std::string& explanation) {
  StripCutter cutter(integral, scope);
  const Cover cover = cover_with_boxes(integral, cutter);
  const Notes* notes = current_context().notes;
  const auto parts = static_cast<double>(cover.parts.size());
  double done = 0;
  std::function<void(double)> progress;
  if (notes && notes->wishes().progress)
    progress = [&](double fraction) { notes->wishes().progress((done + fraction) / parts); };
  Real sum;
  for (const Cover::Part& part : cover.parts) {
    const BoxTotal total =
        total_of_boxes(part.boxes, cutter.scope(), ldexp(cover.scale, -precision()), progress);
    sum += total.integral;
    ++done;
    if (notes && notes->wishes().explain)
      explanation += explanation_line(integral, part, total, cutter.scope());
  }
  return sum;
}

/// Terms that decay in different ways have no common form at infinity, so each is tried by itself first.
Real termwise_integral(const DoubleIntegral& whole, Scope& scope, std::string& explanation) {
  const Strip& region = whole.region;
  const Expr& f = whole.integrand;
  const auto is_infinite = [&](const Expr& limit) {
    return !limit->depends_on(whole.variables[0]) && ball_or_infinity(limit, scope).is_infinite();
  };
  const bool is_sum = f->op == Op::add || f->op == Op::subtract;
  if (is_sum &&
      std::ranges::any_of(std::array{region.from, region.to, region.lower, region.upper}, is_infinite)) {
    try {
      std::string lines;
      Both<Real> parts;
      for (const std::size_t i : directions)
        parts[i] = termwise_integral({whole.variables, whole.names, whole.factor, f[i], region}, scope, lines);
      const Real sum = f->op == Op::add ? parts[0] + parts[1] : parts[0] - parts[1];
      explanation += lines;
      return sum;
    } catch (const Divergent&) {
      check_deadline();
    } catch (const Undecided&) {
      check_deadline();
    }
  }
  return plane_integral(whole, scope, explanation);
}

/// The plane takes no range that may be empty, and none from an infinity to the same.
bool has_proper_ranges(const InnerIntegrals& parts, Scope& scope) {
  return std::ranges::all_of(parts.terms, [&](const DoubleIntegral& term) {
    const Strip& region = term.region;
    const auto length = [&](const Expr& from, const Expr& to) {
      return ball_or_infinity(operation(Op::subtract, {to, from}), scope);
    };
    const bool moves =
        region.lower->depends_on(term.variables[0]) || region.upper->depends_on(term.variables[0]);
    const Real inner = moves ? 0 : length(region.lower, region.upper);
    return length(region.from, region.to).is_nonzero() && (inner.is_finite() || inner.is_infinite());
  });
}

}  // namespace

std::optional<Real> double_integral_value(const Expr& as_typed, Scope& scope,
                                          const std::function<Real(const Expr&)>& nested) {
  const Expr outer = with_own_variable(as_typed);
  const InnerIntegrals parts(outer, as_typed->symbol);
  if (!parts.is_linear || !has_proper_ranges(parts, scope)) return std::nullopt;
  // Of a sum, each part may diverge where the whole does not.
  const bool is_sum = parts.rest || parts.terms.size() > 1;
  try {
    std::string explanation =
        to_text(as_typed, quoted_formula_bytes) + ", at " + std::to_string(precision()) + " bits";
    Real sum = parts.rest ? nested(integral(parts.rest, outer->symbol, outer[1], outer[2])) : 0;
    for (const DoubleIntegral& term : parts.terms) sum += termwise_integral(term, scope, explanation);
    if (Notes* notes = current_context().notes; notes && notes->wishes().explain) notes->explain(explanation);
    return sum;
  } catch (const TimeLimit&) {
    throw;
  } catch (const TooManyBoxes&) {
    return std::nullopt;
  } catch (const Divergent&) {
    if (!is_sum) throw;
    return std::nullopt;
  } catch (const Undecided& failure) {
    const bool is_too_large = dynamic_cast<const NotAbsolutelyIntegrable*>(&failure) != nullptr;
    if (is_too_large && !is_sum) throw;
    const std::string reason =
        (is_too_large ? "for one term of the sum by itself, " : "") + std::string(failure.what());
    try {
      const double growth = std::pow(std::max(1.0, static_cast<double>(precision()) / bits_of_30_digits), 3);
      const ScopedTimeout brief(seconds_for_nesting * growth);
      if (Real value = nested(as_typed); value.is_finite()) return value;
    } catch (const Undecided&) {
      throw Undecided(reason);
    } catch (const InputError&) {  // a value too large to hold, at a point that the quadrature chose
      throw Undecided(reason);
    }
    throw Undecided(reason);
  }
}

}  // namespace sphtri
