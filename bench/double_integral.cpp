// The double integral at τ = π, on all cores and nodes included, beside three one-core peers.
#include "sphtri/laws/double_integral.hpp"

#include <fmt/format.h>

#include "peers.hpp"
#include "process.hpp"
#include "sphtri/runtime/ladder.hpp"

namespace sphtri::bench {
namespace {

/// The ball, widened until it holds 3√2/32: a wrong value fails as an inaccurate one.
Real against_exact_density(const Real& ball) { return hull(ball, 3 * sqrt(Real(2)) / 32); }

Cost cold_double_integral(long digits) {
  const Finished finished = run_command(fmt::format("\"$BENCH\" --cold-double-integral {}", digits));
  return {std::stod(finished.output), finished.cost.megabytes};
}

Cost nested_pari(long digits) {
  return time_pari(digits, "s = Pi/2; g(t) = sin(s - t) / sqrt(sinc(t))",
                   "my(rule = intnumgaussinit()); intnumgauss(w = 0, 1, my(z = s*w^2, h = (s - z)/2); "
                   "g(z) * intnumgauss(p = 0, s, my(d = h*cos(p)); g(h + d) * g(h - d), rule), rule)",
                   "3*sqrt(2)/32 * 2*Pi*sqrt(sinc(s))", 1);
}

}  // namespace

void time_cold_double_integral(long digits) {
  const ScopedPrecision scope(working_precision(digits));
  Real density;
  const double seconds = seconds_of([&] { density = perimeter_double_integral(Number::pi()); });
  if (against_exact_density(density).accuracy() >= bits_for_digits(digits)) fmt::print("{}\n", seconds);
}

void add_double_integral_benchmarks(Suite& suite) {
  const auto name = [](const char* method, long digits) {
    return fmt::format("double_integral/{}/{}", digits, method);
  };
  for (const long digits : {100, 300, 1000}) {
    Suite::measure(name("sphtri", digits), digits < 1000 ? 5 : 1, [=] { return cold_double_integral(digits); });
  }
  for (const auto& [digits, factor] : {std::pair(100L, 40.0), std::pair(300L, 250.0)}) {
    Suite::once(name("nested_arb", digits), digits, [] { return against_exact_density(nested_arb_density()); });
    suite.require({.title = fmt::format("double integral, {} digits: nested Arb / sphtri", digits),
                   .benchmark = name("nested_arb", digits),
                   .divided_by = name("sphtri", digits),
                   .at_least = factor});
  }
  if (has_pari()) Suite::measure(name("pari", 300), 1, [] { return nested_pari(300); });
  suite.require({.title = "double integral, 300 digits: PARI/GP / sphtri",
                 .benchmark = name("pari", 300),
                 .divided_by = name("sphtri", 300),
                 .at_least = 25});

  Suite::once(name("bare_rule", 1000), 1000, [] { return against_exact_density(bare_product_rule_density()); });
  suite.require({.title = "double integral, 1000 digits: sphtri / bare one-core product rule",
                 .benchmark = name("sphtri", 1000),
                 .divided_by = name("bare_rule", 1000),
                 .at_most = 1});
  suite.require({.title = "double integral, 1000 digits: peak MB",
                 .benchmark = name("sphtri", 1000),
                 .at_most = 200,
                 .measure = &Cost::megabytes});
}

}  // namespace sphtri::bench
