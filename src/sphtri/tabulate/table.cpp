#include "sphtri/tabulate/table.hpp"

#include "sphtri/text/escape.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

/// Keeps the longest row, with its enclosures, within what a TextReader reads back.
constexpr std::size_t most_digits_in_a_row = 20'000'000;

TableCell formula_cell(const Table& table, const Expr& formula, const Bindings& bindings) {
  using enum TableCell::Status;
  const ScopedTimeout timeout(table.timeout);
  try {
    Rounded rounded = evaluate_rounded(formula, bindings, table.digits, table.mode);
    return {rounded.text ? certified : undecided, std::move(rounded.text).value_or(std::string(undecided_mark)),
            std::move(rounded.value), std::move(rounded.reason), std::move(rounded.assumes)};
  } catch (const DomainError& error) {
    return {.status = undefined, .text = std::string(undefined_mark), .reason = error.what()};
  } catch (const InputError& error) {
    return {.status = undecided, .text = std::string(undecided_mark), .reason = error.what()};
  }
}

TableCell variable_cell(const Table& table, const Binding& binding) {
  if (const auto* exact = std::get_if<Exact>(&binding.value)) {
    const ScopedPrecision scope(Ladder(bits_for_digits(table.digits), 0).precision());
    const std::optional<Decimal> rounded = exact->is_rational()
                                               ? round_decimal(exact->rational, table.digits, table.mode)
                                               : round_decimal(exact->enclose(), table.digits, table.mode);
    if (rounded) return {.text = rounded->to_string()};
  }
  return formula_cell(table, formula_of(binding), {});
}

}  // namespace

Table::Table(const std::vector<std::string>& expressions, const std::vector<std::string>& axes,
             long significant_digits, Rounding rounding, double seconds, Definitions lets)
    : definitions(std::move(lets)),
      grid(axes, definitions),
      digits(significant_digits),
      mode(rounding),
      timeout(seconds) {
  if ((expressions.size() + axes.size()) * static_cast<std::size_t>(digits) > most_digits_in_a_row) {
    throw InputError("a row exceeds the limit of 20,000,000 digits");
  }
  for (const std::string& expression : expressions) {
    formulas.push_back(definitions.parse_in(expression, grid.variables()));
    headings.push_back(escape_terminal(trimmed(expression)));
  }
}

TableRow Table::row(std::size_t index) const {
  Grid::Point point = grid.at(index);
  TableRow result{std::move(point.exact), {}, {}};
  for (const Binding& binding : point.bindings) result.at.push_back(variable_cell(*this, binding));
  point.bindings.insert(point.bindings.end(), definitions.bindings.begin(), definitions.bindings.end());
  result.values.reserve(formulas.size());
  for (const Expr& formula : formulas) result.values.push_back(formula_cell(*this, formula, point.bindings));
  return result;
}

}  // namespace sphtri
