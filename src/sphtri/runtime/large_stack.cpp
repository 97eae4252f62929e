#include "sphtri/runtime/large_stack.hpp"

#include <pthread.h>

#include <exception>
#include <memory>
#include <system_error>

#include "sphtri/runtime/context.hpp"
#include "sphtri/runtime/parallel.hpp"

namespace sphtri {

void on_large_stack(const std::function<void()>& work) {
  std::exception_ptr failure;
  std::function<void()> guarded = [&, context = current_context()] {
    try {
      free_caches_at_thread_exit();
      const ScopedContext scope(context);
      with_jobs(1, work);  // workers that the host program has started have small stacks
    } catch (...) {
      failure = std::current_exception();
    }
  };
  const auto start = [](void* function) -> void* {
    (*static_cast<std::function<void()>*>(function))();
    return nullptr;
  };

  pthread_attr_t storage;
  pthread_attr_init(&storage);
  const std::unique_ptr<pthread_attr_t, int (*)(pthread_attr_t*)> attributes(&storage, pthread_attr_destroy);
  pthread_attr_setstacksize(attributes.get(), stack_bytes);
  pthread_t thread{};
  if (const int error = pthread_create(&thread, attributes.get(), start, &guarded); error != 0)
    throw std::system_error(error, std::generic_category(), "cannot start a thread");
  pthread_join(thread, nullptr);
  if (failure) std::rethrow_exception(failure);
}

}  // namespace sphtri
