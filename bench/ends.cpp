// Integrals with singular and infinite ends beside PARI/GP's intnum, which has no error bound. Both run as
// whole processes on one core. PARI/GP is told the kind of each end; sphtri is told nothing.
#include <fmt/format.h>

#include <array>
#include <stdexcept>

#include "process.hpp"

namespace sphtri::bench {
namespace {

struct EndProblem {
  const char* name;
  const char* integrand;
  const char* range;
  const char* pari_range;
  /// In a syntax that both programs read.
  const char* truth;
};

constexpr std::array<EndProblem, 10> end_problems = {{
    {"log_squared", "log(x)^2", "0, 1", "0, 1", "2"},
    {"two_logs", "log(x)*log(1 - x)", "0, 1", "0, 1", "2 - Pi^2/6"},
    {"log_of_sine", "log(sin(x))", "0, Pi/2", "0, Pi/2", "-Pi*log(2)/2"},
    {"circle", "sqrt(1 - x^2)", "0, 1", "0, 1", "Pi/4"},
    {"inverse_root", "1/sqrt(sin(x))", "0, Pi/2", "[0, -1/2], Pi/2", "gamma(1/4)^2/sqrt(8*Pi)"},
    {"third_power", "x^(-1/3)*(1 - x)^(1/5)", "0, 1", "[0, -1/3], 1", "gamma(2/3)*gamma(6/5)/gamma(28/15)"},
    {"rational_tail", "1/(1 + x^2)", "0, inf", "0, oo", "Pi/2"},
    {"logarithmic_tail", "log(x)^2/(1 + x^2)", "0, inf", "0, oo", "Pi^3/8"},
    {"planck", "x^3/(exp(x) - 1)", "0, inf", "0, [oo, 1]", "Pi^4/15"},
    {"root_and_decay", "exp(-x)/sqrt(x)", "0, inf", "[0, -1/2], [oo, 1]", "sqrt(Pi)"},
}};

/// The cost of the command, once nine tenths of its digits are seen to be those of the truth.
Cost checked_cost(const std::string& command, const EndProblem& problem, long digits) {
  const Finished finished = run_command(command);
  const std::string truth =
      run_command(fmt::format("\"$SPHTRI\" eval '{}' --digits {}", problem.truth, digits)).output;
  const std::string error = fmt::format("\"$SPHTRI\" eval 'if(abs({} - {}) < 1e-{}, 1, 0)' --digits 1",
                                        finished.output, truth, digits * 9 / 10);
  if (run_command(error).output != "1\n") throw std::runtime_error("too few correct digits from " + command);
  return finished.cost;
}

}  // namespace

void add_end_benchmarks(Suite& suite) {
  for (const long digits : {300, 1000}) {
    std::vector<std::pair<std::string, std::string>> pairs;
    for (const EndProblem& problem : end_problems) {
      const std::string ours = fmt::format("ends/{}/{}/sphtri", digits, problem.name);
      const std::string theirs = fmt::format("ends/{}/{}/pari", digits, problem.name);
      const int runs = digits < 1000 ? 7 : 2;
      Suite::measure(ours, runs, [=] {
        return checked_cost(fmt::format("exec \"$SPHTRI\" eval 'integral({}, x, {})' --digits {} --jobs 1",
                                        problem.integrand, problem.range, digits),
                            problem, digits);
      });
      if (has_pari()) {
        Suite::measure(theirs, runs, [=] {
          return checked_cost(
              fmt::format(
                  "exec gp -q -f -s 200M -D nbthreads=1 -D realprecision={} <<<'print(intnum(x = {}, {}))'",
                  digits, problem.pari_range, problem.integrand),
              problem, digits);
        });
      }
      const std::string title = fmt::format("{} on ({}), {} digits", problem.integrand, problem.range, digits);
      suite.require(
          {.title = title + ": sphtri / PARI/GP", .benchmark = ours, .divided_by = theirs, .at_most = 3});
      if (digits == 1000)
        suite.require(
            {.title = title + ": peak MB", .benchmark = ours, .at_most = 200, .measure = &Cost::megabytes});
      pairs.emplace_back(ours, theirs);
    }
    suite.require_geometric_mean(
        fmt::format("singular ends, {} digits: sphtri / PARI/GP, geometric mean", digits), pairs, 1);
  }
}

}  // namespace sphtri::bench
