// Colour and progress, which appear on a terminal only.
#pragma once

#include <cstdio>
#include <mutex>
#include <string>
#include <string_view>

#include "sphtri/runtime/context.hpp"

namespace sphtri {

/// True for a terminal, unless NO_COLOR is set or TERM is dumb.
bool wants_colour(std::FILE* stream);

/// One line on standard error that is rewritten in place and wiped at the end. Safe on several threads.
class Progress {
 public:
  explicit Progress(bool quiet);
  ~Progress() { clear(); }
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  /// Shows the text, at most ten times a second.
  void show(std::string_view text);
  /// Wipes the line, to make room for other output.
  void clear();

 private:
  bool enabled_;
  std::mutex mutex_;
  std::size_t shown_bytes_ = 0;
  Clock::time_point last_shown_ = Clock::now();
};

}  // namespace sphtri
