#include "sphtri/check/check_table.hpp"

#include <algorithm>
#include <bit>

#include "sphtri/check/row_checker.hpp"
#include "sphtri/check/short_cells.hpp"
#include "sphtri/io/stream.hpp"
#include "sphtri/io/terminal.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri {
namespace {

std::unique_ptr<RowSource> open_rows(Lines lines, const CheckRequest& request, Omissions& omissions) {
  if (lines.at_end()) throw InputError("nothing to check: the file is empty");
  if (is_own_json(lines.ahead())) return read_own_json(std::move(lines), request.sought, omissions);
  return read_text_table(std::move(lines), request.layout, request.sought, omissions);
}

/// A column without a name is worth a mention only if it holds something.
std::vector<std::string> ignored_columns(const TableFacts& facts, const std::vector<bool>& filled) {
  std::vector<std::string> ignored;
  for (std::size_t i = 0; i < facts.header.size(); ++i) {
    if (!facts.columns.used[i] && facts.label_column != i && (filled[i] || !facts.header.names()[i].empty()))
      ignored.push_back(facts.header.label(i));
  }
  return ignored;
}

/// Gives, for each column, whether any row has something in it.
std::vector<bool> check_rows(RowSource& source, const RowChecker& checker,
                             const std::function<void(const std::vector<Finding>&)>& deliver) {
  std::vector<bool> filled(source.facts().header.size());
  stream_in_order([&](std::size_t count) -> Batch {
    std::vector<SourceRow> rows;
    for (std::optional<SourceRow> row; rows.size() < count && (row = source.next());) {
      for (std::size_t i = 0; i < filled.size(); ++i) filled[i] = filled[i] || !row->record.cells[i].empty();
      rows.push_back(std::move(*row));
    }
    if (rows.empty()) return {};
    return [&, rows = std::move(rows)]() -> Delivery {
      std::vector<Finding> findings;
      findings.reserve(rows.size() * source.facts().columns.checked.size());
      for (const SourceRow& row : rows) checker.check(row, findings);
      return [&, findings = std::move(findings)] { deliver(findings); };
    };
  });
  return filled;
}

/// An inf at a pole is a value, though the formula is undefined there.
bool lacks_a_value(const Finding& finding) {
  return finding.comparison.expected == undefined_mark &&
         read_numeral(finding.found).kind != Numeral::Kind::infinite;
}

void check_source(RowSource& source, const CheckRequest& request, CheckSummary& summary,
                  const std::function<void(const Finding&)>& report,
                  const std::function<double()>& share_read) {
  const TableFacts& facts = source.facts();
  const bool as_shown = summary.tolerance.rule == Tolerance::Rule::shown;
  if (as_shown && facts.rounding) summary.tolerance.mode = *facts.rounding;
  if (request.rounding) summary.tolerance.mode = *request.rounding;
  for (const auto* columns : {&facts.columns.checked, &facts.columns.rounded_variables}) {
    for (const CheckedColumn& column : *columns) summary.columns.emplace_back(column.name, CheckTally());
  }

  Progress progress(request.quiet);
  ShortCells short_cells;
  bool all_undefined = true;
  unsigned plausible_modes = ~(1U << static_cast<unsigned>(summary.tolerance.mode));
  const auto tally = [&](const std::vector<Finding>& findings) {
    for (const Finding& finding : findings) {
      summary.total.add(finding);
      summary.columns[finding.position].second.add(finding);
      summary.assumes.insert(finding.comparison.assumes.begin(), finding.comparison.assumes.end());
      if (as_shown) short_cells.add(finding);
      all_undefined = all_undefined && lacks_a_value(finding);
      plausible_modes &= finding.comparison.plausible_modes;
      if (finding.comparison.outcome == CellCheck::Outcome::passed) continue;
      progress.clear();
      report(finding);
    }
    progress.show("line " + std::to_string(findings.back().line), share_read());
  };
  summary.ignored =
      ignored_columns(facts, check_rows(source, {source, summary.tolerance, request.timeout}, tally));
  if (summary.total.checked == 0) throw InputError("nothing to check: the table has no rows");
  if (all_undefined && summary.total.failed == 0)
    throw InputError("nothing to check: no row has a value, and none is due");
  if (as_shown && summary.total.failed > 1 && plausible_modes != 0) {
    summary.likely_mode = static_cast<Rounding>(std::countr_zero(plausible_modes));
  }
  summary.warnings = summary.omissions.warnings();
  std::ranges::move(short_cells.warnings(), std::back_inserter(summary.warnings));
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
  const std::function<double()> share_read = reader.share_read();
  try {
    CheckSummary summary{file, request.tolerance};
    check_source(*open_rows(Lines(std::move(reader)), request, summary.omissions), request, summary, report,
                 share_read);
    return summary;
  } catch (const InputError& error) {
    if (std::string_view(error.what()).starts_with("cannot ")) throw;  // read or write a file, which it names
    throw InputError(file + ": " + error.what());
  }
}

}  // namespace sphtri
