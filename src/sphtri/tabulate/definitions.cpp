#include "sphtri/tabulate/definitions.hpp"

#include <algorithm>

namespace sphtri {

Definitions Definitions::read(const std::vector<std::string>& lets) {
  Definitions result;
  for (const std::string& text : lets) {
    Macro macro = parse_macro(text, result.names);
    if (!macro.parameters.empty() || !macro.body->free_variables.empty()) {
      result.names.macros.push_back(std::move(macro));
      continue;
    }
    const Symbol name(macro.name);
    if (std::ranges::count(result.names.variables, name) != 0)
      throw InputError("--let gives " + macro.name + " twice");
    result.names.variables.push_back(name);
    result.bindings.push_back({name, macro.body});
  }
  return result;
}

}  // namespace sphtri
