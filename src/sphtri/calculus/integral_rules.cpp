#include "sphtri/calculus/integral_rules.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "sphtri/calculus/affine_change.hpp"
#include "sphtri/calculus/domains.hpp"
#include "sphtri/calculus/ends.hpp"
#include "sphtri/formula/differentiate.hpp"
#include "sphtri/formula/linear.hpp"

namespace sphtri {
namespace {

bool has_integral(const Expr& formula) { return formula->quadrature_depth > 0; }

bool has_derivative(const Expr& formula) {
  bool found = false;
  transform(formula, [&](const Expr& node) {
    found = found || node->op == Op::derivative;
    return node;
  });
  return found;
}

Expr derivative_in(const Expr& formula, Symbol x) { return derivative(formula, x, variable(x)); }

/// Unlike operator−, this keeps a part that is undefined.
Expr typed_difference(const Expr& u, const Expr& v) { return operation(Op::subtract, {u, v}); }

void note_progress(HintProgress& best, HintProgress reached) { best = std::max(best, reached); }

/// G′ = f at every point of the last variable's range, and both are continuous. Returns G as a continuous form.
Expr checked_antiderivative(const Expr& g, const Expr& f, const Domain& inside, HintProgress& progress) {
  Expr form = continuous_form(g, inside);
  // The derivative of a derivative may have cases that its continuous form has not.
  const Expr slope = derivative_in(form && has_derivative(g) ? form : g, inside.ranges.back().variable);
  note_progress(progress, HintProgress::wrong_derivative);
  if (!proves(slope, f, inside)) return {};
  note_progress(progress, HintProgress::not_continuous);
  return form && continuous_form(slope, inside) && continuous_form(f, inside) ? form : Expr();
}

/// ∫ f over the last variable's range, from the limits of G at its ends.
Expr by_limits(const Expr& g, const Expr& f, const Domain& inside, HintProgress& progress) {
  const Expr form = checked_antiderivative(g, f, inside, progress);
  if (!form) return {};
  note_progress(progress, HintProgress::no_limits);
  const EndValue start = limit_at_end(form, inside, RangeEnd::lower);
  const EndValue end = start.is_finite() ? limit_at_end(form, inside, RangeEnd::upper) : start;
  return end.is_finite() ? typed_difference(end.value, start.value) : Expr();
}

/// Null unless G is shown to be an antiderivative. The integral's variable is none of the domain's.
Expr by_fundamental_theorem(const Expr& node, const Expr& g, const Domain& domain, HintProgress& progress) {
  const Symbol x = node->symbol;
  const Expr& f = node[0];
  const bool is_finite = infinite_sign(node[1]) == 0 && infinite_sign(node[2]) == 0;
  if (const proof::KnownSign direction = direction_on(domain, node[1], node[2]); proof::is_strict(direction)) {
    const Domain inside = with_range(domain, x, node[1], node[2]);
    if (const Expr value = by_limits(g, f, inside, progress)) return direction->direction * value;

    // Signs follow only from linear limits, so a curved range is also tried as the image of (0, 1).
    const Expr width = typed_difference(node[2], node[1]);
    if (is_finite && !width->free_variables.empty()) {
      const Substitution to_unit = {{x, node[1] + width * variable(x)}};
      Expr value = by_limits(substitute(g, to_unit), substitute(f, to_unit) * width,
                             with_range(domain, x, 0, 1), progress);
      if (value) return value;
    }
  }
  // An antiderivative on the whole line serves for any finite limits.
  const Expr form = is_finite ? checked_antiderivative(g, f, with_whole_line(domain, x), progress) : Expr();
  if (!form || !form->depends_on(x)) return {};
  return typed_difference(substitute(form, {{x, node[2]}}), substitute(form, {{x, node[1]}}));
}

/// Null unless the integrand is the same throughout a finite range.
Expr of_constant(const Expr& node, const Domain& domain) {
  if (infinite_sign(node[1]) != 0 || infinite_sign(node[2]) != 0) return {};
  const Expr form = continuous_form(node[0], with_range(domain, node->symbol, node[1], node[2]));
  if (!form || form->depends_on(node->symbol)) return {};
  return operation(Op::multiply, {form, typed_difference(node[2], node[1])});
}

class IntegralRules {
 public:
  IntegralRules(const Hints& hints, RuleLog& log) : hints_(hints), log_(log) {
    log.of_antiderivatives.resize(std::max(log.of_antiderivatives.size(), hints.antiderivatives.size()));
  }

