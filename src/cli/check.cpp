#include <map>
#include <memory>

#include "cli/command.hpp"
#include "sphtri/report/check_report.hpp"
#include "sphtri/runtime/errors.hpp"
#include "sphtri/tabulate/grid.hpp"

namespace sphtri::cli {
namespace {

struct CheckOptions {
  std::string file;
  std::vector<std::string> columns;
  std::optional<long> digits;
  std::optional<std::string> ulps;
  std::optional<std::string> rtol;
  std::optional<std::string> atol;
  std::optional<std::string> type;
  std::optional<std::string> round;
  std::optional<std::string> delimiter;
  std::optional<std::string> decimal;
  std::optional<long> header;
  std::string format = "text";
  std::optional<double> timeout;
};

Rational tolerance_limit(const std::string& flag, const std::optional<std::string>& text) {
  try {
    Rational limit = text ? parse_rational(*text) : 0;
    if (limit.sign() < 0) throw InputError("it is negative");
    return limit;
  } catch (const InputError& error) {
    throw InputError(flag + ": " + error.what());
  }
}

Tolerance chosen_tolerance(const CheckOptions& options) {
  const bool bounds = options.rtol || options.atol;
  if ((options.digits && options.ulps) || (bounds && (options.digits || options.ulps))) {
    throw InputError("choose one tolerance: --digits, --ulps, or --rtol and --atol");
  }
  const std::string type = options.type.value_or(options.ulps ? "double" : "decimal");
  if (options.ulps && type == "decimal") throw InputError("--ulps needs --type double or float");

  Tolerance tolerance{.digits = options.digits.value_or(0),
                      .ulps = tolerance_limit("--ulps", options.ulps),
                      .relative = tolerance_limit("--rtol", options.rtol),
                      .absolute = tolerance_limit("--atol", options.atol)};
  if (options.digits) tolerance.rule = Tolerance::Rule::digits;
  if (options.ulps) tolerance.rule = Tolerance::Rule::ulps;
  if (bounds) tolerance.rule = Tolerance::Rule::bounds;
  if (type != "decimal") tolerance.binary = type == "float" ? float_bits : double_bits;
  return tolerance;
}

Layout chosen_layout(const CheckOptions& options) {
  const std::map<std::string, char> characters = {{"comma", ','}, {"semicolon", ';'}, {"tab", '\t'},
                                                  {"space", ' '}, {"bar", '|'},       {"point", '.'}};
  Layout layout;
  if (options.delimiter) layout.delimiter = characters.at(*options.delimiter);
  if (options.decimal) layout.decimal_mark = characters.at(*options.decimal);
  if (options.header) layout.header_line = static_cast<std::size_t>(*options.header);
  return layout;
}

Exit run_check(const CheckOptions& options, const Common& common) {
  CheckRequest request{.path = options.file,
                       .layout = chosen_layout(options),
                       .tolerance = chosen_tolerance(options),
                       .timeout = options.timeout,
                       .quiet = common.quiet};
  for (const std::string& column : options.columns) request.columns.push_back(ColumnRequest::parse(column));
  if (options.round) request.rounding = rounding_named(*options.round);
  protect_input(options.file, common);

  Output output(common.output);
  const std::unique_ptr<CheckReport> report = CheckReport::create(options.format, output);
  const CheckSummary summary = check_table(request, [&](const Finding& finding) { report->add(finding); });
  report->finish(summary);
  output.finish();
  if (summary.total.failed > 0) return Exit::failed;
  return summary.total.undecided > 0 ? Exit::undecided : Exit::ok;
}

}  // namespace

Command check_command() {
  const auto options = std::make_shared<CheckOptions>();
  return {
      .name = "check",
      .summary = "Compare the numbers in a table with certified values",
      .example = "sphtri check mine.csv --column 'pdf=area_pdf(x)' --ulps 4",
      .options =
          {
              {.usage = "FILE",
               .help = "The table; - for standard input",
               .target = &options->file,
               .required = true},
              {"--column NAME=EXPR", "What a column should hold, in terms of other columns", &options->columns},
              {.usage = "--digits N",
               .help = "Require this many correct digits (default: all that a value shows)",
               .target = &options->digits,
               .least = 1,
               .most = most_digits},
              {"--ulps N", "Allow an error of this many units in the last place of a double or float",
               &options->ulps},
              {"--rtol X", "Allow this relative error", &options->rtol},
              {"--atol X", "Allow this absolute error, on top of --rtol", &options->atol},
              {"--type",
               "Read cells as the decimals they show, or as the nearest double or float",
               &options->type,
               {"decimal", "double", "float"}},
              {"--round",
               "The mode in which the values are rounded (default: nearest)",
               &options->round,
               {"nearest", "down", "up", "zero", "away"}},
              {"--delimiter",
               "What separates cells (default: detected)",
               &options->delimiter,
               {"comma", "semicolon", "tab", "space", "bar"}},
              {"--decimal", "The decimal mark (default: detected)", &options->decimal, {"point", "comma"}},
              {.usage = "--header LINE",
               .help = "The line of the header, 0 for none (default: detected)",
               .target = &options->header,
               .least = 0,
               .most = 1'000'000'000},
              format_option(&options->format, {"text", "json", "junit"}),
              timeout_option(&options->timeout),
          },
      .run = [options](const Common& common) { return run_check(*options, common); },
  };
}

}  // namespace sphtri::cli
