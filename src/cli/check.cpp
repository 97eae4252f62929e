#include <fmt/core.h>

#include <charconv>
#include <map>
#include <memory>

#include "cli/command.hpp"
#include "cli/output_format.hpp"
#include "sphtri/report/check_report.hpp"
#include "sphtri/runtime/errors.hpp"
#include "sphtri/tabulate/grid.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri::cli {
namespace {

struct CheckOptions {
  std::string file;
  std::vector<std::string> columns;
  std::vector<std::string> lets;
  std::optional<long> digits;
  std::optional<std::string> ulps;
  std::optional<std::string> rtol;
  std::optional<std::string> atol;
  std::optional<std::string> type;
  std::optional<std::string> round;
  std::optional<std::string> delimiter;
  std::optional<std::string> decimal;
  std::optional<long> header;
  std::optional<std::string> orient;
  std::vector<std::string> skip;
  std::optional<std::string> format;
  std::optional<double> timeout;
};

std::vector<std::string> check_formats() { return {"text", "json", "junit"}; }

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
  if (type != "decimal") tolerance.binary = type == "float" ? float_format : double_format;
  return tolerance;
}

/// "7" or "7-9"
std::pair<std::size_t, std::size_t> line_run(std::string_view text) {
  const auto line = [&](std::string_view digits) {
    std::size_t number = 0;
    const auto [end, error] = std::from_chars(digits.begin(), digits.end(), number);
    return error == std::errc() && end == digits.end() ? number : 0;
  };
  const std::size_t dash = text.find('-');
  const std::size_t first = line(text.substr(0, dash));
  const std::size_t last = dash == std::string_view::npos ? first : line(text.substr(dash + 1));
  if (first == 0 || last < first)
    throw InputError("--skip takes lines such as 1,7-9, not " + quoted_excerpt(text));
  return {first, last};
}

Layout chosen_layout(const CheckOptions& options) {
  const std::map<std::string, char> characters = {{"comma", ','}, {"semicolon", ';'}, {"tab", '\t'},
                                                  {"space", ' '}, {"bar", '|'},       {"point", '.'}};
  Layout layout;
  if (options.delimiter) layout.delimiter = characters.at(*options.delimiter);
  if (options.decimal) layout.decimal_mark = characters.at(*options.decimal);
  if (options.header) layout.header_line = static_cast<std::size_t>(*options.header);
  if (options.orient) layout.orient = options.orient == "rows" ? Layout::Orient::rows : Layout::Orient::columns;
  for (const std::string& runs : options.skip) {
    for (std::size_t start = 0, end = 0; end != std::string::npos; start = end + 1) {
      end = runs.find(',', start);
      layout.skip.push_back(line_run(trimmed(std::string_view(runs).substr(start, end - start))));
    }
  }
  return layout;
}

Exit run_check(const CheckOptions& options, const Common& common) {
  CheckRequest request{.path = options.file,
                       .layout = chosen_layout(options),
                       .tolerance = chosen_tolerance(options),
                       .timeout = options.timeout,
                       .quiet = common.quiet};
  SoughtColumns& sought = request.sought;
  sought.definitions = Definitions::read(options.lets);
  for (const std::string& column : options.columns)
    sought.requests.push_back(ColumnRequest::parse(column, sought.definitions));
  if (options.round) request.rounding = rounding_named(*options.round);
  protect_input(options.file, common);

  if (!options.format) note_other_extension(common.output, check_formats());
  Output output(common.output);
  const std::unique_ptr<CheckReport> report = CheckReport::create(options.format.value_or("text"), output);
  const CheckSummary summary = check_table(request, [&](const Finding& finding) { report->add(finding); });
  report->finish(summary);
  output.finish();
  for (const std::string& warning : summary.warnings) fmt::print(stderr, "sphtri: warning: {}\n", warning);
  for (const std::string& sentence : summary.assumes) print_assumption(sentence);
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
              let_option(&options->lets),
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
              {"--orient",
               "What the lines, or the inner lists or objects, are (default: rows; for objects, detected)",
               &options->orient,
               {"rows", "columns"}},
              {"--skip LINES", "Lines that are no part of the table, such as 1,7-9", &options->skip},
              optional_format_option(&options->format, check_formats()),
              timeout_option(&options->timeout),
          },
      .run = [options](const Common& common) { return run_check(*options, common); },
  };
}

}  // namespace sphtri::cli
