#include "process.hpp"

#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace sphtri::bench {
namespace {

namespace fs = std::filesystem;

class ScratchDirectory {
 public:
  ScratchDirectory() : path_((fs::temp_directory_path() / "sphtri-bench-XXXXXX").string()) {
    if (mkdtemp(path_.data()) == nullptr) throw std::runtime_error("cannot create " + path_);
  }
  ~ScratchDirectory() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
  }
  ScratchDirectory(const ScratchDirectory&) = delete;
  ScratchDirectory& operator=(const ScratchDirectory&) = delete;
  [[nodiscard]] const std::string& path() const { return path_; }

 private:
  std::string path_;
};

}  // namespace

Finished run_command(const std::string& command) {
  static const ScratchDirectory scratch;
  const std::string self = fs::read_symlink("/proc/self/exe").string();
  const std::string script = "set -eo pipefail; cd \"$1\"; SPHTRI=$2 BENCH=$3; exec >output; " + command;
  int status = -1;
  rusage usage{};
  const double seconds = seconds_of([&] {
    // After posix_spawn the child's peak memory would start at this process's.
    const pid_t child = fork();
    if (child == 0) {
      execlp("bash", "bash", "-c", script.c_str(), "bash", scratch.path().c_str(), SPHTRI_PROGRAM, self.c_str(),
             nullptr);
      _exit(127);
    }
    if (child > 0) wait4(child, &status, 0, &usage);
  });
  if (status != 0) throw std::runtime_error("failed: " + command);
  std::ostringstream output;
  output << std::ifstream(scratch.path() + "/output").rdbuf();
  return {{seconds, static_cast<double>(usage.ru_maxrss) / 1024}, output.str()};
}

bool has_pari() {
  static const bool found = !run_command("command -v gp || true").output.empty();
  return found;
}

Cost time_pari(long digits, const std::string& setup, const std::string& expression, const std::string& truth,
               int repetitions) {
  const Finished finished = run_command(fmt::format(R"(gp -q -f -s 200M <<'END'
default(realprecision, {});
{};
timed() = {};
start = getwalltime(); for(k = 1, {}, value = timed()); stop = getwalltime();
print(stop - start, " ", -exponent(value / ({}) - 1.) * 3 \ 10);
END)",
                                                    digits, setup, expression, repetitions, truth));
  double milliseconds = 0;
  long correct_digits = 0;
  std::istringstream(finished.output) >> milliseconds >> correct_digits;
  if (correct_digits < digits * 9 / 10)
    throw std::runtime_error("PARI/GP's time and digits: " + finished.output);
  return {milliseconds / 1000 / repetitions, finished.cost.megabytes};
}

}  // namespace sphtri::bench
