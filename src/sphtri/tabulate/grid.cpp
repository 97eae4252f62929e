#include "sphtri/tabulate/grid.hpp"

#include <algorithm>

#include "sphtri/formula/parse.hpp"
#include "sphtri/formula/print.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

constexpr const char* too_many_rows = "the grid exceeds the limit of 10^9 rows";

std::vector<std::string_view> split_outside_brackets(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  std::size_t start = 0;
  long depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '(') ++depth;
    if (text[i] == ')') --depth;
    if (text[i] != separator || depth > 0) continue;
    parts.push_back(text.substr(start, i - start));
    start = i + 1;
  }
  parts.push_back(text.substr(start));
  return parts;
}

/// Enough to learn whether a value is exact, or certainly has none.
Number evaluate_roughly(const Expr& formula, const Bindings& bindings) {
  const ScopedPrecision scope(64);
  const ScopedTimeout timeout(default_timeout(1));
  try {
    return evaluate(formula, bindings);
  } catch (const Undecided&) {
    return Real::indeterminate();
  }
}

Rational rational_value(const Expr& formula, std::string_view text) {
  const Number value = evaluate_roughly(formula, {});
  if (!value.rational()) throw InputError(quoted_excerpt(text) + " is not a rational number");
  return *value.rational();
}

/// A short decimal is written as one, since a spreadsheet takes 1/10 for a date.
std::string grid_point_text(const Exact& value) {
  constexpr long spreadsheet_digits = 15;
  const Rational& q = value.rational;
  if (!value.is_rational() || q.is_integer()) return value.to_string();
  Decimal decimal = round_decimal(q, spreadsheet_digits, Rounding::zero);
  if (decimal != round_decimal(q, spreadsheet_digits, Rounding::away)) return value.to_string();
  decimal.digits.erase(decimal.digits.find_last_not_of('0') + 1);
  return decimal.to_string();
}

/// The point that lies the fraction t of the way from one value to another.
Binding interpolate(const Binding& first, const Binding& last, const Rational& t) {
  const auto* a = std::get_if<Exact>(&first.value);
  const auto* b = std::get_if<Exact>(&last.value);
  if (a && b) return {first.variable, a->is_zero() ? *b * t : *a + (*b - *a) * t};
  if (t.is_integer()) return t.is_zero() ? first : last;
  const Expr u = formula_of(first);
  const Expr v = formula_of(last);
  if (t == Rational(1, 2) && (u == -v || v == -u)) return {first.variable, Exact()};
  return {first.variable, (Expr((1 - t).numerator()) * u + Expr(t.numerator()) * v) / Expr(t.denominator())};
}

}  // namespace

Binding bind_formula(Symbol variable, const Expr& formula, const Bindings& earlier) {
  try {
    if (const Number value = evaluate_roughly(formula, earlier); value.exact())
      return {variable, *value.exact()};
  } catch (const DomainError&) {  // NOLINT(bugprone-empty-catch): whatever uses the formula meets it again
  }
  Substitution values;
  for (const Binding& binding : earlier) values.emplace_back(binding.variable, formula_of(binding));
  return {variable, substitute(formula, values)};
}

Expr formula_of(const Binding& binding) {
  const auto* exact = std::get_if<Exact>(&binding.value);
  return exact ? exact_formula(*exact) : std::get<Expr>(binding.value);
}

Rational parse_rational(const std::string& text) { return rational_value(parse(text), text); }

Grid::Grid(const std::vector<std::string>& axes, const Definitions& definitions) {
  for (const std::string& axis : axes) {
    const std::string place = "--over " + quoted_excerpt(axis) + ": ";
    try {
      add_axis(axis, definitions);
    } catch (const InputError& error) {
      throw InputError(place + error.what());
    } catch (const DomainError& error) {
      throw InputError(place + error.what());
    }
  }
}

