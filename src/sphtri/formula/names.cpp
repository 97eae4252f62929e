#include "sphtri/formula/names.hpp"

#include <algorithm>
#include <cctype>

#include "sphtri/formula/rewrite.hpp"
#include "sphtri/formula/signature.hpp"
#include "sphtri/formula/spellings.hpp"

namespace sphtri {
namespace {

std::vector<std::string> function_names(const Names& names) {
  std::vector<std::string> known = {"integral", "diff", "if", "sum"};
  for (const Signature* function : signatures()) {
    if (!function->internal && function->arity > 0) known.emplace_back(function->name);
  }
  for (const Macro& macro : names.macros) {
    if (!macro.parameters.empty()) known.push_back(macro.name);
  }
  return known;
}

/// A short name is near too many others, so there only a change of case or a letter more or less counts.
std::string did_you_mean(std::string_view name, const std::vector<std::string>& known, bool is_function) {
  constexpr std::size_t longest_short_name = 3;
  const std::string nearest = nearest_name(name, known);
  const auto same_letter = [](unsigned char a, unsigned char b) { return std::tolower(a) == std::tolower(b); };
  const bool is_far = is_function && name.size() <= longest_short_name && nearest.size() <= name.size() &&
                      !std::ranges::is_permutation(name, nearest, same_letter);
  if (nearest.empty() || is_far) return is_function ? "; sphtri eval --list shows the functions" : "";
  return "; did you mean '" + nearest + "'?";
}

}  // namespace

bool spells_infinity(std::string_view name) { return name == "inf" || name == "oo" || name == "Inf"; }

Expr constant_named(std::string_view name) {
  const Signature* constant = find_signature(usual_name(name), 0);
  return constant != nullptr && !constant->internal ? call(constant->name, {}) : Expr();
}

Expr with_constants(const Expr& formula, const std::function<bool(Symbol)>& is_users) {
  Substitution constants;
  for (const Symbol name : formula->free_variables) {
    if (const Expr constant = constant_named(name.name()); constant && !is_users(name))
      constants.emplace_back(name, constant);
  }
  return constants.empty() ? formula : substitute(formula, constants);
}

bool is_function_name(std::string_view name, const Names& names) {
  return std::ranges::count(function_names(names), usual_name(name)) > 0;
}

std::string advice_on_function(std::string_view name, const Names& names) {
  const std::string_view other_way = substitute_for(name);
  return other_way.empty() ? did_you_mean(name, function_names(names), true)
                           : "; write " + std::string(other_way);
}

std::string advice_on_name(const std::string& name, const Names& names, const std::vector<std::string>& bound) {
  if (std::ranges::count(bound, name) != 0) return "; it has no value here";
  if (name == "E") return "; the base of natural logarithms is e";
  if (std::ranges::count(function_names(names), name) != 0) return "; as a function it needs (…)";
  if (spells_infinity(name)) return "; write it as the limit of the integral itself";
  std::vector<std::string> known = bound;
  for (const Symbol declared : names.variables) known.push_back(declared.name());
  for (const Macro& macro : names.macros) known.push_back(macro.name);
  known.insert(known.end(), {"pi", "euler", "catalan"});
  if (nearest_name(name, known).empty() && name.size() > 2) known = function_names(names);
  return did_you_mean(name, known, false);
}

std::string note_on_derivatives(const Expr& formula, const std::vector<Symbol>& variables) {
  constexpr int highest_likely_order = 10;
  std::string note;
  transform(formula, [&](const Expr& node) {
    if (node->op != Op::derivative || node[1]->op != Op::number ||
        std::ranges::count(variables, node->symbol) == 0)
      return node;
    const Rational& point = node[1]->value;
    if (point < 2 || point > highest_likely_order || node[1]->text != point.to_string() || !point.is_integer())
      return node;
    const std::string& x = node->symbol.name();
    const std::string n = point.to_string();
    note.assign("diff(f, ")
        .append(x)
        .append(", ")
        .append(n)
        .append(") is the first derivative at ")
        .append(x)
        .append(" = ")
        .append(n)
        .append(point == 2 ? ", not SymPy's second derivative" : ", not SymPy's derivative of that order")
        .append("; for that, nest diff(f, ")
        .append(x)
        .append(")");
    return node;
  });
  return note;
}

}  // namespace sphtri
