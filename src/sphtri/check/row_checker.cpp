#include "sphtri/check/row_checker.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "sphtri/formula/parse.hpp"
#include "sphtri/tabulate/grid.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

/// 2026/01/03 or 2026-01-03, which would pass for a formula.
bool is_date(std::string_view cell) {
  return cell.find_first_not_of("0123456789/-") == std::string_view::npos && !cell.starts_with('-') &&
         (std::ranges::count(cell, '/') == 2 || std::ranges::count(cell, '-') == 2);
}

std::optional<Binding> formula_binding(Symbol variable, const std::string& cell) {
  if (is_date(cell))
    throw InputError(quoted_excerpt(cell) +
                     " looks like a date, which a spreadsheet may have made of a fraction");
  try {
    return bind_formula(variable, parse(cell, {.bare_products = false}));
  } catch (const SyntaxError&) {
    return std::nullopt;
  }
}

CellCheck failure_because(std::string reason) {
  return {.outcome = CellCheck::Outcome::failed,
          .error = Deviation::total(),
          .reason = std::move(reason),
          .plausible_modes = 0};
}

/// Whether the digits are those of a double, so that a program may have printed them for any number near it.
bool spells_a_double(const Numeral& found) {
  if (!found.is_finite()) return false;
  const ScopedPrecision scope(bits_for_digits(std::ssize(found.digits)) + 2 * double_format.bits);
  const Number held = nearest_binary(found, double_format);
  return held.ball().is_finite() && accepts({}, found, held) == true;
}

}  // namespace

Numeral RowChecker::numeral(const std::string& cell) const {
  Numeral result = source_.numeral(cell);
  if (std::ssize(result.digits) > most_digits) throw InputError("a cell exceeds the limit of 1,000,000 digits");
  if (result.kind != Numeral::Kind::bit_pattern) return result;
  const bool is_float = result.digits.size() == 2 * sizeof(float);
  if (tolerance_.binary == (is_float ? float_format : double_format)) return decode_bits(result);
  throw InputError(fmt::format("{0} looks like the bit pattern of a {1}; to read it so, give --type {1}",
                               quoted_excerpt(cell), is_float ? "float" : "double"));
}

