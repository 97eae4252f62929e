#include "sphtri/io/terminal.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace sphtri {
namespace {

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

}  // namespace

bool wants_colour(std::FILE* stream) {
  return isatty(fileno(stream)) != 0 && environment("NO_COLOR").empty() && environment("TERM") != "dumb";
}

std::string duration_text(double seconds) {
  const double minutes = std::round(seconds / 60);
  if (seconds < 90) return fmt::format("{:.0f} s", std::ceil(seconds));
  if (minutes < 90) return fmt::format("{:.0f} min", minutes);
  if (minutes < 48 * 60)
    return fmt::format("{:.0f} h {:02.0f} min", std::floor(minutes / 60), std::fmod(minutes, 60));
  return fmt::format("{:.0f} days", minutes / (24 * 60));
}

Progress::Progress(bool quiet) : enabled_(!quiet && wants_colour(stderr)) {}

void Progress::show(std::string_view text, std::optional<double> share_done) {
  constexpr std::size_t line_bytes = 78;
  constexpr double least_seconds_for_a_rate = 1;
  if (!enabled_) return;
  const std::lock_guard lock(mutex_);
  const Clock::time_point now = Clock::now();
  if (share_done && (!first_share_ || *share_done < last_share_)) {
    first_share_ = share_done;
    first_share_time_ = now;
  }
  last_share_ = share_done.value_or(last_share_);
  if (now - last_shown_ < std::chrono::milliseconds(100)) return;
  last_shown_ = now;

  std::string left;
  const double seconds = std::chrono::duration<double>(now - first_share_time_).count();
  if (share_done && *share_done > *first_share_ && *share_done < 1 && seconds >= least_seconds_for_a_rate)
    left = ", about " + duration_text(seconds * (1 - *share_done) / (*share_done - *first_share_)) + " left";
  std::string line = std::string(text.substr(0, line_bytes - left.size())) + left;
  line.resize(std::max(line.size(), shown_bytes_), ' ');
  shown_bytes_ = line.size();
  std::fprintf(stderr, "\r%s", line.c_str());
}

void Progress::clear() {
  const std::lock_guard lock(mutex_);
  if (shown_bytes_ > 0) std::fprintf(stderr, "\r%s\r", std::string(shown_bytes_, ' ').c_str());
  shown_bytes_ = 0;
}

}  // namespace sphtri
