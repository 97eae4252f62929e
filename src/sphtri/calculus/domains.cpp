#include "sphtri/calculus/domains.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "sphtri/evaluate/evaluate.hpp"
#include "sphtri/formula/linear.hpp"
#include "sphtri/formula/print.hpp"
#include "sphtri/functions/table.hpp"

namespace sphtri {
namespace {

long integer_limit(const Expr& limit, const Substitution& earlier) {
  const Expr closed = substitute(limit, earlier);
  if (!closed->free_variables.empty())
    throw InputError("the limits of a range of integers may use only earlier integers");
  const ScopedPrecision bits(128);
  const Number value = closed->quadrature_depth == 0 ? evaluate(closed) : Real::indeterminate();
  const std::optional<long> integer = value.rational() ? value.rational()->to_long() : std::nullopt;
  if (!integer) throw InputError(fmt::format("the limit {} is not an integer below 2^62", to_text(closed, 60)));
  return *integer;
}

}  // namespace

const std::vector<Symbol>& triangle_variables() {
  static const std::vector<Symbol> names = {Symbol("a"),    Symbol("b"),     Symbol("c"),     Symbol("alpha"),
                                            Symbol("beta"), Symbol("gamma"), Symbol("sigma"), Symbol("tau")};
  return names;
}

std::vector<Symbol> variables_of(const Domain& domain) {
  std::vector<Symbol> variables;
  if (domain.triangle) variables = triangle_variables();
  for (const Range& range : domain.ranges) variables.push_back(range.variable);
  return variables;
}

bool binds(const Domain& domain, Symbol variable) {
  return std::ranges::count(variables_of(domain), variable) > 0;
}

int infinite_sign(const Expr& limit) {
  if (limit->op == Op::abbreviation) return infinite_sign(limit[0]);
  if (limit->op == Op::negate) return -infinite_sign(limit[0]);
  return limit->op == Op::call && limit->function->name == "inf" ? 1 : 0;
}

proof::KnownSign direction_on(const Domain& domain, const Expr& from, const Expr& to) {
  const int start = infinite_sign(from);
  const int end = infinite_sign(to);
  if (start == 0 && end == 0) return sign_on(operation(Op::subtract, {to, from}), domain);
  const Expr& other = start == 0 ? from : to;
  if (start == end || (infinite_sign(other) == 0 && !proves(other, other, domain))) return std::nullopt;
  return proof::Sign{end > start ? 1 : -1, true};
}

Domain with_range(Domain domain, Symbol variable, const Expr& from, const Expr& to) {
  const proof::KnownSign direction = direction_on(domain, from, to);
  if (!direction) return with_whole_line(std::move(domain), variable);
  domain.ranges.push_back(direction->direction > 0 ? Range{variable, from, to} : Range{variable, to, from});
  return domain;
}

Domain with_whole_line(Domain domain, Symbol variable) {
  domain.ranges.push_back({variable, {}, {}});
  return domain;
}

std::vector<Substitution> integer_points(const Domain& domain) {
  std::vector<Substitution> points(1);
  for (const Range& range : domain.ranges) {
    if (!range.is_integer) continue;
    std::vector<Substitution> longer;
    for (const Substitution& earlier : points) {
      const long first = integer_limit(range.lower, earlier);
      const long last = integer_limit(range.upper, earlier);
      if (last - first >= most_integer_points - std::ssize(longer))
        throw InputError(fmt::format("the limit is {} choices of integers", most_integer_points));
      for (long n = first; n <= last; ++n)
        longer.emplace_back(earlier).emplace_back(range.variable, Rational(n));
    }
    points = std::move(longer);
  }
  return points;
}

std::vector<Expr> switches_in(const Expr& formula) {
  std::vector<Expr> tests;
  transform(expand_macros(formula), [&](const Expr& node) {
    if (node->op == Op::conditional) tests.push_back(node[0] - node[1]);
    if (node->op == Op::call && node->quadrature_depth == 0 && node->function->definition.starts_with("if(")) {
      for (const Expr& test : switches_in(unfold(node))) tests.push_back(test);
    }
    if (primitive_of(node) == Primitive::absolute_value) tests.push_back(node[0]);
    return node;
  });
  return tests;
}

Expr linear_zero(const Expr& formula, Symbol variable) {
  const std::optional<Linear> line =
      formula->depends_on(variable) ? LinearReader(variable).of(formula) : std::nullopt;
  return line ? -line->intercept / line->slope : Expr();
}

}  // namespace sphtri
