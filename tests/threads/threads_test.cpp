// Every use of threads, in short runs. `./dev sanitize` runs these under ThreadSanitizer.
#include <gtest/gtest.h>

#include <atomic>
#include <thread>

#include "sphtri/evaluate/evaluate.hpp"
#include "sphtri/formula.hpp"
#include "sphtri/formula/parse.hpp"
#include "sphtri/io/stream.hpp"
#include "sphtri/runtime/parallel.hpp"
#include "support/program.hpp"

namespace sphtri::testing {
namespace {

TEST(Threads, CommandsPrintTheSameOnOneCoreAndOnAll) {
  const Workspace workspace;
  const std::string area_table = SPHTRI_SOURCE_DIR "/data/tables/area.csv";
  for (const std::string& command : std::initializer_list<std::string>{
           "sphtri eval 'perimeter_pdf_double_integral(6) + integral(K(x), x, 0, 1)'",
           "sphtri eval 'integral(integral(log(x + y), y, 0, 1), x, 0, 1)' --digits 10 --format json",
           "sphtri table 'perimeter_cdf(x)' 'integral(exp(-t^2), t, 0, x)' --over x=0:6:100",
           "sphtri check '" + area_table + "'", "sphtri sample dual --count 20000"}) {
    const Outcome alone = workspace.run(command + " --jobs 1");
    const Outcome together = workspace.run(command);
    EXPECT_EQ(together.exit_code, 0) << command << '\n' << together.err;
    EXPECT_EQ(alone.out, together.out) << command;
  }
}

TEST(Threads, ClaimsOfEveryKindAreVerifiedTogether) {
  const Outcome outcome =
      run("sphtri verify 'identity.*' erratum.bisector eq77 density-at-pi monte-carlo.area-given "
          "monte-carlo.region.median --digits 10 --grid 3");
  EXPECT_EQ(outcome.exit_code, 0) << outcome.out << outcome.err;
}

TEST(Threads, ACallersOwnThreadsShareNodesAndRules) {
  const auto work = [](Real& result) {
    result = evaluate(parse("integral(area_pdf(x)*x, x, 0, 2*pi) + perimeter_pdf_double_integral(1)")).ball();
  };
  std::vector<Real> results(4);
  {
    std::vector<std::jthread> threads;
    threads.reserve(results.size());
    for (Real& result : results) threads.emplace_back(work, std::ref(result));
  }
  Real alone;
  work(alone);
  for (const Real& result : results) EXPECT_TRUE(alone.is_finite() && arb_equal(result.raw(), alone.raw()));
}

TEST(Threads, OneFormulaServesSeveralThreads) {
  const formula cube("integral(3*t^2*exp(t)/exp(t), t, 0, x)", {"x"});
  std::vector<double> results(4);
  {
    std::vector<std::jthread> threads;
    threads.reserve(results.size());
    for (std::size_t i = 0; i < results.size(); ++i)
      threads.emplace_back([&, i] { results[i] = cube.value(i); });
  }
  EXPECT_EQ(results, (std::vector<double>{0, 1, 8, 27}));
}

#ifdef __SANITIZE_THREAD__

/// Two tasks write one variable in turn, with nothing to order them that the language recognises.
class Race {
 public:
  void enter() {
    const int turn = arrivals_.fetch_add(1, std::memory_order_relaxed);
    while (arrivals_.load(std::memory_order_relaxed) < 2 + turn) std::this_thread::yield();
    shared_ = turn;
    arrivals_.fetch_add(1, std::memory_order_relaxed);
  }

 private:
  std::atomic<int> arrivals_ = 0;
  alignas(8) int shared_ = 0;
};

// The hand-overs that the sanitizer is told of must not blind it.
TEST(Threads, TheSanitizerSeesARaceBetweenTasks) {
  if (job_count() < 2) GTEST_SKIP() << "there is only one core";
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  Race race;
  EXPECT_DEATH(parallel_for(2, [&](std::size_t) { race.enter(); }), "data race .*threads_test.cpp.* in enter");
  int batches = 0;
  const auto next = [&](std::size_t) -> Batch {
    if (++batches > 2) return {};
    return [&]() -> Delivery {
      race.enter();
      return [] {};
    };
  };
  EXPECT_DEATH(stream_in_order(next), "data race .*threads_test.cpp.* in enter");
}

#endif

}  // namespace
}  // namespace sphtri::testing
