#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <memory>
#include <mutex>

#include "cli/command.hpp"
#include "sphtri/evaluate/definitions.hpp"
#include "sphtri/evaluate/evaluate.hpp"
#include "sphtri/formula/names.hpp"
#include "sphtri/formula/signature.hpp"
#include "sphtri/io/output.hpp"
#include "sphtri/io/text_reader.hpp"
#include "sphtri/io/watchdog.hpp"
#include "sphtri/text/escape.hpp"
#include "sphtri/text/words.hpp"

namespace sphtri::cli {
namespace {

struct EvalOptions {
  std::optional<std::string> expression;
  std::vector<std::string> lets;
  long digits = 30;
  std::string round = "nearest";
  std::string format = "text";
  std::optional<double> timeout;
  bool explain = false;
  bool list = false;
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
      json_string(*options.expression), options.digits, options.round,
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

/// "besselj(nu, x)"
std::string usage_of(const Signature& function) {
  if (function.arity == 0) return function.name;
  std::string usage = function.name + "(";
  for (const char c : function.about.arguments) {
    if (c != ' ') usage += c == ',' || c == ';' || c == '|' ? ", " : std::string(1, c);
  }
  return usage + ")";
}

void list_functions(const EvalOptions& options, const Common& common) {
  std::vector<std::pair<std::string, std::string>> rows = {
      {"if(u < v, a, b)", "a or b; also with <=, > and >="},
      {"integral(f, x, a, b)", "Over a finite or infinite range"},
      {"diff(f, x)", "The derivative; diff(f, x, a) is that at x = a"},
      {"sum(f, n, a, b)", "Over the integers from a to b"},
      {"pow(x, y)", "x^y; also power(x, y)"},
      {"pi", "Half a turn"}};
  for (const Signature* function : signatures()) {
    if (!function->internal) rows.emplace_back(usage_of(*function), function->about.summary);
  }
  std::vector<std::string> lines;
  lines.reserve(rows.size());
  for (const auto& [usage, summary] : rows) {
    lines.push_back(options.format != "json" ? fmt::format("{:<42} {}", usage, summary)
                                             : fmt::format(R"(  {{"name": {}, "usage": {}, "summary": {}}})",
                                                           json_string(usage.substr(0, usage.find('('))),
                                                           json_string(usage), json_string(summary)));
  }
  Output output(common.output);
  output.write(options.format == "json" ? "{\"format\": 1, \"functions\": [\n" + joined(lines, ",\n") + "\n]}\n"
                                        : joined(lines, "\n") + "\n");
  output.finish();
}

Exit run_eval(EvalOptions options, const Common& common) {
  if (options.list) {
    if (options.expression) throw InputError("--list takes no formula");
    list_functions(options, common);
    return Exit::ok;
  }
  if (!options.expression) throw InputError("EXPR is required; see --help");
  if (options.expression == "-") {
    options.expression = read_text("-");
    options.expression->erase(options.expression->find_last_not_of(" \t\n") + 1);
  }
  const double seconds = options.timeout.value_or(default_timeout(options.digits));
  const ScopedTimeout timeout(seconds);
  const Definitions definitions = Definitions::read(options.lets);
  const Expr formula = parse(*options.expression, definitions.names);
  print_note(note_on_derivatives(formula, definitions.names.variables), common);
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
          {{"EXPR", "The formula, or - to read it from standard input", &options->expression},
           {"--list", "List the functions and constants", &options->list},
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
