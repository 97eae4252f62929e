#include "sphtri/read/columns.hpp"

#include <algorithm>
#include <cctype>

#include "sphtri/formula/names.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

/// The x of a heading x_exact; empty for any other, such as "y-y_exact".
std::string rounded_name(const std::string& heading) {
  const std::string name = lower_case(heading);
  if (name.size() <= exact_suffix.size() || name.find_first_of("+-*/^(") != std::string::npos) return "";
  const bool is_exact = name.ends_with(exact_suffix) || name.ends_with(" exact") || name.ends_with(".exact");
  return is_exact ? heading.substr(0, heading.size() - exact_suffix.size()) : "";
}

/// "Area PDF(X)" as "area_pdf(X)". Lone letters keep their case, for K and E.
std::string restored_spelling(const std::string& heading) {
  const auto is_letter = [&](std::size_t i) {
    return i < heading.size() && std::isalpha(static_cast<unsigned char>(heading[i])) != 0;
  };
  std::string text = lower_case(heading);
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == ' ' && is_letter(i - 1) && is_letter(i + 1)) text[i] = '_';
    const bool lone = !is_letter(i - 1) && text.compare(i + 1, 1, "(") == 0;
    if (lone && (text[i] == 'k' || text[i] == 'e')) text[i] = text[i] == 'k' ? 'K' : 'E';
  }
  return text;
}

/// Empty for a heading that is a mere name or a remark. Throws InputError for a faulty formula.
std::optional<Expr> heading_formula(const Header& header, std::size_t index, const Definitions& definitions) {
  const std::string& heading = header.names()[index];
  if (heading.empty() || !rounded_name(heading).empty()) return std::nullopt;
  Expr formula;
  try {
    formula = definitions.parse_open(heading);
  } catch (const InputError& error) {
    try {
      formula = definitions.parse_open(restored_spelling(heading));
    } catch (const InputError&) {
      if (heading.find_first_of("(*^") == std::string::npos || heading.find(" (") != std::string::npos)
        return std::nullopt;
      throw InputError(
          "the heading " + quoted_excerpt(heading) +
          " is not a formula; choose columns with --column, or define it with --let: " + error.what());
    }
  }
  if (formula->op != Op::variable) return formula;
  // A variable tabulated for its own sake stands after the column of its exact value.
  const std::vector<std::size_t>& plain = header.matches(formula->symbol.name());
  const bool has_exact = !header.matches(formula->symbol.name() + std::string(exact_suffix)).empty();
  if (has_exact && !plain.empty() && plain.front() < index) return formula;
  return std::nullopt;
}

/// The limit inf of an integral is a column, if another than the checked one has that name.
Expr with_columns_for_infinity(const CheckedColumn& column, const Header& header) {
  if (column.formula->quadrature_depth == 0) return column.formula;
  return transform(column.formula, [&](const Expr& node) {
    if (node->op != Op::call || node->text.empty()) return node;
    const std::vector<std::size_t>& named = header.matches(node->text);
    return named.empty() || named.front() == column.index ? node : variable(Symbol(node->text));
  });
}

class ColumnChooser {
 public:
  ColumnChooser(const Header& header, const SoughtColumns& sought)
      : header_(header), named_(header.size()), plan_{.used = std::vector<bool>(header.size())} {
    for (std::size_t i = 0; i < header.size() && sought.requests.empty(); ++i) {
      if (const std::optional<Expr> formula = heading_formula(header, i, sought.definitions))
        plan_.checked.push_back({header.label(i), i, *formula});
    }
    for (const ColumnRequest& request : sought.requests) {
      const std::size_t index = header.column(request.name);
      plan_.checked.push_back({header.label(index), index, request.formula});
    }
    for (CheckedColumn& column : plan_.checked) {
      column.formula = with_columns_for_infinity(column, header);
      column.formula =
          with_constants(column.formula, [&](Symbol name) { return has_other_column(name, column.index); });
      named_[column.index] = true;
      for (const Symbol variable : column.formula->free_variables) {
        if (header.knows(variable.name()) && header.matches(variable.name()).size() < 2)
          named_[header.column(variable.name())] = true;
      }
    }
    for (CheckedColumn& column : plan_.checked) find_inputs(column);
    for (std::size_t i = 0; i < header.size(); ++i) pair_with_rounded(i, sought.requests.empty());
    for (const Binding& constant : sought.definitions.bindings) pair_with_constant(constant);
  }

  ColumnPlan plan() && { return std::move(plan_); }

 private:
  [[nodiscard]] bool has_other_column(Symbol name, std::size_t own) const {
    const std::vector<std::size_t>& plain = header_.matches(name.name());
    return (!plain.empty() && plain.front() != own) ||
           !header_.matches(name.name() + std::string(exact_suffix)).empty();
  }

