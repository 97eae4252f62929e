#include "sphtri/formula/signature.hpp"

#include <array>
#include <map>
#include <mutex>
#include <sstream>

#include "sphtri/formula/parse.hpp"
#include "sphtri/formula/rewrite.hpp"

namespace sphtri {
namespace {

constexpr std::array<std::string_view, 4> argument_names = {"x", "y", "z", "w"};

Expr parse_entry_formula(std::string_view text, std::string_view notation) {
  Names names{.internal = true};
  for (const std::string_view name : argument_names) names.variables.emplace_back(name);
  std::istringstream lines{std::string(notation)};
  for (std::string line; std::getline(lines >> std::ws, line);) {
    if (!line.starts_with('#')) names.macros.push_back(parse_macro(line, names));
  }
  return expand_macros(parse(text, names));
}

Expr entry_formula(std::string_view text, const Signature& function) {
  using Key = std::pair<const Signature*, std::string_view>;
  static std::mutex mutex;
  static auto& parsed = *new std::map<Key, Expr>;  // never destroyed, like the node table
  const std::lock_guard lock(mutex);
  Expr& formula = parsed[{&function, text}];
  if (!formula) formula = parse_entry_formula(text, function.notation);
  return formula;
}

}  // namespace

const Signature* find_signature(std::string_view name, std::size_t arity) {
  for (const Signature* function : signatures()) {
    if (function->arity == arity && function->name == name) return function;
  }
  return nullptr;
}

Expr instantiate(std::string_view formula, const Expr& call) {
  Substitution replacements;
  for (std::size_t i = 0; i < call->args.size(); ++i) replacements.emplace_back(argument_names.at(i), call[i]);
  return substitute(entry_formula(formula, *call->function), replacements);
}

}  // namespace sphtri