  Expr resolved(const Expr& f, const Domain& domain) {
    if (!has_integral(f) || f->op == Op::sum || log_.integrals_left <= 0) return f;
    check_deadline();
    if (f->op == Op::abbreviation) return resolved(f[0], domain);
    if (f->op == Op::integral) return of_integral(f, domain);
    if (f->op == Op::derivative) return of_derivative(f, domain);
    if (f->op == Op::conditional || (f->op == Op::call && f->function->quadrature_depth > 0)) {
      --log_.integrals_left;
      const Expr meaning = f->op == Op::call ? in_primitives(f) : branch_on(f, domain);
      return meaning ? resolved(meaning, domain) : f;
    }
    std::vector<Expr> arguments;
    arguments.reserve(f->args.size());
    for (const Expr& argument : f->args) arguments.push_back(resolved(argument, domain));
    return with_arguments(f, std::move(arguments));
  }

 private:
  /// Functions that are equal on an open set have equal derivatives there.
  Expr of_derivative(const Expr& f, const Domain& domain) {
    --log_.integrals_left;
    if (f[1] != variable(f->symbol) || std::ranges::count(domain.ranges, f->symbol, &Range::variable) == 0)
      return f;
    const Expr body = resolved(f[0], domain);
    Expr node = derivative_in(body, f->symbol);
    if (!has_integral(body) || resolve_derivative(node) == node) return node;
    // The body stays, so that its integrals must be shown to exist.
    return operation(Op::add, {resolved(resolve_derivative(node), domain), operation(Op::multiply, {0, body})});
  }

  Expr of_integral(const Expr& typed, const Domain& domain) {
    --log_.integrals_left;
    if (has_integral(typed[1]) || has_integral(typed[2])) return typed;
    if (proves(typed[1], typed[2], domain)) return 0;
    if (Expr value = by_affine_change(typed, domain)) return value;

    Symbol x = typed->symbol;
    while (binds(domain, x)) x = Symbol(x.name() + "′");
    const Substitution renaming = {{typed->symbol, variable(x)}};
    if (Expr sum = by_adjoining_ranges(typed, substitute(typed[0], renaming), x, domain)) return sum;
    const Expr integrand = resolved(substitute(typed[0], renaming), with_range(domain, x, typed[1], typed[2]));
    Expr node = integral(integrand, x, typed[1], typed[2]);
    if (has_integral(integrand)) return node;

    for (std::size_t i = 0; i < hints_.antiderivatives.size(); ++i) {
      const Expr g = substitute(hints_.antiderivatives[i], renaming);
      Expr value =
          g->depends_on(x) ? by_fundamental_theorem(node, g, domain, log_.of_antiderivatives[i]) : Expr();
      if (!value) continue;
      log_.of_antiderivatives[i] = HintProgress::used;
      record({ProofStep::Rule::fundamental_theorem, typed, hints_.antiderivatives[i]});
      return value;
    }
    if (Expr value = of_constant(node, domain)) return value;
    const Expr changed =
        hints_.change.size() == 1 && hints_.change[0].first == typed->symbol ? by_change(node, domain) : Expr();
    return changed ? after_change(typed, changed, domain) : node;
  }

  /// Splits the range where the integrand changes its formula.
  Expr by_adjoining_ranges(const Expr& typed, const Expr& integrand, Symbol x, const Domain& domain) {
    for (const Expr& test : switches_in(integrand)) {
      const Expr cut = linear_zero(test, x);
      if (!cut) continue;
      const proof::KnownSign before = direction_on(domain, typed[1], cut);
      const proof::KnownSign after =
          proof::is_strict(before) ? direction_on(domain, cut, typed[2]) : std::nullopt;
      if (!proof::is_strict(after) || after->direction != before->direction || !continuous_form(cut, domain))
        continue;
      const Expr sum =
          with_arguments(typed, {typed[0], typed[1], cut}) + with_arguments(typed, {typed[0], cut, typed[2]});
      record({ProofStep::Rule::adjoining_ranges, typed, sum});
      return resolved(sum, domain);
    }
    return {};
  }

  Expr by_affine_change(const Expr& typed, const Domain& domain) {
    for (const Expr& sum : after_affine_change(typed, hints_.change, domain)) {
      const std::size_t steps_before = log_.steps.size();
      Expr value = after_change(typed, sum, domain);
      if (!has_integral(value)) return value;
      log_.steps.resize(steps_before);
    }
    return {};
  }