  /// x_exact takes the place of x, unless it is named for its own sake.
  [[nodiscard]] InputColumn input_column(Symbol variable) const {
    const std::vector<std::size_t>& plain = header_.matches(variable.name());
    for (const std::size_t index : header_.matches(variable.name() + std::string(exact_suffix))) {
      if (named_[index] && !plain.empty()) continue;
      // X_exact belongs to X, not to x, where there are both.
      const std::vector<std::size_t>& owner = header_.matches(rounded_name(header_.names()[index]));
      if (owner.empty() || plain.empty() || owner.front() == plain.front()) return {variable, index, true};
    }
    const std::size_t index = header_.column(variable.name());
    return {variable, index, !rounded_name(header_.names()[index]).empty()};
  }

  void find_inputs(CheckedColumn& column) {
    plan_.used[column.index] = true;
    for (const Symbol variable : column.formula->free_variables) {
      const InputColumn& input = column.inputs.emplace_back(input_column(variable));
      if (input.index == column.index)
        throw InputError("the formula for " + quoted_excerpt(column.name) + " uses that very column");
      plan_.used[input.index] = true;
    }
    std::ranges::sort(column.inputs, {}, &InputColumn::index);
  }

  /// Where an x_exact serves for x, or the whole table is checked, x must be its value.
  void pair_with_rounded(std::size_t exact, bool whole_table) {
    const std::vector<std::size_t>& owners = header_.matches(rounded_name(header_.names()[exact]));
    if (named_[exact] || owners.empty()) return;
    const std::size_t rounded = owners.front();
    const bool serves = plan_.used[exact];
    if (plan_.used[rounded] && !serves) return;
    plan_.used[exact] = plan_.used[rounded] = true;  // format 1 lists no grid variable as not checked
    if (!serves && !whole_table) return;
    const Symbol symbol(header_.names()[exact]);
    plan_.rounded_variables.push_back(
        {header_.label(rounded), rounded, variable(symbol), {{symbol, exact, true}}});
  }

  /// A constant hides the column of its name from the formulas, so that column must be its value.
  void pair_with_constant(const Binding& constant) {
    const std::string& name = constant.variable.name();
    for (const std::size_t index : header_.matches(name)) {
      if (plan_.used[index] || header_.names()[index] != name) continue;
      plan_.rounded_variables.push_back({name, index, std::get<Expr>(constant.value)});
      plan_.used[index] = true;
    }
  }

  const Header& header_;
  /// Whether a request or a formula has the column's own name.
  std::vector<bool> named_;
  ColumnPlan plan_;
};

}  // namespace

ColumnRequest ColumnRequest::parse(const std::string& text, const Definitions& definitions) {
  std::size_t equals = text.find('=');
  while (equals != std::string::npos && equals > 0 && (text[equals - 1] == '<' || text[equals - 1] == '>')) {
    equals = text.find('=', equals + 1);
  }
  const std::string name(trimmed(std::string_view(text).substr(0, equals)));
  if (equals == std::string::npos || name.empty()) {
    throw InputError("--column takes NAME=EXPR, such as 'pdf=area_pdf(x)', not " + quoted_excerpt(text));
  }
  return {name, definitions.parse_open(text.substr(equals + 1))};
}

bool is_header(const Cells& cells, const SoughtColumns& sought) {
  const Header header(cells);
  for (const ColumnRequest& request : sought.requests) {
    if (!header.matches(request.name).empty()) return true;
    for (const Symbol variable : request.formula->free_variables) {
      if (!header.matches(variable.name()).empty()) return true;
    }
  }
  if (!sought.requests.empty() || cells.size() < 2) return false;
  if (!std::ranges::all_of(cells, &std::string::empty, rounded_name)) return true;
  try {
    return std::ranges::any_of(ColumnChooser(header, sought).plan().checked,
                               [](const CheckedColumn& column) { return !column.inputs.empty(); });
  } catch (const InputError&) {
    return false;
  }
}

bool names_a_whole_row(const Cells& names, const SoughtColumns& sought) {
  if (sought.requests.empty()) return is_header(names, sought);
  const Header header(names);
  const auto has = [&](const std::string& name) {
    return !header.matches(name).empty() || !header.matches(name + std::string(exact_suffix)).empty();
  };
  return std::ranges::any_of(sought.requests, [&](const ColumnRequest& request) {
    return has(request.name) && std::ranges::all_of(request.formula->free_variables, [&](Symbol name) {
             return has(name.name()) || constant_named(name.name());
           });
  });
}

ColumnPlan choose_columns(const Header& header, const SoughtColumns& sought) {
  ColumnPlan plan = ColumnChooser(header, sought).plan();
  if (!plan.checked.empty()) return plan;
  if (std::ranges::all_of(header.names(), &std::string::empty)) {
    throw InputError(
        "nothing to check: there is no header. Join shards with cat, or give --column 'c2=EXPR' in terms of "
        "c1, c2, …");
  }
  throw InputError(
      "nothing to check: no column is headed by a formula. Say what one holds with --column 'NAME=EXPR'; the "
      "columns are " +
      header.listed());
}

}  // namespace sphtri
