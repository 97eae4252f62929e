#include "sphtri/io/stream.hpp"

#include <tbb/parallel_pipeline.h>

#include <algorithm>
#include <atomic>
#include <exception>

#include "sphtri/runtime/context.hpp"
#include "sphtri/runtime/handover.hpp"
#include "sphtri/runtime/parallel.hpp"

namespace sphtri {
namespace {

// Quick rows share the cost of a hand-over and a write; slow ones go singly, so that a kill loses little.
constexpr std::size_t most_rows_in_a_batch = 128;
constexpr std::chrono::milliseconds batch_time(4);
constexpr std::size_t batches_for_each_job = 8;

Delivery deferred_exception() {
  return [error = std::current_exception()] { std::rethrow_exception(error); };
}

}  // namespace

void stream_in_order(const std::function<Batch(std::size_t)>& next) {
  const Context context = current_context();
  std::atomic<std::size_t> rows = 1;
  std::atomic<bool> failed = false;
  // No exception leaves a filter: a cancelled pipeline leaks the batches that wait in it.
  std::exception_ptr error;
  std::atomic<bool> abandoned = false;
  Handover taken;
  Handover computed;
  Handover delivered;

  const auto take = [&](tbb::flow_control& control) -> Batch {
    const ScopedHandover order(taken, taken);
    try {
      if (Batch batch = failed ? Batch() : next(rows)) return batch;
    } catch (...) {
      failed = true;
      return [delivery = deferred_exception()] { return delivery; };
    }
    control.stop();
    return {};
  };
  const auto compute = [&](Batch waiting) -> Delivery {
    const ScopedHandover order(taken, computed);
    const Batch batch = std::move(waiting);  // so that it is destroyed before the hand-over
    if (abandoned) return {};
    free_caches_at_thread_exit();
    const ScopedContext scope(context);
    const Clock::time_point start = Clock::now();
    try {
      Delivery delivery = batch();
      rows = std::clamp<std::size_t>(Clock::now() - start < batch_time ? rows + 1 : rows / 2, 1,
                                     most_rows_in_a_batch);
      return delivery;
    } catch (...) {
      failed = true;
      return deferred_exception();
    }
  };
  const auto deliver = [&](Delivery waiting) {
    computed.take();
    const ScopedHandover order(delivered, delivered);
    const Delivery delivery = std::move(waiting);
    try {
      if (!abandoned) delivery();
    } catch (...) {
      error = std::current_exception();
      abandoned = failed = true;
    }
  };
  taken.give();
  using enum tbb::filter_mode;
  tbb::parallel_pipeline(batches_for_each_job * static_cast<std::size_t>(job_count()),
                         tbb::make_filter<void, Batch>(serial_in_order, take) &
                             tbb::make_filter<Batch, Delivery>(parallel, compute) &
                             tbb::make_filter<Delivery, void>(serial_in_order, deliver));
  taken.take();
  delivered.take();
  if (error) std::rethrow_exception(error);
}

}  // namespace sphtri
