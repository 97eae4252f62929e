#include <fmt/core.h>

#include <memory>

#include "cli/command.hpp"
#include "sphtri/evaluate/evaluate.hpp"
#include "sphtri/formula/parse.hpp"
#include "sphtri/io/escape.hpp"
#include "sphtri/io/output.hpp"
#include "sphtri/io/watchdog.hpp"
#include "sphtri/tabulate/definitions.hpp"

namespace sphtri::cli {
namespace {

struct EvalOptions {
  std::string expression;
  std::vector<std::string> lets;
  long digits = 30;
  std::string round = "nearest";
  std::string format = "text";
  std::optional<double> timeout;
};

Exit run_eval(const EvalOptions& options, const Common& common) {
  const double seconds = options.timeout.value_or(default_timeout(options.digits));
  const ScopedTimeout timeout(seconds);
  const Definitions definitions = Definitions::read(options.lets);
  const Expr formula = parse(options.expression, definitions.names);
  Output output(common.output);
  const Rounded result = [&] {
    const Watchdog watchdog("evaluating", seconds, static_cast<int>(Exit::undecided), common.quiet);
    return evaluate_rounded(formula, definitions.bindings, options.digits, rounding_named(options.round));
  }();

  const DecimalInterval ends = options.format == "json" || !result.text
                                   ? round_outward(result.value, options.digits + 3)
                                   : DecimalInterval();
  if (options.format == "json") {
    output.write(fmt::format(
        R"({{"format": 1, "expression": {}, "digits": {}, "round": "{}", "value": {}, "lower": "{}", "upper": "{}"{}}})"
        "\n",
        json_string(options.expression), options.digits, options.round,
        result.text ? json_string(*result.text) : "null", ends.lower, ends.upper,
        result.text ? "" : ", \"reason\": " + json_string(result.reason)));
  } else {
    output.write(result.text.value_or("[" + ends.lower + ", " + ends.upper + "]") + "\n");
  }
  output.finish();
  if (!result.text) throw Undecided(result.reason);
  return Exit::ok;
}

}  // namespace

Command eval_command() {
  const auto options = std::make_shared<EvalOptions>();
  return {"eval",
          "Print the value of a formula, correctly rounded",
          "sphtri eval 'integral(sqrt(tan(x)), x, 0, pi/2)' --digits 100",
          {{.usage = "EXPR", .help = "The formula", .target = &options->expression, .required = true},
           let_option(&options->lets),
           digits_option(&options->digits),
           round_option(&options->round),
           format_option(&options->format, {"text", "json"}),
           timeout_option(&options->timeout)},
          [options](const Common& common) { return run_eval(*options, common); }};
}

}  // namespace sphtri::cli
