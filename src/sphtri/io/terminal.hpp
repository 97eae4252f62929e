// Colour and progress, which appear on a terminal only.
#pragma once

#include <cstdio>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>

#include "sphtri/runtime/context.hpp"

namespace sphtri {

/// True for a terminal, unless NO_COLOR is set or TERM is dumb.
bool wants_colour(std::FILE* stream);

/// "40 s", "3 min", "2 h 05 min" or "3 days"
std::string duration_text(double seconds);

/// One line on standard error that is rewritten in place and wiped at the end. Safe on several threads.
class Progress {
 public:
  explicit Progress(bool quiet);
  ~Progress() { clear(); }
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  /// Shows the text, at most ten times a second. If the share of the work that is done is known, the time
  /// left is estimated from its rate. A share that falls begins a new piece of work.
  void show(std::string_view text, std::optional<double> share_done = {});
  /// Wipes the line, to make room for other output.
  void clear();

 private:
  bool enabled_;
  std::mutex mutex_;
  std::size_t shown_bytes_ = 0;
  Clock::time_point last_shown_ = Clock::now();
  std::optional<double> first_share_;
  double last_share_ = 0;
  Clock::time_point first_share_time_;
};

}  // namespace sphtri
