#include "sphtri/tabulate/table.hpp"

#include <fmt/core.h>

#include <memory>

#include "cli/command.hpp"
#include "cli/output_format.hpp"
#include "sphtri/formula/names.hpp"
#include "sphtri/tabulate/write_table.hpp"
#include "sphtri/text/escape.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri::cli {
namespace {

struct TableOptions {
  std::vector<std::string> expressions;
  std::vector<std::string> axes;
  std::vector<std::string> lets;
  long digits = 30;
  std::string round = "nearest";
  std::optional<std::string> format;
  std::string shard = "1/1";
  std::optional<double> timeout;
  bool resume = false;
};

std::vector<std::string> table_formats() { return {"csv", "json", "markdown", "latex"}; }

/// The options that determine the table's bytes, one a line.
std::string table_arguments(const TableOptions& options) {
  std::string text = "sphtri table, format 1\n";
  for (const std::string& expression : options.expressions) text += json_string(expression) + "\n";
  for (const std::string& axis : options.axes) text += "--over " + json_string(axis) + "\n";
  for (const std::string& let : options.lets) text += "--let " + json_string(let) + "\n";
  if (options.timeout) text += fmt::format("--timeout {}\n", *options.timeout);
  return text + fmt::format("--digits {}\n--round {}\n--format {}\n--shard {}\n", options.digits, options.round,
                            options.format.value_or("csv"), options.shard);
}

void report_gaps(std::size_t count, std::string_view mark, const std::string& first) {
  if (count == 0) return;
  fmt::print(stderr, "sphtri: {} {}{}{}\n", counted(count, "cell"), mark, first.empty() ? "" : ", such as ",
             escape_terminal(first));
}

Exit run_table(const TableOptions& options, const Common& common) {
  const Table table(options.expressions, options.axes, options.digits, rounding_named(options.round),
                    options.timeout.value_or(default_timeout(options.digits)), Definitions::read(options.lets));
  for (const Expr& formula : table.formulas)
    print_note(note_on_derivatives(formula, table.grid.variables()), common);
  if (!options.format) note_other_extension(common.output, table_formats());
  const TableGaps gaps = write_table(
      table, table_format(options.format.value_or("csv")),
      {common.output, Shard::parse(options.shard), options.resume, table_arguments(options), common.quiet});
  for (const std::string& sentence : gaps.assumes) print_assumption(sentence);
  report_gaps(gaps.undefined, undefined_mark, gaps.first_undefined);
  report_gaps(gaps.undecided, undecided_mark, gaps.first_undecided);
  if (gaps.undefined > 0) return Exit::bad_input;
  return gaps.undecided > 0 ? Exit::undecided : Exit::ok;
}

}  // namespace

Command table_command() {
  const auto options = std::make_shared<TableOptions>();
  return {
      .name = "table",
      .summary = "Tabulate formulas over a grid, with every value correctly rounded",
      .example = "sphtri table 'perimeter_pdf(x)' 'perimeter_cdf(x)' --over 'x=0:2*pi:101' --digits 20",
      .options =
          {
              {.usage = "EXPR",
               .help = "A formula for each column",
               .target = &options->expressions,
               .required = true},
              {.usage = "--over AXIS",
               .help = "x=A:B:N for N points from A to B, or x=A,B,…; several multiply to a grid",
               .target = &options->axes,
               .required = true},
              let_option(&options->lets),
              digits_option(&options->digits),
              round_option(&options->round),
              optional_format_option(&options->format, table_formats()),
              {"--shard K/N", "Write the K-th of N contiguous parts", &options->shard},
              {"--resume", "Finish the --output file of an interrupted run", &options->resume},
              timeout_option(&options->timeout),
          },
      .run = [options](const Common& common) { return run_table(*options, common); },
  };
}

}  // namespace sphtri::cli
