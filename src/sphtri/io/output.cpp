#include "sphtri/io/output.hpp"

#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <filesystem>
#include <system_error>

#include "sphtri/io/terminal.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {

namespace fs = std::filesystem;

namespace {

/// The temporary files that are open, for a signal's handler to remove.
std::array<std::atomic<const char*>, 4> unfinished_files;

void replace_unfinished(const char* from, const char* to) {
  for (std::atomic<const char*>& slot : unfinished_files) {
    if (const char* expected = from; slot.compare_exchange_strong(expected, to)) return;
  }
}

}  // namespace

bool is_replaceable(const std::string& path) {
  const bool is_descriptor =
      path.starts_with("/dev/std") || path.starts_with("/dev/fd/") || path.starts_with("/proc/self/fd/");
  if (path.empty() || path == "-" || is_descriptor) return false;
  std::error_code ignored;
  return fs::is_regular_file(path, ignored) || !fs::exists(path, ignored);
}

void remove_unfinished_files() {
  for (const std::atomic<const char*>& slot : unfinished_files) {
    if (const char* path = slot) unlink(path);
  }
}

Output::Output(std::string path) : path_(std::move(path)), stream_(stdout, std::fflush) {
  if (path_.empty() || path_ == "-" || path_ == "/dev/stdout") {
    path_ = "standard output";
    return;
  }
  if (!is_replaceable(path_)) {
    stream_ = {std::fopen(path_.c_str(), "ab"), std::fclose};
    if (!stream_) fail();
    return;
  }
  std::error_code ignored;
  const fs::file_status status = fs::status(path_, ignored);
  if (fs::exists(status)) path_ = fs::canonical(path_).string();  // write through a link
  temporary_path_ = path_ + "." + std::to_string(getpid()) + ".tmp";
  stream_ = {std::fopen(temporary_path_.c_str(), "wb"), std::fclose};
  if (!stream_) fail();
  replace_unfinished(nullptr, temporary_path_.c_str());
  if (fs::exists(status)) fs::permissions(temporary_path_, status.permissions(), ignored);
}

Output::~Output() {
  if (temporary_path_.empty()) return;
  std::remove(temporary_path_.c_str());
  replace_unfinished(temporary_path_.c_str(), nullptr);
}

void Output::write(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stream_.get()) != text.size()) fail();
}

void Output::flush() {
  if (std::fflush(stream_.get()) != 0) fail();
}

void Output::finish() {
  flush();
  if (temporary_path_.empty()) return;
  if (fsync(fileno(stream_.get())) != 0 || std::rename(temporary_path_.c_str(), path_.c_str()) != 0) fail();
  replace_unfinished(temporary_path_.c_str(), nullptr);
  temporary_path_.clear();
}

bool Output::wants_colour() const { return sphtri::wants_colour(stream_.get()); }

void Output::fail() const {
  throw InputError("cannot write " + path_ + ": " + std::generic_category().message(errno));
}

void write_whole(const std::string& path, std::string_view text) {
  Output output(path);
  output.write(text);
  output.finish();
}

}  // namespace sphtri
