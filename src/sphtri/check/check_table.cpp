#include "sphtri/check/check_table.hpp"

#include <algorithm>
#include <bit>

#include "sphtri/formula/parse.hpp"
#include "sphtri/io/stream.hpp"
#include "sphtri/io/terminal.hpp"
#include "sphtri/io/words.hpp"
#include "sphtri/tabulate/grid.hpp"

namespace sphtri {
namespace {

std::unique_ptr<RowSource> open_rows(TextReader reader, const CheckRequest& request) {
  std::string line;
  while (trimmed(line).empty()) {
    if (!reader.next(line)) throw InputError("nothing to check: the file is empty");
  }
  if (std::string_view start = trimmed(line);
      take_prefix(start, "{") && (start.empty() || trimmed(start).starts_with('"'))) {
    return read_json_table(std::move(reader), std::move(line));
  }
  return read_delimited(std::move(reader), std::move(line), request.layout, request.columns);
}

std::vector<std::string> ignored_headings(const Header& header, const std::vector<CheckedColumn>& columns) {
  Header unused = header;
  for (const CheckedColumn& column : columns) {
    unused[column.index].clear();
    for (const InputColumn& input : column.inputs) unused[input.index].clear();
  }
  // Nor are x and x_exact worth a mention where only one of them serves, or neither.
  const auto is_variable = [&](const std::string& name) {
    const std::string exact = lower_case(name) + std::string(exact_suffix);
    return name.ends_with(exact_suffix) || std::ranges::count(header, exact, lower_case) > 0;
  };
  std::erase_if(unused, [&](const std::string& name) { return name.empty() || is_variable(name); });
  return unused;
}

/// 2026/01/03 or 2026-01-03, which would pass for a formula.
bool is_date(std::string_view cell) {
  return cell.find_first_not_of("0123456789/-") == std::string_view::npos && !cell.starts_with('-') &&
         (std::ranges::count(cell, '/') == 2 || std::ranges::count(cell, '-') == 2);
}

/// Compares the values of rows, on any thread.
struct RowChecker {
  const RowSource& source;
  const std::vector<CheckedColumn>& columns;
  const Tolerance& tolerance;
  std::optional<double> timeout;

  [[nodiscard]] Numeral numeral(const std::string& cell) const {
    Numeral result = source.numeral(cell);
    if (std::ssize(result.digits) > most_digits)
      throw InputError("a cell exceeds the limit of 1,000,000 digits");
    return result;
  }

  static std::optional<Binding> formula_binding(Symbol variable, const std::string& cell) {
    if (is_date(cell))
      throw InputError(quoted_excerpt(cell) +
                       " looks like a date, which a spreadsheet may have made of a fraction");
    try {
      return bind_formula(variable, parse(cell));
    } catch (const SyntaxError&) {
      return std::nullopt;
    }
  }