/// Empty unless the cell holds a finite number or a closed formula.
std::optional<Binding> RowChecker::binding(const InputColumn& input, const std::string& cell) const {
  if (input.exact) {
    if (std::optional<Binding> formula = formula_binding(input.variable, cell)) return formula;
  }
  const Numeral number = input.exact ? read_numeral(cell) : numeral(cell);
  if (!number.is_finite()) return formula_binding(input.variable, cell);
  const Number value = input.exact ? number.value() : value_held(number, tolerance_);
  if (value.exact()) return Binding{input.variable, *value.exact()};
  if (!value.ball().is_finite()) return std::nullopt;
  if (std::abs(number.place) > 1'000'000'000'000'000)
    throw InputError("a variable's exponent exceeds the limit of 10^15");
  const Rational base = number.kind == Numeral::Kind::hexadecimal ? 2 : 10;
  Numeral integer = number;
  integer.place = 0;
  const Number mantissa = integer.value();
  if (!mantissa.exact()) throw InputError("a variable exceeds the limit of 300,000 digits");
  return Binding{input.variable,
                 exact_formula(*mantissa.exact()) * pow(Expr(base), Expr(Rational(number.place)))};
}

std::optional<Bindings> RowChecker::locate(const Record& row, const CheckedColumn& column, Values& values,
                                           Finding& finding) const {
  finding.line = row.line_of(column.index);
  finding.column = column.name;
  finding.found = row.cells[column.index];
  Bindings bindings;
  for (const InputColumn& input : column.inputs) {
    const std::string& cell = row.cells[input.index];
    finding.at.emplace_back(input.variable.name(), cell);
    const auto [value, is_new] = values.try_emplace(input.index);
    if (is_new) value->second = binding(input, cell);
    if (value->second) {
      bindings.push_back({input.variable, value->second->value});
    } else {
      finding.comparison =
          failure_because(fmt::format("{} is not a finite number; if this line is no row, give --skip {}",
                                      input.variable.name(), row.line));
    }
  }
  if (bindings.size() < column.inputs.size()) return std::nullopt;
  return bindings;
}

void RowChecker::require_stated_digits(const Numeral& found, CellCheck& comparison) const {
  if (!facts_.digits || comparison.outcome != CellCheck::Outcome::passed || !found.is_finite() ||
      found.digits.empty())
    return;
  if (found.kind == Numeral::Kind::decimal && std::ssize(found.digits) == *facts_.digits) return;
  comparison.outcome = CellCheck::Outcome::failed;
  comparison.plausible_modes = 0;
  comparison.reason =
      fmt::format("it has {}, but the table states {}", counted(found.digits.size(), "digit"), *facts_.digits);
}

CellCheck RowChecker::compare_value(const SourceRow& row, const CheckedColumn& column,
                                    const Bindings& at) const {
  const std::string& cell = row.record.cells[column.index];
  Numeral found = numeral(cell);
  if (found.kind == Numeral::Kind::text && std::ssize(cell) <= most_digits) found = read_fraction(cell);
  CellCheck comparison = compare(found, column.formula, at, tolerance_, timeout_,
                                 row.bounds.empty() ? DecimalInterval() : row.bounds[column.index]);
  require_stated_digits(found, comparison);
  return comparison;
}

/// A tolerance speaks of the values, so x may be rounded otherwise than they are.
CellCheck RowChecker::compare_variable(const std::string& cell, const Expr& variable,
                                       const Bindings& at) const {
  const Numeral found = numeral(cell);
  std::vector<Tolerance> allowed = {{.mode = facts_.rounding.value_or(tolerance_.mode)}};
  if (!facts_.rounding) allowed.insert(allowed.end(), {{}, tolerance_});
  if (!facts_.rounding && tolerance_.rule != Tolerance::Rule::shown)
    allowed.insert(allowed.end(), {{.mode = Rounding::down}, {.mode = Rounding::up}});

  CellCheck first = compare(found, variable, at, allowed.front(), timeout_);
  require_stated_digits(found, first);
  if (first.outcome != CellCheck::Outcome::failed) return first;
  if (!facts_.rounding && spells_a_double(found)) allowed.push_back({.binary = double_format});
  for (std::size_t i = 1; i < allowed.size(); ++i) {
    if (compare(found, variable, at, allowed[i], timeout_).outcome == CellCheck::Outcome::passed) return {};
  }
  return first;
}

/// An x_exact such as 1/2/10 is no date if x shows its value.
void RowChecker::bind_confirmed_dates(const Record& row, Values& values) const {
  for (const CheckedColumn& column : facts_.columns.rounded_variables) {
    for (const InputColumn& input : column.inputs) {
      if (!is_date(row.cells[input.index])) continue;
      const Binding exact =
          bind_formula(input.variable, parse(row.cells[input.index], {.bare_products = false}));
      if (compare_variable(row.cells[column.index], column.formula, {exact}).outcome ==
          CellCheck::Outcome::passed)
        values.emplace(input.index, exact);
    }
  }
}

void RowChecker::check(const SourceRow& row, std::vector<Finding>& findings) const {
  const Record& record = row.record;
  Values values;
  std::size_t position = 0;
  try {
    bind_confirmed_dates(record, values);
    for (const CheckedColumn& column : facts_.columns.checked) {
      Finding& finding = findings.emplace_back();
      finding.position = position++;
      if (const auto at = locate(record, column, values, finding))
        finding.comparison = compare_value(row, column, *at);
    }
    for (const CheckedColumn& column : facts_.columns.rounded_variables) {
      Finding finding;
      finding.position = position++;
      const std::string& cell = record.cells[column.index];
      const bool repeats_exact =
          !facts_.digits && !column.inputs.empty() && cell == record.cells[column.inputs.front().index];
      if (cell.empty() || cell == undecided_mark || repeats_exact) continue;
      // An x_exact without a value has failed the values that need it.
      const auto at = locate(record, column, values, finding);
      if (!at) continue;
      finding.comparison = compare_variable(cell, column.formula, *at);
      if (finding.comparison.outcome != CellCheck::Outcome::passed) findings.push_back(std::move(finding));
    }
  } catch (const InputError& error) {
    throw InputError("line " + std::to_string(record.line) + ": " + error.what());
  }
}

}  // namespace sphtri
