#include "sphtri/evaluate/definitions.hpp"

#include <algorithm>

#include "sphtri/formula/rewrite.hpp"

namespace sphtri {

Definitions Definitions::read(const std::vector<std::string>& lets) {
  Definitions result{.texts = lets};
  for (const std::string& text : lets) {
    Macro macro = parse_macro(text, result.names);
    if (!macro.parameters.empty() || !macro.body->free_variables.empty()) {
      result.names.macros.push_back(std::move(macro));
      continue;
    }
    const Symbol name(macro.name);
    if (std::ranges::count(result.names.variables, name) != 0)
      throw InputError(macro.name + " is defined twice");
    result.names.variables.push_back(name);
    result.bindings.push_back({name, macro.body});
  }
  return result;
}

Expr Definitions::parse_in(std::string_view text, const std::vector<Symbol>& variables) const {
  Names known = names;
  known.variables.insert(known.variables.end(), variables.begin(), variables.end());
  return parse(text, known);
}

Expr Definitions::with_values(const Expr& formula) const {
  Substitution values;
  for (const Binding& binding : bindings) values.emplace_back(binding.variable, std::get<Expr>(binding.value));
  return values.empty() ? formula : substitute(formula, values);
}

Expr Definitions::parse_open(std::string_view text) const {
  Names known = names;
  known.any_variable = true;
  return with_values(parse(text, known));
}

}  // namespace sphtri
