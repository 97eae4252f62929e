#include "sphtri/io/watchdog.hpp"

#include <condition_variable>
#include <cstdlib>

#include "sphtri/io/output.hpp"
#include "sphtri/io/terminal.hpp"

namespace sphtri {

Watchdog::Watchdog(std::string activity, double limit_seconds, int exit_code, bool quiet)
    : thread_([=, activity = std::move(activity)](const std::stop_token& stop) {
        constexpr double grace_seconds = 3;
        Progress progress(quiet);
        std::mutex mutex;
        std::condition_variable_any stopped;
        std::unique_lock lock(mutex);
        for (long seconds = 1;
             !stopped.wait_for(lock, stop, std::chrono::seconds(1), [&] { return stop.stop_requested(); });
             ++seconds) {
          progress.show(activity + ", " + std::to_string(seconds) + " s");
          if (static_cast<double>(seconds) < limit_seconds + grace_seconds) continue;
          progress.clear();
          std::fputs("sphtri: undecided: time limit reached; raise --timeout\n", stderr);
          remove_unfinished_files();
          std::_Exit(exit_code);
        }
      }) {}

}  // namespace sphtri
