// The closed forms, on one core.
#include <fmt/format.h>

#include <cmath>

#include "peers.hpp"
#include "process.hpp"
#include "sphtri/laws/double_integral.hpp"
#include "sphtri/laws/law.hpp"
#include "sphtri/laws/tours.hpp"

namespace sphtri::bench {
namespace {

/// The elliptic single integral at τ = π, with t = s (1 − u²) to remove its singularity.
Cost single_integral_in_pari() {
  return time_pari(100,
                   "rule = intnumgaussinit(); s = Pi/2; h(t) = my(k = sin(t/2), c = cos(s - t/2)^2); "
                   "(ellE(k) - c*ellK(k)) * sin(t) / sqrt(1 - k^2 - c)",
                   "intnumgauss(u = 0, 1, 2*s*u * h(s*(1 - u^2)), rule) / (4*Pi)", "3*sqrt(2)/32", 100);
}

void add_density_benchmarks(Suite& suite) {
  for (const long digits : {100, 100'000}) {
    Suite::repeat(fmt::format("law/pdf/{}/sphtri", digits), digits,
                  [] { return law_pdf({Quantity::perimeter, {}}, 4).ball(); });
    Suite::repeat(fmt::format("law/pdf/{}/bare_agm", digits), digits, [] { return bare_agm_density(4); });
  }
  if (has_pari()) Suite::measure("law/pdf/100/pari", 1, single_integral_in_pari);
  suite.require({.title = "density, 100 digits: PARI/GP's single integral / sphtri",
                 .benchmark = "law/pdf/100/pari",
                 .divided_by = "law/pdf/100/sphtri",
                 .at_least = 70});
  suite.require({.title = "density, 100,000 digits: sphtri / bare AGM formula",
                 .benchmark = "law/pdf/100000/sphtri",
                 .divided_by = "law/pdf/100000/bare_agm",
                 .at_most = 1.3});
}

/// The distribution function is timed at about the same place as the quantile.
void add_quantile_benchmarks(Suite& suite, const std::string& name, const Law& law) {
  const Rational probability(3, 10);
  const Rational place(std::lround(law_quantile(law, probability).ball().approximate() * 1000), 1000);
  for (const long digits : {30, 100}) {
    const std::string stem = fmt::format("law/{}/{}/", name, digits);
    Suite::repeat(stem + "cdf", digits, [=] { return law_cdf(law, place).ball(); });
    Suite::repeat(stem + "quantile", digits, [=] { return law_quantile(law, probability).ball(); });
    suite.require({.title = fmt::format("{}, {} digits: quantile / cdf", name, digits),
                   .benchmark = stem + "quantile",
                   .divided_by = stem + "cdf",
                   .at_most = 12});
  }
}

void add_tour_benchmarks(Suite& suite) {
  Suite::repeat("law/tour/closed", 100, [] { return closed_tour_pdf(15, 10).ball(); });
  Suite::repeat("law/tour/double_integral", 100, [] { return perimeter_double_integral(Number::pi()); });
  suite.require({.title = "closed tour of 10 steps / the tuned double integral, 100 digits, one core",
                 .benchmark = "law/tour/closed",
                 .divided_by = "law/tour/double_integral",
                 .at_most = 30});
}

}  // namespace

void add_law_benchmarks(Suite& suite) {
  add_density_benchmarks(suite);
  add_tour_benchmarks(suite);
  add_quantile_benchmarks(suite, "perimeter", {Quantity::perimeter, {}});
  add_quantile_benchmarks(suite, "area", {Quantity::area, {}});
  add_quantile_benchmarks(suite, "perimeter_given_side", {Quantity::perimeter, Number(1)});
  add_quantile_benchmarks(suite, "area_given_side", {Quantity::area, Number(1)});
}

}  // namespace sphtri::bench