  /// The range of the new variable: as given, or else from the inverse of an affine map.
  [[nodiscard]] std::optional<Range> new_range(const Expr& node, const Domain& domain) const {
    if (hints_.new_range) return hints_.new_range;
    const Expr& map = hints_.change[0].second;
    for (const Symbol t : map->free_variables) {
      if (binds(domain, t)) continue;
      const std::optional<Linear> line = LinearReader(t).of(map);
      const proof::KnownSign slope = line ? sign_on(line->slope, domain) : std::nullopt;
      if (!slope) continue;
      const auto preimage = [&](const Expr& limit) {
        return infinite_sign(limit) != 0 ? slope->direction * limit : (limit - line->intercept) / line->slope;
      };
      return Range{t, preimage(node[1]), preimage(node[2])};
    }
    return std::nullopt;
  }

  /// x = φ(t), where φ′ is continuous and nowhere 0, and φ takes the limits to the limits.
  Expr by_change(const Expr& node, const Domain& domain) {
    const std::optional<Range> range = new_range(node, domain);
    if (!range || binds(domain, range->variable) ||
        !proof::is_strict(direction_on(domain, range->lower, range->upper)))
      return {};
    const Domain inside = with_range(domain, range->variable, range->lower, range->upper);
    const Expr& map = hints_.change[0].second;
    note_progress(log_.of_change, HintProgress::not_continuous);
    const Expr form = continuous_form(map, inside);
    const Expr slope = continuous_form(derivative_in(map, range->variable), inside);
    if (!form || !slope) return {};
    note_progress(log_.of_change, HintProgress::not_monotone);
    if (!proof::is_strict(sign_on(slope, inside))) return {};

    note_progress(log_.of_change, HintProgress::no_limits);
    const EndValue start = limit_at_end(form, inside, RangeEnd::lower);
    const EndValue end = limit_at_end(form, inside, RangeEnd::upper);
    const auto reaches = [&](const EndValue& limit, const Expr& target) {
      if (infinite_sign(target) != 0) return limit.infinite_sign() == infinite_sign(target);
      return limit.is_finite() && proves(limit.value, target, domain);
    };
    const bool keeps_order = reaches(start, node[1]) && reaches(end, node[2]);
    if (!keeps_order && !(reaches(start, node[2]) && reaches(end, node[1]))) return {};
    const Range& rising = inside.ranges.back();
    return integral(operation(Op::multiply, {substitute(node[0], {{node->symbol, map}}), slope}),
                    rising.variable, keeps_order ? rising.lower : rising.upper,
                    keeps_order ? rising.upper : rising.lower);
  }

  /// Goes on with the new integrals, which are not changed again.
  Expr after_change(const Expr& typed, const Expr& changed, const Domain& domain) {
    log_.of_change = HintProgress::used;
    record({ProofStep::Rule::change_of_variable, typed, changed});
    const Hints others{hints_.antiderivatives};
    return IntegralRules(others, log_).resolved(changed, domain);
  }

  void record(const ProofStep& step) {
    if (std::ranges::count(log_.steps, step) == 0) log_.steps.push_back(step);
  }

  const Hints& hints_;
  RuleLog& log_;
};

}  // namespace

std::string RuleLog::obstacle(const Hints& hints) const {
  constexpr std::array<std::string_view, 5> faults = {
      "suits no integral", "is not shown to have the integrand as its derivative",
      "is not shown to be smooth on the whole range", "is not shown to be strictly monotone",
      "is not shown to have the right limits at the ends"};
  const auto fault = [&](HintProgress progress) { return faults.at(static_cast<std::size_t>(progress)); };
  if (hints.change.size() == 1 && !hints.new_range && of_change == HintProgress::unsuited)
    return "the substitution suits no integral; unless it is affine, it needs the range of the new variable";
  if (!hints.change.empty() && of_change != HintProgress::used) {
    return fmt::format("the substitution {}", hints.change.size() == 1
                                                  ? fault(of_change)
                                                  : "needs a polygon, an affine map, and an integrand that is "
                                                    "shown to be continuous and of one sign");
  }
  for (std::size_t i = 0; i < of_antiderivatives.size(); ++i) {
    if (of_antiderivatives[i] == HintProgress::used) continue;
    return fmt::format(
        "{} {}",
        of_antiderivatives.size() == 1 ? "the antiderivative" : fmt::format("antiderivative {}", i + 1),
        fault(of_antiderivatives[i]));
  }
  return "";
}

Expr with_integrals_resolved(const Expr& formula, const Domain& domain, const Hints& hints, RuleLog& log) {
  return IntegralRules(hints, log).resolved(has_integral(formula) ? expand_macros(formula) : formula, domain);
}

}  // namespace sphtri
