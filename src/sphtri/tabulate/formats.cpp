#include "sphtri/tabulate/formats.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "sphtri/formula/print.hpp"
#include "sphtri/runtime/errors.hpp"
#include "sphtri/text/escape.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

using CellSpelling = std::string (*)(std::string_view);

/// The header's cells: x and x_exact for each variable, then the formulas.
std::vector<std::string> heading_cells(const Table& table, const std::vector<std::string>& formulas,
                                       CellSpelling spell) {
  std::vector<std::string> cells;
  for (const Symbol variable : table.grid.variables()) {
    cells.push_back(spell(variable.name()));
    cells.push_back(spell(variable.name() + std::string(exact_suffix)));
  }
  for (const std::string& formula : formulas) cells.push_back(spell(formula));
  return cells;
}

std::string verbatim(std::string_view text) { return std::string(text); }

void append_cells(std::string& text, const TableRow& row, std::string_view separator, CellSpelling number,
                  CellSpelling formula) {
  for (std::size_t i = 0; i < row.at.size(); ++i) {
    text.append(number(row.at[i].text)).append(separator).append(formula(row.exact[i])).append(separator);
  }
  for (const TableCell& cell : row.values) text.append(number(cell.text)).append(separator);
  text.resize(text.size() - separator.size());
}

/// A spreadsheet runs a cell that starts with a sign, and makes a date of 1/3. In brackets either is the same
/// formula, and stays text.
std::string csv_formula(std::string_view formula) {
  std::string cell(formula);
  const bool is_fraction =
      cell.find('/') != std::string::npos && cell.find_first_not_of("0123456789/") == std::string::npos;
  if (is_fraction || cell.starts_with('-') || cell.starts_with('+') || cell.starts_with("−"))
    cell = "(" + cell + ")";
  return cell.find(',') == std::string::npos ? cell : '"' + cell + '"';
}

std::string csv_head(const Table& table) {
  return joined(heading_cells(table, table.headings, csv_formula), ",") + "\n";
}

void csv_row(std::string& text, const Table& /*table*/, const TableRow& row) {
  append_cells(text, row, ",", verbatim, csv_formula);
}

std::string markdown_head(const Table& table) {
  const std::vector<std::string> cells = heading_cells(table, table.headings, escape_markdown);
  return "| " + joined(cells, " | ") + " |\n| " + joined(std::vector<std::string>(cells.size(), "---"), " | ") +
         " |\n";
}

void markdown_row(std::string& text, const Table& /*table*/, const TableRow& row) {
  append_cells(text.append("| "), row, " | ", verbatim, escape_markdown);
  text.append(" |");
}

std::string latex_formula(std::string_view formula) { return "\\texttt{" + escape_latex(formula) + "}"; }

std::string latex_number(std::string_view number) {
  if (number == undefined_mark || number == undecided_mark) return std::string(number);
  if (number.ends_with("inf")) return number == "inf" ? "$\\infty$" : "$-\\infty$";
  const std::size_t e = number.find('e');
  if (e == std::string_view::npos) return fmt::format("${}$", number);
  std::string_view exponent = number.substr(e + 1);
  take_prefix(exponent, "+");
  return fmt::format("${}\\times10^{{{}}}$", number.substr(0, e), exponent);
}

std::string latex_head(const Table& table) {
  std::vector<std::string> formulas;  // printed afresh, as pdfLaTeX cannot set a typed π
  formulas.reserve(table.formulas.size());
  for (const Expr& formula : table.formulas) formulas.push_back(to_text(formula));
  const std::vector<std::string> cells = heading_cells(table, formulas, latex_formula);
  return "\\begin{tabular}{" + std::string(cells.size(), 'l') + "}\n\\hline\n" + joined(cells, " & ") +
         " \\\\\n\\hline\n";
}

void latex_row(std::string& text, const Table& /*table*/, const TableRow& row) {
  append_cells(text, row, " & ", latex_number, latex_formula);
  text.append(" \\\\");
}

std::string json_head(const Table& table) {
  std::vector<std::string> variables;
  for (const Symbol variable : table.grid.variables()) variables.push_back(json_string(variable.name()));
  std::vector<std::string> expressions(table.headings.size());
  std::ranges::transform(table.headings, expressions.begin(), json_string);
  std::vector<std::string> lets(table.definitions.texts.size());
  std::ranges::transform(table.definitions.texts, lets.begin(), json_string);
  return fmt::format(
      R"({{"format": 1, "digits": {},{} "round": "{}", "variables": [{}], "expressions": [{}], "rows": [)"
      "\n",
      table.digits, lets.empty() ? "" : R"( "let": [)" + joined(lets, ", ") + "],", name(table.mode),
      joined(variables, ", "), joined(expressions, ", "));
}

std::string json_value(const TableCell& cell) {
  const std::string assumes = cell.assumes.empty() ? "" : R"(, "assumes": )" + json_strings(cell.assumes);
  if (cell.status == TableCell::Status::certified) return R"("value": ")" + cell.text + '"' + assumes;
  return fmt::format(R"("value": null, "status": "{}", "reason": {}{})", cell.text, json_string(cell.reason),
                     assumes);
}

std::string json_enclosure(const TableCell& cell, long digits) {
  if (cell.status == TableCell::Status::undefined) return "";
  // Further digits would show the radius, which varies with what Arb has cached.
  const auto [lower, upper] = round_outward(cell.value, cell.value.ball().is_nonzero() ? digits : 1);
  return fmt::format(R"(, "lower": "{}", "upper": "{}")", lower, upper);
}

void json_row(std::string& text, const Table& table, const TableRow& row) {
  std::vector<std::string> at(row.at.size());
  for (std::size_t i = 0; i < at.size(); ++i) {
    at[i] = fmt::format(R"({}: {{{}, "exact": {}}})", json_string(table.grid.variables()[i].name()),
                        json_value(row.at[i]), json_string(row.exact[i]));
  }
  std::vector<std::string> values(row.values.size());
  std::ranges::transform(row.values, values.begin(), [&](const TableCell& cell) {
    return "{" + json_value(cell) + json_enclosure(cell, table.digits) + "}";
  });
  text += fmt::format(R"(  {{"at": {{{}}}, "values": [{}]}})", joined(at, ", "), joined(values, ", "));
}

constexpr std::array<TableFormat, 4> table_formats = {{
    {"csv", csv_head, csv_row, "", "", ""},
    {"json", json_head, json_row, ",", "]}\n", R"("status": ")"},
    {"markdown", markdown_head, markdown_row, "", "", ""},
    {"latex", latex_head, latex_row, "", "\\hline\n\\end{tabular}\n", ""},
}};

}  // namespace

const TableFormat& table_format(std::string_view name) {
  const auto* found = std::ranges::find(table_formats, name, &TableFormat::name);
  if (found == table_formats.end()) throw InputError("unknown table format " + quoted_excerpt(name));
  return *found;
}

}  // namespace sphtri
