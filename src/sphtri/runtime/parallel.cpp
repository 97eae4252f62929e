#include "sphtri/runtime/parallel.hpp"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <atomic>
#include <exception>
#include <mutex>

#include "sphtri/runtime/context.hpp"
#include "sphtri/runtime/handover.hpp"
#include "sphtri/runtime/large_stack.hpp"

namespace sphtri {

void parallel_for(std::size_t count, const std::function<void(std::size_t)>& body) {
  const Context context = current_context();
  std::atomic<std::size_t> next = 0;
  std::atomic<std::size_t> first_failed = count;
  std::exception_ptr failure;
  std::mutex failure_mutex;
  Handover started;
  Handover finished;

  // Indices start in rising order, so every index below a failed one has run, whatever the thread count.
  const auto task = [&](std::size_t /*slot*/) {
    const ScopedHandover order(started, finished);
    const std::size_t index = next++;
    if (index > first_failed) return;
    free_caches_at_thread_exit();
    const ScopedContext scope(context);
    try {
      body(index);
    } catch (...) {
      const std::lock_guard lock(failure_mutex);
      if (index < first_failed) {
        first_failed = index;
        failure = std::current_exception();
      }
    }
  };
  started.give();
  // Isolation keeps a waiting thread from taking up unrelated work under this loop's deadline.
  tbb::this_task_arena::isolate(
      [&] { tbb::parallel_for(std::size_t{0}, count, task, tbb::simple_partitioner()); });
  finished.take();
  if (failure) std::rethrow_exception(failure);
}

void with_jobs(int jobs, const std::function<void()>& work) {
  const tbb::global_control stack(tbb::global_control::thread_stack_size, stack_bytes);
  const int cores = tbb::this_task_arena::max_concurrency();
  tbb::task_arena arena(jobs > 0 && jobs < cores ? jobs : cores);
  arena.execute(work);
}

int job_count() { return tbb::this_task_arena::max_concurrency(); }

}  // namespace sphtri
