#include "sphtri/io/output.hpp"

#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <charconv>
#include <filesystem>
#include <optional>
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

/// The directory of open descriptors in which the path is an entry: /dev/fd, /proc/PID/fd or a thread's.
std::optional<fs::path> descriptor_directory(const fs::path& path) {
  std::error_code ignored;
  fs::path directory = fs::weakly_canonical(fs::absolute(path, ignored).parent_path(), ignored);
  if (directory == "/dev/fd" || (directory.string().starts_with("/proc/") && directory.filename() == "fd"))
    return directory;
  return std::nullopt;
}

/// The descriptor of this process that the path names.
std::optional<int> own_descriptor(const fs::path& path) {
  const std::optional<fs::path> directory = descriptor_directory(path);
  std::error_code ignored;
  const std::string own = fs::weakly_canonical("/proc/self", ignored).string() + "/";
  if (!directory || (*directory != "/dev/fd" && !directory->string().starts_with(own))) return std::nullopt;
  const std::string name = path.filename();
  int number = 0;
  const auto [stop, error] = std::from_chars(name.data(), name.data() + name.size(), number);
  if (error != std::errc() || stop != name.data() + name.size()) return std::nullopt;
  return number;
}

/// Opening a descriptor's path anew would lose its position, and could write to what is open only for reading.
std::FILE* open_in_place(const std::string& path) {
  const std::optional<int> descriptor = own_descriptor(path);
  if (!descriptor) return std::fopen(path.c_str(), "ab");
  const int copy = dup(*descriptor);
  if (copy < 0) return nullptr;
  std::FILE* stream = fdopen(copy, "wb");
  if (stream == nullptr) {
    close(copy);
    errno = EBADF;
  }
  return stream;
}

}  // namespace

std::string behind_links(const std::string& path) {
  constexpr int most_links = 40;  // as in Linux
  if (path.empty() || path == "-") return path;
  fs::path current = path;
  for (int links = 0; links <= most_links; ++links) {
    std::error_code not_a_link;
    const fs::path target = fs::read_symlink(current, not_a_link);
    if (not_a_link || descriptor_directory(current)) return current == "-" ? "./-" : current.string();
    current = current.parent_path() / target;
  }
  throw InputError("cannot write " + path + ": " + std::generic_category().message(ELOOP));
}

bool is_replaceable(const std::string& path) {
  if (path.empty() || path == "-") return false;
  const std::string target = behind_links(path);
  std::error_code ignored;
  return !descriptor_directory(target) &&
         (fs::is_regular_file(target, ignored) || !fs::exists(target, ignored));
}

void remove_unfinished_files() {
  for (const std::atomic<const char*>& slot : unfinished_files) {
    if (const char* path = slot) unlink(path);
  }
}

Output::Output(const std::string& path) : path_(behind_links(path)), stream_(stdout, std::fflush) {
  if (path_.empty() || path_ == "-" || own_descriptor(path_) == STDOUT_FILENO) {
    path_ = "standard output";
    return;
  }
  if (!is_replaceable(path_)) {
    stream_ = {open_in_place(path_), std::fclose};
    if (!stream_) fail();
    return;
  }
  std::error_code ignored;
  const fs::file_status status = fs::status(path_, ignored);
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
