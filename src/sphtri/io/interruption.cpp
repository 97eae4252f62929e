#include "sphtri/io/interruption.hpp"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstring>

#include "sphtri/io/output.hpp"
#include "sphtri/text/escape.hpp"

namespace sphtri {
namespace {

std::atomic<const char*> parting_line = nullptr;

}  // namespace

void clean_up_on_signals() {
  const auto handler = [](int number) {
    remove_unfinished_files();
    if (const char* line = parting_line.exchange(nullptr)) {
      [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, line, std::strlen(line));
    }
    std::signal(number, SIG_DFL);
    std::raise(number);
  };
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(number, handler) == SIG_IGN) std::signal(number, SIG_IGN);
  }
}

// On a terminal the cursor stands behind the progress, or behind ^C.
PartingWords::PartingWords(const std::string& advice)
    : line_(std::string(isatty(STDERR_FILENO) != 0 ? "\n" : "") + "sphtri: interrupted; " +
            escape_terminal(advice) + "\n") {
  parting_line = line_.c_str();
}

PartingWords::~PartingWords() { parting_line = nullptr; }

}  // namespace sphtri
