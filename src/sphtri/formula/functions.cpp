#include "sphtri/formula/functions.hpp"

#include <array>
#include <map>
#include <mutex>

#include "sphtri/formula/parse.hpp"
#include "sphtri/formula/rewrite.hpp"

namespace sphtri {
namespace {

constexpr std::array<std::string_view, 4> argument_names = {"x", "y", "z", "w"};

Expr parse_entry_formula(std::string_view text) {
  Names names{.internal = true};
  for (const std::string_view name : argument_names) names.variables.emplace_back(name);
  for (std::size_t end = 0; (end = text.find(';')) != std::string_view::npos; text.remove_prefix(end + 1)) {
    names.macros.push_back(parse_macro(text.substr(0, end), names));
  }
  return expand_macros(parse(text, names));
}

Expr entry_formula(std::string_view text) {
  static std::mutex mutex;
  static auto& parsed = *new std::map<std::string, Expr, std::less<>>;  // never destroyed, like the node table
  const std::lock_guard lock(mutex);
  const auto found = parsed.find(text);
  return found != parsed.end() ? found->second : parsed.emplace(text, parse_entry_formula(text)).first->second;
}

}  // namespace

const std::vector<Function>& function_table() {
  static const std::vector<Function> table = [] {
    std::vector<Function> all;
    for (const std::vector<Function>& part : {elementary_functions(), special_functions(), law_functions()}) {
      all.insert(all.end(), part.begin(), part.end());
    }
    return all;
  }();
  return table;
}

const Function* find_function(std::string_view name, std::size_t arity) {
  for (const Function& function : function_table()) {
    if (function.arity == arity && function.name == name) return &function;
  }
  return nullptr;
}

Expr instantiate(std::string_view formula, const std::vector<Expr>& arguments) {
  Substitution replacements;
  for (std::size_t i = 0; i < arguments.size(); ++i)
    replacements.emplace_back(argument_names.at(i), arguments[i]);
  return substitute(entry_formula(formula), replacements);
}

}  // namespace sphtri
