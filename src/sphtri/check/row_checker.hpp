// One row against certified values.
#pragma once

#include <unordered_map>

#include "sphtri/check/finding.hpp"
#include "sphtri/read/row_source.hpp"

namespace sphtri {

/// May be used on several threads.
class RowChecker {
 public:
  RowChecker(const RowSource& source, const Tolerance& tolerance, std::optional<double> timeout)
      : source_(source), facts_(source.facts()), tolerance_(tolerance), timeout_(timeout) {}

  /// Appends a finding for each checked column, and for each x that is not the value of its x_exact.
  void check(const SourceRow& row, std::vector<Finding>& findings) const;

 private:
  /// The values of a row's variables so far, by column; empty for a cell that has none.
  using Values = std::unordered_map<std::size_t, std::optional<Binding>>;

  [[nodiscard]] Numeral numeral(const std::string& cell) const;
  [[nodiscard]] std::optional<Binding> binding(const InputColumn& input, const std::string& cell) const;
  /// Fills in the place of the finding. Empty, and the finding has failed, if a variable has no value.
  std::optional<Bindings> locate(const Record& row, const CheckedColumn& column, Values& values,
                                 Finding& finding) const;
  [[nodiscard]] CellCheck compare_value(const SourceRow& row, const CheckedColumn& column,
                                        const Bindings& at) const;
  [[nodiscard]] CellCheck compare_variable(const std::string& cell, const Expr& variable,
                                           const Bindings& at) const;
  void bind_confirmed_dates(const Record& row, Values& values) const;
  void require_stated_digits(const Numeral& found, CellCheck& comparison) const;

  const RowSource& source_;
  const TableFacts& facts_;
  const Tolerance& tolerance_;
  std::optional<double> timeout_;
};

}  // namespace sphtri
