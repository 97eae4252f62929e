// What a computation has to say besides its value.
#pragma once

#include <functional>
#include <mutex>
#include <set>
#include <string>
#include <vector>

#include "sphtri/runtime/context.hpp"

namespace sphtri {

/// Whoever collects notes passes the assumptions on to the user. Where nobody does, nothing is assumed.
class Notes {
 public:
  struct Wishes {
    /// Record how each integral was computed.
    bool explain = false;
    /// No other value will reuse what this one prepares, such as Gauss nodes.
    bool single_value = false;
    /// Hears, from any thread, the fraction of a long sum that is done.
    std::function<void(double)> progress{};
  };

  Notes() = default;
  explicit Notes(Wishes wishes) : wishes_(std::move(wishes)) {}
  [[nodiscard]] const Wishes& wishes() const { return wishes_; }

  void assume(std::string sentence) {
    const std::lock_guard lock(mutex_);
    assumptions_.insert(std::move(sentence));
  }
  void explain(const std::string& line) {
    const std::lock_guard lock(mutex_);
    explanation_.append(line).append("\n");
  }

  [[nodiscard]] std::vector<std::string> assumptions() const {
    const std::lock_guard lock(mutex_);
    return {assumptions_.begin(), assumptions_.end()};
  }
  /// For when the computation has ended.
  [[nodiscard]] const std::string& explanation() const { return explanation_; }

 private:
  Wishes wishes_;
  mutable std::mutex mutex_;
  std::set<std::string> assumptions_;
  std::string explanation_;
};

class ScopedNotes : ScopedContext {
 public:
  explicit ScopedNotes(Notes& notes) : ScopedContext({precision(), current_context().deadline, &notes}) {}
};

}  // namespace sphtri
