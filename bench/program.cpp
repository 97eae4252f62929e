// The program as users run it: tables, checks and the whole ledger.
#include <fmt/format.h>

#include "peers.hpp"
#include "process.hpp"
#include "sphtri/calculus/establish.hpp"
#include "sphtri/claims/ledger.hpp"

#include SPHTRI_ARB_HEADER(arb_hypgeom.h)

namespace sphtri::bench {
namespace {

constexpr long table_rows = 100'000;
constexpr long bessel_table_end = 50;

std::string table_command(long rows) {
  return fmt::format("\"$SPHTRI\" table 'perimeter_pdf(x)' --over 'x=0:2*pi:{0}' --digits 30 --quiet >{0}.csv",
                     rows);
}

/// A sample of the table's own places stands for all of them.
Cost bare_agm_for_table() {
  constexpr long sample = table_rows / 10;
  const ScopedPrecision scope(working_precision(30));
  const double seconds = seconds_of([] {
    const Real step = 2 * Real::pi() / (sample + 1);
    for (long k = 1; k <= sample; ++k) benchmark::DoNotOptimize(bare_agm_density(k * step));
  });
  return {seconds * table_rows / sample};
}

void add_table_benchmarks(Suite& suite) {
  for (const long rows : {table_rows, 10 * table_rows}) {
    Suite::measure(fmt::format("table/{}", rows), rows == table_rows ? 3 : 1,
                   [=] { return run_command(table_command(rows)).cost; });
    Suite::measure(fmt::format("check/{}", rows), 1, [=] {
      run_command(fmt::format("test -f {}.csv || {}", rows, table_command(rows)));
      return run_command(fmt::format("\"$SPHTRI\" check {}.csv --quiet", rows)).cost;
    });
  }
  Suite::measure("table/bare_agm", 3, bare_agm_for_table);
  suite.require({.title = "table of 100,000 rows, all cores / as many bare AGM formulas, one core",
                 .benchmark = fmt::format("table/{}", table_rows),
                 .divided_by = "table/bare_agm",
                 .at_most = 0.7});
  for (const std::string command : {"table", "check"}) {
    const std::string small = fmt::format("{}/{}", command, table_rows);
    const std::string large = fmt::format("{}/{}", command, 10 * table_rows);
    // A tenth is allowed for noise.
    suite.require({.title = command + ", ten times the rows: time",
                   .benchmark = large,
                   .divided_by = small,
                   .at_most = 11});
    suite.require({.title = command + ", ten times the rows: peak memory",
                   .benchmark = large,
                   .divided_by = small,
                   .at_most = 1.1,
                   .measure = &Cost::megabytes});
  }
}

/// The places and the precision are those of the table.
Cost bare_bessel_for_table() {
  const ScopedPrecision scope(working_precision(30));
  return {seconds_of([] {
    const Real order = 0;
    for (long k = 0; k < table_rows; ++k) {
      benchmark::DoNotOptimize(
          Real::of(arb_hypgeom_bessel_j, order, Real(k * bessel_table_end) / (table_rows - 1)));
    }
  })};
}

void add_bessel_benchmarks(Suite& suite) {
  Suite::measure("table/besselj", 3, [] {
    return run_command(fmt::format("\"$SPHTRI\" table 'besselj(0, x)' --over x=0:{}:{} --digits 30 --jobs 1 "
                                   "--quiet >bessel.csv",
                                   bessel_table_end, table_rows))
        .cost;
  });
  Suite::measure("table/bare_besselj", 3, bare_bessel_for_table);
  suite.require({.title = "table of besselj(0, x), 30 digits / as many bare calls into Arb, one core",
                 .benchmark = "table/besselj",
                 .divided_by = "table/bare_besselj",
                 .at_most = 1.5});
}

/// Five rows, with a formula of its own over each column.
Cost check_columns(long columns) {
  run_command(
      fmt::format(R"("$SPHTRI" table $(seq -f 'x+%.0f' {}) --over x=1:5:5 --quiet >wide.csv)", columns));
  return run_command(R"("$SPHTRI" check wide.csv --quiet)").cost;
}

void add_column_benchmarks(Suite& suite) {
  constexpr long columns = 4'000;
  for (const long count : {columns, 10 * columns})
    Suite::measure(fmt::format("check/columns/{}", count), 3, [=] { return check_columns(count); });
  // Quadratic time would give 100. The wider table no longer fits in the processor's cache.
  suite.require({.title = "check, ten times the columns: time",
                 .benchmark = fmt::format("check/columns/{}", 10 * columns),
                 .divided_by = fmt::format("check/columns/{}", columns),
                 .at_most = 15});
}

/// Fails if the results differ from those of an earlier run, timings apart.
Cost run_ledger(int jobs) {
  const Cost cost =
      run_command(fmt::format("\"$SPHTRI\" verify --jobs {} --format json --quiet >ledger.json", jobs)).cost;
  run_command(R"(sed -E 's/"seconds": ?[-+.e0-9]+//g' ledger.json >untimed.json
                 if [ -f first.json ]; then cmp first.json untimed.json; else mv untimed.json first.json; fi)");
  return cost;
}

Cost prove_ledger() {
  const Ledger ledger = load_ledger({});
  return {seconds_of([&] {
    for (const auto& claim : ledger) {
      if (claim->sampling) continue;
      benchmark::DoNotOptimize(establish(claim->stated, claim->hints));
      for (const Link& link : claim->links) {
        benchmark::DoNotOptimize(
            establish(link.stated.value_or(link.equation), claim->hints, claim->stated.domain.ranges.size()));
      }
    }
  })};
}

void add_ledger_benchmarks(Suite& suite) {
  Suite::measure("ledger/two_cores", 1, [] { return run_ledger(2); });
  Suite::measure("ledger/one_core", 1, [] { return run_ledger(1); });
  suite.require({.title = "whole ledger, 200 digits, two cores: seconds",
                 .benchmark = "ledger/two_cores",
                 .at_most = 35});
  suite.require({.title = "whole ledger: one core / two cores, with identical results",
                 .benchmark = "ledger/one_core",
                 .divided_by = "ledger/two_cores",
                 .at_least = 1.8});
}

}  // namespace

void add_program_benchmarks(Suite& suite) {
  add_table_benchmarks(suite);
  add_bessel_benchmarks(suite);
  add_column_benchmarks(suite);
  add_ledger_benchmarks(suite);
}

void add_proof_benchmark(Suite& suite) {
  Suite::measure("ledger/proofs", 1, prove_ledger);
  suite.require(
      {.title = "whole ledger, proofs alone, one core: seconds", .benchmark = "ledger/proofs", .at_most = 5});
}

}  // namespace sphtri::bench
