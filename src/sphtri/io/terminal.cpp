#include "sphtri/io/terminal.hpp"

#include <unistd.h>

#include <algorithm>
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

Progress::Progress(bool quiet) : enabled_(!quiet && wants_colour(stderr)) {}

void Progress::show(std::string_view text) {
  if (!enabled_) return;
  const std::lock_guard lock(mutex_);
  if (Clock::now() - last_shown_ < std::chrono::milliseconds(100)) return;
  last_shown_ = Clock::now();
  std::string line(text.substr(0, 78));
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