  /// Empty unless the cell holds a finite number or a closed formula.
  [[nodiscard]] std::optional<Binding> binding(const InputColumn& input, const std::string& cell) const {
    if (input.exact) {
      if (std::optional<Binding> formula = formula_binding(input.variable, cell)) return formula;
    }
    const Numeral number = input.exact ? read_numeral(cell) : numeral(cell);
    if (!number.is_finite()) return formula_binding(input.variable, cell);
    const Number value = input.exact ? number.value() : value_held(number, tolerance);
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

  /// `known` keeps the row's variables from one column to the next.
  Finding check(const SourceRow& row, std::size_t position, Bindings& known) const {
    const CheckedColumn& column = columns[position];
    Finding finding{row.line, position, column.name, {}, row.cells[column.index], {}};
    for (const InputColumn& input : column.inputs) {
      const std::string& cell = row.cells[input.index];
      finding.at.emplace_back(input.variable.name(), cell);
      if (std::ranges::count(known, input.variable, &Binding::variable) > 0) continue;
      if (std::optional<Binding> value = binding(input, cell)) {
        known.push_back(std::move(*value));
      } else {
        finding.comparison = {.outcome = CellCheck::Outcome::failed,
                              .error = Deviation::total(),
                              .reason = input.variable.name() + " is not a finite number",
                              .plausible_modes = 0};
      }
    }
    if (finding.comparison.outcome != CellCheck::Outcome::failed) {
      finding.comparison = compare(numeral(finding.found), column.formula, known, tolerance, timeout);
    }
    return finding;
  }

  void check(const SourceRow& row, std::vector<Finding>& findings) const {
    Bindings known;
    try {
      for (std::size_t position = 0; position < columns.size(); ++position)
        findings.push_back(check(row, position, known));
    } catch (const InputError& error) {
      throw InputError("line " + std::to_string(row.line) + ": " + error.what());
    }
  }
};

void check_rows(RowSource& source, const RowChecker& checker,
                const std::function<void(const std::vector<Finding>&)>& deliver) {
  stream_in_order([&](std::size_t count) -> Batch {
    std::vector<SourceRow> rows;
    for (std::optional<SourceRow> row; rows.size() < count && (row = source.next());)
      rows.push_back(std::move(*row));
    if (rows.empty()) return {};
    return [&, rows = std::move(rows)]() -> Delivery {
      std::vector<Finding> findings;
      findings.reserve(rows.size() * checker.columns.size());
      for (const SourceRow& row : rows) checker.check(row, findings);
      return [&, findings = std::move(findings)] { deliver(findings); };
    };
  });
}

CheckSummary check_source(RowSource& source, const CheckRequest& request,
                          const std::function<void(const Finding&)>& report) {
  const std::vector<CheckedColumn> columns = choose_columns(source.header(), request.columns);
  CheckSummary summary{
      .file = "", .tolerance = request.tolerance, .ignored = ignored_headings(source.header(), columns)};
  const bool as_shown = summary.tolerance.rule == Tolerance::Rule::shown;
  if (as_shown && source.rounding()) summary.tolerance.mode = *source.rounding();
  if (request.rounding) summary.tolerance.mode = *request.rounding;
  for (const CheckedColumn& column : columns) summary.columns.emplace_back(column.name, CheckTally());

  Progress progress(request.quiet);
  bool all_undefined = true;
  unsigned plausible_modes = ~(1U << static_cast<unsigned>(summary.tolerance.mode));
  check_rows(source, {source, columns, summary.tolerance, request.timeout},
             [&](const std::vector<Finding>& findings) {
               for (const Finding& finding : findings) {
                 summary.total.add(finding);
                 summary.columns[finding.position].second.add(finding);
                 all_undefined &= finding.comparison.expected == undefined_mark;
                 plausible_modes &= finding.comparison.plausible_modes;
                 if (finding.comparison.outcome == CellCheck::Outcome::passed) continue;
                 progress.clear();
                 report(finding);
               }
               progress.show("line " + std::to_string(findings.back().line));
             });
  if (summary.total.checked == 0) throw InputError("nothing to check: the table has no rows");
  if (all_undefined && summary.total.failed == 0)
    throw InputError("nothing to check: no row has a value, and none is due");
  if (as_shown && summary.total.failed > 1 && plausible_modes != 0) {
    summary.likely_mode = static_cast<Rounding>(std::countr_zero(plausible_modes));
  }
  return summary;
}

}  // namespace

void CheckTally::add(const Finding& finding) {
  const CellCheck& comparison = finding.comparison;
  ++checked;
  if (comparison.outcome == CellCheck::Outcome::undecided) {
    ++undecided;
    return;
  }
  error.include(comparison.error);
  const bool fails = comparison.outcome == CellCheck::Outcome::failed;
  const bool larger = !worst || worst->comparison.error.relative < comparison.error.relative;
  if (fails ? failed++ == 0 || larger : failed == 0 && larger) worst = finding;
}

CheckSummary check_table(const CheckRequest& request, const std::function<void(const Finding&)>& report) {
  TextReader reader(request.path);
  const std::string file = reader.name();
  try {
    CheckSummary summary = check_source(*open_rows(std::move(reader), request), request, report);
    summary.file = file;
    return summary;
  } catch (const InputError& error) {
    if (std::string_view(error.what()).starts_with("cannot ")) throw;  // read or write a file, which it names
    throw InputError(file + ": " + error.what());
  }
}

}  // namespace sphtri
