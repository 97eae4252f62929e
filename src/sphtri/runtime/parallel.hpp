// Loops on all cores. Each task runs under the context of the thread that started the loop.
#pragma once

#include <cstddef>
#include <functional>

namespace sphtri {

/// Calls body(0) … body(count − 1). If some throw, the exception of the lowest index is rethrown.
void parallel_for(std::size_t count, const std::function<void(std::size_t)>& body);

/// Runs `work` with at most `jobs` threads for the loops inside it; 0 means all cores. The threads that
/// it starts have large stacks.
void with_jobs(int jobs, const std::function<void()>& work);

/// How many threads a loop started here may use.
int job_count();

}  // namespace sphtri
