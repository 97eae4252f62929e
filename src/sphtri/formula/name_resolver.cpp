#include "sphtri/formula/name_resolver.hpp"

#include <algorithm>

#include "sphtri/formula/names.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/formula/signature.hpp"

namespace sphtri {
namespace {

/// The node keeps its spelling, since a variable of that name hides it where a macro is used.
Expr infinity_spelled(const std::string& name) {
  return Expr(Node{.op = Op::call, .text = name, .function = find_signature("inf", 0)});
}

}  // namespace

const Macro* NameResolver::find_macro(std::string_view name, bool with_parameters) const {
  const auto found = std::find_if(names_.macros.rbegin(), names_.macros.rend(), [&](const Macro& macro) {
    return macro.name == name && macro.parameters.empty() != with_parameters;
  });
  return found == names_.macros.rend() ? nullptr : &*found;
}

Expr NameResolver::lone_name(const Token& token, bool in_limit) {
  const Symbol name(token.text);
  const Macro* macro = find_macro(token.text, false);
  if (macro && std::ranges::count(shadowing_, name) == 0) return use_macro(*macro, {}, token);
  if (spells_infinity(token.text) && !is_declared(name) && (in_limit || (!names_.any_variable && !in_macro_))) {
    return infinity_spelled(token.text);
  }
  uses_.push_back({name, &token});
  return variable(name);
}

bool NameResolver::is_declared(Symbol name) const {
  return std::ranges::count(names_.variables, name) != 0 || std::ranges::count(shadowing_, name) != 0;
}

Expr NameResolver::with_hidden_infinities(const Expr& body) const {
  const auto hides = [&](const char* name) { return is_declared(Symbol(name)); };
  if (body->quadrature_depth == 0 || !(hides("inf") || hides("oo") || hides("Inf"))) return body;
  return transform(body, [&](const Expr& node) {
    const bool is_hidden = node->op == Op::call && node->args.empty() && is_declared(Symbol(node->text));
    return is_hidden ? variable(Symbol(node->text)) : node;
  });
}

Expr NameResolver::use_macro(const Macro& macro, std::vector<Expr> arguments, const Token& token) {
  if (arguments.size() != macro.parameters.size()) fail_arity(token, std::to_string(macro.parameters.size()));
  Substitution replacements;
  for (std::size_t i = 0; i < arguments.size(); ++i)
    replacements.emplace_back(macro.parameters[i], arguments[i]);
  for (const Symbol free : macro.body->free_variables) {
    if (std::ranges::count(macro.parameters, free) == 0) uses_.push_back({free, &token});
  }
  arguments.insert(arguments.begin(), substitute(with_hidden_infinities(macro.body), replacements));
  return Expr(Node{.op = Op::abbreviation, .args = std::move(arguments), .text = macro.name});
}

void NameResolver::fail_arity(const Token& name, const std::string& count) const {
  fail(name.text + " takes " + count + (count == "1" ? " argument" : " arguments"), name);
}

Expr NameResolver::checked(const Expr& formula) const {
  if (names_.any_variable) return formula;
  for (const auto& [variable, token] : uses_) {
    const std::string& name = variable.name();
    if (is_declared(variable) || constant_named(name)) continue;
    const std::string where = name == token->text ? "'" : "' in the definition of " + token->text;
    fail(std::string("unknown name '")
             .append(name.substr(0, 40))
             .append(where)
             .append(advice_on_name(name, names_, bound_names_)),
         *token);
  }
  return with_constants(formula, [&](Symbol name) { return is_declared(name); });
}

void NameResolver::enter_macro(std::vector<Symbol> parameters) {
  shadowing_ = std::move(parameters);
  in_macro_ = true;
}

void NameResolver::bind(Symbol variable, std::ptrdiff_t first_use) {
  uses_.erase(std::remove_if(uses_.begin() + first_use, uses_.end(),
                             [&](const Use& use) { return use.variable == variable; }),
              uses_.end());
  bound_names_.push_back(variable.name());
}

}  // namespace sphtri
