// Benchmarks, and the targets that their results are held to. The figures are in docs/performance.md.
#pragma once

#include <benchmark/benchmark.h>

#include <functional>
#include <limits>
#include <string>
#include <vector>

#include "sphtri/ball/real.hpp"

namespace sphtri::bench {

struct Cost {
  double seconds = 0;
  double megabytes = 0;
};

/// The cost of one benchmark, or its ratio to that of another, must lie within limits.
struct Target {
  std::string title;
  std::string benchmark;
  std::string divided_by{};
  double at_least = 0;
  double at_most = std::numeric_limits<double>::infinity();
  double Cost::* measure = &Cost::seconds;
};

class Suite {
 public:
  /// Times a computation on one core, at the precision for `digits`, as often as Google Benchmark sees fit.
  /// It fails unless the result has about that many digits.
  static void repeat(const std::string& name, long digits, std::function<Real()> compute);
  /// Reports the mean cost of some runs that measure themselves. An exception fails the benchmark.
  static void measure(const std::string& name, int runs, std::function<Cost()> run);
  /// Times one long computation.
  static void once(const std::string& name, long digits, std::function<Real()> compute);

  void require(Target target) { targets_.push_back(std::move(target)); }
  /// The geometric mean of the ratios of these pairs of benchmarks must be at most so much.
  void require_geometric_mean(std::string title, std::vector<std::pair<std::string, std::string>> pairs,
                              double at_most) {
    means_.push_back({std::move(title), std::move(pairs), at_most});
  }
  /// Runs the selected benchmarks and prints the targets. False if one is missed or a benchmark fails.
  [[nodiscard]] bool run() const;

 private:
  struct Mean {
    std::string title;
    std::vector<std::pair<std::string, std::string>> pairs;
    double at_most;
  };
  std::vector<Target> targets_;
  std::vector<Mean> means_;
};

/// The precision at which `eval` first tries for that many digits.
Bits working_precision(long digits);
double seconds_of(const std::function<void()>& work);

void add_program_benchmarks(Suite& suite);
void add_double_integral_benchmarks(Suite& suite);
void add_law_benchmarks(Suite& suite);
void add_formula_benchmarks(Suite& suite);
void add_proof_benchmark(Suite& suite);
void add_integral_benchmarks(Suite& suite);
void add_end_benchmarks(Suite& suite);

/// Prints the seconds that the double integral takes in a process that has no Gauss rule yet.
void time_cold_double_integral(long digits);

}  // namespace sphtri::bench
