#include "sphtri/claims/approximation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "sphtri/evaluate/evaluate.hpp"
#include "sphtri/formula/parse.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/functions/table.hpp"

namespace sphtri {
namespace {

using DoubleFunction = double (*)(double, double);

/// The operation of a node on one or two doubles, or null if the C library has none.
DoubleFunction double_function(const Expr& node) {
  static const std::map<Op, DoubleFunction> operators{
      {Op::negate, [](double u, double) { return -u; }},
      {Op::add, [](double u, double v) { return u + v; }},
      {Op::subtract, [](double u, double v) { return u - v; }},
      {Op::multiply, [](double u, double v) { return u * v; }},
      {Op::divide, [](double u, double v) { return u / v; }},
      {Op::power, [](double u, double v) { return std::pow(u, v); }}};
  if (node->op == Op::call) return entry_of(node).in_doubles;
  const auto found = operators.find(node->op);
  return found == operators.end() ? nullptr : found->second;
}

bool relates(double u, Relation relation, double v) {
  if (u == v) return relation == Relation::less_equal || relation == Relation::greater_equal;
  return (u > v) == (relation == Relation::greater || relation == Relation::greater_equal);
}

}  // namespace

Expr decimal_formula(double value, int digits) { return parse(fmt::format("{:.{}g}", value, digits)); }

double approximate(const Expr& formula, std::span<const Symbol> variables, const double* values) {
  Bindings bindings;
  for (std::size_t i = 0; i < variables.size(); ++i) {
    if (!std::isfinite(values[i])) return NAN;
    bindings.push_back({variables[i], decimal_formula(values[i], 17)});
  }
  try {
    const Rounded rounded = evaluate_rounded(formula, bindings, 15, Rounding::nearest);
    if (rounded.text || rounded.value.ball().radius().log2() < -50) return rounded.value.ball().approximate();
    throw Undecided(rounded.reason);
  } catch (const DomainError&) {
    return NAN;
  }
}

Approximation::Approximation(const Expr& formula) {
  const Expr expanded = expand_macros(formula);
  variables_ = expanded->free_variables;
  std::unordered_map<Expr, std::size_t> slots;
  for (const Symbol name : variables_) slots.emplace(variable(name), slots.size());
  result_ = slot_of(expanded, slots);
  slots_.resize(slots.size());
}

std::size_t Approximation::slot_of(const Expr& node, std::unordered_map<Expr, std::size_t>& slots) {
  if (const auto known = slots.find(node); known != slots.end()) return known->second;
  if (node->free_variables.empty()) {
    steps_.emplace_back([constant = approximate(node)](const double*) { return constant; });
  } else if (const DoubleFunction function = double_function(node)) {
    const std::size_t u = slot_of(node->args.front(), slots);
    const std::size_t v = slot_of(node->args.back(), slots);
    steps_.emplace_back([=](const double* s) { return function(s[u], s[v]); });
  } else if (node->op == Op::conditional) {
    const std::array at{slot_of(node[0], slots), slot_of(node[1], slots), slot_of(node[2], slots),
                        slot_of(node[3], slots)};
    steps_.emplace_back([at, relation = node->relation](const double* s) -> double {
      if (std::isunordered(s[at[0]], s[at[1]])) return NAN;
      return s[relates(s[at[0]], relation, s[at[1]]) ? at[2] : at[3]];
    });
  } else {
    steps_.emplace_back([node, names = variables_](const double* s) { return approximate(node, names, s); });
  }
  return slots.emplace(node, slots.size()).first->second;
}

double Approximation::operator()(std::span<const double> values) {
  auto slot = std::ranges::copy(values, slots_.begin()).out;
  for (const Step& step : steps_) *slot++ = step(slots_.data());
  return slots_[result_];
}

}  // namespace sphtri