void Grid::add_axis(std::string_view text, const Definitions& definitions) {
  const std::size_t equals = text.find('=');
  if (equals == std::string_view::npos) throw InputError("expected x=A:B:N or x=A,B,…");
  const Symbol variable = parse_variable(trimmed(text.substr(0, equals)));
  if (std::ranges::count(variables_, variable) > 0) throw InputError(variable.name() + " already has a grid");
  const auto hides_variable = [&](const Macro& macro) {
    return macro.name == variable.name() && macro.parameters.empty();
  };
  if (std::ranges::count(definitions.names.variables, variable) > 0 ||
      std::ranges::any_of(definitions.names.macros, hides_variable))
    throw InputError("--let defines " + variable.name() + " too");
  if (variable.name().ends_with(exact_suffix))
    throw InputError("names that end in _exact are kept for columns");

  std::vector<Run> runs;
  std::size_t count = 0;
  for (const std::string_view item : split_outside_brackets(text.substr(equals + 1), ',')) {
    runs.push_back(read_run(variable, item, definitions));
    runs.back().end = count += runs.back().count;
  }
  if (count > most_rows / size_) throw InputError(too_many_rows);
  size_ *= count;
  variables_.push_back(variable);
  axes_.push_back(std::move(runs));
}

Grid::Run Grid::read_run(Symbol variable, std::string_view text, const Definitions& definitions) const {
  const std::vector<std::string_view> parts = split_outside_brackets(text, ':');
  if (parts.size() != 1 && parts.size() != 3) throw InputError("a range is A:B:N, for N points from A to B");
  // A point's formula is written into the table, where it must stand without the definitions.
  const auto read = [&](std::string_view part, const std::vector<Symbol>& variables) {
    return expand_macros(definitions.with_values(definitions.parse_in(part, variables)));
  };
  Run run{.first = read(parts[0], variables_), .last = read(parts[parts.size() / 2], variables_)};
  if (parts.size() == 3) {
    const Rational count = rational_value(read(parts[2], {}), parts[2]);
    if (count > most_rows) throw InputError(too_many_rows);
    if (!count.is_integer() || count < (run.first == run.last ? 1 : 2)) {
      throw InputError("in A:B:N, N counts the points with both ends, so it is a whole number of at least 2");
    }
    run.count = static_cast<std::size_t>(*count.to_long());
  }
  if (!run.first->free_variables.empty() || !run.last->free_variables.empty()) return run;
  for (const Expr& end : {run.first, run.last}) {
    if (evaluate_roughly(end, {}).ball().is_infinite()) throw InputError("a point is infinite");
    run.fixed_ends.push_back(bind_formula(variable, end));
  }
  return run;
}

void Grid::extend(Point& point, Symbol variable, const Run& run, std::size_t index) {
  const bool fixed = !run.fixed_ends.empty();
  const Rational t(static_cast<long>(index), std::max(1L, static_cast<long>(run.count) - 1));
  Binding binding = fixed ? interpolate(run.fixed_ends[0], run.fixed_ends[1], t)
                          : interpolate(bind_formula(variable, run.first, point.bindings),
                                        bind_formula(variable, run.last, point.bindings), t);
  if (fixed && run.count == 1) {
    point.exact.push_back(to_text(run.first));  // as typed: 2*pi - 1e-100 stays short
  } else if (const auto* exact = std::get_if<Exact>(&binding.value)) {
    point.exact.push_back(grid_point_text(*exact));
  } else {
    point.exact.push_back(to_text(formula_of(binding)));
  }
  point.bindings.push_back(std::move(binding));
}

Grid::Point Grid::at(std::size_t row) const {
  Point point;
  std::size_t stride = size_;
  for (std::size_t axis = 0; axis < axes_.size(); ++axis) {
    const std::vector<Run>& runs = axes_[axis];
    stride /= runs.back().end;
    const std::size_t index = row / stride % runs.back().end;
    const Run& run = *std::ranges::upper_bound(runs, index, {}, &Run::end);
    extend(point, variables_[axis], run, index - (run.end - run.count));
  }
  return point;
}

}  // namespace sphtri
