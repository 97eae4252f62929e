// A stack with room for the deepest formula allowed.
#pragma once

#include <cstddef>
#include <functional>

namespace sphtri {

constexpr std::size_t stack_bytes = std::size_t{96} << 20;

/// Runs `work` and its loops on one new thread with such a stack, under this thread's context, and waits.
void on_large_stack(const std::function<void()>& work);

}  // namespace sphtri
