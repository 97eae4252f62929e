// Measures every speed target beside its peer. Exits with 1 if one is missed.
// Takes Google Benchmark's options, such as --benchmark_filter=law/.
#include <string>
#include <string_view>

#include "suite.hpp"

int main(int argc, char** argv) {
  using namespace sphtri::bench;
  if (argc == 3 && std::string_view(argv[1]) == "--cold-double-integral") {
    time_cold_double_integral(std::stol(argv[2]));
    return 0;
  }
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;

  Suite suite;
  add_program_benchmarks(suite);  // first, while this process is small: a child starts with its memory
  add_end_benchmarks(suite);
  add_double_integral_benchmarks(suite);
  add_integral_benchmarks(suite);
  add_law_benchmarks(suite);
  add_formula_benchmarks(suite);
  add_proof_benchmark(suite);
  const bool met = suite.run();
  benchmark::Shutdown();
  return met ? 0 : 1;
}
