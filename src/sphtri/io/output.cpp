#include "sphtri/io/output.hpp"

#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <system_error>

#include "sphtri/ball/errors.hpp"
#include "sphtri/io/terminal.hpp"

namespace sphtri {

namespace fs = std::filesystem;

Output::Output(std::string path) : path_(std::move(path)), stream_(stdout, std::fflush) {
  if (path_.empty() || path_ == "-" || path_ == "/dev/stdout") {
    path_ = "standard output";
    return;
  }
  std::error_code ignored;
  const fs::file_status status = fs::status(path_, ignored);
  if (fs::is_regular_file(status)) path_ = fs::canonical(path_).string();  // write through a link
  if (fs::is_regular_file(status) || !fs::exists(status)) {
    temporary_path_ = path_ + "." + std::to_string(getpid()) + ".tmp";
  }
  stream_ = {std::fopen((temporary_path_.empty() ? path_ : temporary_path_).c_str(), "wb"), std::fclose};
  if (!stream_) fail();
  if (fs::is_regular_file(status)) fs::permissions(temporary_path_, status.permissions(), ignored);
}

Output::~Output() {
  if (!temporary_path_.empty()) std::remove(temporary_path_.c_str());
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
