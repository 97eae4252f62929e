// Work whose failure is only a lack of knowledge to the caller. A deadline that has passed is still thrown.
#pragma once

#include <optional>

#include "sphtri/runtime/context.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {

/// Empty if a limit of size or work is hit.
template <class Work>
auto within_limits(const Work& work) -> std::optional<decltype(work())> {
  try {
    return work();
  } catch (const InputError&) {
    return std::nullopt;
  } catch (const Undecided&) {
    check_deadline();
    return std::nullopt;
  }
}

/// Also empty if there is no value.
template <class Work>
auto if_computable(const Work& work) -> std::optional<decltype(work())> {
  try {
    return within_limits(work);
  } catch (const DomainError&) {
    return std::nullopt;
  }
}

}  // namespace sphtri
