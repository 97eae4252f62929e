// The double integral at τ = π, on all cores and nodes included, beside three one-core peers.
#include "sphtri/laws/double_integral.hpp"

#include <fmt/format.h>

#include <stdexcept>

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

/// The whole command, with no hint and no change of variables.
Cost printed_double_integral(long digits) {
  const auto value_of = [&](const char* formula) {
    return run_command(fmt::format("exec \"$SPHTRI\" eval '{}' --digits {}", formula, digits));
  };
  const Finished finished = value_of(
      "1/(4*pi)*integral(integral(sin(kappa + rho)*sin(kappa)*sin(rho)/sqrt(sin(kappa)^2*sin(rho)^2 - "
      "(cos(kappa)*cos(rho) + cos(kappa + rho))^2), rho, pi/2 - kappa, pi/2), kappa, 0, pi/2)");
  if (finished.output != value_of("3*sqrt(2)/32").output) throw std::runtime_error("wrong digits as printed");
  return finished.cost;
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
  for (const auto& [digits, factor] : {std::pair(100L, 1.0), std::pair(300L, 10.0)}) {
    Suite::measure(name("as_printed", digits), 3, [asked = digits] { return printed_double_integral(asked); });
    suite.require({.title = fmt::format("double integral, {} digits: nested Arb / sphtri as printed", digits),
                   .benchmark = name("nested_arb", digits),
                   .divided_by = name("as_printed", digits),
                   .at_least = factor});
  }
  suite.require({.title = "double integral as printed, 300 digits: peak MB",
                 .benchmark = name("as_printed", 300),
                 .at_most = 300,
                 .measure = &Cost::megabytes});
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
