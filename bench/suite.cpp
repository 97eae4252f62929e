#include "suite.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cmath>
#include <map>
#include <set>
#include <stdexcept>

#include "sphtri/runtime/ladder.hpp"
#include "sphtri/runtime/parallel.hpp"

namespace sphtri::bench {
namespace {

std::set<std::string> failed_benchmarks;

/// Prints as usual, and keeps each cost.
class Recorder : public benchmark::ConsoleReporter {
 public:
  Recorder() : ConsoleReporter(isatty(STDOUT_FILENO) != 0 ? OO_Color : OO_None) {}

  void ReportRuns(const std::vector<Run>& runs) override {
    ConsoleReporter::ReportRuns(runs);
    for (const Run& run : runs) {
      const std::string& name = run.run_name.function_name;
      if (run.run_type != Run::RT_Iteration || failed_benchmarks.contains(name)) continue;
      costs[name].seconds = run.real_accumulated_time / static_cast<double>(run.iterations);
      if (run.counters.contains("MB")) costs[name].megabytes = run.counters.at("MB");
    }
  }

  std::map<std::string, Cost> costs;
};

auto* add_benchmark(const std::string& name, std::function<void(benchmark::State&)> body) {
  return benchmark::RegisterBenchmark(name.c_str(), [name, body = std::move(body)](benchmark::State& state) {
    try {
      body(state);
    } catch (const std::exception& error) {
      failed_benchmarks.insert(name);
      state.SkipWithError(error.what());
    }
  });
}

void require_digits(const Real& result, long digits) {
  if (result.accuracy() < bits_for_digits(digits))
    throw std::runtime_error("the result is not accurate enough");
}

}  // namespace

Bits working_precision(long digits) { return Ladder(bits_for_digits(digits), 0).precision(); }

double seconds_of(const std::function<void()>& work) {
  const Clock::time_point start = Clock::now();
  work();
  return std::chrono::duration<double>(Clock::now() - start).count();
}

void Suite::repeat(const std::string& name, long digits, std::function<Real()> compute) {
  add_benchmark(name,
                [digits, compute = std::move(compute)](benchmark::State& state) {
                  with_jobs(1, [&] {
                    const ScopedPrecision scope(working_precision(digits));
                    require_digits(compute(), digits);  // also fills the caches
                    while (state.KeepRunning()) benchmark::DoNotOptimize(compute());
                  });
                })
      ->UseRealTime()
      ->Unit(benchmark::kMicrosecond);
}

void Suite::measure(const std::string& name, int runs, std::function<Cost()> run) {
  add_benchmark(name,
                [run = std::move(run)](benchmark::State& state) {
                  double megabytes = 0;
                  while (state.KeepRunning()) {
                    const Cost cost = run();
                    state.SetIterationTime(cost.seconds);
                    megabytes = std::max(megabytes, cost.megabytes);
                  }
                  if (megabytes > 0) state.counters["MB"] = megabytes;
                })
      ->UseManualTime()
      ->Iterations(runs)
      ->Unit(benchmark::kMillisecond);
}

void Suite::once(const std::string& name, long digits, std::function<Real()> compute) {
  measure(name, 1, [digits, compute = std::move(compute)] {
    const ScopedPrecision scope(working_precision(digits));
    return Cost{seconds_of([&] { require_digits(compute(), digits); })};
  });
}

bool Suite::run() const {
  Recorder recorder;
  benchmark::RunSpecifiedBenchmarks(&recorder);
  std::map<std::string, Cost>& costs = recorder.costs;
  std::vector<Target> targets = targets_;
  for (const auto& [title, pairs, at_most] : means_) {
    double product = 1;
    for (const auto& [ours, theirs] : pairs) {
      product *=
          costs.contains(ours) && costs.contains(theirs) ? costs[ours].seconds / costs[theirs].seconds : NAN;
    }
    if (!std::isnan(product)) costs[title].seconds = std::pow(product, 1 / static_cast<double>(pairs.size()));
    targets.push_back({.title = title, .benchmark = title, .at_most = at_most});
  }

  bool all_met = true;
  int not_run = 0;
  fmt::print("\n{:<72} {:>9} {:>12}\n", "Target", "measured", "wanted");
  for (const Target& target : targets) {
    const bool is_ratio = !target.divided_by.empty();
    if (!costs.contains(target.benchmark) || (is_ratio && !costs.contains(target.divided_by))) {
      ++not_run;
      continue;
    }
    const double value = costs.at(target.benchmark).*target.measure /
                         (is_ratio ? costs.at(target.divided_by).*target.measure : 1);
    const bool met = target.at_least <= value && value <= target.at_most;
    all_met = all_met && met;
    const std::string wanted = std::isinf(target.at_most) ? fmt::format(">= {}", target.at_least)
                                                          : fmt::format("<= {}", target.at_most);
    fmt::print("{:<72} {:>9.3g} {:>12}  {}\n", target.title, value, wanted, met ? "met" : "MISSED");
  }
  if (not_run > 0) fmt::print("{} not measured: filtered out, failed, or in need of PARI/GP\n", not_run);
  return all_met && failed_benchmarks.empty();
}

}  // namespace sphtri::bench
