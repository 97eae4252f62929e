#include "sphtri/io/watchdog.hpp"

#include <fmt/core.h>

#include <cmath>
#include <condition_variable>
#include <cstdlib>

#include "sphtri/io/output.hpp"
#include "sphtri/io/terminal.hpp"

namespace sphtri {

Watchdog::Watchdog(std::string activity, double limit_seconds, bool quiet, std::function<int()> last_words)
    : thread_([this, limit_seconds, quiet, activity = std::move(activity),
               last_words = std::move(last_words)](const std::stop_token& stop) {
        constexpr double grace_seconds = 1.5;
        constexpr std::chrono::milliseconds tick(250);
        const Clock::time_point start = Clock::now();
        Progress progress(quiet);
        std::mutex mutex;
        std::condition_variable_any stopped;
        std::unique_lock lock(mutex);
        while (!stopped.wait_for(lock, stop, tick, [&] { return stop.stop_requested(); })) {
          const double seconds = std::chrono::duration<double>(Clock::now() - start).count();
          const double share = fraction_;
          const auto percent = static_cast<int>(100 * share);
          const std::string nodes =
              percent > 0 && percent < 100 ? fmt::format(", {}% of the nodes", percent) : "";
          if (seconds >= 1)
            progress.show(fmt::format("{}, {:.0f} s{}", activity, std::floor(seconds), nodes), share);
          if (seconds < limit_seconds + grace_seconds) continue;
          progress.clear();
          const int exit_code = last_words();
          remove_unfinished_files();
          std::_Exit(exit_code);
        }
      }) {}

}  // namespace sphtri
