#include "sphtri/calculus/establish.hpp"

#include <algorithm>
#include <span>
#include <unordered_set>

#include "sphtri/calculus/domains.hpp"
#include "sphtri/calculus/integral_rules.hpp"
#include "sphtri/calculus/linearity.hpp"
#include "sphtri/functions/table.hpp"

namespace sphtri {
namespace {

constexpr int most_cuts = 12;
constexpr std::size_t most_integer_cases = 10'000;

/// As the tangent is. Such a function has no value where its divisor is 0.
bool is_defined_as_quotient(const Expr& call) {
  return !call->function->definition.empty() && unfold(call)->op == Op::divide;
}

/// True only if a part that is always evaluated has no value anywhere in the domain.
bool is_nowhere_defined(const Expr& f, const Domain& domain, std::unordered_set<Expr>& seen) {
  if (!seen.insert(f).second) return false;
  const auto lacks_value = [&](const Expr& part) { return is_nowhere_defined(part, domain, seen); };
  switch (f->op) {
    case Op::sum:
      return false;
    case Op::abbreviation:
      return lacks_value(f[0]);
    case Op::derivative:
      return lacks_value(function_at_point(f));
    case Op::conditional: {
      const Expr branch = branch_on(f, domain);
      return branch && lacks_value(branch);
    }
    case Op::integral: {
      if (lacks_value(f[1]) || lacks_value(f[2])) return true;
      std::unordered_set<Expr> seen_inside;
      return proof::is_strict(direction_on(domain, f[1], f[2])) &&
             is_nowhere_defined(f[0], with_range(domain, f->symbol, f[1], f[2]), seen_inside);
    }
    case Op::call:
      if (primitive_of(f) == Primitive::logarithm && proves(f[0], 0, domain)) return true;
      if (is_defined_as_quotient(f) && lacks_value(unfold(f))) return true;
      break;
    case Op::divide:
      if (proves(f[1], 0, domain)) return true;
      break;
    default:
      break;
  }
  return std::ranges::any_of(f->args, lacks_value);
}

/// Besides the switches, the widths of the integrals' ranges.
std::vector<Expr> case_tests(const Expr& formula) {
  std::vector<Expr> tests = switches_in(formula);
  transform(expand_macros(formula), [&](const Expr& node) {
    if (node->op == Op::integral) tests.push_back(node[2] - node[1]);
    return node;
  });
  return tests;
}

/// Puts the limits of so many ranges in rising order. False if one of them has no length.
bool orient_last_ranges(Domain& domain, std::size_t count) {
  const std::vector<Range> ranges = domain.ranges;
  domain.ranges.resize(ranges.size() - count);
  for (const Range& range : std::span(ranges).last(count)) {
    if (range.lower && proves(range.lower, range.upper, domain)) return false;
    domain = range.lower ? with_range(domain, range.variable, range.lower, range.upper)
                         : with_whole_line(domain, range.variable);
  }
  return true;
}

class CaseProver {
 public:
  explicit CaseProver(RuleLog& log) : log_(log) {}

  bool holds(const Equation& statement, const Hints& hints) {
    check_deadline();
    const std::size_t steps_before = log_.steps.size();
    if (holds_as_a_whole(statement, hints)) return true;
    log_.steps.resize(steps_before);
    // A linear relation between integrals may be evident only before some of them are resolved or changed.
    if (!hints.empty() && !statement.is_inequality() && holds_as_a_whole(statement, {})) return true;
    log_.steps.resize(steps_before);
    return holds_by_cases(statement, hints);
  }

 private:
  bool holds_as_a_whole(Equation statement, const Hints& hints) {
    const Domain& domain = statement.domain;
    statement.lhs = with_integrals_resolved(statement.lhs, domain, hints, log_);
    statement.rhs = with_integrals_resolved(statement.rhs, domain, hints, log_);
    const Expr difference = operation(Op::subtract, {statement.lhs, statement.rhs});
    if (!statement.is_inequality())
      return difference->quadrature_depth > 0 ? integrals_cancel(difference, domain)
                                              : proves(statement.lhs, statement.rhs, domain);
    return std::ranges::all_of(statement.gaps(), [&](const Expr& gap) {
      const proof::KnownSign sign = sign_on(gap, domain);
      if (proof::is_nonnegative(sign)) return sign->strict || !statement.is_strict();
      return !statement.is_strict() && proves(gap, 0, domain);
    });
  }

  /// Cuts the range of a variable where a test that is linear in it changes sign.
  bool holds_by_cases(const Equation& statement, const Hints& hints) {
    const std::vector<Range>& ranges = statement.domain.ranges;
    for (const Expr& test : case_tests(operation(Op::subtract, {statement.lhs, statement.rhs}))) {
      std::size_t count = ranges.size();
      while (count > 0 && !test->depends_on(ranges[count - 1].variable)) --count;
      if (count == 0 || !ranges[count - 1].lower) continue;
      const Range& range = ranges[count - 1];
      const Expr cut = linear_zero(test, range.variable);
      Domain earlier = statement.domain;
      earlier.ranges.resize(count - 1);
      const auto rises = [&](const Expr& from, const Expr& to) {
        const proof::KnownSign direction = direction_on(earlier, from, to);
        return proof::is_nonnegative(direction) && direction->strict;
      };
      if (!cut || !continuous_form(cut, earlier) || !rises(range.lower, cut) || !rises(cut, range.upper))
        continue;

      Equation below = statement;
      Equation above = statement;
      below.domain.ranges[count - 1].upper = above.domain.ranges[count - 1].lower = cut;
      const Substitution on_cut = {{range.variable, cut}};
      return --cuts_left_ >= 0 && holds(below, hints) && holds(above, hints) &&
             holds_where_defined(statement.substituted(on_cut), hints.substituted(on_cut));
    }
    return false;
  }

  bool holds_where_defined(const Equation& statement, const Hints& hints) {
    std::unordered_set<Expr> seen;
    return is_nowhere_defined(statement.lhs, statement.domain, seen) ||
           is_nowhere_defined(statement.rhs, statement.domain, seen) || holds(statement, hints);
  }

  RuleLog& log_;
  int cuts_left_ = most_cuts;
};

}  // namespace

ProofAttempt establish(const Equation& statement, const Hints& hints, std::size_t rising_ranges) {
  const ScopedPrecision bits(128);
  const std::vector<Substitution> cases = integer_points(statement.domain);
  const std::size_t unordered =
      statement.domain.ranges.size() - std::min(rising_ranges, statement.domain.ranges.size());
  RuleLog log;
  ProofAttempt attempt;
  try {
    attempt.succeeded =
        cases.size() <= most_integer_cases && std::ranges::all_of(cases, [&](const Substitution& integers) {
          log.integrals_left = RuleLog().integrals_left;
          Equation instance = statement.substituted(integers);
          return !orient_last_ranges(instance.domain, unordered) ||
                 CaseProver(log).holds(instance, hints.substituted(integers));
        });
  } catch (const InputError&) {
    // A formula has outgrown its limits.
    return attempt;
  } catch (const Undecided&) {
    return attempt;
  }
  attempt.obstacle = log.obstacle(hints);
  if (attempt.succeeded) attempt.steps = std::move(log.steps);
  return attempt;
}

}  // namespace sphtri
