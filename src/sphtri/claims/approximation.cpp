#include "sphtri/claims/approximation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "sphtri/formula/evaluate.hpp"
#include "sphtri/formula/functions.hpp"
#include "sphtri/formula/parse.hpp"
#include "sphtri/formula/rewrite.hpp"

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
  static const std::map<std::string_view, DoubleFunction> functions{
      {"sin", [](double u, double) { return std::sin(u); }},
      {"cos", [](double u, double) { return std::cos(u); }},
      {"tan", [](double u, double) { return std::tan(u); }},
      {"cot", [](double u, double) { return 1 / std::tan(u); }},
      {"sec", [](double u, double) { return 1 / std::cos(u); }},
      {"csc", [](double u, double) { return 1 / std::sin(u); }},
      {"asin", [](double u, double) { return std::asin(u); }},
      {"acos", [](double u, double) { return std::acos(u); }},
      {"atan", [](double u, double) { return std::atan(u); }},
      {"atan2", [](double u, double v) { return std::atan2(u, v); }},
      {"exp", [](double u, double) { return std::exp(u); }},
      {"log", [](double u, double) { return std::log(u); }},
      {"sqrt", [](double u, double) { return std::sqrt(u); }},
      {"abs", [](double u, double) { return std::abs(u); }}};
  const auto look_up = [](const auto& table, const auto& key) {
    const auto entry = table.find(key);
    return entry == table.end() ? nullptr : entry->second;
  };
  return node->op == Op::call ? look_up(functions, node->function->name) : look_up(operators, node->op);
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
