#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <memory>
#include <mutex>

#include "cli/command.hpp"
#include "sphtri/evaluate/evaluate.hpp"
#include "sphtri/formula/parse.hpp"
#include "sphtri/io/escape.hpp"
#include "sphtri/io/output.hpp"
#include "sphtri/io/watchdog.hpp"
#include "sphtri/io/words.hpp"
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
  bool explain = false;
};

/// The ends of an enclosure get this many more digits than the value.
constexpr long extra_digits = 3;

std::string json_result(const EvalOptions& options, const Rounded& result) {
  const DecimalInterval ends = round_outward(result.value, options.digits + extra_digits);
  std::string more = result.text ? "" : ", \"reason\": " + json_string(result.reason);
  if (!result.assumes.empty()) more += ", \"assumes\": " + json_strings(result.assumes);
  if (options.explain) more += ", \"explanation\": " + json_string(result.explanation);
  return fmt::format(
      R"({{"format": 1, "expression": {}, "digits": {}, "round": "{}", "value": {}, "lower": "{}", "upper": "{}"{}}})"
      "\n",
      json_string(options.expression), options.digits, options.round,
      result.text ? json_string(*result.text) : "null", ends.lower, ends.upper, more);
}

void write_result(const EvalOptions& options, const Rounded& result, Output& output) {
  if (options.format == "json") {
    output.write(json_result(options, result));
  } else if (result.text) {
    output.write(*result.text + "\n");
  } else {
    // Digits far beyond the width of the enclosure would only hide where its ends part.
    const long correct = std::max<Bits>(0, result.value.ball().accuracy()) / 3;
    const DecimalInterval ends =
        round_outward(result.value, std::min(options.digits, correct + 10) + extra_digits);
    output.write("[" + ends.lower + ", " + ends.upper + "]\n");
  }
  if (options.format != "json") output.write(result.explanation);
  output.finish();
  for (const std::string& sentence : result.assumes) print_assumption(sentence);
}

Exit run_eval(const EvalOptions& options, const Common& common) {
  const double seconds = options.timeout.value_or(default_timeout(options.digits));
  const ScopedTimeout timeout(seconds);
  const Definitions definitions = Definitions::read(options.lets);
  const Expr formula = parse(options.expression, definitions.names);
  Output output(common.output);

  // The watchdog may find this thread inside Arb, so it works from what the last precision gave.
  std::mutex mutex;
  Rounded best;
  const auto last_words = [&] {
    const std::lock_guard lock(mutex);
    best.reason = "time limit reached inside one call into Arb; raise --timeout, or lower --digits";
    try {
      write_result(options, best, output);
    } catch (const InputError& error) {
      std::fprintf(stderr, "sphtri: error: %s\n", error.what());
    }
    std::fprintf(stderr, "sphtri: undecided: %s\n", best.reason.c_str());
    return static_cast<int>(Exit::undecided);
  };
  const auto keep = [&](const Rounded& so_far) {
    const std::lock_guard lock(mutex);
    best = so_far;
  };

  Rounded result;
  {
    Watchdog watchdog("evaluating", seconds, common.quiet, last_words);
    const Notes::Wishes wishes{.explain = options.explain, .single_value = true, .progress = [&](double done) {
                                 watchdog.advance(done);
                               }};
    result = evaluate_rounded(formula, definitions.bindings, options.digits, rounding_named(options.round),
                              wishes, keep);
  }
  write_result(options, result, output);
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
           {"--explain", "Show how each range was split, and the rule, nodes and error bound of each piece",
            &options->explain},
           timeout_option(&options->timeout)},
          [options](const Common& common) { return run_eval(*options, common); }};
}

}  // namespace sphtri::cli
