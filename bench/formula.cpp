// A formula of the C++ library beside a row of `table`, both in this process and on one core.
#include "sphtri/formula.hpp"

#include "sphtri/runtime/parallel.hpp"
#include "sphtri/tabulate/table.hpp"
#include "suite.hpp"

namespace sphtri::bench {
namespace {

/// The grid's step is a power of 2, so that doubles hold its points.
void add_formula(Suite& suite, const std::string& name, const std::string& text, long rows) {
  constexpr long digits = 30;
  const auto measure = [=](const std::string& way, const std::function<void(long)>& row) {
    Suite::measure("formula/" + name + "/" + way, 3, [=] {
      Cost cost;
      with_jobs(1, [&] {
        cost.seconds = seconds_of([&] {
          for (long k = 0; k < rows; ++k) row(k);
        });
      });
      return cost;
    });
  };
  const auto table =
      std::make_shared<const Table>(std::vector{text}, std::vector{"x=1:2:" + std::to_string(rows + 1)}, digits,
                                    Rounding::nearest, default_timeout(digits));
  const formula f(text, {"x"});
  const auto place = [=](long k) { return 1 + static_cast<double>(k) / static_cast<double>(rows); };
  measure("row", [=](long k) { benchmark::DoNotOptimize(table->row(static_cast<std::size_t>(k))); });
  measure("digits", [=](long k) { benchmark::DoNotOptimize(f.digits(digits, place(k))); });
  measure("double", [=](long k) { benchmark::DoNotOptimize(f.value<double>(place(k))); });
  const auto require = [&](const std::string& way) {
    suite.require({.title = "sphtri::formula, " + name + ": " + way + " / a row of a table at 30 digits",
                   .benchmark = "formula/" + name + "/" + way,
                   .divided_by = "formula/" + name + "/row",
                   .at_most = 1.5});
  };
  require("digits");
  require("double");
}

}  // namespace

void add_formula_benchmarks(Suite& suite) {
  add_formula(suite, "exp", "exp(x)", 1 << 15);
  add_formula(suite, "density", "perimeter_pdf(x)", 1 << 13);
  add_formula(suite, "integral", "integral(exp(-t^2), t, 0, x)", 1 << 10);
}

}  // namespace sphtri::bench
