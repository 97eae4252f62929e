#include "sphtri/read/columns.hpp"

#include <algorithm>
#include <cctype>

#include "sphtri/formula/parse.hpp"
#include "sphtri/io/words.hpp"

namespace sphtri {
namespace {

/// What is left of a name when its spelling is disregarded.
std::string loose_name(std::string_view name) {
  std::string loose(trimmed(name));
  if (std::ranges::any_of(loose, [](char c) { return c < ' ' || c > '~'; })) {
    try {
      loose = parse_variable(loose).name();  // τ is tau
    } catch (const InputError&) {
      for (std::size_t at = 0; (at = loose.find("\u00A0")) != std::string::npos;) loose.erase(at, 2);
    }
  }
  std::erase_if(loose, [](char c) { return std::string_view(" \t\n_.,-").find(c) != std::string_view::npos; });
  return lower_case(loose);
}

std::string positional_name(std::size_t index) { return "c" + std::to_string(index + 1); }

std::vector<std::size_t> columns_named(const Header& header, const std::string& name) {
  std::vector<std::size_t> same;
  std::vector<std::size_t> alike;
  std::vector<std::size_t> with_unit;
  const std::string loose = loose_name(name);
  for (std::size_t i = 0; i < header.size(); ++i) {
    if (header[i] == name) same.push_back(i);
    if (!loose.empty() && loose_name(header[i]) == loose) alike.push_back(i);
    const std::size_t unit = std::min(header[i].find(" ("), header[i].find(" ["));
    if (unit != std::string::npos && !loose.empty() && loose_name(header[i].substr(0, unit)) == loose)
      with_unit.push_back(i);
  }
  if (!same.empty()) return same;
  return alike.empty() ? with_unit : alike;
}

std::string listed_columns(const Header& header) {
  constexpr std::size_t most_listed = 12;
  std::vector<std::string> names;
  for (std::size_t i = 0; i < std::min(header.size(), most_listed); ++i) {
    names.push_back(positional_name(i) + (header[i].empty() ? "" : " " + quoted_excerpt(header[i])));
  }
  return joined(names, ", ") + (header.size() > most_listed ? ", …" : "");
}

std::size_t column_named(const Header& header, const std::string& name) {
  const std::vector<std::size_t> found = columns_named(header, name);
  if (found.size() == 1) return found.front();
  if (found.size() > 1) {
    throw InputError("several columns are named " + quoted_excerpt(name) + "; in --column, write " +
                     positional_name(found[0]) + " or " + positional_name(found[1]));
  }
  for (std::size_t i = 0; i < header.size(); ++i) {
    if (lower_case(name) == positional_name(i)) return i;
  }
  const std::string nearest = nearest_name(name, header);
  throw InputError("no column is named " + quoted_excerpt(name) +
                   (nearest.empty() ? "" : " (is it " + quoted_excerpt(nearest) + "?)") + "; the columns are " +
                   listed_columns(header) +
                   ". If that is not how the file is laid out, give --header or --delimiter");
}

bool is_exact_heading(std::string_view heading) {
  const std::string name = lower_case(heading);
  return name.size() > exact_suffix.size() &&
         (name.ends_with(exact_suffix) || name.ends_with(" exact") || name.ends_with(".exact"));
}

InputColumn input_column(const Header& header, Symbol variable) {
  const std::vector<std::size_t> plain = columns_named(header, variable.name());
  for (const std::size_t index : columns_named(header, variable.name() + std::string(exact_suffix))) {
    // X_exact belongs to X, not to x, where there are both.
    const std::string& heading = header[index];
    const std::vector<std::size_t> owner =
        columns_named(header, heading.substr(0, heading.size() - exact_suffix.size()));
    if (owner.empty() || plain.empty() || owner.front() == plain.front()) return {variable, index, true};
  }
  const std::size_t index = column_named(header, variable.name());
  return {variable, index, is_exact_heading(header[index])};
}

CheckedColumn checked_column(const Header& header, std::size_t index, const Expr& formula) {
  CheckedColumn column{header[index].empty() ? positional_name(index) : header[index], index, formula};
  for (const Symbol variable : formula->free_variables) {
    column.inputs.push_back(input_column(header, variable));
    if (column.inputs.back().index == index)
      throw InputError("the formula for " + quoted_excerpt(column.name) + " uses that very column");
  }
  std::ranges::sort(column.inputs, {}, &InputColumn::index);
  return column;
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
std::optional<Expr> heading_formula(const Header& header, std::size_t index) {
  const std::string& heading = header[index];
  if (heading.empty() || is_exact_heading(heading)) return std::nullopt;
  const Names names{.any_variable = true};
  Expr formula;
  try {
    formula = parse(heading, names);
  } catch (const InputError& error) {
    try {
      formula = parse(restored_spelling(heading), names);
    } catch (const InputError&) {
      if (heading.find_first_of("(*^") == std::string::npos || heading.find(" (") != std::string::npos)
        return std::nullopt;
      throw InputError("the heading " + quoted_excerpt(heading) +
                       " is not a formula; choose columns with --column: " + error.what());
    }
  }
  if (formula->op != Op::variable) return formula;
  // A variable tabulated for its own sake stands after the column of its exact value.
  const std::vector<std::size_t> exact =
      columns_named(header, formula->symbol.name() + std::string(exact_suffix));
  const std::vector<std::size_t> plain = columns_named(header, formula->symbol.name());
  if (!exact.empty() && !plain.empty() && plain.front() < index) return formula;
  return std::nullopt;
}

std::vector<CheckedColumn> formula_columns(const Header& header) {
  std::vector<CheckedColumn> columns;
  for (std::size_t i = 0; i < header.size(); ++i) {
    if (const std::optional<Expr> formula = heading_formula(header, i))
      columns.push_back(checked_column(header, i, *formula));
  }
  return columns;
}

}  // namespace

ColumnRequest ColumnRequest::parse(const std::string& text) {
  std::size_t equals = text.find('=');
  while (equals != std::string::npos && equals > 0 && (text[equals - 1] == '<' || text[equals - 1] == '>')) {
    equals = text.find('=', equals + 1);
  }
  const std::string name(trimmed(std::string_view(text).substr(0, equals)));
  if (equals == std::string::npos || name.empty()) {
    throw InputError("--column takes NAME=EXPR, such as 'pdf=area_pdf(x)', not " + quoted_excerpt(text));
  }
  return {name, sphtri::parse(text.substr(equals + 1), {.any_variable = true})};
}

bool is_header(const Header& cells, const std::vector<ColumnRequest>& requests) {
  for (const ColumnRequest& request : requests) {
    if (!columns_named(cells, request.name).empty()) return true;
    for (const Symbol variable : request.formula->free_variables) {
      if (!columns_named(cells, variable.name()).empty()) return true;
    }
  }
  if (!requests.empty() || cells.size() < 2) return false;
  if (std::ranges::any_of(cells, is_exact_heading)) return true;
  try {
    return std::ranges::any_of(formula_columns(cells),
                               [](const CheckedColumn& column) { return !column.inputs.empty(); });
  } catch (const InputError&) {
    return false;
  }
}

std::vector<CheckedColumn> choose_columns(const Header& header, const std::vector<ColumnRequest>& requests) {
  std::vector<CheckedColumn> columns =
      requests.empty() ? formula_columns(header) : std::vector<CheckedColumn>();
  for (const ColumnRequest& request : requests) {
    columns.push_back(checked_column(header, column_named(header, request.name), request.formula));
  }
  if (columns.empty() && std::ranges::all_of(header, &std::string::empty)) {
    throw InputError(
        "nothing to check: there is no header. Join shards with cat, or give --column 'c2=EXPR' in terms of "
        "c1, c2, …");
  }
  if (columns.empty()) {
    throw InputError(
        "nothing to check: no column is headed by a formula. Say what one holds with --column 'NAME=EXPR'; the "
        "columns are " +
        listed_columns(header));
  }
  return columns;
}

}  // namespace sphtri
